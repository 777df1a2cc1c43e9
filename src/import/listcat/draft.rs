//! One entry of a listing, gathered field by field and then made into the model's.

use std::str::FromStr;

use smallvec::SmallVec;

use super::fields::{Label, Type};
use crate::import::dasd;
use crate::import::limits::{Limit, Refusal};
use crate::import::report::Report;
use crate::model::{
    Attributes, CatalogVolser, Cataloged, Cluster, Component, Dataset, Date, Device, DeviceCode,
    Dsname, Dsntype, Dsorg, Entry, EntryKind, Extent, Gdg, Migration, NonVsam, Piece, Size,
    SpaceUnit, Tracks, Unit, Used, VolumePointer, VsamKind,
};

pub struct Draft {
    pub of: Type,
    pub name: Dsname,
    /// What a component or path belongs to, or an alias stands for.
    pub owner: Option<Dsname>,
    /// A cluster's own facts; for a data component, those that it tells of its cluster.
    pub cluster: Cluster,
    /// Whether a section has been met that comes after HISTORY.
    pub is_past_history: bool,
    attributes: Attributes,
    gdg: Gdg,
    rolled_off: bool,
    high_allocated: Option<u64>,
    high_used: Option<u64>,
    volumes: SmallVec<[Listed; 1]>,
    low_address: Option<u32>,
    /// Its volumes and extents, for the limit.
    places: usize,
}

/// A volume line, or a component's VOLUME block.
struct Listed {
    /// `None` for a candidate.
    volser: Option<CatalogVolser>,
    device: Option<DeviceCode>,
    sequence: u16,
    extents: SmallVec<[Extent; 1]>,
}

/// A value that is not what its label calls for.
pub struct Unreadable;

fn parse<T: FromStr>(value: &str) -> Result<Option<T>, Unreadable> {
    value.parse().map(Some).map_err(|_| Unreadable)
}

fn hex(value: &str) -> Result<u32, Unreadable> {
    let digits = value
        .strip_prefix("X'")
        .and_then(|rest| rest.strip_suffix('\''));
    digits
        .and_then(|digits| u32::from_str_radix(digits, 16).ok())
        .ok_or(Unreadable)
}

fn date(value: &str) -> Result<Option<Date>, Unreadable> {
    let (year, day) = value
        .split_once('.')
        .filter(|(_, day)| day.len() == 3)
        .ok_or(Unreadable)?;
    Ok(parse(year)?
        .zip(parse(day)?)
        .and_then(|(year, day)| dasd::date(year, day)))
}

fn is_yes(value: &str) -> bool {
    value.trim_matches(['(', ')']) == "YES"
}

impl Draft {
    pub fn new(of: Type, name: Dsname, owner: Option<Dsname>, catalog: Option<Dsname>) -> Self {
        Self {
            of,
            name,
            owner,
            cluster: Cluster::default(),
            is_past_history: false,
            attributes: Attributes {
                catalog: catalog.map(Box::new),
                ..Attributes::default()
            },
            gdg: Gdg::default(),
            rolled_off: false,
            high_allocated: None,
            high_used: None,
            volumes: SmallVec::new(),
            low_address: None,
            places: 0,
        }
    }

    pub fn check_size(&self) -> Result<(), Refusal> {
        Limit::Extents.check(self.places)
    }

    pub fn field(&mut self, label: Label, value: &str) -> Result<(), Unreadable> {
        let (cluster, attributes) = (&mut self.cluster, &mut self.attributes);
        match label {
            Label::Catalog
                if attributes
                    .catalog
                    .as_ref()
                    .is_some_and(|name| name.as_str() == value) => {}
            Label::Catalog => attributes.catalog = parse(value)?.map(Box::new),
            Label::Created => cluster.created = date(value)?,
            Label::Expires => cluster.expires = date(value)?,
            Label::StorageClass => cluster.classes.storage = parse(value)?,
            Label::ManagementClass => cluster.classes.management = parse(value)?,
            Label::DataClass => cluster.classes.data = parse(value)?,
            Label::Dsntype => {
                let (dsntype, version) = value.split_once(',').unwrap_or((value, ""));
                (attributes.dsntype, attributes.pdse_version) =
                    (dsntype.parse().ok(), version.parse().ok());
            }
            Label::Eattr => attributes.eattr = parse(value.trim_matches(['(', ')']))?,
            Label::EncryptionKey => attributes.key_label = Some(value.into()),
            Label::Status => self.rolled_off |= matches!(value, "ROLLED-OFF" | "DEFERRED"),
            Label::Limit => self.gdg.limit = parse(value)?,
            Label::Bwo => cluster.bwo = value.contains("TYPECICS"),
            Label::Log => cluster.log = parse(value.trim_matches(['(', ')']))?,
            Label::LogStream => cluster.log_stream = parse(value)?,
            Label::Replicate => cluster.replicate = is_yes(value),
            Label::Quiesced => cluster.quiesced = is_yes(value),
            Label::RecoveryRequired => cluster.recovery_required = is_yes(value),
            Label::KeyLength => cluster.shape.key_length = parse(value)?,
            // An alternate index's RKP, which comes first, is always 5; AXRKP is where its key lies in the base.
            Label::KeyOffset | Label::AlternateKeyOffset => {
                cluster.shape.key_offset = parse(value)?
            }
            Label::AverageRecord => cluster.shape.average_record = parse(value)?,
            Label::MaximumRecord => cluster.shape.maximum_record = parse(value)?,
            Label::CiSize => cluster.shape.ci_size = parse(value)?,
            Label::Records => cluster.records = parse(value)?,
            Label::SpaceUnit => {
                attributes.space.unit = match value {
                    "CYLINDER" => Some(SpaceUnit::Cylinders),
                    "TRACK" => Some(SpaceUnit::Tracks),
                    _ => None,
                }
            }
            Label::Primary => attributes.space.primary = attributes.space.unit.and(parse(value)?),
            Label::Secondary => {
                attributes.space.secondary = attributes.space.unit.and(parse(value)?)
            }
            // Under a volume these two are that volume's alone.
            Label::HighAllocated if self.volumes.is_empty() => self.high_allocated = parse(value)?,
            Label::HighUsed if self.volumes.is_empty() => self.high_used = parse(value)?,
            Label::Association(kind) => self.associate(kind, value.parse().ok()),
            _ => return self.volume_field(label, value),
        }
        Ok(())
    }

