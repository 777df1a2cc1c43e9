//! Hercules images of CKD disks, which are only ever read: the VTOC, every extent, members and records.

mod contents;
mod image;
mod records;
mod track;
mod vtoc;

use std::collections::BTreeMap;
use std::sync::Arc;

use foldhash::HashSet;

use self::image::Image;
pub use self::image::is_image;
use self::vtoc::{Held, Identifier, Vtoc};
use super::dasd;
use super::input::Input;
use super::limits::{Limit, Refusal};
use super::notes::counted;
use super::report::Report;
use crate::ebcdic::CodePage;
use crate::model::{
    Contents, Dataset, Dsname, Dsntype, Entry, Extent, Layout, MOST_CYLINDERS, Piece, Records,
    Size, Tracks, Used, Volser, Volume, VolumeSpace,
};

const CHECK_IT: &str = "check the image with cckdcdsk, or transfer it again";

pub fn read(input: &mut Input<'_>, page: CodePage, report: &mut Report) -> Result<(), Refusal> {
    let mut image = Image::open(input)?;
    if image.is_cut_off {
        report.notes.cut_off("it is shorter than its header says");
    }
    let Some(label) = vtoc::label(&mut image)? else {
        let problem = if image.is_cut_off {
            "is cut off before its volume label"
        } else {
            "has no volume label"
        };
        return Err(Refusal::Unusable {
            problem: problem.into(),
            remedy: "name an image that z/OS or MVS has used",
        });
    };
    let (volser, unit) = (label.volser, image.geometry.unit);
    let mut volume = Volume::named(volser, Some(unit.into()));
    match Vtoc::read(&mut image, &label)? {
        Some(vtoc) => map(&mut volume, &vtoc, &mut image, &page.table(), report)?,
        None if image.is_cut_off || label.is_vtoc_damaged(&mut image)? => report.notes.verdict(
            format!(
                "the VTOC of {volser} cannot be read, so its data sets and its space are not known"
            ),
            CHECK_IT,
        ),
        None => {
            report.notes.verdict(
                format!(
                    "volume {volser} has no VTOC, so its data sets and its space are not known"
                ),
                "a volume gets one from ICKDSF INIT, or from dasdload",
            );
            report.remarks.push(format!("{volser} has no VTOC"));
        }
    }
    report.volumes.insert(volser, volume);
    Ok(())
}

fn map(
    volume: &mut Volume,
    vtoc: &Vtoc,
    image: &mut Image<'_, '_>,
    characters: &[char; 256],
    report: &mut Report,
) -> Result<(), Refusal> {
    let (volser, geometry, had_room) = (
        volume.volser,
        image.geometry,
        report.spent.records < Limit::Records.most(),
    );
    if image.is_plain() && image.cylinders < vtoc.cylinders {
        report.notes.cut_off(format_args!(
            "it holds {} of the volume's {} cylinders",
            image.cylinders, vtoc.cylinders
        ));
    }
    let end =
        image.cylinders.max(vtoc.cylinders).min(MOST_CYLINDERS) * geometry.tracks_per_cylinder;
    let mut mapper = Mapper {
        volser,
        image,
        characters,
        taken: Taken::new(end),
        index: None,
        names: HashSet::default(),
    };
    let is_whole = mapper.taken.claim(vtoc.extent) && vtoc.damaged.is_empty();
    for identifier in vtoc.datasets() {
        mapper.add(&identifier, report)?;
    }
    for track in &vtoc.damaged {
        report.notes.skip(
            format_args!("track {track}"),
            "it is damaged or missing, and with it some of the VTOC",
        );
    }
    // Some utilities let data sets run into the alternate cylinders.
    let cylinders = vtoc.cylinders.min(MOST_CYLINDERS).max(
        mapper
            .taken
            .high_water()
            .div_ceil(geometry.tracks_per_cylinder),
    );
    (volume.cylinders, volume.device) =
        (Some(cylinders), Some(dasd::model(geometry.unit, cylinders)));
    if is_whole {
        volume.space = VolumeSpace::Mapped(Layout {
            vtoc: vtoc.extent,
            index: mapper.index,
        });
    } else {
        report.notes.verdict(
            format!("the VTOC of {volser} is damaged, so its space is not known"),
            CHECK_IT,
        );
    }
    if report.spent.records >= Limit::Records.most() {
        let some = if had_room { "some" } else { "all" };
        report.notes.verdict(
            format!("{some} of its records are not kept: they are past the limit of {}", Limit::Records.describe()),
            "its data sets and members are listed all the same; load fewer images at a time to browse them",
        );
    }
    report.remarks.push(format!(
        "{} on {volser}",
        counted(report.entries.len(), "data set", "data sets")
    ));
    Ok(())
}

/// The tracks that have been given out, by their start.
struct Taken {
    extents: BTreeMap<u32, Extent>,
    end: u32,
}

impl Taken {
    fn new(end: u32) -> Self {
        Self {
            extents: BTreeMap::from([(0, Extent::LABEL)]),
            end,
        }
    }

    /// False if the tracks are not free, or not on the volume.
    fn claim(&mut self, extent: Extent) -> bool {
        let before = self.extents.range(..extent.end()).next_back();
        let is_free =
            extent.end() <= self.end && before.is_none_or(|(_, other)| !other.overlaps(extent));
        self.extents
            .extend(is_free.then_some((extent.start, extent)));
        is_free
    }

