//! Joining the files of a description, with the checks that span them.

use std::fmt::Display;
use std::hash::Hash;

use rayon::slice::ParallelSliceMut;

use super::document::{Document, VolumeRecord};
use super::draft::{Draft, Volumes};
use super::opening::Opens;
use super::problem::{List, Origin, Place, Problems};
use super::sheet::Sheet;
use super::{contents, placement};
use crate::diagnostic::closest;
use crate::model::{
    Entry, Parts, Profile, Site, SourceId, System, SystemName, User, Volser, Volume, VolumeStatus,
};

/// A description's parts, and what cannot be done or judged until any reports have joined them.
pub struct Assembly {
    pub parts: Parts,
    pub opens: Vec<Opens>,
    /// Each volume that data sets lie on but that is not declared, with the places that name it.
    pub undeclared: Vec<(Volser, Place)>,
}

/// Unless the sheets are `complete`, nothing is missed that a file which did not parse might hold.
pub fn assemble(mut sheets: Vec<Sheet>, complete: bool, problems: &mut Problems) -> Assembly {
    sheets
        .iter_mut()
        .for_each(|sheet| problems.absorb(std::mem::take(&mut sheet.problems)));
    let (mut doubtful, mut undeclared) = (Problems::default(), Vec::new());
    let site = site(&mut sheets, problems, &mut doubtful);
    let sysres = site.system(site.system).and_then(|system| system.sysres);

    let mut drafts = Vec::with_capacity(sheets.iter().map(|sheet| sheet.drafts.len()).sum());
    sheets
        .iter_mut()
        .for_each(|sheet| drafts.append(&mut std::mem::take(&mut sheet.drafts)));
    // A component comes before its uncataloged twins, as the model finds it by that place.
    let rank = |draft: &Draft| (draft.origin.list == List::Datasets, draft.origin);
    drafts.par_sort_unstable_by(|a, b| a.name.cmp(&b.name).then_with(|| rank(a).cmp(&rank(b))));
    let supplements = sheets
        .iter_mut()
        .flat_map(|sheet| sheet.supplements.drain(..))
        .collect();
    contents::attach(supplements, &mut drafts, &mut doubtful);

    let records = sheets.iter_mut().flat_map(|sheet| sheet.volumes.drain(..));
    let volumes = volumes(
        distinct(records, "volume", |it| it.volser, problems),
        &drafts,
        sysres,
        problems,
    );
    let known = Volumes::new(volumes.iter().map(|(_, volume)| volume), sysres);
    for draft in &mut drafts {
        let hinges_on_systems = sysres.is_none()
            && draft
                .unsettled
                .stretches
                .iter()
                .any(|it| it.volume.direct().is_none());
        let problems = if hinges_on_systems {
            &mut doubtful
        } else {
            &mut *problems
        };
        draft.settle(&known, &mut problems.at(draft.origin));
        note_undeclared(draft, &known, problems, &mut undeclared);
    }
    placement::lay_out(&volumes, &mut drafts, problems);

    let jobs = distinct(
        sheets.iter_mut().flat_map(|sheet| sheet.jobs.drain(..)),
        "job",
        |job| job.name,
        problems,
    );
    let regions = sheets.iter_mut().flat_map(|sheet| sheet.regions.drain(..));
    let regions = distinct(regions, "region", |(region, _)| region.applid, problems);
    let hosts = jobs.iter().map(|(origin, job)| (*origin, job.system));
    for (origin, system) in hosts.chain(
        regions
            .iter()
            .map(|(origin, (region, _))| (*origin, region.system)),
    ) {
        if let Some((message, remedy)) = system.and_then(|system| undeclared_system(&site, system))
        {
            doubtful.at(origin).warning("system", message, remedy);
        }
    }
    if complete {
        problems.absorb(doubtful);
    }
    let (regions, opens) = regions.into_iter().map(|(_, region)| region).unzip();
    let parts = Parts {
        site,
        entries: entries(drafts, problems),
        volumes: volumes.into_iter().map(|(_, volume)| volume).collect(),
        jobs: jobs.into_iter().map(|(_, job)| job).collect(),
        regions,
        faults: sheets.into_iter().flat_map(|sheet| sheet.faults).collect(),
    };
    Assembly {
        parts,
        opens,
        undeclared,
    }
}

