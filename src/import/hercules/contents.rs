//! What a data set on an image holds: a library's directory, and the records of members and sequential data sets.

use std::ops::ControlFlow;
use std::sync::Arc;

use foldhash::HashMap;

use super::image::Image;
use super::records::Deblocker;
use super::track::Block;
use crate::import::binary::Fields;
use crate::import::limits::{Limit, Refusal, Spent};
use crate::import::notes::Notes;
use crate::model::{
    Dsname, Extent, Member, MemberName, Recfm, Records, SharedMap, Statistics, Time,
};

/// A track within a data set, and a record on it.
type Ttr = (u32, u8);

const START: Ttr = (0, 1);

/// Reads one data set.
pub struct Reader<'a, 'b, 'c> {
    pub image: &'a mut Image<'b, 'c>,
    pub name: Dsname,
    pub extents: Vec<Extent>,
    pub recfm: Option<Recfm>,
    pub lrecl: Option<u32>,
    pub characters: &'a [char; 256],
    pub spent: &'a mut Spent,
    pub notes: &'a mut Notes,
}

/// A member's directory entry.
struct Listed {
    name: MemberName,
    start: Ttr,
    is_alias: bool,
    statistics: Option<Statistics>,
}

impl Reader<'_, '_, '_> {
    /// Goes through the blocks up to the end-of-file mark, or until `take` has had enough. False if it did not get there.
    fn each_block(
        &mut self,
        start: Ttr,
        mut take: impl FnMut(Block<'_>) -> ControlFlow<()>,
    ) -> Result<bool, Refusal> {
        let mut to_skip = start.0;
        let mut first_record = start.1;
        for extent in &self.extents {
            let skipped = to_skip.min(extent.tracks.0);
            to_skip -= skipped;
            for number in extent.start + skipped..extent.end() {
                let Some(track) = self.image.track(number)? else {
                    self.notes.skip(
                        format_args!("track {number}"),
                        format_args!(
                            "it is damaged or missing, and with it some of {}",
                            self.name
                        ),
                    );
                    return Ok(false);
                };
                if track.blocks().next().is_none() {
                    return Ok(true);
                }
                for block in track.blocks().filter(|block| block.number >= first_record) {
                    if block.data.is_empty() {
                        return Ok(true);
                    } else if take(block).is_break() {
                        return Ok(false);
                    }
                }
                first_record = 1;
            }
        }
        Ok(first_record == 1 && to_skip == 0)
    }

    /// The records of a sequential data set.
    pub fn records(&mut self) -> Result<Option<Arc<Records>>, Refusal> {
        self.records_from(START)
    }

    /// `None` if some are damaged, or there is no room left to keep them.
    fn records_from(&mut self, start: Ttr) -> Result<Option<Arc<Records>>, Refusal> {
        let Some(room @ 1..) = Limit::Records.most().checked_sub(self.spent.records) else {
            return Ok(None);
        };
        let mut deblocker = Deblocker::new(self.recfm, self.lrecl, self.characters);
        let (unpacked, mut blocks) = (self.image.unpacked, 0);
        let is_whole = self.each_block(start, |block| {
            deblocker.take(block.data);
            blocks += 1;
            // Each block counts for something, or a track of many small ones would cost time and no room.
            if deblocker.size() + blocks * 512 < room {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        })?;
        let cost = deblocker.size() + blocks * 512;
        self.spent.records += cost.max(self.image.unpacked - unpacked);
        self.image.unpacked = unpacked;
        Ok(is_whole.then(|| Arc::new(deblocker.finish())))
    }

    /// The members of a PDS, and the blocks of its directory. `None` if that is damaged, or is no directory.
    pub fn members(&mut self) -> Result<Option<(SharedMap<Member>, u32)>, Refusal> {
        let Some((mut listed, blocks)) = self.directory()? else {
            return Ok(None);
        };
        // In the order in which they lie, so that each track is unpacked once; and each member before its aliases.
        listed.sort_by_key(|entry| (entry.start, entry.is_alias));
        let mut read: HashMap<Ttr, (Option<MemberName>, Option<Arc<Records>>)> = HashMap::default();
        let mut members = Vec::with_capacity(listed.len());
        for Listed {
            name,
            start,
            is_alias,
            statistics,
        } in listed
        {
            let (original, records) = match read.get(&start) {
                Some(known) => known.clone(),
                None => ((!is_alias).then_some(name), self.records_from(start)?),
            };
            read.insert(start, (original, records.clone()));
            members.push(Member {
                name,
                alias_of: original.filter(|_| is_alias),
                statistics,
                records,
            });
        }
        Ok(Some((members.into_iter().collect(), blocks)))
    }

    fn directory(&mut self) -> Result<Option<(Vec<Listed>, u32)>, Refusal> {
        let room = Limit::Members.most().saturating_sub(self.spent.members);
        let (mut listed, mut unnamed, mut blocks, mut has_ended) = (Vec::new(), 0, 0, false);
        self.each_block(START, |block| {
            if block.data.len() != 256 || listed.len() + unnamed + blocks > room {
                return ControlFlow::Break(());
            }
            blocks += 1;
            let used = usize::from(Fields(block.data).halfword(0).unwrap_or(0) & 0x7FFF);
            let mut rest = block.data.get(2..used).unwrap_or_default();
            while !has_ended && !rest.is_empty() {
                has_ended = rest.starts_with(&[0xFF; 8]);
                let length = 12 + 2 * usize::from(Fields(rest).byte(11).unwrap_or(0) & 0x1F);
                let Some((entry, after)) = rest.split_at_checked(length).filter(|_| !has_ended)
                else {
                    break;
                };
                match directory_entry(Fields(entry)) {
                    Some(entry) => listed.push(entry),
                    None => unnamed += 1,
                }
                rest = after;
            }
            ControlFlow::Continue(())
        })?;
        self.spent.members += listed.len() + unnamed + blocks;
        Limit::Members.check(self.spent.members)?;
        Limit::Unpacked.check(self.image.unpacked)?;
        if !has_ended {
            self.notes.warn(format_args!(
                "{} has no whole directory, so its members are not known",
                self.name
            ));
        } else if unnamed > 0 {
            self.notes.skip(
                self.name,
                format_args!("{unnamed} of its members have names that are not valid"),
            );
        }
        Ok(has_ended.then_some((listed, blocks as u32)))
    }
}

fn directory_entry(entry: Fields<'_>) -> Option<Listed> {
    let start = (entry.halfword(8)?.into(), entry.byte(10)?);
    // A load module's user data starts with pointers, which the flags count.
    let statistics = statistics(Fields(entry.0.get(12..)?)).filter(|_| !entry.flag(11, 0x60));
    Some(Listed {
        name: entry.name::<_, 8>(0)?,
        start,
        is_alias: entry.flag(11, 0x80),
        statistics,
    })
}

/// ISPF's statistics, if that is what the user data holds.
fn statistics(data: Fields<'_>) -> Option<Statistics> {
    let is_extended = data.0.len() == 40 && data.flag(2, 0x20);
    let (created, changed) = (data.packed_date(4), data.packed_date(8));
    (matches!(data.0.len(), 30 | 40) && created.or(changed).is_some()).then_some(())?;
    let clock = |offset| data.digits(offset).map(u32::from);
    let count = |position: usize| {
        if is_extended {
            data.fullword(28 + 4 * position)
        } else {
            data.halfword(14 + 2 * position).map(u32::from)
        }
    };
    Some(Statistics {
        version: data.byte(0),
        level: data.byte(1),
        created,
        changed,
        time: clock(12).zip(clock(13)).and_then(|(hours, minutes)| {
            Time::from_seconds(hours * 3600 + minutes * 60 + clock(3).unwrap_or(0))
        }),
        lines: count(0),
        initial_lines: count(1),
        modified_lines: count(2),
        user: data.name::<_, 8>(20),
    })
}
