//! catalog

use crate::model::{CatalogVolser, DeviceCode, Sysplex, Unit, VolumePointer};

/// A volume's item in a volume list, with its own device code. An undeclared volume is taken for a 3390.
pub fn pointer(sysplex: &Sysplex, volser: CatalogVolser) -> VolumePointer {
    let unit = |volser| sysplex.volumes.get(&volser).and_then(|volume| volume.device).map(|device| device.unit());
    let device = volser.direct().map_or(DeviceCode(0), |volser| unit(volser).unwrap_or(Unit::D3390).code());
    VolumePointer { device, volser, sequence: u16::from(device.is_tape()) }
}
