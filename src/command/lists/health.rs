//! HEALTH: each finding in words, with what it will cause and the command that cures it.

use crate::session::Session;
use crate::wording::counted;
use crate::wording::grouped;
use crate::wording::joined;

use crate::command::{Args, Cell, CommandError, Group, Links, Reply, Spec, Table, blank, columns};
use crate::description::has_yaml_name;
use crate::engine::health::{Examination, Finding, Severity};
use crate::model::{Dsname, Shunted};

pub const HEALTH: Spec = Spec::new(
    Group::Lists,
    "HEALth",
    "List what is wrong, what it will cause, and the cure.",
    health,
)
.example("HEALTH");

fn health(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let sysplex = session.sysplex();
    // A report covers part of a catalog, and so does a description that was made from reports and maps no volume.
    let is_whole = sysplex
        .site
        .sources
        .iter()
        .all(|source| has_yaml_name(source))
        && sysplex
            .volumes
            .iter()
            .any(|volume| volume.layout().is_some());
    let is_known_absent = |dsname: &Dsname| {
        is_whole
            || session
                .history
                .described()
                .catalog
                .cataloged(dsname)
                .is_some()
    };
    let findings = Examination {
        sysplex,
        sysres: session.sysres(),
        is_known_absent: &is_known_absent,
    }
    .findings();
    Ok(Table::new(
        format!("in {}", sysplex.site.name),
        findings.into_iter().map(FindingRow).collect(),
    )
    .into())
}

pub struct FindingRow(Finding);

impl FindingRow {
    /// The kind of finding, and what it is about.
    fn identity(&self) -> (&'static str, Links) {
        let none = Links::default();
        let volume = |volser, serial| Links {
            volser: Some(volser),
            serial,
            ..none
        };
        let dataset = |dsname, serial| Links {
            dsname: Some(dsname),
            serial,
            ..none
        };
        let cics = |region, dsname, serial| Links {
            region: Some(region),
            ..dataset(dsname, serial)
        };
        match self.0 {
            Finding::VolumeFull { volser, .. } => ("Nearly full", volume(volser, 0)),
            Finding::Fragmented { volser, .. } => ("Fragmented", volume(volser, 1)),
            Finding::VtocFull { volser, .. } => ("VTOC full", volume(volser, 2)),
            Finding::NearExtentLimit { dsname, volser, .. } => (
                "Extent limit",
                Links {
                    volser: Some(volser),
                    ..dataset(dsname, 1)
                },
            ),
            Finding::Stale { dsname, .. } => ("Stale entry", dataset(dsname, 0)),
            Finding::Orphan { dsname, .. } | Finding::DanglingAlias { dsname, .. } => {
                ("No data set", dataset(dsname, 0))
            }
            Finding::Uncataloged {
                dsname,
                ref volumes,
                ..
            } => (
                "Uncataloged",
                Links {
                    volser: volumes.first().copied(),
                    ..dataset(dsname, 0)
                },
            ),
            Finding::DanglingDd {
                job,
                ddname,
                dsname,
                ..
            } => (
                "Dangling DD",
                Links {
                    job: Some(job),
                    ddname: Some(ddname),
                    ..dataset(dsname, 0)
                },
            ),
            Finding::DanglingFile {
                region,
                file,
                dsname,
                ..
            } => (
                "Dangling file",
                Links {
                    ddname: Some(file),
                    ..cics(region, dsname, 0)
                },
            ),
            Finding::RetainedLocks { region, dsname, .. } => {
                ("Retained locks", cics(region, dsname, 0))
            }
            Finding::LostLocks { dsname, .. } => ("Lost locks", dataset(dsname, 2)),
            Finding::RecoveryMismatch { region, dsname, .. } => {
                ("Recovery clash", cics(region, dsname, 1))
            }
            Finding::MismatchAllowed { region, dsname, .. } => {
                ("Recovery clash", cics(region, dsname, 2))
            }
            Finding::RlsWithoutLog {
                region,
                file,
                dsname,
            } => (
                "Recovery clash",
                Links {
                    ddname: Some(file),
                    ..cics(region, dsname, 1)
                },
            ),
        }
    }

