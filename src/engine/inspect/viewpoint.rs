//! The sysplex as one system saw it at one moment. All the rows of a data set list share it.

use std::sync::OnceLock;

use foldhash::{HashMap, HashSet};

use crate::engine::actor::Actor;
use crate::model::{Date, Device, Geometry, SmsName, Sysplex, Unit, Volser, VolumeStatus};

/// What a list asks of the volumes for every row is gathered beforehand, for speed.
pub(super) struct Viewpoint {
    pub sysplex: Sysplex,
    pub sysres: Option<Volser>,
    pub today: Date,
    not_online: HashSet<Volser>,
    tapes: HashSet<Volser>,
    /// The disks that are not 3390s.
    geometries: HashMap<Volser, Geometry>,
    /// Gathered by the first row that needs it, since most lists never do.
    storage_groups: OnceLock<HashMap<Volser, SmsName>>,
}

impl Viewpoint {
    pub(super) fn new(sysplex: &Sysplex, actor: Actor) -> Self {
        let mut not_online = HashSet::default();
        let mut tapes = HashSet::default();
        let mut geometries = HashMap::default();
        for volume in sysplex.volumes.iter() {
            if volume.status != VolumeStatus::Online {
                not_online.insert(volume.volser);
            }
            match volume.device.map(Device::unit) {
                None | Some(Unit::D3390) => {}
                Some(unit) if unit.is_tape() => {
                    tapes.insert(volume.volser);
                }
                Some(unit) => geometries.extend(unit.geometry().map(|disk| (volume.volser, disk))),
            }
        }
        Self {
            sysplex: sysplex.clone(),
            sysres: actor.sysres(sysplex),
            today: sysplex.site.today(),
            not_online,
            tapes,
            geometries,
            storage_groups: OnceLock::new(),
        }
    }

    /// A volume that the sysplex does not describe is taken to be online.
    pub(super) fn can_read_vtoc(&self, volser: Volser) -> bool {
        !self.not_online.contains(&volser)
    }

    pub(super) fn is_tape(&self, volser: Volser) -> bool {
        self.tapes.contains(&volser)
    }

    /// A device that is not known is taken for a 3390.
    pub(super) fn geometry(&self, volser: Volser) -> Geometry {
        let other = self.geometries.get(&volser);
        other.copied().unwrap_or(Geometry::D3390)
    }

    pub(super) fn storage_group(&self, volser: Volser) -> Option<SmsName> {
        let groups = self.storage_groups.get_or_init(|| {
            let volumes = self.sysplex.volumes.iter();
            volumes
                .filter_map(|volume| Some((volume.volser, volume.storage_group?)))
                .collect()
        });
        groups.get(&volser).copied()
    }
}
