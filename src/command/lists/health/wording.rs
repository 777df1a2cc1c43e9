//! A finding in words: what is wrong, and what it will cause.

use crate::command::cics::recovery_words;
use crate::engine::health::{Finding, WasteKind};
use crate::engine::inspect::ListedDataset;
use crate::model::Applid;
use crate::wording::{counted, grouped, in_bytes, joined};

pub fn problem(finding: &Finding) -> String {
    match finding {
        Finding::VolumeFull { percent, free, .. } => {
            let free = grouped(free.0.into());
            format!("It is {percent}% full, with {free} tracks free.")
        }
        Finding::Fragmented { index, holes, .. } => fragmentation(*index, *holes),
        Finding::VtocFull { free_dscbs, .. } => {
            let dscbs = counted(*free_dscbs as usize, "free DSCB");
            format!("Its VTOC has {dscbs} left.")
        }
        Finding::NearExtentLimit {
            volser,
            extents,
            limit,
            ..
        } => {
            format!("It has {extents} of the {limit} extents allowed on {volser}.")
        }
        Finding::Stale { listed, actual, .. } => {
            let listed = joined(listed);
            format!(
                "The catalog says {listed}, but it lies on {}.",
                joined(actual)
            )
        }
        Finding::Orphan { listed, .. } => {
            format!("The catalog says {listed}, but no volume holds it.")
        }
        Finding::DanglingAlias { target, .. } => {
            format!("It is an alias of {target}, which is not cataloged.")
        }
        Finding::Uncataloged { volumes, .. } => {
            format!("It lies on {}, and no entry leads there.", joined(volumes))
        }
        Finding::DanglingDd { job, ddname, .. } => {
            format!("DD {ddname} of {job} names it, but it is not there.")
        }
        Finding::DanglingFile { region, file, .. } => {
            format!("File {file} of {region} names it, but it is not cataloged.")
        }
        Finding::RetainedLocks { region, units, .. } => {
            let units = counted(units.len(), "shunted unit");
            format!("{region} retains locks for {units} of work.")
        }
        Finding::LostLocks { waiting_for, .. } => lost_locks(waiting_for),
        Finding::RecoveryMismatch {
            region,
            standard,
            differing,
            ..
        } => {
            let differing = joined(differing);
            let recovery = recovery_words(*standard);
            format!("In {region} it is updated with {recovery}, unlike {differing}.")
        }
        Finding::MismatchAllowed { region, .. } => {
            format!("In {region}, XFCNREC let a backout mismatch through.")
        }
        Finding::RlsWithoutLog { region, file, .. } => {
            format!("File {file} of {region} uses RLS, but the catalog defines no LOG.")
        }
    }
}

fn fragmentation(index: u32, holes: Option<u32>) -> String {
    let Some(holes) = holes else {
        return format!("Its fragmentation index is {index}.");
    };
    let pieces = counted(holes as usize, "piece");
    format!("Its free space is in {pieces}; the index is {index}.")
}

fn lost_locks(waiting_for: &[Applid]) -> String {
    if waiting_for.is_empty() {
        return "Its RLS locks are lost.".to_owned();
    }
    let regions = joined(waiting_for);
    format!("Its RLS locks are lost; recovery waits for {regions}.")
}

pub fn effect(finding: &Finding) -> &'static str {
    match finding {
        Finding::VolumeFull { .. } => {
            "Allocations fail, and data sets on it get B37 as they grow. \
             Migrating or deleting some makes room."
        }
        Finding::Fragmented { .. } => {
            "A request that needs more than five pieces fails with B37, whatever is free."
        }
        Finding::VtocFull { .. } => "No new data set fits on the volume, whatever is free.",
        Finding::NearExtentLimit { .. } => {
            "At the limit it cannot grow on this volume, and its job abends. \
             A migration and recall joins its extents."
        }
        Finding::Stale { .. } => {
            "A job that finds it through the catalog misses all or part of it."
        }
        Finding::Orphan { .. } => {
            "A job that reads it abends with 213, and its name cannot be used again."
        }
        Finding::DanglingAlias { .. } => "A job that names it fails with DATA SET NOT FOUND.",
        Finding::Uncataloged { .. } => {
            "It takes space, and no job finds it without being told the volume."
        }
        Finding::DanglingDd { .. } => "The job fails when it opens the DD.",
        Finding::DanglingFile { .. } => {
            "The file does not open, and programs get NOTOPEN. Disable it to discard it."
        }
        Finding::RetainedLocks { rls: true, .. } => {
            "Its locked records give LOCKED in every region, and batch jobs cannot open it, \
             even after a quiesce."
        }
        Finding::RetainedLocks { .. } => {
            "Its locked records give LOCKED, and its files cannot be pointed elsewhere."
        }
        Finding::LostLocks { .. } => "No region can use it until every region has recovered.",
        Finding::RecoveryMismatch { .. } => {
            "A file that differs from the first to update it is refused, or under XFCNREC voids \
             recovery."
        }
        Finding::MismatchAllowed { .. } => {
            "Some updates are not backed out, and it reads NOTRECOVABLE."
        }
        Finding::RlsWithoutLog { .. } => "The file does not open.",
    }
}

pub fn waste_problem(kind: WasteKind, dataset: &ListedDataset) -> String {
    match kind {
        WasteKind::RolledOff => "It has left its group, and was not scratched.".to_owned(),
        WasteKind::Empty => "It holds no data.".to_owned(),
        WasteKind::Idle => {
            let days = dataset.idle_days().known().unwrap_or_default();
            format!(
                "It has not been opened for {}.",
                counted(days as usize, "day")
            )
        }
        WasteKind::OverAllocated => {
            let percent = dataset.used_percent().known().unwrap_or_default();
            let tracks = dataset.tracks().known().unwrap_or_default();
            format!(
                "It uses {percent}% of its {}.",
                counted(tracks.0 as usize, "track")
            )
        }
    }
}

/// `bytes` is what can be won from all but `unknown` of the data sets.
pub fn waste_summary(kind: WasteKind, count: usize, bytes: Option<u64>, unknown: usize) -> String {
    let datasets = counted(count, "data set");
    let Some(bytes) = bytes else {
        return format!("{datasets}, of unknown size.");
    };
    let amount = in_bytes(bytes.cast_signed());
    let at_least = if unknown > 0 { "at least " } else { "" };
    let unused = if kind == WasteKind::OverAllocated {
        " unused"
    } else {
        ""
    };
    format!("{datasets}, with {at_least}{amount}{unused}.")
}

pub fn waste_effect(kind: WasteKind) -> &'static str {
    match kind {
        WasteKind::RolledOff => "No relative number leads to it, so it is likely to be forgotten.",
        WasteKind::Empty => "Its space is allocated, and no other data set can use it.",
        WasteKind::Idle => {
            "It has not been opened for over a year. Once migrated, it is recalled when needed."
        }
        WasteKind::OverAllocated => {
            "No other data set can use its unused tracks until they are released."
        }
    }
}
