//! The passing of time. Nothing happens by the wall clock.

use std::sync::Arc;

use super::cics;
use crate::model::{Sysplex, Time};

/// Lets pending work finish, and says what did.
pub fn finish_pending(sysplex: &mut Sysplex) -> Vec<String> {
    [
        cics::finish_quiesces(sysplex),
        cics::finish_recovery(sysplex),
    ]
    .concat()
}

/// Moves the clock on. `None` if that would pass the last date.
pub fn advance(sysplex: &mut Sysplex, seconds: u64) -> Option<()> {
    let total = seconds.checked_add(sysplex.site.time.seconds().into())?;
    let (days, second) = (
        total / u64::from(Time::SECONDS_A_DAY),
        total % u64::from(Time::SECONDS_A_DAY),
    );
    let today = sysplex.site.today().plus_days(days.try_into().ok()?)?;
    let site = Arc::make_mut(&mut sysplex.site);
    site.time = Time::from_seconds(second.try_into().ok()?)?;
    if days > 0 {
        site.today = Some(today);
    }
    Some(())
}
