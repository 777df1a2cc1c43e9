//! Quiescing a data set: every region gives up its RLS access, so that batch work can have it.

use super::file::edit_file;
use super::inquire::quiesce_gap;
use super::{Code, Outcome, QuiesceGap, QuiesceRequest, Sphere, base_name};
use crate::model::{Dsname, Enablement, Fault, NameBlock, Region, Subsystem, Sysplex};

pub(super) fn request(
    sysplex: &mut Sysplex,
    region: &Region,
    block: &NameBlock,
    request: QuiesceRequest,
    wait: bool,
) -> Outcome {
    let (dsname, applid) = (block.dsname, region.applid);
    let sphere = Sphere::of(sysplex, dsname);
    if let Some(gap) = quiesce_gap(sysplex, region, block, sphere) {
        return Err(match gap {
            QuiesceGap::RegionWithoutRls => {
                Code::NoRls.because(format!("{applid} runs with RLS=NO"))
            }
            QuiesceGap::SystemWithoutRls => {
                Code::NoRls.because(format!("DFSMS under {applid} does not support RLS"))
            }
            QuiesceGap::Bdam => {
                Code::IsBdam.because(format!("{dsname} is BDAM, and has no quiesce state"))
            }
            QuiesceGap::Migrated => {
                Code::Migrated.because(format!("HRECALL '{dsname}' brings it back"))
            }
            QuiesceGap::CatalogUnreadable => {
                Code::QuiesceStateUnreadable.because("The catalog cannot be read")
            }
            QuiesceGap::NotVsam => {
                Code::NotVsam.because(format!("{dsname} is not a cataloged cluster or path"))
            }
        });
    }
    if sysplex.faults.contains(&Fault::Down(Subsystem::SmsVsam)) {
        return Err(Code::ServerDown.because("DFHFC0153 The SMSVSAM server is not available"));
    }
    let base = sphere.base;
    let Some(cluster) = sphere.cluster else {
        return Err(Code::NotVsam.because(format!("The base cluster of {dsname} is not known")));
    };
    match (request, sphere.quiescer(), sphere.silent_volume()) {
        (QuiesceRequest::Unquiesced, ..) => Ok(unquiesce(sysplex, base)),
        _ if cluster.quiesced => Ok(vec![format!("{base} is already quiesced")]),
        (QuiesceRequest::Quiesced, Some(other), _) => Err(Code::QuiesceRejected.because(format!(
            "{} is already quiescing {base}; ADVANCE lets it finish, and UNQUIESCED cancels it",
            other.applid
        ))),
        (_, _, Some(volser)) => {
            Err(Code::QuiesceTimedOut.because(format!("Volume {volser} does not answer")))
        }
        _ if wait => Ok(complete(sysplex, base)),
        _ => {
            if let Some(region) = sysplex.regions.get_mut(&applid) {
                region.edit_block(dsname, |block| block.quiescing = true);
            }
            Ok(vec![format!(
                "{base} is being quiesced; ADVANCE lets that finish"
            )])
        }
    }
}

/// Completes every quiesce that was begun with NOWAIT.
pub fn finish_quiesces(sysplex: &mut Sysplex) -> Vec<String> {
    let blocks = sysplex
        .regions
        .iter()
        .flat_map(|region| region.blocks.iter())
        .filter(|block| block.quiescing);
    let mut bases: Vec<Dsname> = blocks
        .map(|block| base_name(sysplex, block.dsname))
        .collect();
    bases.sort();
    bases.dedup();
    bases
        .into_iter()
        .flat_map(|base| complete(sysplex, base))
        .collect()
}

fn complete(sysplex: &mut Sysplex, base: Dsname) -> Vec<String> {
    let before = sysplex.clone();
    let sphere = Sphere::of(&before, base);
    let mut messages = vec![format!("{base} is quiesced throughout the sysplex")];
    for (region, file) in sphere.open_files().into_iter().filter(|(_, file)| file.rls) {
        edit_file(sysplex, region.applid, file.name, |file| {
            file.closed_by_quiesce = file.enablement == Enablement::Enabled;
            file.close();
        });
        messages.push(format!("File {} is closed in {}", file.name, region.applid));
    }
    for region in sphere.retainers().filter(|region| sphere.is_rls_in(region)) {
        messages.push(format!(
            "{} still retains locks on it, so a non-RLS open will fail",
            region.applid
        ));
    }
    settle(sysplex, base, true);
    messages
}

fn unquiesce(sysplex: &mut Sysplex, base: Dsname) -> Vec<String> {
    let before = sysplex.clone();
    let sphere = Sphere::of(&before, base);
    let mut messages = vec![format!("{base} is unquiesced throughout the sysplex")];
    for region in before.regions.iter() {
        for file in sphere
            .files_in(region)
            .filter(|file| file.closed_by_quiesce)
        {
            edit_file(sysplex, region.applid, file.name, |file| {
                file.set_enablement(Enablement::Enabled)
            });
            messages.push(format!(
                "File {} is enabled in {}, and opens at its next use",
                file.name, region.applid
            ));
        }
    }
    settle(sysplex, base, false);
    messages
}

/// Writes the state to the catalog, and ends any quiesce in progress.
fn settle(sysplex: &mut Sysplex, base: Dsname, quiesced: bool) {
    let before = sysplex.clone();
    for region in before.regions.iter() {
        for block in region
            .blocks
            .iter()
            .filter(|b| b.quiescing && base_name(&before, b.dsname) == base)
        {
            if let Some(region) = sysplex.regions.get_mut(&region.applid) {
                region.edit_block(block.dsname, |block| block.quiescing = false);
            }
        }
    }
    sysplex.catalog.edit(base, |entry| {
        entry
            .cluster_mut()
            .into_iter()
            .for_each(|cluster| cluster.quiesced = quiesced)
    });
}
