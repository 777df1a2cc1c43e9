//! SHCDS LISTDS: what the RLS server knows of a cluster.

use super::failures::TERMINATED;
use crate::command::language::{
    Args, CommandError, Dialect, FAILED_RC, Group, Kind, Operand, Spec, read_generic_name,
};
use crate::command::messages;
use crate::command::reply::{Links, Reply};
use crate::engine::sphere::{self, Sphere};
use crate::model::Log;
use crate::session::Session;
use crate::wording::yes_or_no;

const RULE_WIDTH: usize = 66;
const LEFT_FLAG_WIDTH: usize = 26;
const RIGHT_FLAG_WIDTH: usize = 35;

const SHARERS_HEADING: [&str; 4] = [
    "                           SHARING SUBSYSTEM STATUS",
    "  SUBSYSTEM    SUBSYSTEM         RETAINED    LOST     NON-RLS UPDATE",
    "  NAME         STATUS            LOCKS       LOCKS    PERMITTED",
    "  ---------    --------------    --------    -----    --------------",
];

const LISTDS: Operand = Operand::keyword(
    "LISTDS",
    Kind::TsoName,
    "The base cluster. A * at the end stands for all that start so.",
)
.required();

pub const SHCDS_LISTDS: Spec = Spec::new(
    Group::Reports,
    "SHCDS LISTDS",
    "Show a cluster's RLS locks, and the regions that share it.",
    listds,
)
.operands(&[LISTDS])
.ignoring(&["JOBS"])
.dialect(Dialect::System)
.example("SHCDS LISTDS('BANK.ACCOUNT')");

fn listds(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let value = args
        .value(&LISTDS)?
        .ok_or_else(|| CommandError::missing(&LISTDS))?;
    let mut pattern = read_generic_name(value, session.user().prefix)?;
    if value.text.ends_with('*') {
        pattern = pattern.with_more_qualifiers();
    }
    let spheres = sphere::known_to_rls(session.sysplex(), &pattern).map_err(|error| {
        let mut system = messages::idcams(&pattern, &error);
        system.push(TERMINATED.to_owned());
        messages::failure(FAILED_RC, system, &error)
    })?;
    let mut lines = vec!["----- LISTING FROM SHCDS ----- IDCSH02".to_owned()];
    lines.extend(spheres.iter().flat_map(sphere_lines));
    let links = spheres.first().map(|first| Links::dataset(first.base));
    Ok(Reply::new(0).print(lines).about(links.unwrap_or_default()))
}

fn flag(label: &str, is_so: bool, width: usize) -> String {
    let value = yes_or_no(is_so);
    let rest = width - label.len();
    format!("{label}{value:->rest$}")
}

fn left_flag(label: &str, is_so: bool) -> String {
    format!("  {}", flag(label, is_so, LEFT_FLAG_WIDTH))
}

fn right_flag(label: &str, is_so: bool) -> String {
    format!("   {}", flag(label, is_so, RIGHT_FLAG_WIDTH))
}

fn sphere_lines(sphere: &Sphere) -> Vec<String> {
    let sharers = sphere.rls_sharers();
    let has_retained_locks = sharers
        .iter()
        .any(|region| sphere.has_shunted_work_in(region));
    let log = sphere.cluster.and_then(|cluster| cluster.log);
    let is_recoverable = matches!(log, Some(Log::Undo | Log::All));
    let needs_recovery = sphere.awaits_forward_recovery();
    let mut lines = vec![
        "-".repeat(RULE_WIDTH),
        format!("DATA SET NAME----{}", sphere.base),
        left_flag("RETAINED LOCKS", has_retained_locks)
            + &right_flag("NON-RLS UPDATE PERMITTED", false),
        left_flag("LOST LOCKS", sphere.has_lost_locks()) + &right_flag("PERMIT FIRST TIME", false),
        left_flag("LOCKS NOT BOUND", false)
            + &right_flag("FORWARD RECOVERY REQUIRED", needs_recovery),
        left_flag("RECOVERABLE", is_recoverable),
        String::new(),
    ];
    if sharers.is_empty() {
        lines.push("IDC3189I SUBSYSTEM NOT LISTED RC=8, RS=4. NO SUBSYSTEM(S) EXISTS.".to_owned());
        return lines;
    }
    lines.extend(SHARERS_HEADING.map(String::from));
    for region in sharers {
        let retains = yes_or_no(sphere.has_shunted_work_in(region));
        let has_lost = yes_or_no(sphere.has_lost_locks());
        lines.push(format!(
            "  {:13}ONLINE--ACTIVE    {retains:12}{has_lost:9}NO",
            region.applid
        ));
    }
    lines
}