/// The records but for those that repeat a name, which are errors.
fn distinct<T, K: Hash + Eq + Display>(
    records: impl Iterator<Item = (Origin, T)>,
    kind: &str,
    name: impl Fn(&T) -> K,
    problems: &mut Problems,
) -> Vec<(Origin, T)> {
    let mut first = foldhash::HashMap::default();
    let is_new = |(origin, record): &(Origin, T)| {
        let earlier = *first.entry(name(record)).or_insert(*origin);
        if earlier != *origin {
            let (other, message) = (
                problems.at(earlier).place(""),
                format!("{kind} {} is declared twice", name(record)),
            );
            problems
                .at(*origin)
                .clash("", other, message, "rename or remove one of them");
        }
        earlier == *origin
    };
    records.filter(is_new).collect()
}

/// The value of a key that any file may hold, but on which all must agree.
fn agreed<T: PartialEq + Display>(
    sheets: &[Sheet],
    path: &str,
    value: impl Fn(&Document) -> Option<T>,
    problems: &mut Problems,
) -> Option<(Place, T)> {
    let place = |sheet: &Sheet| Place {
        file: sheet.file,
        path: path.to_owned(),
    };
    let mut given = sheets
        .iter()
        .filter_map(|sheet| Some((place(sheet), value(&sheet.site)?)));
    let (first_place, first) = given.next()?;
    for (place, other) in given.filter(|(_, other)| *other != first) {
        let message = format!(
            "`{}` is {other} here and {first} in another file",
            path.replace('/', ": ")
        );
        problems.error(
            place,
            Some(first_place.clone()),
            message,
            "keep it in one file",
        );
    }
    Some((first_place, first))
}

fn site(sheets: &mut [Sheet], problems: &mut Problems, doubtful: &mut Problems) -> Site {
    let default = Site::default();
    let systems = sheets.iter_mut().flat_map(|sheet| sheet.systems.drain(..));
    let systems = distinct(systems, "system", |system| system.name, problems);
    let mut systems: Vec<System> = systems
        .into_iter()
        .map(|(_, record)| record.into())
        .collect();
    let users = sheets.iter_mut().flat_map(|sheet| sheet.users.drain(..));
    let users = distinct(users, "user", |user| user.id, problems);
    let logon = agreed(
        sheets,
        "logon/system",
        |it| it.logon.as_ref()?.system,
        problems,
    );
    let system = logon
        .as_ref()
        .map(|&(_, name)| name)
        .or(systems.first().map(|it| it.name))
        .unwrap_or(default.system);
    if systems.is_empty() {
        systems.push(System::new(system));
    }
    let site = Site {
        name: agreed(sheets, "name", |it| it.name, problems).map_or(default.name, |(_, name)| name),
        today: agreed(sheets, "today", |it| it.today, problems).map(|(_, today)| today),
        time: agreed(sheets, "time", |it| it.time, problems).map_or(default.time, |(_, time)| time),
        user: agreed(sheets, "logon/user", |it| it.logon.as_ref()?.user, problems)
            .map_or(default.user, |(_, id)| id),
        system,
        systems,
        users: users
            .into_iter()
            .map(|(_, record)| User::from(record))
            .collect(),
        profiles: sheets
            .iter_mut()
            .flat_map(|sheet| sheet.site.profiles.drain(..))
            .map(Profile::from)
            .collect(),
        sources: Vec::new(),
        folders: Vec::new(),
    };
    if let Some(((place, _), (message, remedy))) = logon.zip(undeclared_system(&site, system)) {
        doubtful.error(place, None, message, remedy);
    }
    site
}

/// The message and the remedy, if a system is not declared.
fn undeclared_system(site: &Site, name: SystemName) -> Option<(String, String)> {
    site.system(name).is_none().then(|| {
        let similar = closest(
            name.as_str(),
            site.systems.iter().map(|system| system.name.as_str()),
        );
        let guess = similar
            .map(|similar| format!("did you mean `{similar}`? If not, "))
            .unwrap_or_default();
        (
            format!("system {name} is not declared"),
            format!("{guess}add it to `systems`"),
        )
    })
}

