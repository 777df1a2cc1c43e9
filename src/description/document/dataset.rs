//! The record of a data set and its catalog entry.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{CatalogDevice, Hex, MemberRecord, Ttr, contents, text_and_records, unless};
use crate::description::draft::{Draft, Pointers, Stretch, Unsettled};
use crate::description::problem::Notes;
use crate::model::{
    AttributePool, Attributes, CatalogVolser, Cataloged, Classes, Component, Contents, Creator,
    Dataset, Date, Dsname, Dsntype, Dsorg, Eattr, Extent, JobName, Migration, NonVsam, Password,
    Recfm, Size, SmsName, Space, SpaceUnit, Time, Tracks, Used, keywords,
};

keywords! {
    /// Which part of a cluster a data set is.
    ComponentKind { Data = "DATA", Index = "INDEX" }
}

/// A data set, its catalog entry, or both. An attribute that is left out is unknown.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "DataSet")]
pub struct DatasetRecord {
    /// Its name. Only a cluster's `data` and `index` may leave it out.
    pub name: Option<Dsname>,
    /// The volume that holds it, or to which a recall brings it. `"******"` is the sysres, with an indirect entry.
    pub volume: Option<CatalogVolser>,
    /// Its organization.
    pub dsorg: Option<Dsorg>,
    /// Its type: LIBRARY is a PDSE.
    pub dsntype: Option<Dsntype>,
    /// Its record format.
    pub recfm: Option<Recfm>,
    /// Its record length.
    pub lrecl: Option<u32>,
    /// Its block size.
    pub blksize: Option<u32>,
    /// The length of its keys.
    pub key_length: Option<u8>,
    /// The space that was asked for. Without `tracks` or `extents`, the primary quantity is its size.
    pub space: Option<SpaceRecord>,
    /// Its size on `volume`, where that is not the primary quantity.
    pub tracks: Option<Tracks>,
    /// How many extents those tracks lie in, on a volume that is not mapped.
    pub extent_count: Option<u16>,
    /// Its space piece by piece, in order, on one volume or several.
    pub extents: Option<Vec<ExtentRecord>>,
    /// False leaves a size without a place even on a mapped volume, whose free space then takes no account of it.
    pub placed: Option<bool>,
    /// How many tracks hold data.
    pub used_tracks: Option<Tracks>,
    /// How many 4 KiB pages of a PDSE hold data.
    pub used_pages: Option<u32>,
    /// The share that holds data, where no count is known.
    pub used_percent: Option<u8>,
    /// The size of a PDS's directory.
    pub directory_blocks: Option<u32>,
    /// Its storage class, which makes it SMS-managed.
    pub storage_class: Option<SmsName>,
    /// Its management class.
    pub management_class: Option<SmsName>,
    /// Its data class.
    pub data_class: Option<SmsName>,
    /// Onto how many more volumes an SMS-managed data set may grow. Default: 0.
    pub candidate_count: Option<u8>,
    /// Whether it may lie in an EAV's cylinder-managed space.
    pub eattr: Option<Eattr>,
    /// Where it is migrated to; YES if the level is not known. It then takes no space.
    #[serde(default, deserialize_with = "super::migration")]
    pub migrated: Option<Migration>,
    /// When it was created.
    pub created: Option<Date>,
    /// When it was last opened.
    pub referenced: Option<Date>,
    /// When it expires; 1999.365 is never.
    pub expires: Option<Date>,
    /// The job that created it.
    pub created_job: Option<JobName>,
    /// The step that created it.
    pub created_step: Option<JobName>,
    /// The time at which it was created.
    pub created_time: Option<Time>,
    /// What a password protects it against.
    pub password: Option<Password>,
    /// Whether it has changed since its last backup.
    pub changed: Option<bool>,
    /// The version of a PDSE.
    pub pdse_version: Option<u8>,
    /// How many generations of each member a PDSE keeps.
    pub max_generations: Option<u32>,
    /// The key label of an encrypted data set.
    pub key_label: Option<String>,
    /// The catalog that holds its entry.
    pub catalog: Option<Dsname>,
    /// False if no catalog entry leads to it. Uncataloged twins may share a name, on different volumes.
    pub cataloged: Option<bool>,
    /// The volumes that the catalog entry names, declared or not. Default: those that hold the data set.
    pub catalog_volumes: Option<Vec<CatalogVolser>>,
    /// The entry's device for each of those volumes, or one for all. Default: the volume's own, else 3390.
    pub catalog_devices: Option<Vec<CatalogDevice>>,
    /// The entry's file sequence number for each of those volumes, or one for all. Default: 1 on tape, else 0.
    pub catalog_sequences: Option<Vec<u16>>,
    /// The entry's pointer to the data set's DSCB.
    pub dscb_ttr: Option<Ttr>,
    /// True for a generation that is no longer part of its group.
    pub rolled_off: Option<bool>,
    /// Makes it a VSAM component that is described apart from its cluster.
    pub component: Option<ComponentKind>,
    /// The cluster of such a component.
    pub cluster: Option<Dsname>,
    /// False if a library's members are unknown. Without it, a library on a mapped volume with no `members` is empty.
    pub members_known: Option<bool>,
    /// A library's members.
    pub members: Option<Vec<MemberRecord>>,
    /// A sequential data set's records, one a line.
    pub text: Option<String>,
    /// Its records in EBCDIC, each in hex, in place of `text`.
    pub records: Option<Vec<Hex>>,
}

