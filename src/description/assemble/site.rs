//! The site that the files describe together: its name and clock, systems, users and profiles.

use std::fmt::Display;

use crate::description::origin::{Place, without_origins};
use crate::description::parsed::ParsedFile;
use crate::description::problems::{Problem, Problems, Reporter, remedy_with_guess};
use crate::diagnostic::closest;
use crate::model::{Profile, Site, System, SystemName, User};

/// A value, with the place that first gives it.
struct Stated<T> {
    place: Place,
    value: T,
}

/// Takes the site's records out of the files, and joins them.
///
/// `provisional` gets the problems that count only if every file has parsed.
pub fn join(files: &mut [ParsedFile], problems: &mut Problems, provisional: &mut Problems) -> Site {
    let mut site = Site {
        systems: take_systems(files, problems),
        users: take_users(files, problems),
        profiles: take_profiles(files),
        ..Site::default()
    };
    choose_logon_system(&mut site, files, problems, provisional);
    if let Some(name) = agreed(files, "name", |file| file.name, problems) {
        site.name = name.value;
    }
    if let Some(today) = agreed(files, "today", |file| file.today, problems) {
        site.today = Some(today.value);
    }
    if let Some(time) = agreed(files, "time", |file| file.time, problems) {
        site.time = time.value;
    }
    if let Some(user) = agreed(files, "logon/user", |file| file.logon?.user, problems) {
        site.user = user.value;
    }
    let master = agreed(
        files,
        "master_catalog",
        |file| file.master_catalog,
        problems,
    );
    site.master_catalog = master.map(|master| master.value);
    for file in files {
        site.ml1_volumes.append(&mut file.ml1_volumes);
        site.attachments.append(&mut file.attachments);
    }
    site
}

fn take_systems(files: &mut [ParsedFile], problems: &mut Problems) -> Vec<System> {
    let listed = files.iter_mut().flat_map(|file| file.systems.drain(..));
    let records = problems.distinct("system", listed, |system| system.name);
    without_origins(records).map(System::from).collect()
}

fn take_users(files: &mut [ParsedFile], problems: &mut Problems) -> Vec<User> {
    let listed = files.iter_mut().flat_map(|file| file.users.drain(..));
    let records = problems.distinct("user", listed, |user| user.id);
    without_origins(records).map(User::from).collect()
}

fn take_profiles(files: &mut [ParsedFile]) -> Vec<Profile> {
    let records = files.iter_mut().flat_map(|file| file.profiles.drain(..));
    records.map(Profile::from).collect()
}

/// Sets the logon system to the one that `logon` names, or else the first that is declared. If none
/// is declared, the logon system becomes the site's only one.
fn choose_logon_system(
    site: &mut Site,
    files: &[ParsedFile],
    problems: &mut Problems,
    provisional: &mut Problems,
) {
    let logon = agreed(files, "logon/system", |file| file.logon?.system, problems);
    if let Some(logon) = &logon {
        site.system = logon.value;
    } else if let Some(first) = site.systems.first() {
        site.system = first.name;
    }
    if site.systems.is_empty() {
        site.systems.push(System::new(site.system));
    }

    if let Some(Stated { place, value: name }) = logon
        && site.system(name).is_none()
    {
        let remedy = remedy_for_undeclared(name, site);
        provisional.push(Problem::error(place, not_declared(name), remedy));
    }
}

/// The value of a key that any file may hold, but on which all must agree. `path` leads to
/// the key, as `logon/user` does.
fn agreed<T: PartialEq + Display>(
    files: &[ParsedFile],
    path: &str,
    value_in: impl Fn(&ParsedFile) -> Option<T>,
    problems: &mut Problems,
) -> Option<Stated<T>> {
    let mut statements = files.iter().filter_map(|file| {
        let value = value_in(file)?;
        let place = Place::new(file.id, path);
        Some(Stated { place, value })
    });
    let first = statements.next()?;
    for Stated { place, value } in statements {
        if value != first.value {
            let key = path.replace('/', ": ");
            let message = format!(
                "`{key}` is {value} here and {} in another file",
                first.value
            );
            let error = Problem::error(place, message, "keep it in one file");
            problems.push(error.clashing_with(first.place.clone()));
        }
    }
    Some(first)
}

/// Warns if a job or a region runs on a system that is not declared.
pub fn check_host(system: Option<SystemName>, site: &Site, reporter: &mut Reporter) {
    if let Some(name) = system
        && site.system(name).is_none()
    {
        let remedy = remedy_for_undeclared(name, site);
        reporter.warning("system", not_declared(name), remedy);
    }
}

fn not_declared(name: SystemName) -> String {
    format!("system {name} is not declared")
}

fn remedy_for_undeclared(name: SystemName, site: &Site) -> String {
    let declared = site.systems.iter().map(|system| system.name.as_str());
    remedy_with_guess(closest(name.as_str(), declared), "add it to `systems`")
}
