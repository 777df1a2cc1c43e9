//! Making the data sets of a VTOC into entries, each with its place on the volume and its contents.

use std::sync::Arc;

use foldhash::HashSet;
use smallvec::SmallVec;

use super::contents::ContentsReader;
use super::dscb::DatasetDscb;
use super::image::Image;
use super::track_map::TrackMap;
use super::vtoc::{DatasetExtents, Vtoc};
use crate::ebcdic::CodePage;
use crate::import::dasd;
use crate::import::error::ReadError;
use crate::import::limits::Limit;
use crate::import::report::Report;
use crate::model::{
    Attributes, Contents, Dataset, Dsname, Dsntype, Dsorg, Entry, Extent, Piece, Records, Size,
    Tracks, Used, Volser,
};

pub struct Mapper<'a, 'input, 'source> {
    image: &'a mut Image<'input, 'source>,
    report: &'a mut Report,
    code_page: [char; 256],
    volser: Volser,
    tracks: &'a mut TrackMap,
    names: HashSet<Dsname>,
    vtoc_index: Option<Extent>,
}

impl<'a, 'input, 'source> Mapper<'a, 'input, 'source> {
    pub fn new(
        image: &'a mut Image<'input, 'source>,
        report: &'a mut Report,
        code_page: CodePage,
        volser: Volser,
        tracks: &'a mut TrackMap,
    ) -> Self {
        Self {
            image,
            report,
            code_page: code_page.table(),
            volser,
            tracks,
            names: HashSet::default(),
            vtoc_index: None,
        }
    }

    /// Adds every data set to the report but the VTOC's index, whose extent it returns instead.
    pub fn add_datasets(mut self, vtoc: &Vtoc) -> Result<Option<Extent>, ReadError> {
        for dscb in &vtoc.datasets {
            match self.claim_name(dscb) {
                Ok(name) => self.add_dataset(name, dscb, &vtoc.extents_of(dscb))?,
                Err(problem) => {
                    let reason = format_args!("{problem}; its tracks count as free");
                    self.report.warnings.skip(place_in_vtoc(dscb), reason);
                }
            }
        }
        Ok(self.vtoc_index)
    }

    /// A data set's name, unless it is not valid or has been met before. The error says which.
    fn claim_name(&mut self, dscb: &DatasetDscb) -> Result<Dsname, String> {
        let name = dscb.name().map_err(|error| error.to_string())?;
        if !self.names.insert(name) {
            return Err(format!("the VTOC holds {name} twice"));
        }
        Ok(name)
    }

    fn add_dataset(
        &mut self,
        name: Dsname,
        dscb: &DatasetDscb,
        extents: &DatasetExtents,
    ) -> Result<(), ReadError> {
        self.report.usage.extents += extents.all.len();
        Limit::ImageExtents.check(self.report.usage.extents)?;

        let pieces = self.claim_pieces(extents);
        let is_sound = extents.is_complete && are_extents_placed(&pieces, extents);
        if !is_sound {
            self.warn_of_bad_extent(name, dscb);
        } else if dasd::is_vtoc_index(&name)
            && self.vtoc_index.is_none()
            && let [only] = extents.all[..]
        {
            // A volume's layout holds one index of one extent. Any other stays a data set.
            self.vtoc_index = Some(only);
            return Ok(());
        }

        let mut attributes = dscb.attributes();
        let mut dataset = Dataset {
            pieces,
            used: used_space(dscb, &attributes),
            created: dscb.created(),
            referenced: dscb.referenced(),
            expires: dscb.expires(),
            ..Dataset::default()
        };
        let sequence = dscb.volume_sequence();
        let is_first_volume = sequence <= 1;
        if is_sound && is_first_volume {
            self.read_contents(name, &extents.data, &mut dataset, &mut attributes)?;
        }
        dataset.attributes = self.report.pool.share(attributes);
        self.report.set_volume_sequence(name, self.volser, sequence);
        self.report.add_entry(Entry::new(name, None, Some(dataset)))
    }