    fn high_water(&self) -> u32 {
        self.extents
            .values()
            .next_back()
            .map_or(0, |extent| extent.end())
    }
}

struct Mapper<'a, 'b, 'c> {
    volser: Volser,
    image: &'a mut Image<'b, 'c>,
    characters: &'a [char; 256],
    taken: Taken,
    index: Option<Extent>,
    names: HashSet<Dsname>,
}

impl Mapper<'_, '_, '_> {
    fn add(&mut self, identifier: &Identifier<'_>, report: &mut Report) -> Result<(), Refusal> {
        let (track, record) = identifier.address;
        let place = format_args!("track {track} record {record}");
        let name = match identifier.name() {
            Ok(name) if self.names.insert(name) => name,
            unusable => {
                let why = unusable.map_or_else(
                    |error| error.to_string(),
                    |name| format!("the VTOC holds {name} twice"),
                );
                report
                    .notes
                    .skip(place, format_args!("{why}; its tracks count as free"));
                return Ok(());
            }
        };
        let (held, has_all) = identifier.extents();
        report.spent.extents += held.len();
        Limit::ImageExtents.check(report.spent.extents)?;
        let mut dataset = Dataset {
            pieces: held.iter().map(|held| self.piece(held.extent)).collect(),
            ..Dataset::default()
        };
        let is_sound = has_all && dataset.pieces.iter().all(|piece| piece.extent().is_some());
        if !is_sound {
            report.notes.warn(format_args!("{place}: an extent of {name} is lost, overlaps another or leaves the volume, so its contents are not read"));
        }
        match &held[..] {
            [only]
                if is_sound
                    && self.index.is_none()
                    && name.as_str().starts_with(dasd::VTOC_INDEX) =>
            {
                self.index = Some(only.extent);
                return Ok(());
            }
            [] if has_all => dataset.pieces.push(Piece {
                volser: self.volser,
                size: Size::Unplaced {
                    tracks: Tracks(0),
                    extents: Some(0),
                },
            }),
            _ if !has_all => dataset.pieces.push(Piece {
                volser: self.volser,
                size: Size::Unknown,
            }),
            _ => {}
        }
        [dataset.created, dataset.referenced, dataset.expires] = identifier.dates();
        self.fill(
            &mut dataset,
            name,
            identifier,
            is_sound.then_some(&held),
            report,
        )?;
        if let sequence @ 2.. = identifier.volume_sequence() {
            report.later_parts.insert((name, self.volser), sequence);
        }
        report.add(Entry::new(name, None, Some(dataset)))
    }

    /// An extent that cannot be where the VTOC says keeps its size and loses its place.
    fn piece(&mut self, extent: Extent) -> Piece {
        let size = if self.taken.claim(extent) {
            Size::Placed(extent)
        } else {
            Size::Unplaced {
                tracks: extent.tracks,
                extents: Some(1),
            }
        };
        Piece {
            volser: self.volser,
            size,
        }
    }

    /// Gives a data set its attributes and, if its extents are sound and its format is a plain one, its contents.
    fn fill(
        &mut self,
        dataset: &mut Dataset,
        name: Dsname,
        identifier: &Identifier<'_>,
        held: Option<&[Held]>,
        report: &mut Report,
    ) -> Result<(), Refusal> {
        let mut attributes = identifier.attributes();
        let dsorg = attributes
            .dsorg
            .filter(|_| matches!(attributes.dsntype, None | Some(Dsntype::Large)));
        let used = identifier
            .used()
            .filter(|_| dsorg.is_some_and(|dsorg| dsorg.is_sequential() || dsorg.is_partitioned()));
        dataset.used = used.map(Used::Tracks);
        if let Some((dsorg, held)) = dsorg
            .zip(held)
            .filter(|_| identifier.volume_sequence() <= 1)
        {
            let mut reader = contents::Reader {
                image: self.image,
                name,
                extents: held
                    .iter()
                    .filter(|held| !held.is_label)
                    .map(|held| held.extent)
                    .collect(),
                recfm: attributes.recfm,
                lrecl: attributes.lrecl,
                characters: self.characters,
                spent: &mut report.spent,
                notes: &mut report.notes,
            };
            if dsorg.is_partitioned() {
                if let Some((members, blocks)) = reader.members()? {
                    (dataset.contents, attributes.directory_blocks) =
                        (Contents::Members(members), Some(blocks));
                }
            } else if used == Some(Tracks(0)) {
                // Whatever its tracks hold was written by an earlier owner.
                dataset.contents = Contents::Records(Arc::new(Records::Text(String::new())));
            } else if dsorg.is_sequential() || dsorg.is_direct() {
                dataset.contents = reader
                    .records()?
                    .map_or(Contents::Unknown, Contents::Records);
                if matches!(&dataset.contents, Contents::Records(records) if records.count() == 0) {
                    // Some programs count the end-of-file mark as the last block written.
                    dataset.used = used.map(|_| Used::Tracks(Tracks(0)));
                }
            }
        }
        dataset.attributes = report.pool.share(attributes);
        Ok(())
    }
}