    fn volume_field(&mut self, label: Label, value: &str) -> Result<(), Unreadable> {
        if label == Label::Volser {
            let volser = if value == "*" { Ok(None) } else { parse(value) };
            self.attributes.candidate_count = self
                .attributes
                .candidate_count
                .saturating_add(u8::from(value == "*"));
            // Even an unreadable serial opens a block, or the extents under it would go to the volume before.
            let known = volser.as_ref().ok().copied().flatten();
            self.volumes.push(Listed {
                volser: known,
                device: None,
                sequence: 0,
                extents: SmallVec::new(),
            });
            self.places += 1;
            return volser.map(|_| ());
        }
        let Some(volume) = self.volumes.last_mut() else {
            return Ok(());
        };
        match label {
            Label::Device => volume.device = Some(DeviceCode(hex(value)?)),
            Label::FileSequence => volume.sequence = parse(value)?.unwrap_or(0),
            Label::VolumeFlag if value.starts_with("CAND") => volume.volser = None,
            Label::LowAddress => self.low_address = Some(hex(value)?),
            Label::HighAddress => {
                let geometry = volume
                    .device
                    .and_then(DeviceCode::unit)
                    .and_then(Unit::geometry);
                if let Some((low, geometry)) = self.low_address.take().zip(geometry) {
                    volume
                        .extents
                        .push(dasd::extent(low, hex(value)?, geometry).ok_or(Unreadable)?);
                    self.places += 1;
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Only the links upwards, and a cluster's to its components, are taken; the merge derives the rest.
    fn associate(&mut self, kind: EntryKind, name: Option<Dsname>) {
        match (self.of, kind) {
            (Type::Cluster | Type::Aix | Type::PageSpace, EntryKind::Data) => {
                self.cluster.data = name
            }
            (Type::Cluster | Type::Aix, EntryKind::Index) => self.cluster.index = name,
            (Type::Aix, EntryKind::Cluster) => self.cluster.base = name,
            (
                Type::Data | Type::Index | Type::Path,
                EntryKind::Cluster | EntryKind::AlternateIndex,
            )
            | (Type::Alias, _) => self.owner = name,
            _ => {}
        }
    }

    pub fn word(&mut self, word: &str) {
        match word {
            "VOLUMES" | "VOLUME" | "ASSOCIATIONS" | "ATTRIBUTES" => self.is_past_history = true,
            "INDEXED" => self.cluster.kind = Some(VsamKind::Ksds),
            "NONINDEXED" => self.cluster.kind = Some(VsamKind::Esds),
            "NUMBERED" => self.cluster.kind = Some(VsamKind::Rrds),
            "LINEAR" => self.cluster.kind = self.cluster.kind.or(Some(VsamKind::Lds)),
            "ZFS" => self.cluster.kind = Some(VsamKind::Zfs),
            "EXTENDED" => self.attributes.dsntype = Some(Dsntype::Extended),
            "SCRATCH" | "NOSCRATCH" => self.gdg.scratch = Some(word == "SCRATCH"),
            "EMPTY" | "NOEMPTY" => self.gdg.empty = Some(word == "EMPTY"),
            _ => {
                if let Some(&[region @ b'1'..=b'4', b',', system @ b'1'..=b'4', b')']) =
                    word.as_bytes().strip_prefix(b"SHROPTNS(")
                {
                    self.cluster.share_options = Some([region - b'0', system - b'0']);
                }
            }
        }
    }

    /// Adds the entry, and the volumes that it names, to the report.
    pub fn finish(&mut self, report: &mut Report) -> Result<(), Refusal> {
        let migrated = self.take_migration();
        for listed in &self.volumes {
            if let Some(volser) = listed.volser.and_then(CatalogVolser::direct) {
                report.name_volume(
                    volser,
                    listed.device.and_then(DeviceCode::unit).map(Device::from),
                )?;
            }
        }
        let owner = self.owner.map(Box::new);
        let catalog = match self.of {
            Type::NonVsam => Cataloged::NonVsam(NonVsam {
                volumes: self.pointers(),
                dscb_ttr: None,
                rolled_off: self.rolled_off,
            }),
            Type::Data | Type::Index => Cataloged::Component(Box::new(Component {
                is_index: self.of == Type::Index,
                cluster: self.owner,
            })),
            Type::Path => Cataloged::Path(owner),
            Type::Alias => Cataloged::Alias(owner),
            Type::Gdg => Cataloged::Gdg(Gdg {
                created: self.cluster.created,
                ..self.gdg
            }),
            Type::Cluster | Type::Aix | Type::UserCatalog | Type::PageSpace | Type::Volume => {
                let kind = match self.of {
                    Type::UserCatalog => Some(VsamKind::UserCatalog),
                    Type::PageSpace => Some(VsamKind::PageSpace),
                    _ => None,
                };
                let alternate_index = self.of == Type::Aix;
                Cataloged::Cluster(Box::new(Cluster {
                    kind,
                    alternate_index,
                    migrated,
                    ..self.cluster.clone()
                }))
            }
        };
        let takes_space = matches!(self.of, Type::NonVsam | Type::Data | Type::Index);
        let dataset = takes_space.then(|| self.dataset(migrated, report));
        report.add(Entry::new(self.name, Some(catalog), dataset))
    }

    /// MIGRAT is no volume. Its device tells the level: disk is the first and tape the second.
    fn take_migration(&mut self) -> Option<Migration> {
        let listed = self.volumes.iter().find(|listed| {
            listed
                .volser
                .is_some_and(|volser| volser.as_ref() == b"MIGRAT")
        })?;
        let level = match listed.device {
            Some(device) if device.is_tape() => Migration::Level2,
            Some(DeviceCode(0)) | None => Migration::Unknown,
            Some(_) => Migration::Level1,
        };
        self.volumes.clear();
        Some(level)
    }

    fn pointers(&self) -> SmallVec<[VolumePointer; 1]> {
        let mut pointers = SmallVec::<[VolumePointer; 1]>::new();
        for listed in &self.volumes {
            // A screen copy can repeat a line.
            if let Some(volser) = listed
                .volser
                .filter(|&volser| pointers.iter().all(|other| other.volser != volser))
            {
                let device = listed.device.unwrap_or(Unit::D3390.code());
                pointers.push(VolumePointer {
                    device,
                    volser,
                    sequence: listed.sequence,
                });
            }
        }
        pointers
    }

    fn pieces(&self) -> SmallVec<[Piece; 1]> {
        let mut pieces = SmallVec::<[Piece; 1]>::new();
        for volser in self
            .pointers()
            .iter()
            .filter_map(|pointer| pointer.volser.direct())
        {
            let first = pieces.len();
            let blocks = self
                .volumes
                .iter()
                .filter(|listed| listed.volser == Some(volser.into()));
            for piece in blocks
                .flat_map(|listed| &listed.extents)
                .map(|&extent| Piece::placed(volser, extent))
            {
                if !pieces[first..].contains(&piece) {
                    pieces.push(piece);
                }
            }
            if pieces.len() == first {
                pieces.push(Piece {
                    volser,
                    size: Size::Unknown,
                });
            }
        }
        pieces
    }

    fn dataset(&mut self, migrated: Option<Migration>, report: &mut Report) -> Dataset {
        let mut attributes = std::mem::take(&mut self.attributes);
        attributes.classes = self.cluster.classes;
        attributes.dsorg = match attributes.dsntype {
            _ if self.of != Type::NonVsam => Some(Dsorg::Vs),
            Some(Dsntype::Library | Dsntype::Pds | Dsntype::Hfs) => Some(Dsorg::Po),
            _ => None,
        };
        let mut dataset = Dataset {
            attributes: report.pool.share(attributes),
            pieces: self.pieces(),
            used: None,
            migrated,
            created: self.cluster.created,
            referenced: None,
            expires: self.cluster.expires,
            contents: Default::default(),
        };
        if let (Some(used), Some(allocated @ 1..), Some(tracks)) =
            (self.high_used, self.high_allocated, dataset.tracks(None))
        {
            let share =
                (u128::from(used.min(allocated)) * u128::from(tracks.0)).div_ceil(allocated.into());
            dataset.used = Some(Used::Tracks(Tracks(share as u32)));
        }
        dataset
    }
}
