//! RELEASE: a data set gives back its unused space.

use crate::command::language::{Args, CommandError, FAILED_RC, Group, Kind, Operand, Spec};
use crate::command::messages;
use crate::command::reply::{Links, Reply};
use crate::engine::storage::{self, Released};
use crate::model::Tracks;
use crate::session::Session;
use crate::wording::counted;

const NAME: Operand =
    Operand::positional("name", Kind::TsoName, "The sequential data set or library.").required();

pub const RELEASE: Spec = Spec::new(
    Group::Changes,
    "RELEASE",
    "Free the unused space of a data set, as ISPF's line command F does.",
    release,
)
.operands(&[NAME])
.example("RELEASE 'PAY.SLIPS.PRINT'");

fn release(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name = args.tso_name(&NAME, session)?;
    if name.member.is_some() {
        let reason = "space belongs to the whole library; leave out the member";
        return Err(CommandError::invalid(&NAME, reason));
    }
    let actor = session.logon.actor();
    match storage::release(&mut session.shared, actor, name) {
        Ok(released) => Ok(reply(released)),
        Err(error) => {
            let own = format!("No space of {} was released", name.dsname);
            Err(messages::failure(FAILED_RC, [own], &error))
        }
    }
}

fn reply(Released { name, freed, kept }: Released) -> Reply {
    let tracks = |Tracks(count)| counted(count as usize, "track");
    let message = if freed == Tracks(0) {
        format!("{name} has no space to release")
    } else {
        format!(
            "{name} gave back {}, and keeps {}",
            tracks(freed),
            tracks(kept)
        )
    };
    Reply::new(0)
        .message(message)
        .key("released_tracks", freed.0)
        .about(Links::dataset(name))
}
