//! EXPLAIN: whether a data set's files will open, and why each option of INQUIRE DSNAME has its
//! value.

use serde_json::Map;

use super::failures::describe_error;
use super::reasons::Reasons;
use super::response::{CicsCommandError, answer_field, issue, status_links};
use super::scope::{REGION, Scope};
use super::shunted::{cure, why_shunted};
use crate::command::language::{Args, Group, Kind, Operand, Spec};
use crate::command::reply::{Field, Reply};
use crate::engine::cics::{
    self, CicsError, DsnameOption, FileId, Inquiry, Names, OpenStatus, Selection, Status,
};
use crate::engine::sphere::Sphere;
use crate::model::{Ddname, Dsname, Enablement, File, Keyword, Region, Sysplex};
use crate::session::Session;

const NAME: Operand =
    Operand::positional("name", Kind::FullName, "The data set.").choice("Subject");

const FILE: Operand = Operand::keyword(
    "File",
    Kind::File,
    "A file, which stands for its data set too.",
)
.choice("Subject");

pub const EXPLAIN: Spec = Spec::new(
    Group::Lists,
    "EXPLain",
    "Say whether a data set's files will open, and why each option of INQUIRE DSNAME has its value.",
    |session, args| issue(session, args, explain),
)
.operands(&[NAME, REGION, FILE])
.example("EXPLAIN BANK.ACCOUNT REGION(CICSB1)");

fn explain(session: &mut Session, args: &Args) -> Result<Reply, CicsCommandError> {
    let sysplex = session.sysplex();
    let region = Scope::read(sysplex, args)?.only(sysplex)?;
    let Some(name) = args.get::<Ddname>(&FILE)? else {
        let dsname = args.require(&NAME)?;
        let reply = verdicts(session, region, &sysplex.files_on(region, dsname));
        return with_options(reply, sysplex, region, dsname);
    };
    let file = region
        .files
        .get(&name)
        .ok_or_else(|| no_such_file(region, name))?;
    let reply = verdicts(session, region, &[file]);
    let mut reply = match sysplex.file_dsname(region, file) {
        Some(dsname) if file.remote_system.is_none() => {
            with_options(reply, sysplex, region, dsname)?
        }
        _ => reply,
    };
    reply.links.region = Some(region.applid);
    reply.links.ddname = Some(name);
    Ok(reply)
}

fn no_such_file(region: &Region, name: Ddname) -> CicsError {
    CicsError::UnknownFile(Selection {
        regions: vec![region.applid],
        names: Names {
            exact: vec![name],
            generic: Vec::new(),
        },
    })
}

/// A reply that says of each file whether programs can use it. Those that they cannot come first.
fn verdicts(session: &Session, region: &Region, files: &[&File]) -> Reply {
    let mut verdicts: Vec<Verdict> = files
        .iter()
        .map(|file| Verdict::on(session, region, file))
        .collect();
    verdicts.sort_by_key(|verdict| verdict.is_usable);
    let mut by_file = Map::new();
    let mut fields = Vec::new();
    for Verdict { field, .. } in verdicts {
        by_file.insert(field.name.clone(), field.value.clone().into());
        fields.push(field);
    }
    Reply::new(0)
        .key("verdicts", by_file)
        .fields("Verdict", fields)
}

struct Verdict {
    is_usable: bool,
    field: Field,
}

impl Verdict {
    fn on(session: &Session, region: &Region, file: &File) -> Self {
        let verdict = |is_usable, words: &str, cause: &str| Self {
            is_usable,
            field: Field::new(file.name.as_str(), words).meaning(cause),
        };
        if let Some(owner) = file.remote_system {
            return verdict(
                true,
                "REMOTE",
                &format!("Region {owner} owns it, and opens it."),
            );
        }
        let id = FileId {
            applid: region.applid,
            name: file.name,
        };
        if let Some(error) = cics::why_open_would_fail(&session.shared, id) {
            let messages = describe_error(&error);
            let texts: Vec<&str> = messages.iter().map(|message| message.text()).collect();
            return verdict(false, "WILL NOT OPEN", &texts.join(" "));
        }
        match (file.enablement, file.open) {
            (Enablement::Enabled, Some(_)) => verdict(true, "OPEN", "Programs can use it."),
            (Enablement::Enabled, None) => verdict(
                true,
                "WILL OPEN",
                "The first program that uses it opens it.",
            ),
            (state, _) => {
                let cause = format!(
                    "Programs are refused until SET FILE({}) ENABLED. Nothing else is in the way.",
                    file.name
                );
                verdict(false, state.word(), &cause)
            }
        }
    }
}

/// Adds the options of INQUIRE DSNAME, the files and the shunted work of a data set.
fn with_options(
    reply: Reply,
    sysplex: &Sysplex,
    region: &Region,
    dsname: Dsname,
) -> Result<Reply, CicsCommandError> {
    let status = Inquiry::new(sysplex, region).find(dsname)?;
    let sphere = Sphere::of(sysplex, dsname);
    let options = option_fields(&status, sphere);
    let mut reasons = Map::new();
    for field in &options {
        reasons.insert(field.name.clone(), field.meaning.clone().into());
    }
    let files = sysplex.files_on(region, dsname).into_iter();
    Ok(reply
        .key("reasons", reasons)
        .fields(&format!("{dsname} in {}", region.applid), options)
        .fields("Files", files.map(file_field).collect())
        .fields("Shunted units of work, in any region", work_fields(sphere))
        .about(status_links(&status)))
}

fn option_fields(status: &Status, sphere: Sphere) -> Vec<Field> {
    let reasons = Reasons { status, sphere };
    let mut fields = Vec::new();
    for &option in DsnameOption::ALL {
        let field = answer_field(option.word(), status.answer(option));
        let explanation = format!("{} {}", field.meaning, reasons.of(option));
        fields.push(field.meaning(explanation.trim()));
    }
    fields
}

fn file_field(file: &File) -> Field {
    let mode = if file.rls { "RLS" } else { "Not RLS" };
    let mut meaning = format!("{mode}, RECOVERY({})", file.recovery.recovery);
    if let Some(table) = file.table {
        meaning += &format!(", {table} data table");
    }
    if file.closed_by_quiesce {
        meaning += "; closed by the quiesce";
    }
    let state = format!("{} {}", OpenStatus::of(file), file.enablement);
    Field::new(file.name.as_str(), state).meaning(meaning + ".")
}

fn work_fields(sphere: Sphere) -> Vec<Field> {
    let mut fields = Vec::new();
    for region in sphere.retainers() {
        for unit in sphere.shunted_in(region) {
            let name = format!("{} {}", region.applid, unit.id());
            let advice = format!(
                "{} {} ends it.",
                why_shunted(unit),
                cure(region.applid, unit)
            );
            fields.push(Field::new(name, unit.reason).meaning(advice));
        }
    }
    fields
}
