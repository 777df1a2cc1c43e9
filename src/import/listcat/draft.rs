//! One entry of a listing, gathered field by field and then made into the model's.

use smallvec::SmallVec;

use super::associations::Association;
use super::heading::EntryType;
use super::labels::{GeneralLabel, Label, SpaceLabel, VsamLabel};
use super::particulars;
use super::values::{self, ValueError, date, is_yes, parse, without_parentheses};
use super::volumes::VolumeList;
use crate::import::error::ReadError;
use crate::import::limits::{Limit, LimitError};
use crate::import::report::Report;
use crate::model::{
    AttributePool, Attributes, Cataloged, Cluster, ClusterSettings, Component, ComponentDetails,
    Contents, Dataset, Dsname, Dsntype, Dsorg, Entry, EntryKind, Gdg, History, LinkDetails,
    Migration, NonVsam, Tracks, Used, VsamKind, boxed_unless_blank,
};

pub struct Draft {
    pub entry_type: EntryType,
    pub name: Dsname,
    /// What a component or path belongs to, or an alias stands for.
    pub owner: Option<Dsname>,
    /// A cluster's own facts or, for a data component, those that it tells of its cluster. Entries
    /// of the other types keep their dates and classes here too.
    pub cluster: Cluster,
    /// Whether a section has been met that comes after HISTORY.
    pub is_past_history: bool,
    pub associations: SmallVec<[Association; 2]>,
    attributes: Attributes,
    gdg: Gdg,
    /// Whether it is a generation that has left its group, or has not yet been rolled in.
    is_outside_group: bool,
    /// Whether a path is defined with UPDATE.
    path_updates: Option<bool>,
    history: History,
    settings: ClusterSettings,
    details: ComponentDetails,
    volumes: VolumeList,
}

impl Draft {
    pub fn new(entry_type: EntryType, name: Dsname, catalog: Option<Dsname>) -> Self {
        Self {
            entry_type,
            name,
            owner: None,
            cluster: Cluster::unknown(),
            is_past_history: false,
            attributes: Attributes {
                catalog: catalog.map(Box::new),
                ..Attributes::default()
            },
            gdg: Gdg::default(),
            is_outside_group: false,
            associations: SmallVec::new(),
            path_updates: None,
            history: History::default(),
            settings: ClusterSettings::default(),
            details: ComponentDetails::default(),
            volumes: VolumeList::default(),
        }
    }

    pub fn check_size(&self) -> Result<(), LimitError> {
        Limit::Associations.check(self.associations.len())?;
        Limit::Extents.check(self.volumes.item_count)
    }

    pub fn set_field(&mut self, label: Label, value: &str) -> Result<(), ValueError> {
        match label {
            Label::General(label) => self.set_general_field(label, value),
            Label::Vsam(label) => self.set_vsam_field(label, value),
            Label::Space(label) => self.set_space_field(label, value),
            Label::Volume(label) => self.volumes.set_field(label, value),
            Label::History(label) => particulars::set_history(&mut self.history, label, value),
            Label::Setting(label) => particulars::set_setting(&mut self.settings, label, value),
            Label::Detail(label) => particulars::set_detail(&mut self.details, label, value),
            Label::Association(kind) => {
                if let Ok(name) = value.parse() {
                    self.associations.push(Association { kind, name });
                    self.associate(kind, Some(name));
                }
                Ok(())
            }
        }
    }

