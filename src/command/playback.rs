//! Running a tour's commands.

use super::dispatch::{Origin, run_as};
use super::reply::ReplyValues;
use crate::progress::Progress;
use crate::session::Session;
use crate::tour::{Mismatch, Step};

/// Runs a step's command, if it has one, and compares the reply with the step's expectations.
pub fn play(session: &mut Session, step: &Step) -> Vec<Mismatch> {
    let Some(command) = &step.command else {
        return Vec::new();
    };
    let reply = run_as(Origin::Replay, session, command, &Progress::default());
    let values = ReplyValues::of(&reply);
    step.check_reply(|path| values.at(path))
}
