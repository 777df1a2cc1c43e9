//! TIME: the simulated clock.

use crate::command::language::{Args, CommandError, Dialect, Group, Spec};
use crate::command::reply::{Message, Reply};
use crate::model::Time;
use crate::session::Session;

const SECONDS_A_MINUTE: u32 = 60;
const SECONDS_AN_HOUR: u32 = 3600;
const NOON: u32 = 12;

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
    let clock = twelve_hour_clock(site.time);
    let today = site.today();
    let (month, day) = today.month_and_day();
    let month_name = MONTHS[month as usize - 1];
    let date = format!("{month_name} {day},{}", today.year());
    let message = format!("IKJ56650I TIME-{clock}. CPU-00:00:00 SERVICE-0 SESSION-00:00:00 {date}");
    Ok(Reply::new(0).message(Message::system(message)))
}

fn twelve_hour_clock(time: Time) -> String {
    let hour_of_day = time.seconds() / SECONDS_AN_HOUR;
    let minute = time.seconds() % SECONDS_AN_HOUR / SECONDS_A_MINUTE;
    let second = time.seconds() % SECONDS_A_MINUTE;
    let half = if hour_of_day < NOON { "AM" } else { "PM" };
    let hour = match hour_of_day % NOON {
        0 => NOON,
        hour => hour,
    };
    format!("{hour:02}:{minute:02}:{second:02} {half}")
}
