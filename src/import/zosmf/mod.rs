//! z/OSMF's lists of data sets, bare or as Zowe CLI wraps or prints them.
//!
//! An item is a flat JSON object, so items are cut out at their braces and parsed one by one. That
//! streams, finds them inside any wrapper, and lets a damaged item cost no more than itself.

mod entry;
mod item;
mod json;
mod plain;
mod reply;

pub use self::json::{read_json, score_of_json};
pub use self::plain::{read_plain_text, score_of_plain_text};