    fn set_general_field(&mut self, label: GeneralLabel, value: &str) -> Result<(), ValueError> {
        let classes = &mut self.cluster.classes;
        let attributes = &mut self.attributes;
        match label {
            GeneralLabel::Catalog => self.set_catalog(value)?,
            GeneralLabel::Created => self.cluster.created = date(value)?,
            GeneralLabel::Expires => self.cluster.expires = date(value)?,
            GeneralLabel::StorageClass => classes.storage = Some(parse(value)?),
            GeneralLabel::ManagementClass => classes.management = Some(parse(value)?),
            GeneralLabel::DataClass => classes.data = Some(parse(value)?),
            GeneralLabel::Dsntype => {
                let (dsntype, version) = value.split_once(',').unwrap_or((value, ""));
                attributes.dsntype = dsntype.parse().ok();
                attributes.pdse_version = version.parse().ok();
            }
            GeneralLabel::Eattr => attributes.eattr = Some(parse(without_parentheses(value))?),
            GeneralLabel::EncryptionKey => attributes.key_label = Some(value.into()),
            GeneralLabel::Status => match value {
                "ROLLED-OFF" | "DEFERRED" => self.is_outside_group = true,
                "LIBRARY" => attributes.dsntype = Some(Dsntype::Library),
                _ => {}
            },
            GeneralLabel::LastAltered => self.gdg.altered = date(value)?,
            GeneralLabel::GenerationLimit => self.gdg.limit = Some(parse(value)?),
        }
        Ok(())
    }

    fn set_catalog(&mut self, name: &str) -> Result<(), ValueError> {
        // It is nearly always the one that the page heading named, which need not be parsed again.
        if let Some(known) = &self.attributes.catalog
            && known.as_str() == name
        {
            return Ok(());
        }
        self.attributes.catalog = Some(Box::new(parse(name)?));
        Ok(())
    }

    fn set_vsam_field(&mut self, label: VsamLabel, value: &str) -> Result<(), ValueError> {
        let cluster = &mut self.cluster;
        match label {
            VsamLabel::Bwo => cluster.bwo = value.contains("TYPECICS"),
            VsamLabel::Log => cluster.log = Some(parse(without_parentheses(value))?),
            VsamLabel::LogStream => cluster.log_stream = Some(parse(value)?),
            VsamLabel::Replicate => cluster.replicate = is_yes(value),
            VsamLabel::Quiesced => cluster.quiesced = is_yes(value),
            VsamLabel::RecoveryRequired => cluster.recovery_required = is_yes(value),
            VsamLabel::KeyLength => cluster.shape.key_length = Some(parse(value)?),
            VsamLabel::KeyOffset => cluster.shape.key_offset = Some(parse(value)?),
            VsamLabel::AverageRecord => cluster.shape.average_record = Some(parse(value)?),
            VsamLabel::MaximumRecord => cluster.shape.maximum_record = Some(parse(value)?),
            VsamLabel::CiSize => cluster.shape.ci_size = Some(parse(value)?),
            VsamLabel::Records => cluster.records = Some(parse(value)?),
        }
        Ok(())
    }

    fn set_space_field(&mut self, label: SpaceLabel, value: &str) -> Result<(), ValueError> {
        let is_under_volume = !self.volumes.is_empty();
        match label {
            SpaceLabel::SpaceType => self.attributes.space.unit = values::space_unit(value),
            SpaceLabel::Primary => self.attributes.space.primary = self.quantity(value)?,
            SpaceLabel::Secondary => self.attributes.space.secondary = self.quantity(value)?,
            // Under a volume these two are that volume's alone.
            SpaceLabel::HighAllocated | SpaceLabel::HighUsed if is_under_volume => {}
            SpaceLabel::HighAllocated => self.details.high_allocated_rba = Some(parse(value)?),
            SpaceLabel::HighUsed => self.details.high_used_rba = Some(parse(value)?),
        }
        Ok(())
    }

    /// A primary or secondary quantity, which means nothing unless its unit is known.
    fn quantity(&self, value: &str) -> Result<Option<u32>, ValueError> {
        let quantity = parse(value)?;
        if self.attributes.space.unit.is_none() {
            return Ok(None);
        }
        Ok(Some(quantity))
    }

