//! Reports that were compressed with gzip.

use std::fs::File;
use std::io::{Read, Write};

use flate2::read::MultiGzDecoder;

use super::error::ReadError;
use super::input::Source;
use super::limits::Limit;
use crate::progress::Progress;

const SIGNATURE: [u8; 2] = [0x1F, 0x8B];
const BLOCK_LENGTH: usize = 128 * 1024;

/// Enough to recognise a report by.
const START_LENGTH: u64 = 512 * 1024;

pub struct Unpacked {
    /// A file without a name, which goes when it is closed. A report is read more than once.
    pub file: File,
    /// Whether it holds only what came before some damage.
    pub is_damaged: bool,
}

/// `None` if the source is not compressed.
pub fn unpack(source: &mut dyn Source, progress: &Progress) -> Result<Option<Unpacked>, ReadError> {
    let Some(mut decoder) = decoder(source)? else {
        return Ok(None);
    };
    let mut file = tempfile::tempfile()?;
    let mut block = vec![0; BLOCK_LENGTH];
    let mut total = 0;
    let is_damaged = loop {
        if progress.is_cancelled() {
            return Err(ReadError::Cancelled);
        }
        let length = match decoder.read(&mut block) {
            Ok(0) => break false,
            Ok(length) => length,
            Err(_) => break true,
        };
        total += length;
        Limit::Copied.check(total)?;
        file.write_all(&block[..length])?;
    };
    if is_damaged && total == 0 {
        return Err(ReadError::unusable(
            "is gzip data that cannot be unpacked",
            "transfer it again, as binary",
        ));
    }
    progress.expect_more(total as u64);
    Ok(Some(Unpacked { file, is_damaged }))
}

/// The start of what a source holds; `None` if it is not compressed.
pub fn unpack_start(source: &mut dyn Source) -> Result<Option<Vec<u8>>, ReadError> {
    let Some(decoder) = decoder(source)? else {
        return Ok(None);
    };
    let mut start = Vec::new();
    // What came before any damage is kept, and the damage is reported when the file is read.
    let _ = decoder.take(START_LENGTH).read_to_end(&mut start);
    Ok(Some(start))
}

fn decoder(source: &mut dyn Source) -> Result<Option<impl Read>, ReadError> {
    let mut first_bytes = Vec::new();
    source.rewind()?;
    (&mut *source)
        .take(SIGNATURE.len() as u64)
        .read_to_end(&mut first_bytes)?;
    source.rewind()?;
    Ok((first_bytes == SIGNATURE).then(|| MultiGzDecoder::new(source)))
}