/// A request for space, as in JCL.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Space")]
pub struct SpaceRecord {
    /// The unit of both quantities. BLK is blocks of `blksize`.
    pub unit: Option<SpaceUnit>,
    /// What is taken at first.
    pub primary: Option<u32>,
    /// What is taken each time that it grows; 0 if it cannot.
    pub secondary: Option<u32>,
}

/// Some of a data set's space on one volume.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "Piece")]
pub struct ExtentRecord {
    /// The volume. Default: the data set's.
    pub volume: Option<CatalogVolser>,
    /// The first track, counted from 0. Without it the loader finds the place, if the volume is mapped.
    pub start: Option<u32>,
    /// How many tracks. Without it the size is unknown.
    pub tracks: Option<Tracks>,
    /// How many extents tracks without a `start` lie in, on a volume that is not mapped.
    pub extent_count: Option<u16>,
}

impl DatasetRecord {
    /// All that can be made of the record before the volumes are known.
    pub fn draft(mut self, name: Dsname, pool: &mut AttributePool, notes: &mut Notes) -> Draft {
        let dataset = Dataset {
            attributes: pool.share(self.attributes()),
            pieces: Default::default(),
            used: self.used(notes),
            migrated: self.migrated,
            created: self.created,
            referenced: self.referenced,
            expires: self.expires,
            contents: self.take_contents(notes),
        };
        let stretches = self.stretches(notes);
        let exists = !stretches.is_empty() || self.extents.is_some() || !is_blank(&dataset);
        let unsettled = Unsettled {
            stretches,
            sized_by_space: self.extents.is_none() && self.tracks.is_none(),
            to_place: self.placed != Some(false),
            members_known: self.members_known != Some(false),
            pointers: self.take_pointers(),
        };
        let catalog = self.catalog_entry();
        if catalog.is_none() && (!exists || unsettled.pointers.is_some()) {
            let remedy = "an uncataloged data set needs a `volume`, and has no `catalog_` keys";
            notes.error(
                "cataloged",
                format!("{name} is uncataloged, but only its catalog entry is described"),
                remedy,
            );
        }
        Draft {
            name,
            origin: notes.origin(),
            catalog,
            dataset: exists.then_some(dataset),
            unsettled,
        }
    }

    fn attributes(&self) -> Attributes {
        let space = |SpaceRecord {
                         unit,
                         primary,
                         secondary,
                     }| Space {
            unit,
            primary,
            secondary,
        };
        Attributes {
            dsorg: self.dsorg,
            dsntype: self.dsntype,
            recfm: self.recfm,
            lrecl: self.lrecl,
            blksize: self.blksize,
            key_length: self.key_length,
            space: self.space.map(space).unwrap_or_default(),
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
            pdse_version: self.pdse_version,
            max_generations: self.max_generations,
            key_label: self.key_label.as_deref().map(Box::from),
            catalog: self.catalog.map(Box::new),
        }
    }

    fn used(&self, notes: &mut Notes) -> Option<Used> {
        if self.used_percent > Some(100) {
            notes.error(
                "used_percent",
                "more than all of the data set is in use",
                "write 0 to 100",
            );
        }
        let given = [
            self.used_tracks.map(Used::Tracks),
            self.used_pages.map(Used::Pages),
        ];
        let mut given = given
            .into_iter()
            .flatten()
            .chain(self.used_percent.map(Used::Percent));
        let used = given.next();
        if given.next().is_some() {
            let remedy = "keep one of `used_tracks`, `used_pages` and `used_percent`";
            notes.error("", "the used space is given twice", remedy);
        }
        used
    }

    fn take_contents(&mut self, notes: &mut Notes) -> Contents {
        if self.members.is_some() && !self.dsorg.is_some_and(Dsorg::is_partitioned) {
            notes.warning(
                "members",
                "the data set has members, but is not said to be a library",
                "add `dsorg: PO`",
            );
        }
        contents(
            self.members.take(),
            self.text.take(),
            self.records.take(),
            notes,
        )
    }

    fn stretches(&self, notes: &mut Notes) -> smallvec::SmallVec<[Stretch; 1]> {
        let Some(extents) = &self.extents else {
            if self.volume.is_none()
                && self.migrated.is_none()
                && (self.space.is_some() || self.tracks.is_some())
            {
                notes.warning(
                    "",
                    "the data set has a size but no volume, so it takes no space",
                    "add `volume`",
                );
            }
            let whole = ExtentRecord {
                volume: None,
                start: None,
                tracks: self.tracks,
                extent_count: self.extent_count,
            };
            return self
                .volume
                .map(|volume| whole.stretch(volume, notes))
                .into_iter()
                .collect();
        };
        if self.tracks.is_some() || self.extent_count.is_some() {
            notes.error(
                "extents",
                "the size is given twice",
                "keep either `extents`, or `tracks` and `extent_count`",
            );
        }
        let stretch = |(position, extent): (usize, &ExtentRecord)| {
            let mut notes = notes.item("extents", position);
            let volume = extent.volume.or(self.volume);
            if volume.is_none() {
                notes.error(
                    "",
                    "the extent has no volume",
                    "add `volume` to it or to the data set",
                );
            }
            Some(extent.stretch(volume?, &mut notes))
        };
        extents.iter().enumerate().filter_map(stretch).collect()
    }

