//! Whether the catalog, a volume or a subsystem can be used, given the staged faults and the
//! volumes that are offline.

use super::error::{CatalogOutage, StorageError};
use crate::model::{
    CatalogFault, Dataset, Dsname, Fault, SmsStatus, Subsystem, Sysplex, Volser, Volume,
    VolumeFault, VolumeStatus,
};

/// The gravest fault that a volume has. The kinds are declared with the gravest first.
pub fn volume_fault(sysplex: &Sysplex, volser: Volser) -> Option<VolumeFault> {
    let staged = sysplex.faults.iter().filter_map(|fault| match *fault {
        Fault::Volume(faulty, kind) if faulty == volser => Some(kind),
        _ => None,
    });
    staged.min()
}

/// The gravest fault that the catalog has. These too are declared with the gravest first.
fn catalog_fault(sysplex: &Sysplex) -> Option<CatalogFault> {
    let staged = sysplex.faults.iter().filter_map(|fault| match *fault {
        Fault::Catalog(kind) => Some(kind),
        _ => None,
    });
    staged.min()
}

/// Fails unless the catalog that holds a name can be read. A full one still can.
pub fn check_catalog(sysplex: &Sysplex, name: &Dsname) -> Result<(), StorageError> {
    match catalog_fault(sysplex) {
        None | Some(CatalogFault::Full) => check_catalog_volumes(sysplex, name),
        Some(fault) => Err(CatalogOutage::Staged(fault).into()),
    }
}

/// Fails unless the catalog for a name can take a new or a longer entry.
pub fn check_catalog_has_room(sysplex: &Sysplex, name: &Dsname) -> Result<(), StorageError> {
    match catalog_fault(sysplex) {
        None => check_catalog_volumes(sysplex, name),
        Some(fault) => Err(CatalogOutage::Staged(fault).into()),
    }
}

/// Fails if the catalog for a name lies on a volume that is offline or cannot be read.
fn check_catalog_volumes(sysplex: &Sysplex, name: &Dsname) -> Result<(), StorageError> {
    let Some(catalog) = sysplex.catalog_holding(name) else {
        return Ok(());
    };
    let Some(cluster) = catalog.cluster() else {
        return Ok(());
    };
    let part_names = cluster.components();
    for component in part_names.filter_map(|part| sysplex.catalog.get(&part)) {
        for (volser, _) in component.residences() {
            let outage = match ready_volume(sysplex, volser) {
                Err(StorageError::Offline(_)) => CatalogOutage::Offline(catalog.name, volser),
                Err(StorageError::IoError(_)) => CatalogOutage::Unreadable(catalog.name, volser),
                _ => continue,
            };
            return Err(outage.into());
        }
    }
    Ok(())
}

/// Fails if DFSMShsm has volumes for migration level 1, and can use none of them. Which of them
/// holds a data set is not known.
pub fn check_ml1(sysplex: &Sysplex) -> Result<(), StorageError> {
    let mut unusable = None;
    for &volser in &sysplex.site.ml1_volumes {
        match ready_volume(sysplex, volser) {
            Err(error @ (StorageError::Offline(_) | StorageError::IoError(_))) => {
                unusable = Some(error);
            }
            // A volume that is not mounted, or not described, may still serve.
            Ok(_) | Err(_) => return Ok(()),
        }
    }
    match unusable {
        Some(error) => Err(StorageError::NoMl1Volume(Box::new(error))),
        None => Ok(()),
    }
}

/// Under a staged fault of dynamic allocation, how many records LISTA still gets.
pub fn dynalloc_fault(sysplex: &Sysplex) -> Option<u16> {
    sysplex.faults.iter().find_map(|fault| match *fault {
        Fault::Dynalloc { after } => Some(after),
        _ => None,
    })
}

pub fn check_dynalloc(sysplex: &Sysplex) -> Result<(), StorageError> {
    match dynalloc_fault(sysplex) {
        None => Ok(()),
        Some(_) => Err(StorageError::Dynalloc),
    }
}

pub fn check_running(sysplex: &Sysplex, subsystem: Subsystem) -> Result<(), StorageError> {
    if sysplex.faults.contains(&Fault::Down(subsystem)) {
        return Err(StorageError::Down(subsystem));
    }
    Ok(())
}

/// A volume that is online and can be read.
pub fn ready_volume(sysplex: &Sysplex, volser: Volser) -> Result<&Volume, StorageError> {
    let Some(volume) = sysplex.volumes.get(&volser) else {
        return Err(StorageError::no_such_volume(sysplex, volser));
    };
    match volume.status {
        VolumeStatus::Offline => return Err(StorageError::Offline(volser)),
        VolumeStatus::Unmounted => return Err(StorageError::Unmounted(volser)),
        VolumeStatus::Online => {}
    }
    match volume_fault(sysplex, volser) {
        Some(VolumeFault::IoError | VolumeFault::Timeout) => Err(StorageError::IoError(volser)),
        Some(VolumeFault::NonStandard) | None => Ok(volume),
    }
}

/// Like [`ready_volume`], for a volume that must be a disk.
pub fn ready_disk(sysplex: &Sysplex, volser: Volser) -> Result<&Volume, StorageError> {
    let volume = ready_volume(sysplex, volser)?;
    if volume.is_tape() {
        return Err(StorageError::Tape(volser));
    }
    Ok(volume)
}

/// Mounts a volume if it is waiting for that, as an allocation does.
pub fn mount(sysplex: &mut Sysplex, volser: Volser) -> Result<&Volume, StorageError> {
    if ready_volume(sysplex, volser) == Err(StorageError::Unmounted(volser))
        && let Some(volume) = sysplex.volumes.get_mut(&volser)
    {
        volume.status = VolumeStatus::Online;
    }
    let volume = ready_volume(sysplex, volser)?;
    if volume.sms_status == SmsStatus::Disabled {
        return Err(StorageError::SmsDisabled(volser));
    }
    Ok(volume)
}

/// Fails if a data set is SMS-managed and SMS is down.
pub fn check_sms_for(sysplex: &Sysplex, dataset: &Dataset) -> Result<(), StorageError> {
    if dataset.attributes.is_sms_managed() {
        check_running(sysplex, Subsystem::Sms)?;
    }
    Ok(())
}
