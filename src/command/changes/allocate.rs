//! ALLOCATE: a DD for existing data sets, for a new one, or for none.

use super::blueprint::{self, *};
use super::free::{CATALOG, DELETE, DISPOSITIONS, KEEP, UNCATALOG};
use super::{chosen, messages, tso_names};
use crate::command::layout::counted;
use crate::command::{Args, Group, Kind, Links, Operand, Refusal, Reply, Spec};
use crate::engine::Session;
use crate::engine::storage::{self, Allocated, DdRequest, Named, Selection, Source};
use crate::model::{Allocation, Disposition, JobName, Status, Sysplex, Target};

const FILE: Operand = Operand::keyword(
    "File|DDname",
    Kind::Ddname,
    "The ddname; SYSnnnnn by default.",
);
const DATASET: Operand = Operand::keyword(
    "DAtaset|DSname",
    Kind::TsoName,
    "The data set, or several to concatenate; * is the terminal. Left out, or as &&name, it is a temporary one.",
)
.choice("Target");
const DUMMY: Operand = Operand::flag("DUMmy", "No data set at all.").choice("Target");
const SYSOUT: Operand =
    Operand::either("SYSout", Kind::Other, "A spool file, of this output class.");
const PATH: Operand = Operand::keyword("PATH", Kind::Other, "A UNIX file.").choice("Target");
const SHR: Operand =
    Operand::flag("SHr|SHARE", "It exists, and other jobs may have it too.").choice("Status");
const OLD: Operand = Operand::flag(
    "OLD",
    "It exists, and no other job may have it. The default, unless space is asked for.",
)
.choice("Status");
const MOD: Operand =
    Operand::flag("MOD", "As OLD if it exists, and as NEW if not.").choice("Status");
const NEW: Operand = Operand::flag(
    "NEW",
    "Make it, and catalog it unless KEEP or DELETE is given.",
)
.choice("Status");
const REUSE: Operand = Operand::flag("REUse", "Free the ddname first, if it is taken.");
const UNALLOCATE: Operand = Operand::flag(
    "UNALLOCate",
    "Free the ddname again at once, as ISPF 3.2 does.",
);
const VOLUME: Operand = Operand::keyword(
    "VOLume|VOLUMES",
    Kind::Volser,
    "Where it is, without asking the catalog; or where to make it, and then the volumes that it may grow onto.",
);

#[rustfmt::skip]
pub const SPEC: Spec = Spec::new(Group::Changes, "ALLOCate", "Allocate data sets to a ddname, or make a new one.", run)
    .operands(&[
        FILE, DATASET, DUMMY, SYSOUT, PATH, SHR, OLD, MOD, NEW, KEEP, DELETE, CATALOG, UNCATALOG, REUSE, VOLUME, UNIT,
        LIKE, SPACE, TRACKS, CYLINDERS, BLOCK, DIR, DSORG, DSNTYPE, RECFM, LRECL, BLKSIZE, KEYLEN, EXPDT, RETPD,
        STORCLAS, MGMTCLAS, DATACLAS, MAXVOL, EATTR, UNALLOCATE, Operand::JOB,
    ])
    .example("ALLOCATE FILE(OUT) DATASET(REPORT) NEW SPACE(5,2) CYLINDERS RECFM(F B) LRECL(80)");

fn source(session: &Session, args: &Args) -> Result<Source, Refusal> {
    if args.has(&SYSOUT) {
        if let Some(other) = [DATASET, DUMMY, PATH]
            .iter()
            .find(|operand| args.has(operand))
        {
            return Err(Refusal::exclusive(other, &SYSOUT));
        }
        let is_class = |text: &str| matches!(text.as_bytes(), [b'*'] | [b'0'..=b'9' | b'A'..=b'Z' | b'a'..=b'z']);
        return match args.value(&SYSOUT)? {
            Some(class) if !is_class(&class.text) => {
                Err(Refusal::invalid(&SYSOUT, "a class is one letter or digit"))
            }
            _ => Ok(Source::Sysout),
        };
    }
    Ok(match (args.get::<String>(&PATH)?, args.values(&DATASET)) {
        (Some(path), _) if path.starts_with('/') => Source::Other(Target::Path(path)),
        (Some(path), _) => {
            return Err(Refusal::invalid(
                &PATH,
                format!("`{path}` does not start with /"),
            ));
        }
        _ if args.has(&DUMMY) => Source::Other(Target::Dummy),
        (_, []) => Source::Temporary,
        (_, [only]) if only.text.starts_with('&') => Source::Temporary,
        (_, [only]) if only.text == "*" => Source::Other(Target::Terminal),
        (_, [only]) if only.quoted && only.text.eq_ignore_ascii_case("NULLFILE") => {
            Source::Other(Target::Dummy)
        }
        _ => {
            let names = tso_names(args, &DATASET, session)?.into_iter();
            Source::Datasets(
                names
                    .map(|it| Named {
                        dsname: it.dsname,
                        member: it.member,
                        generation: it.generation,
                    })
                    .collect(),
            )
        }
    })
}

