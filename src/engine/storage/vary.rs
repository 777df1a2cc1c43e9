//! Putting a volume online or offline.

use crate::engine::error::StorageError;
use crate::model::{DeviceNumber, Sysplex, Volser, Volume, VolumeStatus};

/// Sets a volume's status. `device` is read as a volume serial or, failing that, a device number.
pub fn vary(
    sysplex: &mut Sysplex,
    device: Volser,
    status: VolumeStatus,
) -> Result<Volume, StorageError> {
    let Some(found) = find_device(sysplex, device) else {
        return Err(StorageError::no_such_volume(sysplex, device));
    };
    let varied = Volume {
        status,
        ..found.clone()
    };
    sysplex.volumes.insert(varied.clone());
    Ok(varied)
}

fn find_device(sysplex: &Sysplex, device: Volser) -> Option<&Volume> {
    if let Some(volume) = sysplex.volumes.get(&device) {
        return Some(volume);
    }
    let number: DeviceNumber = device.as_str().parse().ok()?;
    let mut volumes = sysplex.volumes.iter();
    volumes.find(|volume| volume.device_number == Some(number))
}
