//! CHANGES: what now differs from the description, before and after.

use std::fmt::Display;

use crate::command::simulation::fault_words;
use crate::command::{Args, CommandError, Group, Links, Reply, Spec, Table, blank, columns};
use crate::engine::cics::{OpenStatus, RlsAccess};
use crate::engine::differences::{self, Difference, Pair};
use crate::engine::faults::Staged;
use crate::model::{Dataset, Dd, Entry, File, Job, NameBlock, Piece, Site, Volume};
use crate::session::Session;
use crate::wording::joined;

pub const CHANGES: Spec = Spec::new(
    Group::Lists,
    "CHANGES",
    "List what now differs from the description, before and after.",
    list,
)
.example("CHANGES");

/// What can be said of a thing, each under a name. The first says what the thing is, should it come or go.
type Facts = Vec<(String, String)>;

pub struct ChangeRow {
    name: String,
    kind: &'static str,
    what: String,
    before: Option<String>,
    after: Option<String>,
    links: Links,
}

fn list(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let mut rows: Vec<ChangeRow> =
        differences::between(session.history.described(), session.sysplex())
            .flat_map(rows_of)
            .collect();
    (0..)
        .zip(&mut rows)
        .for_each(|(serial, row)| row.links.serial = serial);
    Ok(Table::new("", rows).into())
}

fn rows_of(difference: Difference) -> Vec<ChangeRow> {
    let none = Links::default();
    match difference {
        Difference::Clock(before, after) => rows(
            "Clock",
            (Some(before), Some(after)),
            |it| (it.name, none),
            clock,
        ),
        Difference::Fault(pair) => rows(
            "Fault",
            pair,
            |_| ("FAULT", none),
            |it| facts([("", fault_words(&Staged::Fault(*it)))]),
        ),
        Difference::Volume(pair) => rows(
            "Volume",
            pair,
            |it| {
                (
                    it.volser,
                    Links {
                        volser: Some(it.volser),
                        ..none
                    },
                )
            },
            volume,
        ),
        Difference::Entry(pair) => rows(
            "Data set",
            pair,
            |it| {
                (
                    it.name,
                    Links {
                        dsname: Some(it.name),
                        ..none
                    },
                )
            },
            entry,
        ),
        Difference::Job((before, after)) => {
            // The logon's job is in the sysplex only from its first allocation, which is the change to show.
            let empty = before.or(after).map(|job| Job {
                dds: Vec::new(),
                ..job.clone()
            });
            let pair = (before.or(empty.as_ref()), after.or(empty.as_ref()));
            rows(
                "Job",
                pair,
                |it| {
                    (
                        it.name,
                        Links {
                            job: Some(it.name),
                            ..none
                        },
                    )
                },
                job,
            )
        }
        Difference::File(applid, pair) => {
            let links = |it: &File| Links {
                region: Some(applid),
                ddname: Some(it.name),
                dsname: it.dsname,
                ..none
            };
            rows("CICS file", pair, |it| (it.name, links(it)), file)
        }
        Difference::NameBlock(applid, pair) => {
            let links = |dsname| Links {
                region: Some(applid),
                dsname: Some(dsname),
                ..none
            };
            rows(
                "CICS name",
                pair,
                |it| (it.dsname, links(it.dsname)),
                name_block,
            )
        }
        Difference::Shunted(applid, pair) => rows(
            "Shunted",
            pair,
            |it| {
                (
                    it.dsname,
                    Links {
                        region: Some(applid),
                        dsname: Some(it.dsname),
                        ..none
                    },
                )
            },
            |it| facts([("", format!("{:016X} {}", it.uow, it.reason))]),
        ),
    }
}

/// One row for a thing that came or went, else one for each fact that differs.
fn rows<T, N: Display>(
    kind: &'static str,
    pair: Pair<T>,
    identify: impl Fn(&T) -> (N, Links),
    facts: impl Fn(&T) -> Facts,
) -> Vec<ChangeRow> {
    let Some((name, links)) = pair.1.or(pair.0).map(identify) else {
        return Vec::new();
    };
    let row = |what: &str, before, after| ChangeRow {
        name: name.to_string(),
        kind,
        what: what.into(),
        before,
        after,
        links,
    };
    let gist = |facts: Option<Facts>| Some(facts?.into_iter().next()?.1);
    match (pair.0.map(&facts), pair.1.map(&facts)) {
        (Some(before), Some(after)) => {
            let value = |facts: &Facts, what: &str| {
                Some(facts.iter().find(|(name, _)| name == what)?.1.clone())
            };
            let added = after
                .iter()
                .filter(|(what, _)| value(&before, what).is_none());
            let named = before
                .iter()
                .chain(added)
                .filter(|(what, _)| !what.is_empty());
            let compared =
                named.map(|(what, _)| row(what, value(&before, what), value(&after, what)));
            compared.filter(|row| row.before != row.after).collect()
        }
        (None, after) => vec![row("new", None, gist(after))],
        (before, None) => vec![row("gone", gist(before), None)],
    }
}

/// Leaves out the facts that have nothing to say.
fn facts<const N: usize>(all: [(&str, String); N]) -> Facts {
    all.into_iter()
        .filter(|(_, value)| !value.is_empty())
        .map(|(what, value)| (what.to_owned(), value))
        .collect()
}