    fn name(&self) -> String {
        let (_, links) = self.identity();
        links
            .dsname
            .map(|dsname| dsname.to_string())
            .or(links.volser.map(|it| it.to_string()))
            .unwrap_or_default()
    }

    fn problem(&self) -> String {
        match &self.0 {
            Finding::VolumeFull { percent, free, .. } => {
                format!(
                    "It is {percent}% full, with {} tracks free.",
                    grouped(free.0.into())
                )
            }
            Finding::Fragmented {
                index,
                holes: Some(holes),
                ..
            } => {
                format!(
                    "Its free space is in {}; the index is {index}.",
                    counted(*holes as usize, "piece")
                )
            }
            Finding::Fragmented { index, .. } => format!("Its fragmentation index is {index}."),
            Finding::VtocFull { free_dscbs, .. } => {
                format!(
                    "Its VTOC has {} left.",
                    counted(*free_dscbs as usize, "free DSCB")
                )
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
                format!(
                    "The catalog says {}, but it lies on {}.",
                    joined(listed),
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
                format!(
                    "{region} retains locks for {} of work.",
                    counted(units.len(), "shunted unit")
                )
            }
            Finding::LostLocks { waiting_for, .. } if waiting_for.is_empty() => {
                "Its RLS locks are lost.".to_owned()
            }
            Finding::LostLocks { waiting_for, .. } => {
                format!(
                    "Its RLS locks are lost; recovery waits for {}.",
                    joined(waiting_for)
                )
            }
            Finding::RecoveryMismatch {
                region,
                with,
                without,
                ..
            } => {
                format!(
                    "In {region}, {with} asks for backout and {} does not.",
                    joined(without)
                )
            }
            Finding::MismatchAllowed { region, .. } => {
                format!("In {region}, XFCNREC let a backout mismatch through.")
            }
            Finding::RlsWithoutLog { region, file, .. } => {
                format!("File {file} of {region} uses RLS, but the catalog defines no LOG.")
            }
        }
    }

    fn effect(&self) -> &'static str {
        match self.0 {
            Finding::VolumeFull { .. } => {
                "Allocations fail, and data sets on it get B37 as they grow. Migrating or deleting some makes room."
            }
            Finding::Fragmented { .. } => {
                "A request that needs more than five pieces fails with B37, whatever is free."
            }
            Finding::VtocFull { .. } => "No new data set fits on the volume, whatever is free.",
            Finding::NearExtentLimit { .. } => {
                "At the limit it cannot grow on this volume, and its job abends. A migration and recall joins its extents."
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
                "Its locked records give LOCKED in every region, and batch jobs cannot open it, even after a quiesce."
            }
            Finding::RetainedLocks { .. } => {
                "Its locked records give LOCKED, and its files cannot be pointed elsewhere."
            }
            Finding::LostLocks { .. } => "No region can use it until every region has recovered.",
            Finding::RecoveryMismatch { .. } => {
                "Whichever file opens second is refused, or under XFCNREC voids recovery."
            }
            Finding::MismatchAllowed { .. } => {
                "Some updates are not backed out, and it reads NOTRECOVABLE."
            }
            Finding::RlsWithoutLog { .. } => "The file does not open.",
        }
    }

