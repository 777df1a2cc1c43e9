//! ALLOCATE: a DD for existing data sets, for a new one, or for none.

use super::dynalloc::{self, Verb};
use super::free::{CATALOG, DELETE, DISPOSITIONS, KEEP, UNCATALOG};
use super::new_dataset::{
    self, AVGREC, BLKSIZE, BLOCK, CYLINDERS, DATACLAS, DIR, DSKEYLBL, DSNTYPE, DSORG, EATTR, EXPDT,
    KEYLEN, KEYOFF, LIKE, LRECL, MAXGENS, MAXVOL, MGMTCLAS, RECFM, RECORG, REFDD, RETPD, ROUND,
    SPACE, STORCLAS, TRACKS, UCOUNT, UNIT, USING,
};
use crate::command::language::{
    Args, CommandError, Dialect, FAILED_RC, Group, Kind, Operand, Spec,
};
use crate::command::messages;
use crate::command::reply::{Links, Message, Reply};
use crate::engine::Actor;
use crate::engine::storage::{
    self, Allocated, AllocationError, AllocationRequest, Created, FreeRequest, RequestError,
    Source, SysoutClass,
};
use crate::model::{Allocation, Ddname, Disposition, JobName, Status};
use crate::session::Session;
use crate::wording::{counted, sentence};

const FILE: Operand = Operand::keyword(
    "File|DDname",
    Kind::Ddname,
    "The ddname; SYSnnnnn by default.",
);
const DATASET: Operand = Operand::keyword(
    "DAtaset|DSname",
    Kind::TsoName,
    "The data set, or several to concatenate; \
     * is the terminal. Left out, or as &&name, it is a temporary one.",
)
.choice("Target");
const DUMMY: Operand = Operand::flag("DUMmy", "No data set at all.").choice("Target");
const SYSOUT: Operand = Operand::either(
    "SYSout",
    Kind::Other,
    "A spool file. Its output class has no effect.",
);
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
    "Where it is, without asking the catalog; \
     or where to make it, and then the volumes that it may grow onto.",
)
.locates();

const STATUSES: [(Operand, Status); 4] = [
    (SHR, Status::Shr),
    (OLD, Status::Old),
    (MOD, Status::Mod),
    (NEW, Status::New),
];

#[rustfmt::skip]
const OPERANDS: &[Operand] = &[
    FILE, DATASET, DUMMY, SYSOUT, PATH,
    SHR, OLD, MOD, NEW, KEEP, DELETE, CATALOG, UNCATALOG, REUSE,
    VOLUME, UNIT, LIKE, SPACE, TRACKS, CYLINDERS, BLOCK, DIR,
    DSORG, DSNTYPE, RECFM, LRECL, BLKSIZE, KEYLEN, EXPDT, RETPD,
    STORCLAS, MGMTCLAS, DATACLAS, MAXVOL, EATTR, UNALLOCATE, Operand::JOB,
    USING, REFDD, AVGREC, ROUND, UCOUNT, RECORG, KEYOFF, MAXGENS, DSKEYLBL,
];

/// What concerns printing, tapes, buffers, UNIX files, RACF, or a program's own open and close.
#[rustfmt::skip]
const IGNORED: &[&str] = &[
    "ACCODE", "ALIGN", "ALTFILE", "BFALN", "BFTEK", "BUFL", "BUFNo", "BUFOff", "BURST", "NOBURST",
    "BWO", "CHARS", "COPIES", "DEN", "DEST", "DIAGNS", "EROPT", "FCB", "FILEDATA", "FLASH", "FORMs",
    "HOLD", "NOHOLD", "INput", "OUTput", "LABEL", "LIMCT", "MODIFY", "MSVGP", "NCP", "OPTCD",
    "OUTDES", "PARALLEL", "PATHDISP", "PATHMODE", "PATHOPTS", "POSition", "PRIVATE", "PROTECT",
    "RELease|RLSE", "RLS", "ROACCESS", "SECMODEL", "SEGMENT", "SPIN", "TRTCH", "UCS", "VERIFY",
    "VSEQ", "WRITER", "BLKSZLIM", "FRLOG", "KEYENCD1", "KEYENCD2", "KEYLABL1", "KEYLABL2", "LGSTREAM",
];