fn yes_no(flag: bool) -> String {
    if flag { "YES" } else { "NO" }.to_owned()
}

fn clock(site: &Site) -> Facts {
    facts([
        ("date", site.today().slashed()),
        ("time", site.time.to_string()),
    ])
}

fn volume(volume: &Volume) -> Facts {
    facts([("status", volume.status.to_string())])
}

fn entry(entry: &Entry) -> Facts {
    let (cluster, non_vsam) = (entry.cluster(), entry.non_vsam());
    let each =
        |fact: &dyn Fn(&Dataset) -> Option<String>| joined(entry.datasets.iter().filter_map(fact));
    let volumes = each(&|dataset| {
        dataset
            .migrated
            .is_none()
            .then(|| joined(dataset.volumes()))
    });
    let pointers = || non_vsam.into_iter().flat_map(|it| &it.volumes);
    let place = |piece: &Piece| {
        piece
            .extent()
            .map(|extent| format!("{}+{}", extent.start, extent.tracks))
    };
    facts([
        (
            "",
            format!("{} {volumes}", entry.kind()).trim_end().to_owned(),
        ),
        ("cataloged", yes_no(entry.catalog.is_some())),
        ("catalog", joined(pointers().map(|pointer| pointer.volser))),
        (
            "devices",
            joined(
                pointers().map(|pointer| format!("{:08X}/{}", pointer.device.0, pointer.sequence)),
            ),
        ),
        (
            "DSCB TTR",
            joined(non_vsam.and_then(|it| it.dscb_ttr).map(hex::encode_upper)),
        ),
        (
            "rolled off",
            yes_no(non_vsam.is_some_and(|it| it.rolled_off)),
        ),
        (
            "migrated",
            entry
                .migrated()
                .map_or_else(|| yes_no(false), |level| level.to_string()),
        ),
        ("volumes", volumes.clone()),
        (
            "tracks",
            each(&|dataset| Some(dataset.tracks(None)?.to_string())),
        ),
        (
            "used tracks",
            each(&|dataset| Some(dataset.used_tracks(None)?.to_string())),
        ),
        (
            "extents",
            each(&|it| {
                it.migrated
                    .is_none()
                    .then(|| joined(it.pieces.iter().filter_map(place)))
            }),
        ),
        (
            "members",
            each(&|dataset| Some(dataset.contents.members()?.len().to_string())),
        ),
        ("created", each(&|dataset| Some(dataset.created?.slashed()))),
        (
            "referenced",
            each(&|dataset| Some(dataset.referenced?.slashed())),
        ),
        (
            "changed",
            each(&|dataset| dataset.attributes.changed.map(yes_no)),
        ),
        ("quiesced", joined(cluster.map(|it| yes_no(it.quiesced)))),
        (
            "to recover",
            joined(cluster.map(|it| yes_no(it.recovery_required))),
        ),
        (
            "related",
            joined(cluster.into_iter().flat_map(|it| {
                it.components()
                    .chain(it.alternate_indexes.clone())
                    .chain(it.paths.clone())
            })),
        ),
    ])
}

fn job(job: &Job) -> Facts {
    let allocated = |dd: &Dd| {
        joined(dd.allocations.iter().map(|it| {
            format!("{} {}", it.target.name(), joined(it.status))
                .trim()
                .to_owned()
        }))
    };
    job.dds
        .iter()
        .map(|dd| (format!("DD {}", dd.ddname), allocated(dd)))
        .collect()
}

fn file(file: &File) -> Facts {
    facts([
        (
            "status",
            format!("{} {}", OpenStatus::of(file), file.enablement),
        ),
        ("data set", joined(file.dsname)),
        ("mode", RlsAccess::from(file.rls).to_string()),
        ("exclusive", yes_no(file.exclusive)),
        ("services", joined(&file.services)),
        ("table", joined(file.table)),
        ("recovery", file.recovery.recovery.to_string()),
        ("journal", joined(file.recovery.forward_log)),
        ("backup", file.recovery.backup.to_string()),
    ])
}

fn name_block(block: &NameBlock) -> Facts {
    let opened = block.opened.as_ref();
    facts([
        (
            "opened",
            opened.map_or_else(
                || "never".to_owned(),
                |it| RlsAccess::from(it.rls).to_string(),
            ),
        ),
        (
            "recovery",
            joined(opened.and_then(|it| Some(it.recovery?.recovery))),
        ),
        ("available", yes_no(!block.unavailable)),
        ("quiescing", yes_no(block.quiescing)),
        ("mismatch", yes_no(block.mismatch_allowed)),
    ])
}

columns! {
    "changes" for ChangeRow as row, label: row.name.as_str(), links: row.links;
    /// The data set, volume, job or file.
    name "Name" 24 main => row.name.as_str(),
    /// What sort of thing it is.
    kind "Kind" 9 main => row.kind,
    /// The region, for what belongs to CICS.
    region "Region" 8 main => blank(row.links.region),
    /// What about it differs; `new` or `gone` for the thing as a whole. An extent is its first track plus its length.
    what "What" 11 main => row.what.as_str(),
    /// As described.
    before "Before" 24 main => blank(row.before.as_deref()),
    /// As it is now.
    after "After" 24 main => blank(row.after.as_deref()),
}