    fn cure(&self) -> Option<String> {
        Some(match &self.0 {
            Finding::Fragmented {
                volser,
                mapped: true,
                ..
            } => format!("DEFRAG {volser}"),
            Finding::Stale { dsname, actual, .. } => {
                format!("CATALOG RECAT {dsname} VOLUMES({})", joined(actual))
            }
            Finding::Orphan { dsname, .. } => format!("CATALOG UNCAT {dsname}"),
            Finding::DanglingAlias { dsname, .. } => format!("DELETE '{dsname}' ALIAS"),
            Finding::Uncataloged {
                dsname,
                volumes,
                catalogable: true,
            } => {
                format!("CATALOG CAT {dsname} VOLUMES({})", joined(volumes))
            }
            Finding::DanglingDd {
                job,
                ddname,
                alone: true,
                ..
            } => format!("FREE DDNAME({ddname}) JOB({job})"),
            Finding::DanglingFile {
                region,
                file,
                idle: true,
                ..
            } => format!("DISCARD FILE({file}) REGION({region})"),
            Finding::RetainedLocks {
                region,
                dsname,
                units,
                retryable,
                ..
            } => {
                let actions = match (
                    units.iter().any(Shunted::is_indoubt),
                    units.iter().all(Shunted::is_indoubt),
                ) {
                    (_, true) => "UOWACTION(BACKOUT)",
                    _ if !retryable => return None,
                    (true, false) => "RETRY UOWACTION(BACKOUT)",
                    (false, false) => "RETRY",
                };
                format!("SET DSNAME({dsname}) {actions} REGION({region})")
            }
            Finding::LostLocks { waiting_for, .. } if waiting_for.is_empty() => {
                "ADVANCE".to_owned()
            }
            Finding::RecoveryMismatch {
                region,
                without,
                any_open,
                ..
            } => {
                let close = if *any_open { " CLOSED ENABLED" } else { "" };
                format!(
                    "SET FILE({}){close} RECOVERY(BACKOUTONLY) REGION({region})",
                    joined(without)
                )
            }
            // A cold start would lose shunted work.
            Finding::MismatchAllowed {
                region,
                has_shunted: false,
                ..
            } => format!("COLDSTART REGION({region})"),
            _ => return None,
        })
    }

    fn show(&self) -> String {
        match &self.0 {
            Finding::VolumeFull { volser, .. } | Finding::VtocFull { volser, .. } => {
                format!("VTOC {volser}")
            }
            Finding::Fragmented { volser, mapped, .. } => {
                format!("{} {volser}", if *mapped { "MAP" } else { "VTOC" })
            }
            Finding::NearExtentLimit { dsname, volser, .. } => {
                format!("DSLIST {dsname} VOLUME({volser})")
            }
            Finding::Stale { dsname, .. }
            | Finding::Orphan { dsname, .. }
            | Finding::Uncataloged { dsname, .. } => {
                format!("WHERE '{dsname}'")
            }
            Finding::DanglingAlias { dsname, .. } => format!("DSLIST {dsname}"),
            Finding::DanglingDd { job, .. } => format!("DDLIST JOB({job})"),
            Finding::RetainedLocks { region, dsname, .. } => {
                format!("INQUIRE UOWDSNFAIL DSNAME({dsname}) REGION({region})")
            }
            Finding::LostLocks { dsname, .. } => format!("INQUIRE DSNAME({dsname}) REGION(*)"),
            Finding::DanglingFile { region, dsname, .. }
            | Finding::RecoveryMismatch { region, dsname, .. }
            | Finding::MismatchAllowed { region, dsname, .. }
            | Finding::RlsWithoutLog { region, dsname, .. } => {
                format!("INQUIRE FILE DSNAME({dsname}) REGION({region})")
            }
        }
    }
}

columns! {
    "findings" for FindingRow as row, label: row.name(), links: row.identity().1;
    /// The volume or data set.
    name "Object" 24 main => row.name(),
    /// ERROR if something fails now, WARNING if something will.
    severity "Severity" 8 main => Cell::alert_if(row.0.severity() == Severity::Error, row.0.severity()),
    /// The kind of finding.
    kind "Finding" 14 main => row.identity().0,
    /// What is wrong.
    problem "What is wrong" 62 main => row.problem(),
    /// What it will cause.
    effect "What it will cause" 70 => row.effect(),
    /// The command that cures it, where one does.
    cure "Cure" 60 main => blank(row.cure().map(Cell::command)),
    /// The command that shows the object.
    show "To look at it" 50 => Cell::command(row.show()),
}
