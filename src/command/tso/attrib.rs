//! ATTRIB: a named list of attributes, for ALLOCATE's USING.

use crate::command::language::{Args, CommandError, Dialect, Group, Kind, Operand, Spec};
use crate::command::reply::Reply;
use crate::command::storage::{
    BLKSIZE, DSORG, EXPDT, KEYLEN, LRECL, RECFM, RETPD, read_attributes,
};
use crate::model::Ddname;
use crate::session::Session;

const NAME: Operand = Operand::positional(
    "name",
    Kind::Other,
    "What the list is called, in the form of a ddname.",
)
.required();

#[rustfmt::skip]
const IGNORED: &[&str] = &[
    "BFALN", "BFTEK", "BUFL", "BUFNo", "BUFOff", "DEN", "DIAGNS", "EROPT", "INput", "OUTput", "LIMCT",
    "NCP", "OPTCD", "TRTCH",
];

pub const ATTRIB: Spec = Spec::new(
    Group::Staging,
    "ATTRib",
    "Make a list of attributes that ALLOCATE can take with USING. FREE ATTRLIST drops it.",
    attrib,
)
.operands(&[NAME, DSORG, RECFM, LRECL, BLKSIZE, KEYLEN, EXPDT, RETPD])
.ignoring(IGNORED)
.dialect(Dialect::System)
.example("ATTRIB CARDS RECFM(F B) LRECL(80) BLKSIZE(3120)");

fn attrib(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let name: Ddname = args.require(&NAME)?;
    let attributes = read_attributes(session, args)?;
    let job = session.logon.actor().job_in(session.sysplex());
    // TSO keeps a list as a DD, so the two share their names.
    let is_ddname = job.dd(name).is_some();
    if is_ddname || session.logon.attribute_lists.contains_key(&name) {
        let system = format!("IKJ56246I ATTR-LIST-NAME {name} NOT ALLOCATED, FILE IN USE");
        return Err(CommandError::explained(
            system,
            "The name is taken; FREE it first",
        ));
    }
    session.logon.attribute_lists.insert(name, attributes);
    Ok(Reply::new(0).message(format!("ALLOCATE can now take USING({name})")))
}
