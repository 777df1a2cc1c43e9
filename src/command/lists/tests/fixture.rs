//! The session that the lists' tests start from.

use crate::command::testing::check_scripts;
use crate::description::from_text;
use crate::session::Session;

pub fn session() -> Session {
    Session::new(from_text(include_str!("lists.yaml")))
}

/// Runs each script on a fresh [`session`].
#[track_caller]
pub fn check(scripts: &[&str]) {
    check_scripts(&session(), scripts);
}
