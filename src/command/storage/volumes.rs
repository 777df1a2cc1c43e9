//! VARY and DEFRAG: the changes to a whole volume.

use crate::command::language::{Args, CommandError, FAILED_RC, Group, Kind, Operand, Spec};
use crate::command::messages;
use crate::command::reply::{Field, Links, Message, Reply};
use crate::engine::storage::{self, Fragmentation};
use crate::model::{Dsname, Volser, VolumeStatus};
use crate::session::Session;
use crate::wording::counted;

const DEVICE: Operand =
    Operand::positional("volser", Kind::Volser, "The volume, or its device number.").required();
const ONLINE: Operand =
    Operand::flag("ONline", "Make it available, and mount it.").choice("Status");
const OFFLINE: Operand = Operand::flag(
    "OFFline",
    "Take it away at once, whatever is allocated on it.",
)
.choice("Status");
const VOLSER: Operand =
    Operand::positional("volser", Kind::Volser, "The volume, which must be mapped.").required();

pub const VARY: Spec = Spec::new(
    Group::Changes,
    "VARY",
    "Put a volume online or offline.",
    vary,
)
.operands(&[DEVICE, ONLINE, OFFLINE])
.example("VARY PRD003 OFFLINE");
pub const DEFRAG: Spec = Spec::new(
    Group::Changes,
    "DEFRAG",
    "Pack a volume's extents to its low end, which joins its free space.",
    defrag,
)
.operands(&[VOLSER])
.example("DEFRAG PRD003");

fn vary(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let (status, message_id) = if args.has(&ONLINE) {
        (VolumeStatus::Online, "IEE302I")
    } else if args.has(&OFFLINE) {
        (VolumeStatus::Offline, "IEE303I")
    } else {
        return Err(CommandError::syntax("IKJ56701I MISSING ONLINE OR OFFLINE"));
    };
    let typed: Volser = args.require(&DEVICE)?;
    let volume = storage::vary(&mut session.shared.sysplex, typed, status).map_err(|error| {
        let own = format!("IEE313I {typed} UNIT REF. INVALID");
        messages::failure(FAILED_RC, [own], &error)
    })?;
    let device = match volume.device_number {
        Some(number) => format!("{number} ({})", volume.volser),
        None => volume.volser.to_string(),
    };
    let reply = Reply::new(0).message(Message::broadcast(format!(
        "{message_id} {device} {status}"
    )));
    Ok(reply.about(Links::volume(volume.volser)))
}

fn defrag(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let volser = args.require(&VOLSER)?;
    let actor = session.logon.actor();
    let result = storage::defragment(&mut session.shared.sysplex, actor, volser);
    let done = result.map_err(|error| {
        let own = format!("DEFRAG of {volser} was not done");
        CommandError::Failed {
            rc: FAILED_RC,
            messages: messages::explanation([own.into()], &error),
        }
    })?;
    let moved = counted(done.extents_moved, "extent");
    let left_in_place = done.left_in_place.iter().map(Dsname::to_string).collect();
    let reply = Reply::new(0)
        .message(format!("DEFRAG of {volser} moved {moved}"))
        .fields("Free space", comparison(done.before, done.after))
        .lines(
            "Not moved: unmovable, or allocated to another job",
            left_in_place,
        );
    Ok(reply.about(Links::volume(volser)))
}

fn comparison(before: Fragmentation, after: Fragmentation) -> Vec<Field> {
    vec![
        compared("Free extents", before.free_extents, after.free_extents),
        compared("Largest, in tracks", before.largest.0, after.largest.0),
        compared("Fragmentation index", before.index, after.index),
    ]
}

fn compared(name: &str, before: u32, after: u32) -> Field {
    Field::new(name, after).meaning(format!("was {before}"))
}
