//! What the regions do when the SMSVSAM server fails, and when it comes back.

use super::event::{Event, FileId};
use super::{quiesce, shunted};
use crate::model::{Cause, Sysplex};

/// Every RLS file closes, and every quiesce that is under way fails.
pub fn lose_server(sysplex: &mut Sysplex) -> Vec<Event> {
    let mut events = Vec::new();
    for mut region in sysplex.regions.clone().iter().cloned() {
        let applid = region.applid;
        let closed = region.close_rls_files();
        if closed.is_empty() {
            continue;
        }
        events.push(Event::ServerLost(applid));
        for name in closed {
            events.push(Event::FileClosed(FileId { applid, name }));
        }
        sysplex.regions.insert(region);
    }
    events.extend(quiesce::finish_quiesces(sysplex));
    events
}

/// The regions retry the work that was shunted for want of the server. Their files stay closed
/// until they are next opened.
pub fn regain_server(sysplex: &mut Sysplex) -> Vec<Event> {
    shunted::retry_all(sysplex, Cause::RlsServer)
}
