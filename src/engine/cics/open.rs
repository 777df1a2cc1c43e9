//! Opening a file: allocation, security, the rules for RLS and non-RLS access, and the agreement on recovery.

use std::fmt::Display;

use super::inquire::rls_gap;
use super::{Code, Exception, Outcome, Sphere};
use crate::engine::StorageError;
use crate::engine::availability;
use crate::engine::enqueue::{self, Need};
use crate::engine::lookup;
use crate::engine::security;
use crate::engine::storage::{self};
use crate::model::{
    Access, Backup, Cluster, Dsname, Enablement, Fault, File, Log, OpenedObject, Recovery, Region,
    Subsystem, Sysplex, VsamKind,
};

/// One attempt to open a closed file.
struct Attempt<'a> {
    region: &'a Region,
    file: &'a File,
    dsname: Dsname,
}

pub(super) fn open(sysplex: &mut Sysplex, region: &Region, file: &File) -> Outcome {
    let Some(dsname) = sysplex.file_dsname(region, file) else {
        let message = format!(
            "DFHFC0951 Open of file {} failed: it has no DSNAME and no DD",
            file.name
        );
        return Err(Code::OpenFailed.because(message));
    };
    let attempt = Attempt {
        region,
        file,
        dsname,
    };
    let base = super::base_name(sysplex, dsname);
    if [dsname, base].iter().any(|name| {
        region
            .blocks
            .get(name)
            .is_some_and(|block| block.unavailable)
    }) {
        return Err(
            Code::Unavailable.because(format!("SET DSNAME({base}) AVAILABLE lifts the flag"))
        );
    }
    let recalled = attempt.allocate(sysplex)?;
    let object = attempt.object(sysplex)?;
    attempt.check_access(sysplex)?;
    let sphere = Sphere::of(sysplex, dsname);
    let others = sphere.open_files();
    if file.rls {
        attempt.check_rls(sysplex, sphere, &others)
    } else {
        attempt.check_non_rls(sphere, &others)
    }?;
    let peers: Vec<&File> = (others.iter())
        .filter(|(owner, other)| owner.applid == region.applid && !other.is_detached_table())
        .map(|&(_, other)| other)
        .collect();
    let overruled = attempt.check_recovery(sphere, &peers)?;

    let (mut region, mut file) = (region.clone(), file.clone());
    let last = region
        .files
        .iter()
        .filter_map(|file| file.open)
        .max()
        .unwrap_or(0);
    (file.open, file.closed_by_quiesce) = (Some(last.saturating_add(1)), false);
    if file.enablement == Enablement::Unenabled {
        file.enablement = Enablement::Enabled;
    }
    region.note_open(&file, dsname, object, peers.is_empty());
    let allocated = format!(
        "DFHFC0200 File {} has been allocated to data set {dsname}",
        file.name
    );
    region.files.insert(file);
    sysplex.regions.insert(region);
    let recalled = recalled.map(|name| format!("{name} was migrated, and has been recalled"));
    Ok(recalled
        .into_iter()
        .chain([allocated])
        .chain(overruled)
        .collect())
}