fn volumes(
    records: Vec<(Origin, VolumeRecord)>,
    drafts: &[Draft],
    sysres: Option<Volser>,
    problems: &mut Problems,
) -> Vec<(Origin, Volume)> {
    let mut residents: foldhash::HashMap<Volser, u32> = foldhash::HashMap::default();
    for draft in drafts {
        for run in draft
            .unsettled
            .stretches
            .chunk_by(|a, b| a.volume == b.volume)
        {
            if let Some(volser) = run[0].volume.direct().or(sysres) {
                *residents.entry(volser).or_default() += 1;
            }
        }
    }
    let mut devices = foldhash::HashMap::default();
    let volume = |(origin, record): (Origin, VolumeRecord)| {
        let mut notes = problems.at(origin);
        let volume = record.volume(
            residents.get(&record.volser).copied().unwrap_or(0),
            &mut notes,
        );
        let mounted_on = volume
            .device_number
            .filter(|_| volume.status == VolumeStatus::Online && !volume.is_tape());
        if let Some((number, other)) =
            mounted_on.and_then(|number| Some((number, devices.insert(number, volume.volser)?)))
        {
            let message = format!(
                "{} and {other} are both online on device {number}",
                volume.volser
            );
            notes.warning("device_number", message, "give one of them another number");
        }
        (origin, volume)
    };
    records.into_iter().map(volume).collect()
}

fn note_undeclared(
    draft: &Draft,
    known: &Volumes,
    problems: &mut Problems,
    undeclared: &mut Vec<(Volser, Place)>,
) {
    let mut previous = None;
    for (position, piece) in draft
        .dataset
        .iter()
        .flat_map(|dataset| &dataset.pieces)
        .enumerate()
    {
        if previous.replace(piece.volser) != Some(piece.volser) && known.get(piece.volser).is_none()
        {
            undeclared.push((
                piece.volser,
                problems
                    .at(draft.origin)
                    .item("extents", position)
                    .place("volume"),
            ));
        }
    }
}

/// Folds the drafts of each name, which must be in name order, into one entry.
fn entries(drafts: Vec<Draft>, problems: &mut Problems) -> Vec<Entry> {
    for namesakes in drafts
        .chunk_by(|a, b| a.name == b.name)
        .filter(|namesakes| namesakes.len() > 1)
    {
        check_namesakes(namesakes, problems);
    }
    // An entry is smaller than a draft, so this reuses the drafts' memory.
    let entry = |Draft {
                     name,
                     origin,
                     catalog,
                     dataset,
                     ..
                 }| Entry {
        source: Some(SourceId(origin.file)),
        ..Entry::new(name, catalog, dataset)
    };
    let mut entries: Vec<Entry> = drafts.into_iter().map(entry).collect();
    entries.dedup_by(|later, first| {
        let is_namesake = later.name == first.name;
        if is_namesake {
            first.datasets.append(&mut later.datasets);
            if later.catalog.is_some() {
                (first.catalog, first.source) = (later.catalog.take(), later.source);
            }
        }
        is_namesake
    });
    entries
}

fn check_namesakes(namesakes: &[Draft], problems: &mut Problems) {
    let (mut cataloged, mut holders) = (None, foldhash::HashMap::default());
    for Draft {
        name,
        origin,
        catalog,
        dataset,
        ..
    } in namesakes
    {
        let present = dataset.iter().filter(|dataset| dataset.migrated.is_none());
        let mut volsers = present.flat_map(|dataset| dataset.volumes());
        let twin = volsers.find_map(|volser| Some((volser, holders.insert(volser, *origin)?)));
        let (first, message, remedy) = match (
            catalog.as_ref().and_then(|_| cataloged.replace(*origin)),
            twin,
        ) {
            (Some(first), _) => (
                first,
                format!("{name} is cataloged twice"),
                "remove one, or give a twin `cataloged: false`",
            ),
            (None, Some((volser, first))) => (
                first,
                format!("{name} is on {volser} twice"),
                "a VTOC holds a name once; move or rename one of them",
            ),
            (None, None) => continue,
        };
        let other = problems.at(first).place("name");
        problems.at(*origin).clash("name", other, message, remedy);
    }
}
