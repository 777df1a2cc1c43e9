//! The file formats in which Hercules keeps a disk's tracks: CKD, and CCKD with 32-bit or 64-bit offsets.

use std::io::Read;
use std::rc::Rc;

use super::track::Track;
use crate::import::dasd;
use crate::import::input::Input;
use crate::import::limits::Refusal;
use crate::model::{Geometry, Unit};

const HEADER: u64 = 512;
const LEVEL_1_TABLE: u64 = 2 * HEADER;
const TRACKS_A_TABLE: u32 = 256;
/// A stored track's length is a halfword, and no device has longer ones.
const LONGEST_TRACK: u32 = 0x1_0000;
/// A flag byte, and the track's own address.
const HOME_ADDRESS: usize = 5;

pub fn is_image(head: &[u8]) -> bool {
    matches!(head, [b'C', b'K', b'D', ..] | [b'F', b'B', b'A', ..])
        && matches!(
            head.get(3..8),
            Some([b'_', b'P' | b'C' | b'S', b'3' | b'0', _, _])
        )
}

pub struct Image<'a, 'b> {
    input: &'a mut Input<'b>,
    pub geometry: Geometry,
    /// As many as the file has room for.
    pub cylinders: u32,
    pub is_cut_off: bool,
    /// The bytes of all the tracks read so far.
    pub unpacked: usize,
    track_size: u32,
    /// `None` for a plain image, whose tracks lie in order.
    tables: Option<Tables>,
    /// Members follow one another, so the same track is often wanted again.
    last: Option<(u32, Rc<Track>)>,
}

/// How a compressed image's two levels of lookup tables are written.
#[derive(Clone, Copy)]
struct Tables {
    is_big_endian: bool,
    /// The bytes of a file offset: 4 or 8.
    width: usize,
    level_1_entries: u64,
}

fn number(bytes: &[u8], offset: usize, width: usize, is_big_endian: bool) -> Option<u64> {
    let (digits, push) = (
        bytes.get(offset..offset + width)?.iter(),
        |sum: u64, &digit: &u8| sum << 8 | u64::from(digit),
    );
    Some(if is_big_endian {
        digits.fold(0, push)
    } else {
        digits.rev().fold(0, push)
    })
}

fn unusable(problem: impl Into<String>, remedy: &'static str) -> Refusal {
    Refusal::Unusable {
        problem: problem.into(),
        remedy,
    }
}

/// Hercules names a device by the last two digits of its type.
fn unit(digits: u8) -> Option<Unit> {
    [
        0x2314, 0x3330, 0x3340, 0x3350, 0x3375, 0x3380, 0x3390, 0x9345,
    ]
    .into_iter()
    .find(|number: &u16| number.to_be_bytes()[1] == digits)
    .and_then(|number| format!("{number:X}").parse().ok())
}

impl<'a, 'b> Image<'a, 'b> {
    pub fn open(input: &'a mut Input<'b>) -> Result<Self, Refusal> {
        let head = input.read_at(0, LEVEL_1_TABLE as usize)?;
        let cut_off = || {
            unusable(
                "is cut off: it ends within its header",
                "transfer it again, as binary",
            )
        };
        let head: &[u8; LEVEL_1_TABLE as usize] = head.first_chunk().ok_or_else(cut_off)?;
        let little = |offset| number(head, offset, 4, false).unwrap_or(0) as u32;
        let (heads, track_size, digits, file_number) = (little(8), little(12), head[16], head[17]);
        if head.starts_with(b"FBA") {
            return Err(unusable(
                "is an image of an FBA disk, which z/OS does not use",
                "name images of CKD disks",
            ));
        } else if head[4] == b'S' {
            return Err(unusable(
                "is a shadow file, which holds only changes",
                "make a whole image with dasdcopy and sf=",
            ));
        } else if head[4] == b'P' && file_number > 0 {
            return Err(unusable(
                "is one of several files of a large image",
                "make one compressed file with dasdcopy",
            ));
        }
        let Some(geometry) = unit(digits).and_then(Unit::geometry) else {
            let problem = format!("is an image of a device whose type ends in {digits:02X}");
            return Err(unusable(
                problem,
                "zplex reads 2314, 3330, 3340, 3350, 3375, 3380, 3390 and 9345",
            ));
        };
        if heads != geometry.tracks_per_cylinder
            || !(geometry.largest_block..=LONGEST_TRACK).contains(&track_size)
        {
            let problem = format!(
                "has a damaged header: a {} has no {heads} heads and tracks of {track_size} bytes",
                geometry.unit
            );
            return Err(unusable(problem, "transfer it again, as binary"));
        }
        let size = input.size();
        let (tables, cylinders, is_cut_off) = if head[4] == b'C' {
            let (is_big_endian, is_wide) = (head[515] & 0x02 != 0, head[5..8] == *b"064");
            let (width, size_at, cylinders_at) = if is_wide {
                (8, 528, 524)
            } else {
                (4, 524, 552)
            };
            let level_1_entries = number(head, 516, 4, is_big_endian).unwrap_or(0);
            let stated_size = number(head, size_at, width, is_big_endian).unwrap_or(0);
            (
                Some(Tables {
                    is_big_endian,
                    width,
                    level_1_entries,
                }),
                little(cylinders_at),
                size < stated_size,
            )
        } else {
            let cylinder = u64::from(heads * track_size);
            (
                None,
                ((size - HEADER) / cylinder) as u32,
                (size - HEADER) % cylinder > 1,
            )
        };
        Ok(Self {
            input,
            geometry,
            cylinders,
            is_cut_off,
            unpacked: 0,
            track_size,
            tables,
            last: None,
        })
    }