    fn take_pointers(&mut self) -> Option<Box<Pointers>> {
        let (volumes, devices, sequences) = (
            self.catalog_volumes.take(),
            self.catalog_devices.take(),
            self.catalog_sequences.take(),
        );
        (volumes.is_some() || devices.is_some() || sequences.is_some()).then(|| {
            let devices = devices
                .into_iter()
                .flatten()
                .map(|device| device.0)
                .collect();
            Box::new(Pointers {
                volumes,
                devices,
                sequences: sequences.unwrap_or_default(),
            })
        })
    }

    fn catalog_entry(&self) -> Option<Cataloged> {
        if self.cataloged == Some(false) {
            return None;
        }
        Some(if self.component.is_some() || self.cluster.is_some() {
            let is_index = self.component == Some(ComponentKind::Index);
            Cataloged::Component(Box::new(Component {
                is_index,
                cluster: self.cluster,
            }))
        } else {
            let (dscb_ttr, rolled_off) = (
                self.dscb_ttr.map(|ttr| ttr.0),
                self.rolled_off == Some(true),
            );
            Cataloged::NonVsam(NonVsam {
                volumes: Default::default(),
                dscb_ttr,
                rolled_off,
            })
        })
    }
}

/// Whether nothing is said of a data set but, perhaps, where it lies.
pub fn is_blank(dataset: &Dataset) -> bool {
    let Dataset {
        attributes,
        pieces: _,
        used,
        migrated,
        created,
        referenced,
        expires,
        contents,
    } = dataset;
    **attributes == Attributes::default()
        && (used, migrated, created, referenced, expires, contents)
            == (&None, &None, &None, &None, &None, &Contents::Unknown)
}

impl ExtentRecord {
    fn stretch(&self, volume: CatalogVolser, notes: &mut Notes) -> Stretch {
        let size = match (self.start, self.tracks) {
            (Some(start), Some(tracks @ Tracks(1..))) => Size::Placed(Extent { start, tracks }),
            (Some(_), _) => {
                notes.error(
                    "start",
                    "the extent has a start but no tracks",
                    "give it `tracks`, at least 1",
                );
                Size::Unknown
            }
            (None, Some(tracks)) => Size::Unplaced {
                tracks,
                extents: self.extent_count,
            },
            (None, None) => Size::Unknown,
        };
        Stretch { volume, size }
    }
}

/// All that a data set says of itself, but for where it lies.
impl From<&Dataset> for DatasetRecord {
    fn from(dataset: &Dataset) -> Self {
        let attributes = &*dataset.attributes;
        let space = |Space {
                         unit,
                         primary,
                         secondary,
                     }| SpaceRecord {
            unit,
            primary,
            secondary,
        };
        let (text, records) = text_and_records(match &dataset.contents {
            Contents::Records(records) => Some(records),
            _ => None,
        });
        let (used_tracks, used_pages, used_percent) = match dataset.used {
            Some(Used::Tracks(tracks)) => (Some(tracks), None, None),
            Some(Used::Pages(pages)) => (None, Some(pages), None),
            Some(Used::Percent(share)) => (None, None, Some(share)),
            None => (None, None, None),
        };
        Self {
            dsorg: attributes.dsorg,
            dsntype: attributes.dsntype,
            recfm: attributes.recfm,
            lrecl: attributes.lrecl,
            blksize: attributes.blksize,
            key_length: attributes.key_length,
            space: unless(attributes.space, Space::default()).map(space),
            used_tracks,
            used_pages,
            used_percent,
            directory_blocks: attributes.directory_blocks,
            storage_class: attributes.classes.storage,
            management_class: attributes.classes.management,
            data_class: attributes.classes.data,
            candidate_count: unless(attributes.candidate_count, 0),
            eattr: attributes.eattr,
            migrated: dataset.migrated,
            created: dataset.created,
            referenced: dataset.referenced,
            expires: dataset.expires,
            created_job: attributes.creator.job,
            created_step: attributes.creator.step,
            created_time: attributes.creator.time,
            password: attributes.password,
            changed: attributes.changed,
            pdse_version: attributes.pdse_version,
            max_generations: attributes.max_generations,
            key_label: attributes.key_label.as_deref().map(String::from),
            catalog: attributes.catalog.as_deref().copied(),
            members: dataset
                .contents
                .members()
                .map(|members| members.iter().map(MemberRecord::from).collect()),
            text,
            records,
            ..Self::default()
        }
    }
}