#[rustfmt::skip]
const FOR_NEW_DATASETS: &[Operand] = &[
    LIKE, SPACE, TRACKS, CYLINDERS, BLOCK, DIR, DSORG, DSNTYPE, RECFM, LRECL, BLKSIZE, KEYLEN,
    EXPDT, RETPD, STORCLAS, MGMTCLAS, DATACLAS, MAXVOL, EATTR, USING, REFDD, AVGREC, ROUND, RECORG,
    KEYOFF, MAXGENS, DSKEYLBL,
];

pub const ALLOCATE: Spec = Spec::new(
    Group::Changes,
    "ALLOCate",
    "Allocate data sets to a ddname, or make a new one.",
    allocate,
)
.operands(OPERANDS)
.ignoring(IGNORED)
.dialect(Dialect::System)
.example("ALLOCATE FILE(OUT) DATASET(REPORT) NEW SPACE(5,2) CYLINDERS RECFM(F B) LRECL(80)");

fn allocate(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let request = AllocationRequest {
        source: source(session, args)?,
        ddname: args.get(&FILE)?,
        status: args.chosen(&STATUSES),
        normal: args.chosen(&DISPOSITIONS),
        conditional: None,
        volumes: args.list(&VOLUME)?,
        dataset: new_dataset::read(session, args)?,
        reuse: args.has(&REUSE),
    };
    let actor = args.actor(session)?;
    let allocated = storage::allocate_dynamically(&mut session.shared, actor, &request)
        .map_err(allocation_error)?;
    let unused = unused_operands(args, &allocated);
    if args.has(&UNALLOCATE) {
        let disposals = free_again(session, actor, allocated.dd.ddname)?;
        return Ok(reply(&allocated, None).messages(unused).messages(disposals));
    }
    Ok(reply(&allocated, Some(actor.job)).messages(unused))
}

/// A note on the operands that only a new data set uses, if none was made. TSO ignores them
/// silently.
fn unused_operands(args: &Args, allocated: &Allocated) -> Option<String> {
    let given = FOR_NEW_DATASETS.iter().filter(|operand| args.has(operand));
    let names: Vec<String> = given.map(Operand::name).collect();
    if allocated.created.is_some() || names.is_empty() {
        return None;
    }
    Some(format!(
        "No data set was made, so {} had no effect",
        names.join(", ")
    ))
}

fn source(session: &Session, args: &Args) -> Result<Source, CommandError> {
    if args.has(&SYSOUT) {
        check_sysout(args)?;
        return Ok(Source::Sysout);
    }
    if let Some(path) = args.get(&PATH)? {
        return Ok(Source::Path(path));
    }
    if args.has(&DUMMY) {
        return Ok(Source::Dummy);
    }
    match args.values(&DATASET) {
        [] => Ok(Source::Temporary(None)),
        [only] if only.text.starts_with('&') => temporary(&only.text),
        [only] if only.text == "*" => Ok(Source::Terminal),
        _ => Ok(Source::named(args.tso_names(&DATASET, session)?)),
    }
}

/// Reads `&&name`, or the older `&name`.
fn temporary(typed: &str) -> Result<Source, CommandError> {
    match typed.trim_start_matches('&').parse::<Ddname>() {
        Ok(name) => Ok(Source::Temporary(Some(name))),
        Err(error) => {
            let reason = format!("`{typed}` is not a temporary name: {}", error.rule);
            Err(CommandError::invalid(&DATASET, reason))
        }
    }
}

fn check_sysout(args: &Args) -> Result<(), CommandError> {
    if let Some(other) = args.first_given(&[DATASET, DUMMY, PATH]) {
        return Err(CommandError::exclusive(other, &SYSOUT));
    }
    // The class has no effect, so it is only checked.
    args.get::<SysoutClass>(&SYSOUT)?;
    Ok(())
}

fn allocation_error(error: AllocationError) -> CommandError {
    match error {
        AllocationError::Request(error) => request_error(error),
        AllocationError::Like(name, error) => {
            let own = format!("IKJ56702I INVALID LIKE, {name}");
            messages::failure(FAILED_RC, [own], &error)
        }
        AllocationError::Cluster(error) => {
            let system = "IKJ56893I DATA SET NOT ALLOCATED+";
            CommandError::explained(system, sentence(&error))
        }
        AllocationError::Failed(error) => dynalloc::failure(Verb::Allocated, &error),
    }
}

