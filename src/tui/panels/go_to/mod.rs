//! Ctrl-P: a few letters lead to any data set, volume, job, ddname, CICS file, panel or command.

mod destination;
mod panel;

pub use panel::GoToPanel;