    /// Keeps the links upwards, and those from a cluster to its components. The merge derives the
    /// rest.
    fn associate(&mut self, kind: EntryKind, name: Option<Dsname>) {
        match (self.entry_type, kind) {
            (EntryType::Alias, _) => self.owner = name,
            (own_type, EntryKind::Cluster | EntryKind::AlternateIndex)
                if own_type.is_part_of_cluster() =>
            {
                self.owner = name;
            }
            (EntryType::Cluster | EntryType::Aix | EntryType::PageSpace, EntryKind::Data) => {
                self.cluster.data = name;
            }
            (EntryType::Cluster | EntryType::Aix, EntryKind::Index) => self.cluster.index = name,
            (EntryType::Aix, EntryKind::Cluster) => self.cluster.base = name,
            _ => {}
        }
    }

    /// Reads a word that has no value: the name of a section, or a bare keyword.
    pub fn note_word(&mut self, word: &str) {
        match word {
            "VOLUMES" | "VOLUME" | "ASSOCIATIONS" | "ATTRIBUTES" => self.is_past_history = true,
            "RLSDATA" => self.cluster.is_recovery_unknown = false,
            "INDEXED" => self.cluster.kind = Some(VsamKind::Ksds),
            "NONINDEXED" => self.cluster.kind = Some(VsamKind::Esds),
            "NUMBERED" => self.cluster.kind = Some(VsamKind::Rrds),
            // A zFS is listed as linear too.
            "LINEAR" => self.cluster.kind = self.cluster.kind.or(Some(VsamKind::Lds)),
            "ZFS" => self.cluster.kind = Some(VsamKind::Zfs),
            "EXTENDED" if self.entry_type == EntryType::Gdg => self.gdg.extended = Some(true),
            "EXTENDED" => self.attributes.dsntype = Some(Dsntype::Extended),
            "NOEXTENDED" => self.gdg.extended = Some(false),
            "FIFO" | "LIFO" => self.gdg.fifo = Some(word == "FIFO"),
            "PURGE" | "NOPURGE" => self.gdg.purge = Some(word == "PURGE"),
            "UPGRADE" | "NOUPGRADE" => self.settings.upgrade = Some(word == "UPGRADE"),
            "UPDATE" | "NOUPDATE" => self.path_updates = Some(word == "UPDATE"),
            "SCRATCH" => self.gdg.scratch = Some(true),
            "NOSCRATCH" => self.gdg.scratch = Some(false),
            "EMPTY" => self.gdg.empty = Some(true),
            "NOEMPTY" => self.gdg.empty = Some(false),
            _ => {
                if let Some(options) = values::share_options(word) {
                    self.cluster.share_options = Some(options);
                } else if self.is_past_history {
                    particulars::note_component_word(&mut self.details, word);
                }
            }
        }
    }

    /// Adds the entry, and the volumes that it names, to the report.
    pub fn finish(&mut self, report: &mut Report) -> Result<(), ReadError> {
        let migrated = self.volumes.take_migration();
        self.volumes.add_to(report)?;
        let catalog = self.catalog_entry(migrated);
        let dataset = match self.entry_type {
            EntryType::NonVsam | EntryType::Data | EntryType::Index => {
                Some(self.take_dataset(migrated, &mut report.pool))
            }
            _ => None,
        };
        report.add_entry(Entry::new(self.name, Some(catalog), dataset))
    }

    fn catalog_entry(&self, migrated: Option<Migration>) -> Cataloged {
        let link = LinkDetails {
            created: self.cluster.created,
            update: self.path_updates,
        };
        match self.entry_type {
            EntryType::NonVsam => Cataloged::NonVsam(NonVsam {
                volumes: self.volumes.pointers(),
                dscb_ttr: None,
                rolled_off: self.is_outside_group,
                is_type_unknown: false,
            }),
            EntryType::Data | EntryType::Index => Cataloged::Component(Box::new(Component {
                is_index: self.entry_type == EntryType::Index,
                cluster: self.owner,
                details: boxed_unless_blank(self.component_details()),
            })),
            EntryType::Path => Cataloged::Path(self.owner.map(Box::new), link),
            EntryType::Alias => Cataloged::Alias(self.owner.map(Box::new), link),
            EntryType::Gdg => Cataloged::Gdg(Gdg {
                created: self.cluster.created,
                ..self.gdg
            }),
            EntryType::Cluster
            | EntryType::Aix
            | EntryType::UserCatalog
            | EntryType::PageSpace
            | EntryType::Volume => Cataloged::Cluster(Box::new(self.to_cluster(migrated))),
        }
    }

