//! Finding a track in an image, and unpacking it.

use std::io::Read;
use std::rc::Rc;

use super::header::{BOTH_HEADERS_LENGTH, DEVICE_HEADER_LENGTH, Header, Tables};
use super::track::Track;
use crate::import::dasd;
use crate::import::error::ReadError;
use crate::import::input::Input;
use crate::model::Geometry;

const TRACKS_PER_LEVEL_2_TABLE: u32 = 256;
/// The bytes in which a level-2 entry has the length of its track.
const TRACK_LENGTH_WIDTH: usize = 2;
/// A stored track starts with a flag byte and its own CCHH address.
const HOME_ADDRESS_LENGTH: usize = 5;

// The low bits of that flag byte say how the track is compressed.
const COMPRESSION_MASK: u8 = 0x03;
const UNCOMPRESSED: u8 = 0;
const ZLIB: u8 = 1;
const BZIP2: u8 = 2;

pub struct Image<'a, 'source> {
    input: &'a mut Input<'source>,
    pub header: Header,
    /// The bytes of all the tracks read so far.
    pub unpacked_bytes: usize,
    /// Members follow one another, so the same track is often wanted again.
    last_read: Option<CachedTrack>,
}

struct CachedTrack {
    number: u32,
    track: Rc<Track>,
}

/// Where a track is in the file.
enum Location {
    Stored {
        offset: u64,
        length: usize,
    },
    /// A compressed image leaves out the tracks that hold nothing.
    Unwritten,
    /// The lookup tables do not reach as far as the track.
    Lost,
}

impl<'a, 'source> Image<'a, 'source> {
    pub fn open(input: &'a mut Input<'source>) -> Result<Self, ReadError> {
        let header = Header::read(input)?;
        Ok(Self {
            input,
            header,
            unpacked_bytes: 0,
            last_read: None,
        })
    }

    pub fn geometry(&self) -> Geometry {
        self.header.geometry
    }

    /// `None` if the track is damaged, or lies past the end of the file.
    pub fn track(&mut self, number: u32) -> Result<Option<Rc<Track>>, ReadError> {
        if let Some(cached) = &self.last_read
            && cached.number == number
        {
            return Ok(Some(Rc::clone(&cached.track)));
        }
        self.last_read = None;
        let Some(track) = self.read_track(number)? else {
            return Ok(None);
        };
        let track = Rc::new(track);
        self.last_read = Some(CachedTrack {
            number,
            track: Rc::clone(&track),
        });
        Ok(Some(track))
    }

    fn read_track(&mut self, number: u32) -> Result<Option<Track>, ReadError> {
        match self.locate(number)? {
            Location::Stored { offset, length } => {
                let stored = self.input.read_at(offset, length)?;
                self.input.count_progress_by(stored.len() as u64);
                let unpacked = self.unpack(number, &stored);
                Ok(unpacked.and_then(Track::parse))
            }
            Location::Unwritten => Ok(Some(Track::default())),
            Location::Lost => Ok(None),
        }
    }

    fn locate(&mut self, track: u32) -> Result<Location, ReadError> {
        if let Some(tables) = self.header.tables {
            return self.look_up(track, tables);
        }
        let track_size = self.header.track_size;
        Ok(Location::Stored {
            offset: DEVICE_HEADER_LENGTH + u64::from(track) * u64::from(track_size),
            length: track_size as usize,
        })
    }

    /// Follows the level-1 table of a compressed image to a level-2 table, and that to a track.
    fn look_up(&mut self, track: u32, tables: Tables) -> Result<Location, ReadError> {
        let Some(table_offset) = self.level_2_table_offset(track, tables)? else {
            return Ok(Location::Lost);
        };
        if is_null_offset(table_offset, tables.offset_width) {
            return Ok(Location::Unwritten);
        }

        // An entry is twice as wide as an offset: the track's offset, its length, and other fields.
        let entry_length = 2 * tables.offset_width;
        let entry_number = u64::from(track % TRACKS_PER_LEVEL_2_TABLE);
        let entry_offset = table_offset.saturating_add(entry_number * entry_length as u64);
        let entry = self.input.read_at(entry_offset, entry_length)?;
        Ok(level_2_entry(&entry, tables).unwrap_or(Location::Lost))
    }

    /// The level-1 table's entry for a track. `None` if the table, or the file, ends before it.
    fn level_2_table_offset(
        &mut self,
        track: u32,
        tables: Tables,
    ) -> Result<Option<u64>, ReadError> {
        let width = tables.offset_width;
        let table_number = u64::from(track / TRACKS_PER_LEVEL_2_TABLE);
        let entry_offset = BOTH_HEADERS_LENGTH as u64 + table_number * width as u64;
        // Reading comes before the check, since it is what notices a cancellation.
        let entry = self.input.read_at(entry_offset, width)?;
        if table_number >= tables.level_1_entries {
            return Ok(None);
        }
        Ok(tables.byte_order.number(&entry, 0, width))
    }

    /// The bytes of a track's blocks. `None` if they are damaged, or are those of another track.
    /// No more is unpacked than a track holds, whatever the stream would give.
    fn unpack(&mut self, number: u32, stored: &[u8]) -> Option<Vec<u8>> {
        let (home_address, body) = stored.split_first_chunk::<HOME_ADDRESS_LENGTH>()?;
        let [flags, cchh @ ..] = *home_address;
        let own_number = dasd::track(u32::from_be_bytes(cchh), self.geometry())?;
        if own_number != number {
            return None;
        }
        let stream: Box<dyn Read> = match flags & COMPRESSION_MASK {
            UNCOMPRESSED => Box::new(body),
            ZLIB => Box::new(flate2::bufread::ZlibDecoder::new(body)),
            BZIP2 => Box::new(bzip2::bufread::BzDecoder::new(body)),
            _ => return None,
        };
        let track_size = self.header.track_size;
        let mut bytes = Vec::with_capacity(track_size as usize);
        let result = stream.take(track_size.into()).read_to_end(&mut bytes);
        // A stream that fails halfway has cost its work all the same.
        self.unpacked_bytes += bytes.len();
        result.is_ok().then_some(bytes)
    }
}

/// Reads a track's offset, and the halfword after it that holds its length.
fn level_2_entry(entry: &[u8], tables: Tables) -> Option<Location> {
    let width = tables.offset_width;
    let offset = tables.byte_order.number(entry, 0, width)?;
    let length = tables.byte_order.number(entry, width, TRACK_LENGTH_WIDTH)? as usize;
    if is_null_offset(offset, width) {
        return Some(Location::Unwritten);
    }
    Some(Location::Stored { offset, length })
}

/// Whether an offset of `width` bytes is all zeros or all ones, and so points nowhere.
fn is_null_offset(offset: u64, width: usize) -> bool {
    let unused_bits = 8 * (size_of::<u64>() - width);
    let all_ones = u64::MAX >> unused_bits;
    offset == 0 || offset == all_ones
}
