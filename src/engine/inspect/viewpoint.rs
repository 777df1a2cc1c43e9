//! The sysplex as one system saw it at one moment. All the rows of a data set list share it.

use foldhash::HashSet;

use crate::engine::actor::Actor;
use crate::model::{Sysplex, Volser, VolumeStatus};

pub(super) struct Viewpoint {
    pub sysplex: Sysplex,
    pub sysres: Option<Volser>,
    not_online: HashSet<Volser>,
    tapes: HashSet<Volser>,
}

impl Viewpoint {
    pub(super) fn new(sysplex: &Sysplex, actor: Actor) -> Self {
        let mut not_online = HashSet::default();
        let mut tapes = HashSet::default();
        for volume in sysplex.volumes.iter() {
            if volume.status != VolumeStatus::Online {
                not_online.insert(volume.volser);
            }
            if volume.is_tape() {
                tapes.insert(volume.volser);
            }
        }
        Self {
            sysplex: sysplex.clone(),
            sysres: actor.sysres(sysplex),
            not_online,
            tapes,
        }
    }

    /// A volume that the sysplex does not describe is taken to be online.
    pub(super) fn can_read_vtoc(&self, volser: Volser) -> bool {
        !self.not_online.contains(&volser)
    }

    pub(super) fn is_tape(&self, volser: Volser) -> bool {
        self.tapes.contains(&volser)
    }
}
