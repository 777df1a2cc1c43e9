//! The names that the system keeps for itself, and those that it makes up.

use foldhash::HashSet;

use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::model::{Ddname, Dsname, Job, Sysplex, Target};

/// Numbers in generated names have five digits.
const LAST_NUMBER: u32 = 99_999;

/// The number that JES gives to a job's first SYSOUT data set.
const FIRST_SPOOL_NUMBER: u32 = 101;

/// The number in every job's id, as the names of its SYSOUT data sets show it.
const JOB_NUMBER: &str = "00001";

/// Whether only JCL may allocate or free a ddname.
pub fn is_reserved(ddname: Ddname) -> bool {
    matches!(ddname.as_str(), "JOBLIB" | "STEPLIB" | "JOBCAT" | "STEPCAT")
}

pub fn taken_ddnames(sysplex: &Sysplex, actor: Actor) -> HashSet<Ddname> {
    match sysplex.jobs.get(&actor.job) {
        Some(job) => sysplex.dds(job).iter().map(|dd| dd.ddname).collect(),
        None => HashSet::default(),
    }
}

/// The ddname under which a job has a data set, or else the one under which it would get it.
pub fn ddname_for(sysplex: &Sysplex, actor: Actor, name: &Dsname) -> Option<Ddname> {
    let holds = sysplex.holds(name);
    match holds.iter().find(|hold| hold.job == actor.job) {
        Some(hold) => Some(hold.ddname),
        None => generated_ddname(&taken_ddnames(sysplex, actor)).ok(),
    }
}

/// The first name of the form SYSnnnnn that is not taken.
pub fn generated_ddname(taken: &HashSet<Ddname>) -> Result<Ddname, StorageError> {
    for number in 1..=LAST_NUMBER {
        if let Ok(ddname) = format!("SYS{number:05}").parse()
            && !taken.contains(&ddname)
        {
            return Ok(ddname);
        }
    }
    Err(StorageError::Limit(LAST_NUMBER, "DDs"))
}

/// A name that nothing has yet: SYSyyddd.Thhmmss.RA000.job.R01nnnnn or, for `&&name`,
/// SYSyyddd.Thhmmss.RA000.job.name.Hnn.
pub fn temporary_name(
    sysplex: &Sysplex,
    actor: Actor,
    given: Option<Ddname>,
) -> Result<Dsname, StorageError> {
    let yyyyddd = sysplex.site.today().ordinal();
    let yyddd = yyyyddd % 100_000;
    let time = sysplex.site.time.to_string().replace(':', "");
    // A user id, and so a TSO job's name, may start with a digit, which a qualifier may not.
    let is_valid_qualifier = actor.job.as_str().parse::<Dsname>().is_ok();
    let owner = if is_valid_qualifier {
        actor.job.as_str()
    } else {
        "TSO"
    };
    for number in 1..=LAST_NUMBER {
        let ending = match given {
            Some(given) => format!("{given}.H{number:02}"),
            None => format!("R01{number:05}"),
        };
        if let Ok(name) = format!("SYS{yyddd:05}.T{time}.RA000.{owner}.{ending}").parse()
            && sysplex.catalog.get(&name).is_none()
        {
            return Ok(name);
        }
    }
    Err(StorageError::Limit(LAST_NUMBER, "temporary data sets"))
}

/// What a job has allocated as `&&name`.
pub fn find_temporary(job: &Job, given: Ddname) -> Option<&Target> {
    /// The index of `name` in SYSyyddd.Thhmmss.RA000.job.name.Hnn.
    const GIVEN_QUALIFIER: usize = 4;
    for allocation in job.dds.iter().flat_map(|dd| &dd.allocations) {
        if let Target::Temporary { name, .. } = &allocation.target
            && name.qualifiers().nth(GIVEN_QUALIFIER) == Some(given.as_str())
        {
            return Some(&allocation.target);
        }
    }
    None
}

/// The name that JES gives to the job's next SYSOUT data set.
pub fn spool_name(actor: Actor, job: &Job) -> String {
    let allocations = job.dds.iter().flat_map(|dd| &dd.allocations);
    let taken: HashSet<&str> = allocations
        .map(|allocation| allocation.target.name())
        .collect();
    let owner = actor.user.unwrap_or(job.name.into());
    let mut number = FIRST_SPOOL_NUMBER;
    loop {
        let name = format!(
            "{owner}.{}.{}{JOB_NUMBER}.D{number:07}.?",
            job.name, job.kind
        );
        if !taken.contains(name.as_str()) {
            return name;
        }
        number += 1;
    }
}
