//! Writing records. The used space follows from them, and from that the extents and the abends.

use std::sync::Arc;

use super::format::{RecordFormat, TrackShare};
use super::read::{check_sequential, sequential_records};
use crate::engine::actor::Actor;
use crate::engine::error::StorageError;
use crate::engine::lookup::{self, DatasetId, DatasetRef};
use crate::engine::shared::SharedSystem;
use crate::engine::storage::extension::{self, Abend, AbendCode, Extension};
use crate::engine::storage::{creation, members, opening};
use crate::model::{
    Access, Contents, Dataset, Dsname, Geometry, Member, MemberName, Records, SharedMap, Sysplex,
    Tracks, Used, Volser, Volume,
};

/// The most text that one data set or member holds, since all of it is kept in memory.
const MOST_MIB: u32 = 64;
pub const MOST_BYTES: usize = MOST_MIB as usize * 1024 * 1024;

#[derive(Debug, Clone, Copy)]
pub struct WriteRequest<'a> {
    pub target: DatasetRef,
    /// The volume that its DD holds, in the place of asking the catalog.
    pub volume: Option<Volser>,
    pub mode: WriteMode,
    pub records: &'a [String],
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WriteMode {
    Replace,
    /// Write after the last record of a sequential data set, as DISP=MOD does.
    Append,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Written {
    /// The real, absolute name of the data set.
    pub name: Dsname,
    /// How many of the given records were written. After an abend that is not all of them.
    pub records: usize,
    /// How many secondary allocations it took.
    pub extensions: u32,
    pub abend: Option<Abend>,
}

/// Opens a data set or member for output, writes records, and closes it.
pub fn write_records(
    shared: &mut SharedSystem,
    actor: Actor,
    request: WriteRequest,
) -> Result<Written, StorageError> {
    let name = lookup::absolute_name(&shared.sysplex, request.target)?;
    let id = opening::open(shared, actor, name, request.volume, Access::Update)?;
    let sysplex = &mut shared.sysplex;
    let before = id.get(sysplex)?.clone();
    if request.target.member.is_none() {
        check_sequential(&before)?;
    }
    let volser = extension::last_volume(&before)?;
    let geometry = sysplex.geometry(volser).unwrap_or(Geometry::D3390);
    let format = RecordFormat::of(&before.attributes, geometry)?;
    format.check(request.records)?;

    let today = sysplex.site.today();
    id.edit(sysplex, |dataset| dataset.note_write(today));
    let mut writer = Writer {
        is_on_tape: sysplex.volumes.get(&volser).is_some_and(Volume::is_tape),
        sysplex,
        actor,
        id,
        before,
        format,
        written: Written {
            name: id.name,
            records: 0,
            extensions: 0,
            abend: None,
        },
    };
    match (request.target.member, request.mode) {
        (None, mode) => writer.write_sequential(request.records, mode)?,
        (Some(member), WriteMode::Replace) => writer.write_member(member, request.records)?,
        (Some(_), WriteMode::Append) => {
            let rule = "a member is written whole, and cannot be added to";
            return Err(StorageError::Forbidden(rule));
        }
    }
    Ok(writer.written)
}

/// A data set while it is open for output.
struct Writer<'a> {
    sysplex: &'a mut Sysplex,
    actor: Actor,
    id: DatasetId,
    /// The data set as it was found.
    before: Dataset,
    format: RecordFormat,
    is_on_tape: bool,
    written: Written,
}

/// What a sequential data set keeps of its earlier contents.
struct Kept {
    /// `None` if they are not known.
    records: Option<Vec<String>>,
    /// The tracks in use beyond those of the records.
    unaccounted: Tracks,
}

/// Whether a data set could grow as far as was needed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Room {
    Enough,
    /// It abended when it had this many tracks.
    RanOutAt(Tracks),
}

