//! EXPLAIN: every option of INQUIRE DSNAME, with what its value means and why it has it.

use serde_json::Map;

use super::reasons::Reasons;
use super::response::{CicsCommandError, answer_field, issue, status_links};
use super::scope::{REGION, Scope};
use super::shunted::{cure, why_shunted};
use crate::command::language::{Args, Group, Kind, Operand, Spec};
use crate::command::reply::{Field, Reply};
use crate::engine::cics::{DsnameOption, Inquiry, OpenStatus, Status};
use crate::engine::sphere::Sphere;
use crate::model::{File, Keyword};
use crate::session::Session;

const NAME: Operand = Operand::positional("name", Kind::FullName, "The data set.").required();

pub const EXPLAIN: Spec = Spec::new(
    Group::Lists,
    "EXPLain",
    "Say what each option of INQUIRE DSNAME means for a data set, and why it has that value.",
    |session, args| issue(session, args, explain),
)
.operands(&[NAME, REGION])
.example("EXPLAIN BANK.ACCOUNT REGION(CICSB1)");

fn explain(session: &mut Session, args: &Args) -> Result<Reply, CicsCommandError> {
    let sysplex = session.sysplex();
    let dsname = args.require(&NAME)?;
    let region = Scope::read(sysplex, args)?.only(sysplex)?;
    let status = Inquiry::new(sysplex, region).find(dsname)?;
    let sphere = Sphere::of(sysplex, dsname);

    let options = option_fields(&status, sphere);
    let mut reasons = Map::new();
    for field in &options {
        reasons.insert(field.name.clone(), field.meaning.clone().into());
    }
    let files = sysplex.files_on(region, dsname).into_iter();
    Ok(Reply::new(0)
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
