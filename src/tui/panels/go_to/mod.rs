//! Ctrl-P: a few letters lead to any data set, member, volume, job, ddname, CICS file, panel or command.

mod destination;
mod panel;

pub use panel::GoToPanel;
