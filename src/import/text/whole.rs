//! Decoding a file that is kept as it is, and not read as a report.

use std::path::Path;

use super::decoder::Decoder;
use super::format::TextFormat;
use crate::diagnostic::Diagnostic;
use crate::import::input::Chunk;
use crate::import::options::Options;
use crate::import::warnings::Warnings;

/// The text of a file in any of the encodings that a report may have, and the doubts about it.
pub fn decode_whole(path: &Path, bytes: &[u8], options: &Options) -> (String, Vec<Diagnostic>) {
    let format = TextFormat::detect(bytes, bytes.len() as u64, options);
    let chunk = Chunk {
        bytes,
        offset: 0,
        is_last: true,
    };
    let mut text = String::new();
    let mut decoder = Decoder::new(&format);
    decoder.decode(&chunk, &mut text);
    let mut doubts = Warnings::new(path);
    decoder.warn_of_guesses(&mut doubts);
    (text, doubts.into_diagnostics())
}