impl Attempt<'_> {
    fn fails(&self, id: &str, reason: impl Display) -> Exception {
        let message = format!(
            "{id} Open of file {} on {} failed: {reason}",
            self.file.name, self.dsname
        );
        Code::OpenFailed.because(message.trim_start())
    }

    /// Finds, recalls and reserves the data set. Returns the name that was recalled.
    fn allocate(&self, sysplex: &mut Sysplex) -> Result<Option<Dsname>, Exception> {
        let failed = |obstacle| match obstacle {
            StorageError::Catalog(_) => self.fails("DFHFC0977", obstacle),
            StorageError::InUse(..) => {
                self.fails("DFHFC0952", format!("X'0004',X'0210', {obstacle}"))
            }
            _ => self.fails("DFHFC0952", obstacle),
        };
        let real = lookup::locate(sysplex, &self.dsname).map_err(failed)?.name;
        let job = self.region.applid.into();
        // A DD in the region's JCL was allocated when the region started.
        if sysplex
            .jobs
            .get(&job)
            .is_none_or(|job| job.dd(self.file.name).is_none())
        {
            availability::dynalloc_fault(sysplex)
                .map_or(Ok(()), |_| Err(failed(StorageError::Dynalloc)))?;
            let names = [real, super::base_name(sysplex, real)];
            let need = if self.file.exclusive {
                Need::Exclusive
            } else {
                Need::Shared
            };
            enqueue::check(sysplex, job, &names, need).map_err(failed)?;
        }
        let recalled = storage::recall(sysplex, &real).map_err(failed)?;
        for volser in Sphere::of(sysplex, real).volumes() {
            availability::mount(sysplex, volser).map_err(failed)?;
        }
        Ok(recalled)
    }

    fn object(&self, sysplex: &Sysplex) -> Result<OpenedObject, Exception> {
        let kind = Sphere::of(sysplex, self.dsname)
            .cluster
            .and_then(|cluster| cluster.kind);
        match (sysplex.cics_object(&self.dsname), kind) {
            (None, _) => Err(self.fails(
                "",
                "the catalog does not lead to a cluster, a path or a BDAM data set",
            )),
            (
                _,
                Some(
                    kind @ (VsamKind::Lds
                    | VsamKind::Zfs
                    | VsamKind::PageSpace
                    | VsamKind::UserCatalog),
                ),
            ) => Err(self.fails(
                "",
                format!("file control cannot use a cluster of kind {kind}"),
            )),
            (Some(object), _) => Ok(object),
        }
    }

    fn check_access(&self, sysplex: &Sysplex) -> Result<(), Exception> {
        if let Some(user) = self.region.user {
            let allowed = security::access(sysplex, &sysplex.site.user(user), &self.dsname);
            let intent = if self.file.writes() {
                Access::Update
            } else {
                Access::Read
            };
            if allowed < intent {
                let reason =
                    format!("the region's user {user} has {allowed} access and needs {intent}");
                return Err(self.fails("ICH408I", reason));
            }
        }
        let sphere = Sphere::of(sysplex, self.dsname);
        if sysplex.faults.contains(&Fault::Open(self.dsname)) {
            return Err(self.fails("", StorageError::OpenFault));
        }
        sphere
            .reachable()
            .map_err(|obstacle| self.fails("", obstacle))?;
        if sphere
            .cluster
            .is_some_and(|cluster| cluster.recovery_required)
        {
            let reason = format!(
                "forward recovery is pending; SET DSNAME({}) RECOVERED ends that",
                sphere.base
            );
            return Err(self.fails("", reason));
        }
        Ok(())
    }

    fn check_rls(
        &self,
        sysplex: &Sysplex,
        sphere: Sphere,
        others: &[(&Region, &File)],
    ) -> Result<(), Exception> {
        let fails = |reason: &dyn Display| Err(self.fails("DFHFC0500", reason));
        if rls_gap(sysplex, self.region).is_some() {
            return fails(&format!("{} runs without RLS", self.region.applid));
        }
        let Some(cluster) = sphere.cluster else {
            return fails(&"RLS is for VSAM clusters only");
        };
        if cluster.quiesced || sphere.quiescer().is_some() {
            return Err(Code::Quiesced.because(format!(
                "SET DSNAME({}) UNQUIESCED allows RLS again",
                self.dsname
            )));
        }
        availability::check_running(sysplex, Subsystem::SmsVsam)
            .or_else(|obstacle| fails(&obstacle))?;
        let in_the_way =
            |(owner, other): &&(&Region, &File)| !other.rls && !self.may_mix(cluster, owner, other);
        match (others.iter().find(in_the_way), cluster) {
            (Some((owner, other)), _) => Err(self.fails(
                "DFHFC0511",
                format!("{} has file {} open without RLS", owner.applid, other.name),
            )),
            (_, Cluster { log: None, .. }) => fails(&"RLS needs LOG to be defined in the catalog"),
            (
                _,
                Cluster {
                    log: Some(Log::All),
                    log_stream: None,
                    ..
                },
            ) => fails(&"LOG(ALL) needs a log stream"),
            _ if cluster.classes.storage.is_none() => fails(&"RLS needs an SMS-managed cluster"),
            _ if sphere.has_lost_locks() => {
                fails(&"its locks are lost, and recovery has not finished")
            }
            _ => Ok(()),
        }
    }

    fn check_non_rls(&self, sphere: Sphere, others: &[(&Region, &File)]) -> Result<(), Exception> {
        let Some(cluster) = sphere.cluster else {
            return Ok(());
        };
        let in_rls_mode = |(owner, other): &&(&Region, &File)| {
            other.rls && !self.may_mix(cluster, owner, self.file)
        };
        if let Some((owner, other)) = others.iter().find(in_rls_mode) {
            let reason = format!(
                "{} has file {} open in RLS mode; a quiesce closes it",
                owner.applid, other.name
            );
            return Err(self.fails("DFHFC0512", reason));
        }
        if sphere.has_lost_locks() {
            return Err(self.fails(
                "IEC161I 006-120",
                "its locks are lost, and recovery has not finished",
            ));
        }
        if let Some(owner) = sphere.retainers().find(|owner| sphere.is_rls_in(owner)) {
            return Err(self.fails(
                "IEC161I 006-121",
                format!("{} retains RLS locks on it", owner.applid),
            ));
        }
        let forbidden = |other: &File| match cluster.share_options {
            Some([1, _]) => self.file.writes() || other.writes(),
            Some([2, _]) => self.file.writes() && other.writes(),
            _ => false,
        };
        match others
            .iter()
            .find(|(owner, other)| owner.applid != self.region.applid && forbidden(other))
        {
            Some((owner, other)) => Err(self.fails(
                "IEC161I",
                format!(
                    "its SHAREOPTIONS do not allow that while {} has file {} open",
                    owner.applid, other.name
                ),
            )),
            None => Ok(()),
        }
    }

    /// Whether a non-RLS file may be open beside RLS: only to read, from another region, under SHAREOPTIONS(2,x).
    fn may_mix(&self, cluster: &Cluster, other_region: &Region, non_rls: &File) -> bool {
        other_region.applid != self.region.applid
            && !non_rls.writes()
            && matches!(cluster.share_options, Some([2, _]))
    }

    /// Holds the file's recovery against that of the region's other open files. Says so if XFCNREC overrules a refusal.
    fn check_recovery(&self, sphere: Sphere, peers: &[&File]) -> Result<Option<String>, Exception> {
        if self.file.is_detached_table()
            || sphere.cluster.is_none_or(|cluster| cluster.log.is_some())
        {
            return Ok(None);
        }
        let asked = self.file.recovery;
        let reason = match peers
            .iter()
            .find(|peer| peer.recovery.backs_out() != asked.backs_out())
        {
            Some(peer) => format!(
                "it has RECOVERY({}), and open file {} has RECOVERY({})",
                asked.recovery, peer.name, peer.recovery.recovery
            ),
            None if asked.backup == Backup::Dynamic && asked.recovery != Recovery::All => {
                "BACKUPTYPE(DYNAMIC) needs RECOVERY(ALL)".to_owned()
            }
            None => return Ok(None),
        };
        if self.region.xfcnrec {
            Ok(Some(format!(
                "XFCNREC lets the open proceed, although {reason}"
            )))
        } else {
            Err(self.fails("", reason))
        }
    }
}
