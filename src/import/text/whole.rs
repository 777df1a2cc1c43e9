//! Decoding a file that is kept as it is, and not read as a report.

use super::decoder::Decoder;
use super::format::TextFormat;
use crate::import::input::Chunk;
use crate::import::options::Options;

/// The text of a file in any of the encodings that a report may have.
pub fn decode_whole(bytes: &[u8], options: &Options) -> String {
    let format = TextFormat::detect(bytes, bytes.len() as u64, options);
    let chunk = Chunk {
        bytes,
        offset: 0,
        is_last: true,
    };
    let mut text = String::new();
    Decoder::new(&format).decode(&chunk, &mut text);
    text
}
