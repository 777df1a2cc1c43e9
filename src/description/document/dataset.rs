//! The record of a data set and its catalog entry.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::defaults::{if_true, unless_default};
use super::member::{MemberRecord, hex_of, text_of};
use super::scalars::{CatalogDevice, Hex, Ttr, deserialize_migration};
use crate::model::{
    Attributes, CatalogVolser, ComponentDetails, Contents, Dataset, Date, Dsname, Dsntype, Dsorg,
    Eattr, History, JobName, Keyword, Migration, Password, Recfm, SmsName, Space, SpaceUnit, Time,
    Tracks, Used, keywords,
};

keywords! {
    /// Which part of a cluster a data set is.
    ComponentKind { Data = "DATA", Index = "INDEX" }
}

impl ComponentKind {
    /// The name that a cluster's component has by default; `None` if that would be too long.
    pub fn usual_name(self, cluster: Dsname) -> Option<Dsname> {
        cluster.join(self.word()).ok()
    }
}

/// A data set, its catalog entry, or both. An attribute that is left out is unknown.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "DataSet")]
pub struct DatasetRecord {
    /// Its name. Only a cluster's `data` and `index` may leave it out.
    pub name: Option<Dsname>,
    /// The volume that holds it, or to which a recall brings it. `"******"` is the sysres, with an
    /// indirect entry.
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
    /// The space that was asked for. Without `tracks` or `extents`, the primary quantity is its
    /// size.
    pub space: Option<SpaceRecord>,
    /// Its size on `volume`, where that is not the primary quantity.
    pub tracks: Option<Tracks>,
    /// How many extents it has, on a volume that is not mapped.
    pub extent_count: Option<u16>,
    /// Its space piece by piece, in order, on one volume or several.
    pub extents: Option<Vec<ExtentRecord>>,
    /// False leaves a size without a place even on a mapped volume, whose free space then takes no
    /// account of it.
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
    #[serde(default, deserialize_with = "deserialize_migration")]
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
    /// True if it has never been opened, and so has no `referenced` date.
    pub never_referenced: Option<bool>,
    /// The version of a PDSE.
    pub pdse_version: Option<u8>,
    /// How many generations of each member a PDSE keeps.
    pub max_generations: Option<u32>,
    /// The key label of an encrypted data set.
    pub key_label: Option<String>,
    /// The catalog that holds its entry.
    pub catalog: Option<Dsname>,
    /// False if no catalog entry leads to it. Uncataloged twins may share a name, on different
    /// volumes.
    pub cataloged: Option<bool>,
    /// The volumes that the catalog entry names, declared or not. Default: those that hold the data
    /// set.
    pub catalog_volumes: Option<Vec<CatalogVolser>>,
    /// The entry's device for each of those volumes, or one for all. Default: the volume's own,
    /// else 3390.
    pub catalog_devices: Option<Vec<CatalogDevice>>,
    /// The entry's file sequence number for each of those volumes, or one for all. Default: 1 on
    /// tape, else 0.
    pub catalog_sequences: Option<Vec<u16>>,
    /// The entry's pointer to the data set's DSCB.
    pub dscb_ttr: Option<Ttr>,
    /// True for a generation that is no longer part of its group.
    pub rolled_off: Option<bool>,
    /// Makes it a VSAM component that is described apart from its cluster.
    pub component: Option<ComponentKind>,
    /// The cluster of such a component.
    pub cluster: Option<Dsname>,
    /// The attributes and statistics of a VSAM component.
    pub vsam: Option<Box<ComponentDetails>>,
    /// Its owner and its last backup.
    pub history: Option<Box<History>>,
    /// False if only its name is known, which may be that of any type of entry.
    pub type_known: Option<bool>,
    /// False if a library's members are unknown. Without it, a library on a mapped volume with no
    /// `members` is empty.
    pub members_known: Option<bool>,
    /// A library's members.
    pub members: Option<Vec<MemberRecord>>,
    /// A sequential data set's records, one a line.
    pub text: Option<String>,
    /// Its records in EBCDIC, each in hex, in place of `text`.
    pub records: Option<Vec<Hex>>,
    /// A folder whose text files are its members, from the folder of this YAML file.
    pub folder: Option<String>,
    /// A text file whose lines are its records, from the folder of this YAML file.
    pub file: Option<String>,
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
    /// The first track, counted from 0. Without it the loader finds the place, if the volume is
    /// mapped.
    pub start: Option<u32>,
    /// How many tracks. Without it the size is unknown.
    pub tracks: Option<Tracks>,
    /// How many extents tracks without a `start` lie in, on a volume that is not mapped.
    pub extent_count: Option<u16>,
}

impl From<SpaceRecord> for Space {
    fn from(record: SpaceRecord) -> Self {
        Self {
            unit: record.unit,
            primary: record.primary,
            secondary: record.secondary,
        }
    }
}

impl From<Space> for SpaceRecord {
    fn from(space: Space) -> Self {
        Self {
            unit: space.unit,
            primary: space.primary,
            secondary: space.secondary,
        }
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
        && used.is_none()
        && migrated.is_none()
        && created.is_none()
        && referenced.is_none()
        && expires.is_none()
        && *contents == Contents::Unknown
}

/// Fills the keys for attributes, dates, use and contents, but not those for name or location.
impl From<&Dataset> for DatasetRecord {
    fn from(dataset: &Dataset) -> Self {
        let mut record = Self {
            migrated: dataset.migrated,
            created: dataset.created,
            referenced: dataset.referenced,
            expires: dataset.expires,
            ..Self::from(&*dataset.attributes)
        };
        match dataset.used {
            Some(Used::Tracks(tracks)) => record.used_tracks = Some(tracks),
            Some(Used::Pages(pages)) => record.used_pages = Some(pages),
            Some(Used::Percent(percent)) => record.used_percent = Some(percent),
            None => {}
        }
        match &dataset.contents {
            Contents::Members(members) => {
                record.members = Some(members.iter().map(MemberRecord::from).collect());
            }
            Contents::Records(records) => {
                record.text = text_of(records);
                record.records = hex_of(records);
            }
            Contents::Unknown => {}
        }
        record
    }
}

impl From<&Attributes> for DatasetRecord {
    fn from(attributes: &Attributes) -> Self {
        Self {
            dsorg: attributes.dsorg,
            dsntype: attributes.dsntype,
            recfm: attributes.recfm,
            lrecl: attributes.lrecl,
            blksize: attributes.blksize,
            key_length: attributes.key_length,
            space: unless_default(attributes.space, Space::default()).map(SpaceRecord::from),
            directory_blocks: attributes.directory_blocks,
            storage_class: attributes.classes.storage,
            management_class: attributes.classes.management,
            data_class: attributes.classes.data,
            candidate_count: unless_default(attributes.candidate_count, 0),
            eattr: attributes.eattr,
            created_job: attributes.creator.job,
            created_step: attributes.creator.step,
            created_time: attributes.creator.time,
            password: attributes.password,
            changed: attributes.changed,
            never_referenced: if_true(attributes.never_referenced),
            pdse_version: attributes.pdse_version,
            max_generations: attributes.max_generations,
            key_label: attributes.key_label.as_deref().map(String::from),
            catalog: attributes.catalog.as_deref().copied(),
            history: attributes.history.clone(),
            ..Self::default()
        }
    }
}