fn status(args: &Args, source: &Source) -> Result<Status, Refusal> {
    let given = chosen(
        args,
        &[
            (SHR, Status::Shr),
            (OLD, Status::Old),
            (MOD, Status::Mod),
            (NEW, Status::New),
        ],
    );
    let names = match source {
        Source::Datasets(names) => names,
        Source::Temporary if matches!(given, Some(Status::Shr | Status::Old)) => {
            return Err(Refusal::missing(&DATASET));
        }
        Source::Temporary if !args.has(&FILE) && given.is_none() && !asks_for_space(args) => {
            return Err(Refusal::missing(&DATASET));
        }
        Source::Temporary => return Ok(Status::New),
        Source::Sysout | Source::Other(_) => return Ok(Status::Old),
    };
    let is_new = asks_for_space(args) || names.iter().any(|name| name.generation > Some(0));
    let status = given.unwrap_or(if is_new { Status::New } else { Status::Old });
    if names.len() > 1 && (matches!(status, Status::New | Status::Mod) || args.has(&VOLUME)) {
        return Err(Refusal::invalid(
            &DATASET,
            "a concatenation is of cataloged data sets, SHR or OLD, without VOLUME",
        ));
    }
    Ok(status)
}

fn run(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let source = source(session, args)?;
    let request = DdRequest {
        ddname: args.get(&FILE)?,
        status: status(args, &source)?,
        source,
        disposition: chosen(args, &DISPOSITIONS),
        volumes: args.list(&VOLUME)?,
        blueprint: blueprint::read(session, args)?,
        reuse: args.has(&REUSE),
    };
    if matches!(request.status, Status::New | Status::Mod) {
        blueprint::check(&request.blueprint.attributes)?;
    }
    let job = args.job(session)?;
    let job_name = job.name;
    let done = storage::allocate(session, job, &request)
        .map_err(|blocked| messages::dynalloc("ALLOCATED", &blocked))?;
    if !args.has(&UNALLOCATE) {
        return Ok(reply(&session.sysplex, Some(job_name), &done));
    }
    let reply = reply(&session.sysplex, None, &done);
    let freed = storage::free(
        session,
        args.job(session)?,
        &Selection::Named(vec![done.dd.ddname], Vec::new()),
        None,
    )
    .map_err(|blocked| messages::dynalloc("FREED", &blocked))?;
    let deleted = freed
        .iter()
        .flat_map(|freed| &freed.datasets)
        .filter(|(_, fate)| *fate == Disposition::Delete);
    Ok(deleted.fold(reply, |reply, (name, _)| {
        reply.message(format!("{name} was deleted when it was freed"))
    }))
}

/// `holder` is the job that keeps the DD, if one does.
fn reply(sysplex: &Sysplex, holder: Option<JobName>, done: &Allocated) -> Reply {
    let (ddname, first) = (done.dd.ddname, done.dd.allocations.first());
    let subject = match &done.dd.allocations[..] {
        [only] => only.target.name().to_owned(),
        several => counted(several.len(), "data set"),
    };
    let made = done.created.as_ref().map(|created| {
        let dataset = subject.parse().ok().and_then(|name| {
            sysplex
                .catalog
                .get(&name)?
                .dataset(Some(created.volser), None)
        });
        let size = dataset.and_then(|dataset| dataset.tracks(None).zip(dataset.extent_count(None)));
        let size = size.map(|(tracks, extents)| {
            format!(
                " with {} in {}",
                counted(tracks.0 as usize, "track"),
                counted(extents as usize, "extent")
            )
        });
        let listing = if created.cataloged {
            "cataloged"
        } else {
            "not cataloged"
        };
        format!(
            ": new on {}{}, {listing}",
            created.volser,
            size.unwrap_or_default()
        )
    });
    let rolled_off = done.created.iter().flat_map(|created| &created.rolled_off);
    let what = holder.map_or_else(
        || "Allocated".to_owned(),
        |job| format!("File {ddname} of {job} is"),
    );
    let mut reply = Reply::new(0).message(format!("{what} {subject}{}", made.unwrap_or_default()));
    reply
        .messages
        .extend(done.recalled.iter().map(messages::recalled));
    reply
        .messages
        .extend(rolled_off.map(|name| format!("{name} rolled off its group")));
    let (dsname, volser) = (
        first.and_then(Allocation::dsname).copied(),
        done.created.as_ref().map(|it| it.volser),
    );
    reply.key("ddname", ddname.as_str()).about(Links {
        dsname,
        volser,
        job: holder,
        ddname: holder.and(Some(ddname)),
        ..Links::default()
    })
}
