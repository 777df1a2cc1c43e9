//! What a data set on an image holds: the members of a library, or the records of a sequential one.

use std::collections::hash_map;
use std::ops::ControlFlow;
use std::sync::Arc;

use foldhash::HashMap;

use super::deblock::Deblocker;
use super::directory::{self, Directory, DirectoryEntry};
use super::image::Image;
use super::track::BlockAddress;
use crate::import::error::ReadError;
use crate::import::limits::Limit;
use crate::import::report::Report;
use crate::model::{Dsname, Extent, Member, MemberName, Recfm, Records, SharedMap, Tracks};

/// Record 0 of a track belongs to the system.
const FIRST_RECORD: u8 = 1;
const FIRST_BLOCK: BlockAddress = BlockAddress {
    track: 0,
    record: FIRST_RECORD,
};
/// What a block counts for against the limit on records, beyond its bytes. Otherwise a track of
/// many small ones would cost much time and little room.
const BLOCK_COST: usize = 512;

/// Reads what one data set holds.
pub struct ContentsReader<'a, 'input, 'source> {
    pub image: &'a mut Image<'input, 'source>,
    pub report: &'a mut Report,
    pub code_page: &'a [char; 256],
    pub name: Dsname,
    pub extents: &'a [Extent],
    pub recfm: Option<Recfm>,
    pub lrecl: Option<u32>,
}

/// What a partitioned data set holds.
pub struct Library {
    pub members: SharedMap<Member>,
    pub directory_blocks: u32,
}

/// The data that a member and its aliases share.
struct MemberData {
    /// `None` if only aliases are left.
    owner: Option<MemberName>,
    records: Option<Arc<Records>>,
}

/// How going through a data set's blocks ended.
#[derive(PartialEq, Eq)]
enum Ending {
    EndOfData,
    /// A track was damaged, the start was not found, or the visitor had had enough.
    StoppedShort,
}