    /// An index keeps the figures that the data passes on to its cluster.
    fn component_details(&self) -> ComponentDetails {
        let mut details = self.details.clone();
        if !self.volumes.named_candidates.is_empty() {
            details.candidate_volumes = Some(self.volumes.named_candidates.clone());
        }
        if self.entry_type == EntryType::Index {
            details.ci_size = self.cluster.shape.ci_size;
            details.maximum_record = self.cluster.shape.maximum_record;
            details.record_count = self.cluster.records.and_then(|count| count.try_into().ok());
        }
        details
    }

    fn to_cluster(&self, migrated: Option<Migration>) -> Cluster {
        // The other kinds are listed under the data component, which comes later.
        let kind = match self.entry_type {
            EntryType::UserCatalog => Some(VsamKind::UserCatalog),
            EntryType::PageSpace => Some(VsamKind::PageSpace),
            _ => None,
        };
        Cluster {
            kind,
            alternate_index: self.entry_type == EntryType::Aix,
            migrated,
            history: boxed_unless_blank(self.history.clone()),
            settings: boxed_unless_blank(ClusterSettings {
                eattr: self.attributes.eattr,
                key_label: self.attributes.key_label.as_deref().map(String::from),
                ..self.settings.clone()
            }),
            ..self.cluster.clone()
        }
    }

    /// Makes the data set, and moves the attributes into it.
    fn take_dataset(&mut self, migrated: Option<Migration>, pool: &mut AttributePool) -> Dataset {
        let attributes = Attributes {
            dsorg: self.dsorg(),
            classes: self.cluster.classes,
            candidate_count: self.volumes.candidate_count,
            history: boxed_unless_blank(std::mem::take(&mut self.history)),
            ..std::mem::take(&mut self.attributes)
        };
        let mut dataset = Dataset {
            attributes: pool.share(attributes),
            pieces: self.volumes.pieces(),
            used: None,
            migrated,
            created: self.cluster.created,
            referenced: None,
            expires: self.cluster.expires,
            contents: Contents::Unknown,
        };
        dataset.used = self.used_tracks(&dataset).map(Used::Tracks);
        dataset
    }

    /// A catalog does not hold the organization, but the type of entry or the DSNTYPE may imply it.
    fn dsorg(&self) -> Option<Dsorg> {
        if self.entry_type != EntryType::NonVsam {
            return Some(Dsorg::Vs);
        }
        match self.attributes.dsntype? {
            Dsntype::Library | Dsntype::Pds | Dsntype::Hfs => Some(Dsorg::Po),
            _ => None,
        }
    }

    /// The same share of a component's tracks as is used of its bytes, rounded up.
    fn used_tracks(&self, dataset: &Dataset) -> Option<Tracks> {
        // Bytes times tracks can overflow 64 bits.
        let allocated_bytes = u128::from(self.details.high_allocated_rba?);
        if allocated_bytes == 0 {
            return None;
        }
        let used_bytes = u128::from(self.details.high_used_rba?).min(allocated_bytes);
        let Tracks(allocated_tracks) = dataset.tracks(None)?;
        let used_tracks = (used_bytes * u128::from(allocated_tracks)).div_ceil(allocated_bytes);
        u32::try_from(used_tracks).ok().map(Tracks)
    }
}
