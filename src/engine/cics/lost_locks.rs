//! Recovery from the loss of a data set's RLS locks.

use super::event::Event;
use super::sphere::Sphere;
use crate::engine::availability;
use crate::model::{Applid, Dsname, Fault, Subsystem, Sysplex};

/// Ends each recovery that neither the server nor shunted work holds up.
pub fn finish_lost_locks_recovery(sysplex: &mut Sysplex) -> Vec<Event> {
    let mut events = Vec::new();
    for fault in sysplex.faults.clone() {
        if let Fault::LostLocks(base) = fault {
            events.push(recover(sysplex, base));
        }
    }
    events
}

fn recover(sysplex: &mut Sysplex, base: Dsname) -> Event {
    if availability::check_running(sysplex, Subsystem::SmsVsam).is_err() {
        return Event::LostLocksAwaitServer(base);
    }
    let retainers = Sphere::of(sysplex, base).retainers();
    let retainers: Vec<Applid> = retainers.map(|region| region.applid).collect();
    if !retainers.is_empty() {
        return Event::LostLocksAwaitWork(base, retainers);
    }
    sysplex
        .faults
        .retain(|&fault| fault != Fault::LostLocks(base));
    Event::LostLocksRecovered(base)
}
