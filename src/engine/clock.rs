//! The passing of time. Nothing happens by the wall clock.

use std::sync::Arc;

use super::cics::{self, Event};
use crate::model::{Site, Sysplex, Time};

/// The clock would pass the last date that it can show.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ClockOverflowError;

/// Lets pending work finish, and then moves the clock on.
pub fn advance(sysplex: &mut Sysplex, seconds: u64) -> Result<Vec<Event>, ClockOverflowError> {
    let mut events = cics::finish_quiesces(sysplex);
    // Retries come before lost-locks recovery, which may be waiting for them.
    events.extend(cics::finish_retries(sysplex));
    events.extend(cics::finish_lost_locks_recovery(sysplex));
    if seconds > 0 {
        move_clock(Arc::make_mut(&mut sysplex.site), seconds).ok_or(ClockOverflowError)?;
    }
    Ok(events)
}

fn move_clock(site: &mut Site, seconds: u64) -> Option<()> {
    let day = u64::from(Time::SECONDS_A_DAY);
    let since_midnight = seconds.checked_add(site.time.seconds().into())?;
    let days = since_midnight / day;
    let today = site.today().plus_days(days.try_into().ok()?)?;
    site.time = Time::from_seconds((since_midnight % day).try_into().ok()?)?;
    // A date that follows the real one goes on doing so until the clock passes midnight.
    if days > 0 {
        site.today = Some(today);
    }
    Some(())
}