impl ContentsReader<'_, '_, '_> {
    /// The records of a sequential data set. `None` if they are damaged, or past the limit.
    pub fn records(&mut self) -> Result<Option<Arc<Records>>, ReadError> {
        self.records_from(FIRST_BLOCK)
    }

    /// `None` if the directory is damaged, or is no directory.
    pub fn library(&mut self) -> Result<Option<Library>, ReadError> {
        let directory = self.directory()?;
        let name = self.name;
        if !directory.has_end_mark {
            let message = format!("{name} has no whole directory, so its members are not known");
            self.report.warnings.warn(message);
            return Ok(None);
        }
        let invalid = directory.invalid_entries;
        if invalid > 0 {
            let reason = format!("{invalid} of its members have names that are not valid");
            self.report.warnings.skip(name, reason);
        }
        Ok(Some(Library {
            members: self.members(directory.entries)?,
            directory_blocks: directory.blocks as u32,
        }))
    }

    fn directory(&mut self) -> Result<Directory, ReadError> {
        let already_used = self.report.usage.members;
        let room = Limit::Members.maximum().saturating_sub(already_used);
        let mut directory = Directory::default();
        self.each_block(FIRST_BLOCK, |block| {
            if block.len() != directory::BLOCK_LENGTH || directory.cost() > room {
                return ControlFlow::Break(());
            }
            directory.add_block(block);
            ControlFlow::Continue(())
        })?;
        self.report.usage.members += directory.cost();
        // A directory that was given up for lack of room fails here.
        Limit::Members.check(self.report.usage.members)?;
        Limit::Unpacked.check(self.image.unpacked_bytes)?;
        Ok(directory)
    }

    fn members(
        &mut self,
        mut entries: Vec<DirectoryEntry>,
    ) -> Result<SharedMap<Member>, ReadError> {
        // In this order each track is unpacked once, and each member comes before its aliases.
        entries.sort_by_key(|entry| (entry.start, entry.is_alias));
        let mut data_by_start: HashMap<BlockAddress, MemberData> = HashMap::default();
        let mut members = Vec::with_capacity(entries.len());
        for entry in entries {
            let data = match data_by_start.entry(entry.start) {
                hash_map::Entry::Occupied(known) => known.into_mut(),
                hash_map::Entry::Vacant(new) => new.insert(self.member_data(&entry)?),
            };
            members.push(Member {
                name: entry.name,
                alias_of: if entry.is_alias { data.owner } else { None },
                statistics: entry.statistics,
                records: data.records.clone(),
            });
        }
        Ok(members.into_iter().collect())
    }

    fn member_data(&mut self, entry: &DirectoryEntry) -> Result<MemberData, ReadError> {
        let owner = if entry.is_alias {
            None
        } else {
            Some(entry.name)
        };
        let records = self.records_from(entry.start)?;
        Ok(MemberData { owner, records })
    }

    /// `None` if some are damaged, or there is no room left to keep them.
    fn records_from(&mut self, start: BlockAddress) -> Result<Option<Arc<Records>>, ReadError> {
        let room = self.report.usage.room_for_records();
        if room == 0 {
            return Ok(None);
        }
        let unpacked_before = self.image.unpacked_bytes;
        let mut deblocker = Deblocker::new(self.recfm, self.lrecl);
        let mut blocks = 0;
        let mut cost = 0;
        let ending = self.each_block(start, |block| {
            deblocker.add_block(block);
            blocks += 1;
            cost = deblocker.memory() + blocks * BLOCK_COST;
            if cost >= room {
                return ControlFlow::Break(());
            }
            ControlFlow::Continue(())
        })?;

        // These tracks count against the limit on records, and not that on VTOCs and directories.
        let unpacked = self.image.unpacked_bytes - unpacked_before;
        self.image.unpacked_bytes = unpacked_before;
        self.report.usage.record_bytes += cost.max(unpacked);

        if ending == Ending::StoppedShort {
            return Ok(None);
        }
        Ok(Some(Arc::new(deblocker.finish(self.code_page))))
    }

    /// Goes through the data of each block, up to the end-of-file mark or until `visit` breaks.
    fn each_block(
        &mut self,
        start: BlockAddress,
        mut visit: impl FnMut(&[u8]) -> ControlFlow<()>,
    ) -> Result<Ending, ReadError> {
        let mut first_record = start.record;
        for number in tracks_from(self.extents, start.track) {
            let Some(track) = self.image.track(number)? else {
                self.warn_of_damaged_track(number);
                return Ok(Ending::StoppedShort);
            };
            // Nothing was ever written this far.
            if track.is_empty() {
                return Ok(Ending::EndOfData);
            }
            for block in track.blocks().filter(|block| block.number >= first_record) {
                let is_end_of_file_mark = block.data.is_empty();
                if is_end_of_file_mark {
                    return Ok(Ending::EndOfData);
                }
                if visit(block.data).is_break() {
                    return Ok(Ending::StoppedShort);
                }
            }
            first_record = FIRST_RECORD;
        }

        // Data that fills its last track needs no end-of-file mark, but it must start in bounds.
        if self.is_in_bounds(start) {
            Ok(Ending::EndOfData)
        } else {
            Ok(Ending::StoppedShort)
        }
    }

    /// Whether data can start at an address: on one of the tracks or, if empty, right after them.
    fn is_in_bounds(&self, start: BlockAddress) -> bool {
        let Tracks(size) = self.extents.iter().map(|extent| extent.tracks).sum();
        let is_right_at_end = start.track == size && start.record == FIRST_RECORD;
        start.track < size || is_right_at_end
    }

    fn warn_of_damaged_track(&mut self, number: u32) {
        let name = self.name;
        self.report.warnings.skip(
            format_args!("track {number}"),
            format_args!("it is damaged or missing, and with it some of {name}"),
        );
    }
}

/// A data set's tracks, as the volume numbers them, after the first `to_skip`.
fn tracks_from(extents: &[Extent], mut to_skip: u32) -> impl Iterator<Item = u32> {
    extents.iter().flat_map(move |extent| {
        let skipped = to_skip.min(extent.tracks.0);
        to_skip -= skipped;
        extent.start + skipped..extent.end()
    })
}
