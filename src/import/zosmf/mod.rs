//! z/OSMF's lists of data sets, bare or as Zowe CLI wraps them.
//!
//! An item is a flat JSON object, so items are cut out at their braces and parsed one by one. That
//! streams, finds them inside any wrapper, and lets a damaged item cost no more than itself.

mod entry;
mod item;
mod reply;

use self::reply::Reply;
use super::error::ReadError;
use super::input::WHOLE_FILE;
use super::kind::Evidence;
use super::report::Report;
use super::text::Text;

pub fn evidence(line: &str) -> Evidence {
    if !line.contains('"') {
        Evidence::None
    } else if line.contains("\"JSONVERSION\"") || line.contains("\"RETURNEDROWS\"") {
        Evidence::Proof
    } else if line.contains("\"DSNAME\"") {
        Evidence::Hint
    } else {
        Evidence::None
    }
}

pub fn read(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), ReadError> {
    let mut reply = Reply::default();
    text.each_piece(WHOLE_FILE, |piece| reply.read(piece, report))?;
    reply.finish(&mut report.warnings);
    Ok(())
}