    pub fn is_plain(&self) -> bool {
        self.tables.is_none()
    }

    /// `None` if the track is damaged, or lies past the end of the file.
    pub fn track(&mut self, number: u32) -> Result<Option<Rc<Track>>, Refusal> {
        if self.last.as_ref().is_none_or(|(last, _)| *last != number) {
            let track = match self.locate(number)? {
                Place::Unwritten => Some(Track::default()),
                Place::Stored { offset, length } => {
                    let stored = self.input.read_at(offset, length)?;
                    self.input.advance(stored.len() as u64);
                    self.unpack(number, &stored).and_then(Track::parse)
                }
                Place::Lost => None,
            };
            self.last = track.map(|track| (number, Rc::new(track)));
        }
        Ok(self.last.as_ref().map(|(_, track)| Rc::clone(track)))
    }

    fn locate(&mut self, track: u32) -> Result<Place, Refusal> {
        let Some(Tables {
            is_big_endian,
            width,
            level_1_entries,
        }) = self.tables
        else {
            let offset = HEADER + u64::from(track) * u64::from(self.track_size);
            return Ok(Place::Stored {
                offset,
                length: self.track_size as usize,
            });
        };
        let (table, slot) = (
            u64::from(track / TRACKS_A_TABLE),
            u64::from(track % TRACKS_A_TABLE),
        );
        let is_null = |offset: u64| offset == 0 || offset == u64::MAX >> (64 - 8 * width);
        let entry = self
            .input
            .read_at(LEVEL_1_TABLE + table * width as u64, width)?;
        let level_2 =
            match number(&entry, 0, width, is_big_endian).filter(|_| table < level_1_entries) {
                Some(offset) if is_null(offset) => return Ok(Place::Unwritten),
                Some(offset) => offset,
                None => return Ok(Place::Lost),
            };
        let entry = self
            .input
            .read_at(level_2.saturating_add(slot * 2 * width as u64), 2 * width)?;
        Ok(
            match number(&entry, 0, width, is_big_endian).zip(number(
                &entry,
                width,
                2,
                is_big_endian,
            )) {
                Some((offset, _)) if is_null(offset) => Place::Unwritten,
                Some((offset, length)) => Place::Stored {
                    offset,
                    length: length as usize,
                },
                None => Place::Lost,
            },
        )
    }

    /// A track's records. No more is unpacked than a track holds, whatever the stream would give.
    fn unpack(&mut self, number: u32, stored: &[u8]) -> Option<Vec<u8>> {
        let (&[flags, address @ ..], body) = stored.split_first_chunk::<HOME_ADDRESS>()?;
        (dasd::track(u32::from_be_bytes(address), self.geometry)? == number).then_some(())?;
        let stream: Box<dyn Read> = match flags & 0x03 {
            0 => Box::new(body),
            1 => Box::new(flate2::bufread::ZlibDecoder::new(body)),
            2 => Box::new(bzip2::bufread::BzDecoder::new(body)),
            _ => return None,
        };
        let mut bytes = Vec::with_capacity(self.track_size as usize);
        let result = stream.take(self.track_size.into()).read_to_end(&mut bytes);
        self.unpacked += bytes.len();
        result.ok().map(|_| bytes)
    }
}

enum Place {
    Stored {
        offset: u64,
        length: usize,
    },
    /// A compressed image leaves out the tracks that hold nothing.
    Unwritten,
    Lost,
}
