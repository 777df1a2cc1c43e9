//! From the record of a data set to its draft, with the checks that need no other record.

use smallvec::{SmallVec, smallvec};

use super::dataset::{ComponentKind, DatasetRecord, ExtentRecord, is_blank};
use super::member::read_contents;
use crate::description::draft::{Draft, DraftPiece, StatedVolumeList, Unresolved};
use crate::description::origin::WHOLE_RECORD;
use crate::description::problems::Reporter;
use crate::model::{
    AttributePool, Attributes, Cataloged, Classes, Component, Contents, Creator, Dataset, Dsname,
    Dsorg, Extent, NonVsam, Size, Space, Tracks, Used,
};

type DraftPieces = SmallVec<[DraftPiece; 1]>;

impl DatasetRecord {
    /// All that can be made of the record before the volumes are known.
    pub fn into_draft(
        mut self,
        name: Dsname,
        pool: &mut AttributePool,
        reporter: &mut Reporter,
    ) -> Draft {
        let dataset = self.take_dataset(pool, reporter);
        let unresolved = Unresolved {
            pieces: self.pieces(reporter),
            sized_by_space: self.extents.is_none() && self.tracks.is_none(),
            to_place: self.placed.unwrap_or(true),
            members_known: self.members_known.unwrap_or(true),
            volume_list: self.take_volume_list(),
        };
        let catalog = self.catalog_entry();

        let has_location = !unresolved.pieces.is_empty() || self.extents.is_some();
        let describes_dataset = has_location || !is_blank(&dataset);
        let needs_catalog_entry = !describes_dataset || unresolved.volume_list.is_some();
        if needs_catalog_entry && catalog.is_none() {
            reporter.error(
                "cataloged",
                format!("{name} is uncataloged, but only its catalog entry is described"),
                "an uncataloged data set needs a `volume`, and has no `catalog_` keys",
            );
        }
        Draft {
            name,
            origin: reporter.origin(),
            catalog,
            dataset: describes_dataset.then_some(dataset),
            unresolved,
        }
    }

    /// The data set, as yet without pieces.
    fn take_dataset(&mut self, pool: &mut AttributePool, reporter: &mut Reporter) -> Dataset {
        Dataset {
            attributes: pool.share(self.attributes()),
            pieces: SmallVec::new(),
            used: self.used(reporter),
            migrated: self.migrated,
            created: self.created,
            referenced: self.referenced,
            expires: self.expires,
            contents: self.take_contents(reporter),
        }
    }

    fn attributes(&self) -> Attributes {
        Attributes {
            dsorg: self.dsorg,
            dsntype: self.dsntype,
            recfm: self.recfm,
            lrecl: self.lrecl,
            blksize: self.blksize,
            key_length: self.key_length,
            space: self.space.map(Space::from).unwrap_or_default(),
            directory_blocks: self.directory_blocks,
            classes: Classes {
                storage: self.storage_class,
                management: self.management_class,
                data: self.data_class,
            },
            candidate_count: self.candidate_count.unwrap_or(0),
            eattr: self.eattr,
            creator: Creator {
                job: self.created_job,
                step: self.created_step,
                time: self.created_time,
            },
            password: self.password,
            changed: self.changed,
            never_referenced: self.never_referenced.unwrap_or(false),
            pdse_version: self.pdse_version,
            max_generations: self.max_generations,
            key_label: self.key_label.as_deref().map(Box::from),
            catalog: self.catalog.map(Box::new),
            history: self.history.clone(),
        }
    }

    fn used(&self, reporter: &mut Reporter) -> Option<Used> {
        if self.used_percent.is_some_and(|percent| percent > 100) {
            reporter.error(
                "used_percent",
                "more than all of the data set is in use",
                "write 0 to 100",
            );
        }
        let alternatives = [
            self.used_tracks.map(Used::Tracks),
            self.used_pages.map(Used::Pages),
            self.used_percent.map(Used::Percent),
        ];
        let mut given = alternatives.into_iter().flatten();
        let used = given.next();
        if given.next().is_some() {
            reporter.error(
                WHOLE_RECORD,
                "the used space is given twice",
                "keep one of `used_tracks`, `used_pages` and `used_percent`",
            );
        }
        used
    }

