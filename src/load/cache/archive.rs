//! A file of numbered sections, each of which can be read and checked alone, by any thread.
//!
//! The file is [`MAGIC`], the number of sections, a table of the length and checksum of each, the
//! checksum of that table, and then the sections. Numbers take eight bytes, low byte first.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use twox_hash::XxHash3_64;

const MAGIC: &[u8] = b"zplex cache\nformat: 1\n";
/// A row of the table is two numbers.
const ROW_BYTES: u64 = 16;

struct Section {
    offset: u64,
    length: u64,
    checksum: u64,
}

pub struct Archive {
    /// Held open, so that another process can put a new file in its place without disturbing this
    /// one.
    file: Mutex<File>,
    sections: Vec<Section>,
}

pub fn write(out: &mut dyn Write, sections: &[Vec<u8>]) -> io::Result<()> {
    let mut table = Vec::new();
    for section in sections {
        write_number(&mut table, section.len() as u64)?;
        write_number(&mut table, checksum(section))?;
    }

    out.write_all(MAGIC)?;
    write_number(out, sections.len() as u64)?;
    out.write_all(&table)?;
    write_number(out, checksum(&table))?;
    for section in sections {
        out.write_all(section)?;
    }
    Ok(())
}

impl Archive {
    /// Opens an archive, and checks all of it but the contents of the sections.
    pub fn open(path: &Path) -> io::Result<Self> {
        let mut file = File::open(path)?;
        let table = read_table(&mut file)?;

        let mut sections = Vec::new();
        let mut offset = file.stream_position()?;
        let mut rows = table.as_slice();
        while !rows.is_empty() {
            let length = read_number(&mut rows)?;
            let checksum = read_number(&mut rows)?;
            sections.push(Section {
                offset,
                length,
                checksum,
            });
            offset = offset.saturating_add(length);
        }
        // The last section must end where the file does. That also bounds every length.
        if offset != file.metadata()?.len() {
            return Err(damaged());
        }
        Ok(Self {
            file: Mutex::new(file),
            sections,
        })
    }

    pub fn section_count(&self) -> usize {
        self.sections.len()
    }

    /// Reads and checks one section.
    pub fn section(&self, index: usize) -> io::Result<Vec<u8>> {
        let section = self.sections.get(index).ok_or_else(damaged)?;
        let bytes = self.read_section_bytes(section)?;
        if checksum(&bytes) != section.checksum {
            return Err(damaged());
        }
        Ok(bytes)
    }

    fn read_section_bytes(&self, section: &Section) -> io::Result<Vec<u8>> {
        let length = usize::try_from(section.length).map_err(io::Error::other)?;
        let mut bytes = Vec::with_capacity(length);
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(section.offset))?;
        // Unlike `read_exact`, this needs no buffer that is filled with zeros first.
        (&*file).take(section.length).read_to_end(&mut bytes)?;
        Ok(bytes)
    }
}

/// Reads from the start of the file up to the first section, and returns the checked table.
fn read_table(file: &mut File) -> io::Result<Vec<u8>> {
    let mut magic = [0; MAGIC.len()];
    file.read_exact(&mut magic)?;
    if magic != MAGIC {
        return Err(damaged());
    }
    let table_length = read_number(file)?.saturating_mul(ROW_BYTES);
    let mut table = Vec::new();
    file.take(table_length).read_to_end(&mut table)?;
    if read_number(file)? != checksum(&table) {
        return Err(damaged());
    }
    Ok(table)
}

fn write_number(out: &mut dyn Write, number: u64) -> io::Result<()> {
    out.write_all(&number.to_le_bytes())
}

fn read_number(input: &mut impl Read) -> io::Result<u64> {
    let mut bytes = [0; 8];
    input.read_exact(&mut bytes)?;
    Ok(u64::from_le_bytes(bytes))
}

fn checksum(bytes: &[u8]) -> u64 {
    XxHash3_64::oneshot(bytes)
}

fn damaged() -> io::Error {
    ErrorKind::InvalidData.into()
}
