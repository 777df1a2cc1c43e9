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
        let volumes = sysplex.volumes.iter();
        let not_online = volumes.filter(|volume| volume.status != VolumeStatus::Online);
        let tapes = sysplex.volumes.iter().filter(|volume| volume.is_tape());
        Self {
            tapes: tapes.map(|volume| volume.volser).collect(),
            sysplex: sysplex.clone(),
            sysres: actor.sysres(sysplex),
            not_online: not_online.map(|volume| volume.volser).collect(),
        }
    }

    pub(super) fn can_read_vtoc(&self, volser: Volser) -> bool {
        !self.not_online.contains(&volser)
    }

    pub(super) fn is_tape(&self, volser: Volser) -> bool {
        self.tapes.contains(&volser)
    }
}
