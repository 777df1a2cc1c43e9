//! FREE, and the dispositions that it shares with ALLOCATE.

use super::dynalloc::{self, Verb};
use crate::command::language::{Args, CommandError, Dialect, Group, Kind, Operand, Spec};
use crate::command::messages;
use crate::command::reply::{Links, Reply};
use crate::engine::StorageError;
use crate::engine::storage::{self, DdError, Disposal, FreeRequest, Freed};
use crate::model::{Ddname, Disposition};
use crate::session::Session;

const FILE: Operand = Operand::keyword("File|DDname", Kind::Ddname, "The ddnames to free.");
const DATASET: Operand = Operand::keyword(
    "DAtaset|DSname",
    Kind::TsoName,
    "Free every DD that stands for one of these alone; * is the terminal.",
);
const PATH: Operand = Operand::keyword("PATH", Kind::Other, "Free the DDs of these UNIX files.");
const ATTRLIST: Operand = Operand::keyword(
    "ATtrlist",
    Kind::Other,
    "Drop these lists, which ATTRIB has made.",
);
const OUTDES: Operand = Operand::keyword(
    "OUTDES",
    Kind::Other,
    "Output descriptors. There are none here, so it has no effect.",
);
const ALL: Operand = Operand::flag(
    "ALL",
    "Free every DD that is not open, but for STEPLIB and its kind, and drop every list of attributes.",
);
pub const KEEP: Operand =
    Operand::flag("KEep", "When it is freed, leave the data set as it is.").choice("Disposition");
pub const DELETE: Operand =
    Operand::flag("DELete", "When it is freed, delete the data set.").choice("Disposition");
pub const CATALOG: Operand =
    Operand::flag("CATalog|CATLG", "Leave the data set cataloged.").choice("Disposition");
pub const UNCATALOG: Operand = Operand::flag(
    "UNCatalog|UNCATLG",
    "When it is freed, uncatalog the data set, unless SMS manages it.",
)
.choice("Disposition");
pub const DISPOSITIONS: [(Operand, Disposition); 4] = [
    (KEEP, Disposition::Keep),
    (DELETE, Disposition::Delete),
    (CATALOG, Disposition::Catalog),
    (UNCATALOG, Disposition::Uncatalog),
];

pub const FREE: Spec = Spec::new(
    Group::Changes,
    "FREE|UNALLOC",
    "Free allocations, and carry out their dispositions.",
    free,
)
.operands(&[
    FILE,
    DATASET,
    PATH,
    ATTRLIST,
    OUTDES,
    ALL,
    KEEP,
    DELETE,
    CATALOG,
    UNCATALOG,
    Operand::JOB,
])
.ignoring(&["DEST", "HOLD", "NOHOLD", "PATHDISP", "SPIN", "SYSout"])
.dialect(Dialect::System)
.example("FREE FILE(SYSEXEC)");

fn free(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    check_selection(args)?;
    let lists = attribute_lists(session, args)?;
    let mut ddnames: Vec<Ddname> = args.list(&FILE)?;
    ddnames.retain(|ddname| !lists.contains(ddname));
    let terminal = matches!(args.values(&DATASET), [only] if only.text == "*");
    let datasets = if terminal {
        Vec::new()
    } else {
        args.tso_names(&DATASET, session)?
    };
    let request = FreeRequest {
        ddnames,
        datasets,
        terminal,
        paths: args.list(&PATH)?,
        disposition: args.chosen(&DISPOSITIONS),
    };
    let actor = args.actor(session)?;
    let mut freed = Vec::new();
    if args.has(&ALL) || !request.is_for_all() {
        let count = request.ddnames.len() + request.datasets.len();
        freed = storage::free(&mut session.shared, actor, &request)
            .map_err(|error| dynalloc::failure(Verb::Freed, &error).among(count))?;
    }
    session.drop_idle_logon_job();
    session
        .logon
        .attribute_lists
        .retain(|name, _| !lists.contains(name));
    let reply = Reply::new(0).about(Links {
        job: Some(actor.job),
        ..Links::default()
    });
    if freed.is_empty() && lists.is_empty() {
        return Ok(reply.message("The job has nothing that can be freed"));
    }
    let disposals = freed.iter().flat_map(|freed| &freed.datasets);
    Ok(reply
        .messages(lists.iter().map(|name| format!("List {name} dropped")))
        .messages(freed.iter().map(describe))
        .messages(disposals.flat_map(disposal_messages)))
}

/// The lists of attributes to drop. TSO keeps them as DDs, so FILE may name one too.
fn attribute_lists(session: &Session, args: &Args) -> Result<Vec<Ddname>, CommandError> {
    let existing = &session.logon.attribute_lists;
    if args.has(&ALL) && !args.has(&Operand::JOB) {
        return Ok(existing.keys().copied().collect());
    }
    let mut names: Vec<Ddname> = args.list(&ATTRLIST)?;
    if let Some(&missing) = names.iter().find(|name| !existing.contains_key(name)) {
        let error = DdError::Dd(missing, StorageError::NotAllocated);
        return Err(dynalloc::failure(Verb::Freed, &error));
    }
    let ddnames = args.list::<Ddname>(&FILE)?.into_iter();
    names.extend(ddnames.filter(|ddname| existing.contains_key(ddname)));
    Ok(names)
}

/// Either ALL or some names must be given, and not both.
fn check_selection(args: &Args) -> Result<(), CommandError> {
    match args.first_given(&[FILE, DATASET, PATH, ATTRLIST, OUTDES]) {
        Some(named) if args.has(&ALL) => Err(CommandError::exclusive(named, &ALL)),
        None if !args.has(&ALL) => Err(CommandError::syntax(
            "IKJ56701I MISSING FILE, DATASET OR ALL",
        )),
        _ => Ok(()),
    }
}

fn describe(freed: &Freed) -> String {
    let mut text = format!("File {} freed", freed.ddname);
    for disposal in &freed.datasets {
        let was_carried_out = disposal.omitted.is_none();
        if was_carried_out && let Some(outcome) = participle(disposal.disposition) {
            text += &format!("; {} {outcome}", disposal.name);
        }
    }
    text
}

/// What became of a data set, unless it stays as it is.
pub fn describe_disposal(disposal: &Disposal) -> Vec<String> {
    let outcome = participle(disposal.disposition).filter(|_| disposal.omitted.is_none());
    let mut lines =
        Vec::from_iter(outcome.map(|outcome| format!("{} was {outcome}", disposal.name)));
    lines.extend(disposal_messages(disposal));
    lines
}

/// Says why a disposition was not carried out, or which generations it rolled off their group.
pub fn disposal_messages(disposal: &Disposal) -> Vec<String> {
    let Some(reason) = &disposal.omitted else {
        let generations = disposal.rolled_off.iter();
        return generations.map(messages::rolled_off).collect();
    };
    match participle(disposal.disposition) {
        Some(outcome) => vec![format!("{} was not {outcome}: {reason}", disposal.name)],
        // The data set was to stay as it is, and has.
        None => Vec::new(),
    }
}

/// `None` for a disposition that leaves the data set as it is.
fn participle(disposition: Disposition) -> Option<&'static str> {
    match disposition {
        Disposition::Delete => Some("deleted"),
        Disposition::Catalog => Some("cataloged"),
        Disposition::Uncatalog => Some("uncataloged"),
        Disposition::Keep | Disposition::Pass => None,
    }
}
