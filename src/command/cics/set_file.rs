//! SET FILE and DISCARD FILE.

use super::events::describe_events;
use super::file_operands::{FILE, OPERANDS, read_change};
use super::files::file_links;
use super::response::{CicsCommandError, issue, normal, respond};
use super::scope::{REGIONS, Scope};
use crate::command::language::{Args, Group, Spec};
use crate::command::reply::Reply;
use crate::engine::cics::{self, Answer, Code, FileStatus, OpenStatus, RlsAccess};
use crate::session::Session;

pub const SET_FILE: Spec = Spec::new(
    Group::Changes,
    "Set File",
    "Open, close, enable or disable a CICS file, or change its definition while it is closed and \
     not enabled.",
    |session, args| issue(session, args, set),
)
.operands(OPERANDS)
.example("SET FILE(ACCOUNT) CLOSED");

pub const DISCARD_FILE: Spec = Spec::new(
    Group::Changes,
    "DISCard File",
    "Take a file that is closed and not enabled out of its region.",
    |session, args| issue(session, args, discard),
)
.operands(&[FILE.required(), REGIONS])
.example("DISCARD FILE(QUOTES) REGION(CICSC1)");

fn set(session: &mut Session, args: &Args) -> Result<Reply, CicsCommandError> {
    let change = read_change(args)?;
    let selection = Scope::read(session.sysplex(), args)?.select_or_all(args, &FILE)?;
    let done = cics::set_files(&mut session.shared, &selection, &change)?;
    match &done.files[..] {
        [only] => Ok(respond_with_file(only).messages(describe_events(&done.events))),
        _ => Ok(normal(&done.events)),
    }
}

fn respond_with_file(status: &FileStatus) -> Reply {
    let file = &status.file;
    let values = [
        ("FILE", Answer::File(file.name)),
        ("DSNAME", Answer::Dataset(status.dsname)),
        ("OPENSTATUS", OpenStatus::of(file).into()),
        ("ENABLESTATUS", file.enablement.into()),
        ("RLSACCESS", RlsAccess::from(file.rls).into()),
    ];
    respond(Code::Normal, &values).about(file_links(status))
}

fn discard(session: &mut Session, args: &Args) -> Result<Reply, CicsCommandError> {
    let sysplex = &mut session.shared.sysplex;
    let selection = Scope::read(sysplex, args)?.select(args, &FILE)?;
    Ok(normal(&cics::discard_files(sysplex, &selection)?))
}
