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
        move_clock(Arc::make_mut(&mut sysplex.site), seconds)?;
    }
    Ok(events)
}

fn move_clock(site: &mut Site, seconds: u64) -> Result<(), ClockOverflowError> {
    let (days, time) = add_seconds(site.time, seconds).ok_or(ClockOverflowError)?;
    let today = site.today().plus_days(days).ok_or(ClockOverflowError)?;
    site.time = time;
    // A date that follows the real one goes on doing so until the clock passes midnight.
    if days > 0 {
        site.today = Some(today);
    }
    Ok(())
}

/// How many midnights pass in some seconds, and the time of day at their end.
fn add_seconds(time: Time, seconds: u64) -> Option<(i64, Time)> {
    let seconds_a_day = u64::from(Time::SECONDS_A_DAY);
    let since_midnight = seconds.checked_add(time.seconds().into())?;
    let days = (since_midnight / seconds_a_day).try_into().ok()?;
    let remainder = (since_midnight % seconds_a_day).try_into().ok()?;
    Some((days, Time::from_seconds(remainder)?))
}
