//! SNAPSHOT: the present state as a description.

use std::sync::Arc;

use super::destination::{check_outside_description, output_path};
use crate::command::language::{Args, CommandError, FAILED_RC, Group, Kind, Nature, Operand, Spec};
use crate::command::reply::Reply;
use crate::description;
use crate::session::Session;
use crate::wording::counted;

const FOLDER: Operand =
    Operand::positional("folder", Kind::Path, "A new or empty folder.").required();

pub const SNAPSHOT: Spec = Spec::new(
    Group::Staging,
    "SNAPshot",
    "Write the present state as a description that loads to the same answers.",
    snapshot,
)
.operands(&[FOLDER])
.example("SNAPSHOT after-the-quiesce")
.nature(Nature::WritesFiles);

fn snapshot(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let folder = output_path(args, &FOLDER)?;
    check_outside_description(session.sysplex(), &folder)?;
    let mut sysplex = session.sysplex().clone();
    // Loading the snapshot is to log on as this session has.
    let site = Arc::make_mut(&mut sysplex.site);
    site.user = session.logon.user;
    site.system = session.logon.system;
    let file_count = description::write(&sysplex, &folder, args.progress)
        .map_err(|error| CommandError::failed(FAILED_RC, error.to_string()))?;
    let files = counted(file_count, "file");
    Ok(Reply::new(0).message(format!("Wrote {files} to {}", folder.display())))
}