    fn take_contents(&mut self, reporter: &mut Reporter) -> Contents {
        let is_library = self.dsorg.is_some_and(Dsorg::is_partitioned);
        if self.members.is_some() && !is_library {
            reporter.warning(
                "members",
                "the data set has members, but is not said to be a library",
                "add `dsorg: PO`",
            );
        }
        read_contents(
            self.members.take(),
            self.text.take(),
            self.records.take(),
            reporter,
        )
    }

    fn pieces(&self, reporter: &mut Reporter) -> DraftPieces {
        match &self.extents {
            Some(extents) => self.listed_pieces(extents, reporter),
            None => self.single_piece(reporter),
        }
    }

    /// The piece of a record without `extents`, if it has a volume.
    fn single_piece(&self, reporter: &mut Reporter) -> DraftPieces {
        if let Some(volume) = self.volume {
            let size = unplaced_size(self.tracks, self.extent_count);
            return smallvec![DraftPiece { volume, size }];
        }
        let has_size = self.space.is_some() || self.tracks.is_some();
        if has_size && self.migrated.is_none() {
            reporter.warning(
                WHOLE_RECORD,
                "the data set has a size but no volume, so it takes no space",
                "add `volume`",
            );
        }
        SmallVec::new()
    }

    fn listed_pieces(&self, extents: &[ExtentRecord], reporter: &mut Reporter) -> DraftPieces {
        if self.tracks.is_some() || self.extent_count.is_some() {
            reporter.error(
                "extents",
                "the size is given twice",
                "keep either `extents`, or `tracks` and `extent_count`",
            );
        }
        let mut pieces = SmallVec::new();
        for (position, extent) in extents.iter().enumerate() {
            let mut reporter = reporter.item("extents", position);
            let Some(volume) = extent.volume.or(self.volume) else {
                reporter.error(
                    WHOLE_RECORD,
                    "the extent has no volume",
                    "add `volume` to it or to the data set",
                );
                continue;
            };
            let size = extent.size(&mut reporter);
            pieces.push(DraftPiece { volume, size });
        }
        pieces
    }

    fn take_volume_list(&mut self) -> Option<Box<StatedVolumeList>> {
        let is_stated = self.catalog_volumes.is_some()
            || self.catalog_devices.is_some()
            || self.catalog_sequences.is_some();
        if !is_stated {
            return None;
        }
        let devices = self.catalog_devices.take().unwrap_or_default();
        Some(Box::new(StatedVolumeList {
            volumes: self.catalog_volumes.take(),
            devices: devices.into_iter().map(|device| device.0).collect(),
            sequences: self.catalog_sequences.take().unwrap_or_default(),
        }))
    }

    /// The catalog entry, as yet without its volume list.
    fn catalog_entry(&self) -> Option<Cataloged> {
        if self.cataloged == Some(false) {
            return None;
        }
        if self.component.is_some() || self.cluster.is_some() {
            let component = Component {
                is_index: self.component == Some(ComponentKind::Index),
                cluster: self.cluster,
                details: self.vsam.clone(),
            };
            return Some(Cataloged::Component(Box::new(component)));
        }
        Some(Cataloged::NonVsam(NonVsam {
            volumes: SmallVec::new(),
            dscb_ttr: self.dscb_ttr.map(|ttr| ttr.0),
            rolled_off: self.rolled_off.unwrap_or(false),
            is_type_unknown: self.type_known == Some(false),
        }))
    }
}

impl ExtentRecord {
    fn size(&self, reporter: &mut Reporter) -> Size {
        let Some(start) = self.start else {
            return unplaced_size(self.tracks, self.extent_count);
        };
        if let Some(tracks) = self.tracks
            && tracks > Tracks(0)
        {
            return Size::Placed(Extent { start, tracks });
        }
        reporter.error(
            "start",
            "the extent has a start but no tracks",
            "give it `tracks`, at least 1",
        );
        Size::Unknown
    }
}

fn unplaced_size(tracks: Option<Tracks>, extent_count: Option<u16>) -> Size {
    match tracks {
        Some(tracks) => Size::Unplaced {
            tracks,
            extents: extent_count,
        },
        None => extent_count.map_or(Size::Unknown, Size::Extents),
    }
}
