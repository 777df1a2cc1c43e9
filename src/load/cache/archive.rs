//! A file of numbered sections, each of which can be read and checked alone, by any thread.
//!
//! The file is [`MAGIC`], the number of sections, the length and checksum of each, the checksum of that table, and
//! then the sections. Numbers take eight bytes, low byte first.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use twox_hash::XxHash3_64;

const MAGIC: &[u8] = b"zplex cache\nformat: 1\n";

struct Section {
    offset: u64,
    length: u64,
    checksum: u64,
}

pub struct Archive {
    /// Held open, so that another process can put a new file in its place without disturbing this one.
    file: Mutex<File>,
    sections: Vec<Section>,
}

pub fn write(out: &mut dyn Write, sections: &[Vec<u8>]) -> io::Result<()> {
    let rows = sections
        .iter()
        .flat_map(|section| [section.len() as u64, XxHash3_64::oneshot(section)]);
    let table: Vec<u8> = rows.flat_map(u64::to_le_bytes).collect();
    let (count, checksum) = (
        (sections.len() as u64).to_le_bytes(),
        XxHash3_64::oneshot(&table).to_le_bytes(),
    );
    let head = [MAGIC, &count, &table, &checksum];
    head.into_iter()
        .chain(sections.iter().map(Vec::as_slice))
        .try_for_each(|bytes| out.write_all(bytes))
}

impl Archive {
    pub fn open(path: &Path) -> io::Result<Self> {
        let mut file = File::open(path)?;
        let mut magic = [0; MAGIC.len()];
        file.read_exact(&mut magic)?;
        require(magic == MAGIC)?;
        let (count, mut table) = (number(&mut file)?, Vec::new());
        (&file)
            .take(count.saturating_mul(16))
            .read_to_end(&mut table)?;
        require(number(&mut file)? == XxHash3_64::oneshot(&table))?;

        let (mut rows, mut sections, mut offset) =
            (table.as_slice(), Vec::new(), file.stream_position()?);
        while !rows.is_empty() {
            let (length, checksum) = (number(&mut rows)?, number(&mut rows)?);
            sections.push(Section {
                offset,
                length,
                checksum,
            });
            offset = offset.saturating_add(length);
        }
        require(offset == file.metadata()?.len())?;
        Ok(Self {
            file: Mutex::new(file),
            sections,
        })
    }

    pub fn section_count(&self) -> usize {
        self.sections.len()
    }

    pub fn section(&self, index: usize) -> io::Result<Vec<u8>> {
        let section = self.sections.get(index).ok_or(io::ErrorKind::InvalidData)?;
        let mut bytes = Vec::with_capacity(section.length.try_into().map_err(io::Error::other)?);
        {
            let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
            file.seek(SeekFrom::Start(section.offset))?;
            (&*file).take(section.length).read_to_end(&mut bytes)?;
        }
        require(XxHash3_64::oneshot(&bytes) == section.checksum)?;
        Ok(bytes)
    }
}

fn number(from: &mut impl Read) -> io::Result<u64> {
    let mut bytes = [0; 8];
    from.read_exact(&mut bytes)?;
    Ok(u64::from_le_bytes(bytes))
}

fn require(intact: bool) -> io::Result<()> {
    if intact {
        Ok(())
    } else {
        Err(io::ErrorKind::InvalidData.into())
    }
}
