//! The operator's commands, and the log of what the system says on its console.

mod activity;
mod cancel;
mod grs;
mod log;
mod modify;
mod response;
mod sms;
mod syslog;
#[cfg(test)]
mod tests;
mod units;
mod vary;

pub use log::{log_changes, log_command, log_messages};
pub use syslog::log_output;

use super::language::Spec;

pub const COMMANDS: &[Spec] = &[
    units::DISPLAY_UNITS,
    grs::DISPLAY_GRS,
    sms::DISPLAY_SMS,
    activity::DISPLAY_ACTIVE,
    activity::DISPLAY_JOBS,
    activity::DISPLAY_USERS,
    activity::DISPLAY_TIME,
    syslog::SYSLOG,
    vary::VARY_DEVICE,
    sms::VARY_SMS,
    cancel::CANCEL,
    modify::MODIFY,
];
