//! Recovery from the loss of a data set's RLS locks.

use super::event::Event;
use crate::engine::availability;
use crate::engine::sphere::Sphere;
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

/// Whether a base has RLS locks to lose: a region last opened it in RLS mode, and none is updating
/// it without RLS.
pub fn is_used_with_rls(sysplex: &Sysplex, base: Dsname) -> bool {
    let sphere = Sphere::of(sysplex, base);
    for open in sphere.open_files() {
        if !open.file.rls && open.file.writes() {
            return false;
        }
    }
    sysplex
        .regions
        .iter()
        .any(|region| sphere.is_rls_in(region))
}
