//! The text of a report as clean lines, however it was saved.
//!
//! `format` tells how a file was saved, `decoder` undoes that, and `lines` hands the text to a
//! reader. `framing` and `record_length` find the records of a file that was transferred as binary.

mod decoder;
mod format;
mod framing;
mod lines;
mod national;
mod record_length;
mod whole;

pub use self::format::TextFormat;
pub use self::lines::{Text, TextForm};
pub use self::national::national_character;
pub use self::whole::decode_whole;