fn request_error(error: RequestError) -> CommandError {
    match error {
        RequestError::DatasetMissing => CommandError::missing(&DATASET),
        RequestError::QuantityMissing => CommandError::missing(&SPACE),
        RequestError::RecordLengthMissing => CommandError::missing(&LRECL),
        RequestError::DirectoryMissing => CommandError::missing(&DIR),
        RequestError::InvalidConcatenation => {
            let rule = "a concatenation is of cataloged data sets, SHR or OLD, without VOLUME";
            CommandError::invalid(&DATASET, rule)
        }
        RequestError::UnsupportedOrganization => {
            CommandError::invalid(&DSORG, "give PS, PO or DA; for VSAM, give RECORG")
        }
        RequestError::TypeMismatch(dsntype, dsorg) => {
            let reason = format!("{dsntype} does not go with DSORG({dsorg})");
            CommandError::invalid(&DSNTYPE, reason)
        }
        RequestError::OutOfRange(parameter, value) => new_dataset::out_of_range(parameter, value),
    }
}

/// Frees the new DD, and returns the messages about what that did to its data sets.
fn free_again(
    session: &mut Session,
    actor: Actor,
    ddname: Ddname,
) -> Result<Vec<String>, CommandError> {
    let freed = storage::free(&mut session.shared, actor, &FreeRequest::ddname(ddname))
        .map_err(|error| dynalloc::failure(Verb::Freed, &error))?;
    session.drop_idle_logon_job();
    let mut messages = Vec::new();
    for disposal in freed.iter().flat_map(|freed| &freed.datasets) {
        let was_carried_out = disposal.omitted.is_none();
        if disposal.disposition == Disposition::Delete && was_carried_out {
            messages.push(format!("{} was deleted when it was freed", disposal.name));
        }
        messages.extend(super::free::disposal_messages(disposal));
    }
    Ok(messages)
}

/// `holder` is the job that keeps the DD, if one does.
fn reply(allocated: &Allocated, holder: Option<JobName>) -> Reply {
    let dd = &allocated.dd;
    let created = allocated.created.as_ref();
    let links = Links {
        dsname: dd.allocations.first().and_then(Allocation::dsname).copied(),
        volser: created.map(|created| created.volser),
        job: holder,
        ddname: holder.is_some().then_some(dd.ddname),
        ..Links::default()
    };
    Reply::new(0)
        .message(summary(allocated, holder))
        .messages(notes(allocated))
        .key("ddname", dd.ddname.as_str())
        .about(links)
}

fn summary(allocated: &Allocated, holder: Option<JobName>) -> String {
    let dd = &allocated.dd;
    let subject = match &dd.allocations[..] {
        [only] => only.target.name().to_owned(),
        several => counted(several.len(), "data set"),
    };
    let mut summary = match holder {
        Some(job) => format!("File {} of {job} is {subject}", dd.ddname),
        None => format!("Allocated {subject}"),
    };
    if let Some(created) = &allocated.created {
        summary += &describe_new(created);
    }
    summary
}

/// Messages about recalls, about a generation number that is assumed, and about generations that
/// rolled off.
fn notes(allocated: &Allocated) -> Vec<Message> {
    let mut notes: Vec<Message> = allocated.recalled.iter().map(messages::recalled).collect();
    if let Some(unknown) = &allocated.assumed {
        notes.push(format!("Its number is assumed, since {unknown}").into());
    }
    if let Some(created) = &allocated.created {
        let rolled_off = created.rolled_off.iter().map(messages::rolled_off);
        notes.extend(rolled_off.map(Message::from));
    }
    notes
}

fn describe_new(created: &Created) -> String {
    let mut text = format!(": new on {}", created.volser);
    if let Some(tracks) = created.tracks
        && let Some(extents) = created.extents
    {
        let tracks = counted(tracks.0 as usize, "track");
        let extents = counted(extents as usize, "extent");
        text += &format!(" with {tracks} in {extents}");
    }
    if created.cataloged {
        text + ", cataloged"
    } else {
        text + ", not cataloged"
    }
}
