//! TIME: the simulated clock.

use crate::command::language::{Args, CommandError, Dialect, Group, Spec};
use crate::command::reply::{Message, Reply};
use crate::session::Session;

const MONTHS: [&str; 12] = [
    "JANUARY",
    "FEBRUARY",
    "MARCH",
    "APRIL",
    "MAY",
    "JUNE",
    "JULY",
    "AUGUST",
    "SEPTEMBER",
    "OCTOBER",
    "NOVEMBER",
    "DECEMBER",
];

pub const TIME: Spec = Spec::new(
    Group::Reports,
    "TIME",
    "Show the simulated time and date. ADVANCE moves them.",
    time,
)
.dialect(Dialect::System);

fn time(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let site = &session.sysplex().site;
    let seconds = site.time.seconds();
    let hour = seconds / 3600;
    let half = if hour < 12 { "AM" } else { "PM" };
    let clock = format!(
        "{:02}:{:02}:{:02} {half}",
        (hour + 11) % 12 + 1,
        seconds / 60 % 60,
        seconds % 60
    );
    let today = site.today();
    let (month, day) = today.month_and_day();
    let date = format!("{} {day},{}", MONTHS[month as usize - 1], today.year());
    let message = format!("IKJ56650I TIME-{clock}. CPU-00:00:00 SERVICE-0 SESSION-00:00:00 {date}");
    Ok(Reply::new(0).message(Message::system(message)))
}
