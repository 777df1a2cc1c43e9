//! FREE, and the dispositions that it shares with ALLOCATE.

use super::{absolute, chosen, messages, tso_names};
use crate::command::{Args, Group, Kind, Links, Operand, Refusal, Reply, Spec};
use crate::engine::Session;
use crate::engine::storage::{self, Blocked, Freed, Selection};
use crate::model::Disposition;

const FILE: Operand = Operand::keyword("File|DDname", Kind::Ddname, "The ddnames to free.");
const DATASET: Operand = Operand::keyword(
    "DAtaset|DSname",
    Kind::TsoName,
    "Free every DD that stands for one of these alone.",
);
const ALL: Operand = Operand::flag(
    "ALL",
    "Free every DD that is not open, but for STEPLIB and its kind.",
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

pub const SPEC: Spec = Spec::new(
    Group::Changes,
    "FREE",
    "Free allocations, and carry out their dispositions.",
    run,
)
.operands(&[
    FILE,
    DATASET,
    ALL,
    KEEP,
    DELETE,
    CATALOG,
    UNCATALOG,
    Operand::JOB,
])
.example("FREE FILE(SYSEXEC)");

fn selection(session: &Session, args: &Args) -> Result<Selection, Refusal> {
    match (
        args.has(&ALL),
        [FILE, DATASET].iter().find(|operand| args.has(operand)),
    ) {
        (true, None) => Ok(Selection::All),
        (true, Some(other)) => Err(Refusal::exclusive(other, &ALL)),
        (false, None) => Err(Refusal::Syntax(
            "IKJ56701I MISSING FILE, DATASET OR ALL".to_owned(),
        )),
        (false, Some(_)) => {
            let names = tso_names(args, &DATASET, session)?.into_iter().map(|name| {
                absolute(&session.sysplex, name).map_err(|obstacle| {
                    messages::dynalloc(
                        "FREED",
                        &Blocked {
                            dsname: Some(name.dsname),
                            ddname: None,
                            obstacle,
                        },
                    )
                })
            });
            Ok(Selection::Named(
                args.list(&FILE)?,
                names.collect::<Result<_, _>>()?,
            ))
        }
    }
}

fn run(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let (selection, job) = (selection(session, args)?, args.job(session)?);
    let links = Links {
        job: Some(job.name),
        ..Links::default()
    };
    let freed = storage::free(session, job, &selection, chosen(args, &DISPOSITIONS));
    let freed = freed.map_err(|blocked| messages::dynalloc("FREED", &blocked))?;
    let reply = Reply {
        messages: freed.iter().map(message).collect(),
        ..Reply::new(0)
    }
    .about(links);
    Ok(if freed.is_empty() {
        reply.message("The job has nothing that can be freed")
    } else {
        reply
    })
}

fn message(Freed { ddname, datasets }: &Freed) -> String {
    let outcomes = datasets
        .iter()
        .filter_map(|(name, disposition)| match disposition {
            Disposition::Delete => Some(format!("; {name} deleted")),
            Disposition::Catalog => Some(format!("; {name} cataloged")),
            Disposition::Uncatalog => Some(format!("; {name} uncataloged")),
            Disposition::Keep | Disposition::Pass => None,
        });
    format!("File {ddname} freed{}", outcomes.collect::<String>())
}
