//! Putting a volume online or offline, and telling SMS whether to use it.

use std::ops::RangeInclusive;

use crate::engine::error::StorageError;
use crate::engine::inspect;
use crate::model::{DeviceNumber, SmsName, SmsStatus, Sysplex, Volser, Volume, VolumeStatus};

/// What the operator asks of a device.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VaryRequest {
    Online,
    /// Offline, once no job has it allocated.
    Offline,
    /// Offline at once.
    Force,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VaryOutcome {
    Online,
    Offline,
    AlreadyOffline,
    Pending,
    /// It was taken away from the jobs that have it.
    Boxed,
}

/// Sets a volume's status at once. `device` is read as a volume serial or, failing that, a device
/// number.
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
        pending_offline: false,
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

/// The volumes on a range of devices, in the order of their numbers.
pub fn volumes_at(sysplex: &Sysplex, numbers: &RangeInclusive<u16>) -> Vec<Volser> {
    let is_in_range = |volume: &&Volume| match volume.device_number {
        Some(number) => numbers.contains(&number.0),
        None => false,
    };
    let mut found: Vec<&Volume> = sysplex.volumes.iter().filter(is_in_range).collect();
    found.sort_by_key(|volume| volume.device_number.map(|number| number.0));
    found.iter().map(|volume| volume.volser).collect()
}

/// Varies volumes as the console does, which leaves those that are in use pending. Returns each as
/// it then is.
pub fn vary_on_console(
    sysplex: &mut Sysplex,
    volsers: &[Volser],
    request: VaryRequest,
) -> Vec<(Volume, VaryOutcome)> {
    let users = inspect::volume_users(sysplex);
    let mut varied = Vec::new();
    for volser in volsers {
        let Some(volume) = sysplex.volumes.get_mut(volser) else {
            continue;
        };
        let outcome = match request {
            VaryRequest::Online => VaryOutcome::Online,
            _ if volume.status == VolumeStatus::Offline => VaryOutcome::AlreadyOffline,
            _ if !users.contains_key(volser) => VaryOutcome::Offline,
            VaryRequest::Offline => VaryOutcome::Pending,
            VaryRequest::Force => VaryOutcome::Boxed,
        };
        volume.pending_offline = outcome == VaryOutcome::Pending;
        match outcome {
            VaryOutcome::Online => volume.status = VolumeStatus::Online,
            VaryOutcome::Offline | VaryOutcome::Boxed => volume.status = VolumeStatus::Offline,
            VaryOutcome::AlreadyOffline | VaryOutcome::Pending => {}
        }
        varied.push((volume.clone(), outcome));
    }
    varied
}

/// Takes offline each pending volume that nobody uses any more, and returns those. It is due after
/// whatever may have freed an allocation.
pub fn finish_pending_varies(sysplex: &mut Sysplex) -> Vec<Volume> {
    let volumes = sysplex.volumes.iter();
    let pending = volumes.filter(|volume| volume.pending_offline);
    let mut finished: Vec<Volume> = pending.cloned().collect();
    if finished.is_empty() {
        return finished;
    }
    let users = inspect::volume_users(sysplex);
    finished.retain(|volume| !users.contains_key(&volume.volser));
    for volume in &mut finished {
        volume.pending_offline = false;
        volume.status = VolumeStatus::Offline;
        sysplex.volumes.insert(volume.clone());
    }
    finished
}

/// The volumes of a storage group.
pub fn volumes_of_group(sysplex: &Sysplex, group: SmsName) -> Vec<Volser> {
    let volumes = sysplex.volumes.iter();
    let members = volumes.filter(|volume| volume.storage_group == Some(group));
    members.map(|volume| volume.volser).collect()
}

pub fn set_sms_status(sysplex: &mut Sysplex, volsers: &[Volser], status: SmsStatus) {
    for volser in volsers {
        if let Some(volume) = sysplex.volumes.get_mut(volser) {
            volume.sms_status = status;
        }
    }
}