impl Writer<'_> {
    fn write_sequential(&mut self, new: &[String], mode: WriteMode) -> Result<(), StorageError> {
        let kept = self.kept(mode)?;
        let contents_are_known = kept.records.is_some();
        let mut records = kept.records.unwrap_or_default();
        let kept_count = records.len();
        records.extend_from_slice(new);

        let needed = kept.unaccounted + self.format.space(&records).tracks();
        if let Room::RanOutAt(allocated) = self.grow_to(needed)? {
            let fitting = self.count_fitting(&records, allocated - kept.unaccounted);
            records.truncate(fitting.max(kept_count));
        }
        self.written.records = records.len() - kept_count;
        let used = kept.unaccounted + self.format.space(&records).tracks();
        self.set_used(Used::Tracks(used));
        if contents_are_known {
            self.set_contents(Contents::Records(as_records(&records)?));
        } else {
            self.set_contents(Contents::Unknown);
        }
        Ok(())
    }

    fn kept(&self, mode: WriteMode) -> Result<Kept, StorageError> {
        if mode == WriteMode::Replace {
            return Ok(Kept {
                records: Some(Vec::new()),
                unaccounted: Tracks(0),
            });
        }
        let records = sequential_records(&self.before).map(|records| records.lines());
        let known_space = self.format.space(records.as_deref().unwrap_or_default());
        let unaccounted = self.unaccounted_tracks(known_space)?;
        Ok(Kept {
            records,
            unaccounted,
        })
    }

    fn write_member(&mut self, name: MemberName, records: &[String]) -> Result<(), StorageError> {
        let mut directory = members::directory(&self.before)?.clone();
        let room = if self.before.attributes.is_pdse() {
            self.take_pages(&directory, name, records)?
        } else {
            self.take_tracks(&directory, records)?
        };
        if room != Room::Enough {
            return Ok(());
        }
        directory.insert(Member {
            name,
            alias_of: None,
            statistics: None,
            records: Some(as_records(records)?),
        });
        let contents = Contents::Members(directory);
        // Only a PDS has a directory of a fixed size.
        if !self.before.attributes.is_pdse()
            && let Some(blocks) = self.before.attributes.directory_blocks
            && let Some(needed_blocks) = contents.used_directory_blocks()
            && needed_blocks > blocks
        {
            self.written.abend = Some(Abend {
                code: AbendCode::B14,
                name: self.id.name,
                volser: extension::last_volume(&self.before)?,
                cause: StorageError::DirectoryFull(blocks),
            });
            return Ok(());
        }
        self.written.records = records.len();
        self.set_contents(contents);
        Ok(())
    }

    /// Makes room for a member of a PDS, which writes it at the end and reuses no earlier space.
    fn take_tracks(
        &mut self,
        directory: &SharedMap<Member>,
        records: &[String],
    ) -> Result<Room, StorageError> {
        let mut known_space = TrackShare::default();
        for member in directory.iter() {
            if let Some(member_records) = &member.records {
                known_space = known_space + self.format.member_space(&member_records.lines());
            }
        }
        let directory_tracks =
            creation::directory_tracks(&self.before.attributes, self.format.geometry());
        // The used tracks that no member accounts for include those of the directory.
        let start = directory_tracks.max(self.unaccounted_tracks(known_space)?);
        let needed = start + (known_space + self.format.member_space(records)).tracks();
        let room = self.grow_to(needed)?;
        match room {
            Room::Enough => self.set_used(Used::Tracks(needed)),
            Room::RanOutAt(allocated) => self.set_used(Used::Tracks(allocated)),
        }
        Ok(room)
    }

    /// Makes room for a member of a PDSE, which then gets back the pages of the member it replaces.
    fn take_pages(
        &mut self,
        directory: &SharedMap<Member>,
        name: MemberName,
        records: &[String],
    ) -> Result<Room, StorageError> {
        let pages_before = match self.before.used {
            Some(Used::Pages(pages)) => pages,
            _ => {
                let pages_per_track = self.format.geometry().pages_per_track();
                self.used_tracks()?.0.saturating_mul(pages_per_track)
            }
        };
        let needed = pages_before.saturating_add(self.format.pages(records));
        let room = self.grow_to(self.format.tracks_for_pages(needed))?;
        if room != Room::Enough {
            return Ok(room);
        }
        let replaced = directory.get(&name).and_then(|old| old.records.as_ref());
        let freed = replaced.map_or(0, |old| self.format.pages(&old.lines()));
        self.set_used(Used::Pages(needed - freed.min(pages_before)));
        Ok(Room::Enough)
    }

    /// The used tracks beyond those of the known records. A description may give a large data set
    /// a few lines as a sample.
    fn unaccounted_tracks(&self, known: TrackShare) -> Result<Tracks, StorageError> {
        Ok(self.used_tracks()? - known.tracks())
    }

    /// The tracks that were in use when the data set was opened.
    fn used_tracks(&self) -> Result<Tracks, StorageError> {
        let used = match self.before.used {
            Some(Used::Tracks(tracks)) => tracks,
            Some(Used::Pages(pages)) => self.format.tracks_for_pages(pages),
            Some(Used::Percent(percent)) => {
                let allocated = self.before.tracks(None);
                let allocated = allocated.ok_or(StorageError::Unknown("size"))?;
                Tracks(allocated.0.saturating_mul(percent.into()).div_ceil(100))
            }
            // A tape has no tracks, and known contents account for all their own space.
            None if self.is_on_tape || self.before.contents != Contents::Unknown => Tracks(0),
            None => return Err(StorageError::Unknown("used space")),
        };
        Ok(used)
    }

    /// Takes secondary allocations until the data set has the tracks that are needed.
    fn grow_to(&mut self, needed: Tracks) -> Result<Room, StorageError> {
        // A data set whose size is not known, as on tape, is taken to have room.
        while let Some(allocated) = self.id.get(self.sysplex)?.tracks(None)
            && allocated < needed
        {
            match extension::take_secondary(self.sysplex, self.actor, self.id, None)? {
                Extension::Grown(_) => self.written.extensions += 1,
                Extension::Abended(abend) => {
                    self.written.abend = Some(abend);
                    return Ok(Room::RanOutAt(allocated));
                }
            }
        }
        Ok(Room::Enough)
    }

    /// How many of the first records fit in some tracks, found by bisection.
    fn count_fitting(&self, records: &[String], room: Tracks) -> usize {
        let mut fits = 0;
        let mut too_many = records.len() + 1;
        while too_many - fits > 1 {
            let middle = usize::midpoint(fits, too_many);
            if self.format.space(&records[..middle]).tracks() <= room {
                fits = middle;
            } else {
                too_many = middle;
            }
        }
        fits
    }

    fn set_contents(&mut self, contents: Contents) {
        self.id
            .edit(self.sysplex, |dataset| dataset.contents = contents);
    }

    fn set_used(&mut self, used: Used) {
        if !self.is_on_tape {
            self.id
                .edit(self.sysplex, |dataset| dataset.used = Some(used));
        }
    }
}

fn as_records(lines: &[String]) -> Result<Arc<Records>, StorageError> {
    let records = Records::from_lines(lines);
    check_size(&records)?;
    Ok(Arc::new(records))
}

pub fn check_size(records: &Records) -> Result<(), StorageError> {
    if records.bytes() > MOST_BYTES {
        return Err(StorageError::Limit(MOST_MIB, "MiB of records"));
    }
    Ok(())
}

/// Notes that something unknown was written to a data set that is open, or to one of its members.
pub fn forget_records(
    sysplex: &mut Sysplex,
    id: DatasetId,
    member: Option<MemberName>,
) -> Result<(), StorageError> {
    let dataset = id.get(sysplex)?;
    let contents = match member {
        Some(name) => {
            let mut directory = members::directory(dataset)?.clone();
            directory.insert(Member {
                name,
                alias_of: None,
                statistics: None,
                records: None,
            });
            Contents::Members(directory)
        }
        None => {
            check_sequential(dataset)?;
            Contents::Unknown
        }
    };
    let today = sysplex.site.today();
    id.edit(sysplex, |dataset| {
        dataset.note_write(today);
        dataset.contents = contents;
        dataset.used = None;
    });
    Ok(())
}
