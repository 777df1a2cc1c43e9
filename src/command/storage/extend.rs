//! EXTEND: one secondary allocation.

use super::abend;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::{Links, Reply};
use crate::engine::storage::{self, Extension, Growth};
use crate::session::Session;
use crate::wording::counted;

const NAME: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set; for a cluster, its data grows.",
)
.required();
const ONTO: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "Grow onto this volume, and leave the catalog entry as it is. Not for an SMS-managed data set.",
);

pub const EXTEND: Spec = Spec::new(
    Group::Changes,
    "EXTEND",
    "Take one secondary allocation, as a program that writes would.",
    extend,
)
.operands(&[NAME, ONTO])
.example("EXTEND 'PAY.HISTORY'");

fn extend(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name = args.tso_name(&NAME, session)?;
    if name.member.is_some() {
        let reason = "space belongs to the whole library; leave out the member";
        return Err(CommandError::invalid(&NAME, reason));
    }
    let onto = args.get(&ONTO)?;
    let actor = session.logon.actor();
    match storage::extend(&mut session.shared, actor, name, onto) {
        Ok(Extension::Grown(growth)) => Ok(reply(growth)),
        Ok(Extension::Abended(abend)) => Ok(abend::reply(session.sysplex(), actor, &abend)),
        Err(error) => Err(abend::open_failure(
            session.sysplex(),
            actor,
            &name.dsname,
            &error,
        )),
    }
}

fn reply(growth: Growth) -> Reply {
    let Growth { name, volser, .. } = growth;
    let tracks = counted(growth.tracks.0 as usize, "track");
    let mut message = format!("{name} took {tracks} on {volser}");
    if let Some(extents) = growth.extents {
        let limit = growth.extent_limit;
        message += &format!(", and has {extents} of {limit} extents there");
    }
    let mut reply = Reply::new(0).message(message);
    if growth.needs_recatalog {
        reply = reply.message(format!(
            "The catalog entry does not list {volser}; CATALOG RECAT mends that"
        ));
    }
    reply.about(Links {
        dsname: Some(name),
        volser: Some(volser),
        ..Links::default()
    })
}