    /// A piece for each extent, and then one that stands for any that are lost.
    fn claim_pieces(&mut self, extents: &DatasetExtents) -> SmallVec<[Piece; 1]> {
        let volser = self.volser;
        let mut pieces = SmallVec::with_capacity(extents.all.len());
        for &extent in &extents.all {
            let size = self.claim_extent(extent);
            pieces.push(Piece { volser, size });
        }
        if !extents.is_complete {
            let size = Size::Unknown;
            pieces.push(Piece { volser, size });
        } else if pieces.is_empty() {
            // A data set without space, such as a model DSCB, is still on its volume.
            let size = Size::Unplaced {
                tracks: Tracks(0),
                extents: Some(0),
            };
            pieces.push(Piece { volser, size });
        }
        pieces
    }

    /// An extent that cannot be where the VTOC says keeps its size and loses its place.
    fn claim_extent(&mut self, extent: Extent) -> Size {
        if self.tracks.claim(extent) {
            return Size::Placed(extent);
        }
        Size::Unplaced {
            tracks: extent.tracks,
            extents: Some(1),
        }
    }

    fn warn_of_bad_extent(&mut self, name: Dsname, dscb: &DatasetDscb) {
        let place = place_in_vtoc(dscb);
        self.report.warnings.warn(format_args!(
            "{place}: an extent of {name} is lost, overlaps another or leaves the volume, \
             so its contents are not read"
        ));
    }

    /// Gives a data set its members or its records, if its format is one that can be read.
    fn read_contents(
        &mut self,
        name: Dsname,
        extents: &[Extent],
        dataset: &mut Dataset,
        attributes: &mut Attributes,
    ) -> Result<(), ReadError> {
        let Some(dsorg) = plain_dsorg(attributes) else {
            return Ok(());
        };
        let mut reader = ContentsReader {
            image: self.image,
            report: self.report,
            code_page: &self.code_page,
            name,
            extents,
            recfm: attributes.recfm,
            lrecl: attributes.lrecl,
        };
        if dsorg.is_partitioned() {
            if let Some(library) = reader.library()? {
                dataset.contents = Contents::Members(library.members);
                attributes.directory_blocks = Some(library.directory_blocks);
            }
        } else if dsorg.is_sequential() || dsorg.is_direct() {
            read_records(&mut reader, dataset)?;
        }
        Ok(())
    }
}

fn read_records(
    reader: &mut ContentsReader<'_, '_, '_>,
    dataset: &mut Dataset,
) -> Result<(), ReadError> {
    let nothing_used = Some(Used::Tracks(Tracks(0)));
    if dataset.used == nothing_used {
        // Whatever its tracks hold was written by an earlier owner.
        dataset.contents = Contents::Records(Arc::new(Records::Text(String::new())));
        return Ok(());
    }
    let Some(records) = reader.records()? else {
        return Ok(());
    };
    if dataset.used.is_some() && records.count() == 0 {
        // Some programs count the end-of-file mark as the last block written.
        dataset.used = nothing_used;
    }
    dataset.contents = Contents::Records(records);
    Ok(())
}

/// Whether every extent was given its place on the volume.
fn are_extents_placed(pieces: &[Piece], extents: &DatasetExtents) -> bool {
    let placed = pieces.iter().filter(|piece| piece.extent().is_some());
    placed.count() == extents.all.len()
}

/// The organization of a data set whose tracks hold ordinary blocks, as a PDSE's do not.
fn plain_dsorg(attributes: &Attributes) -> Option<Dsorg> {
    match attributes.dsntype {
        None | Some(Dsntype::Large) => attributes.dsorg,
        Some(_) => None,
    }
}

/// Only for sequential and partitioned data sets does the DSCB keep the last block written.
fn used_space(dscb: &DatasetDscb, attributes: &Attributes) -> Option<Used> {
    let dsorg = plain_dsorg(attributes)?;
    if !dsorg.is_sequential() && !dsorg.is_partitioned() {
        return None;
    }
    dscb.used_tracks().map(Used::Tracks)
}

fn place_in_vtoc(dscb: &DatasetDscb) -> String {
    format!(
        "track {} record {}",
        dscb.address.track, dscb.address.record
    )
}
