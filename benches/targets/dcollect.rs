//! Writes a sysplex as DCOLLECT would: each volume with the data sets in its VTOC, then those that
//! are migrated.

use std::io::{self, Write};

use zplex::internals::ebcdic;
use zplex::internals::model::{
    Cataloged, Dataset, Date, Dsorg, Entry, Geometry, Migration, Recfm, SmsName, Sysplex, Tracks,
    Volume, VsamKind,
};

const GEOMETRY: Geometry = Geometry::D3390;

// The flags of a V record.
const SMS_VOLUME: u8 = 0xE3;
const PRIVATE_VOLUME: u8 = 0x20;

// The flags of a D record.
const SMS_MANAGED: u8 = 0x40;
const PDSE: u8 = 0x10;
const IN_ICF_CATALOG: u8 = 0x20;
const ALLOCATED_IS_GIVEN: u8 = 0x08;
const USED_IS_GIVEN: u8 = 0x04;
const SECONDARY_IS_GIVEN: u8 = 0x02;

// The flags of an A record.
const KSDS: u8 = 0x80;
const ESDS: u8 = 0x40;
const RRDS: u8 = 0x20;
const LDS: u8 = 0x10;
const DATA_COMPONENT: u8 = 0x02;
const INDEX_COMPONENT: u8 = 0x01;

// The flags of an M record.
const LEVEL_1: u8 = 0x40;
const LEVEL_2: u8 = 0x80;

pub fn write(sysplex: &Sysplex, out: &mut impl Write) -> io::Result<()> {
    for volume in sysplex.volumes.iter() {
        volume_record(sysplex, volume).write_to(out)?;
        for (entry, dataset) in sysplex.catalog.on_volume(volume.volser) {
            dataset_record(entry, dataset, volume).write_to(out)?;
            if let Some(record) = association_record(sysplex, entry) {
                record.write_to(out)?;
            }
        }
    }
    for entry in sysplex.catalog.entries().iter() {
        if let Some(record) = migration_record(entry) {
            record.write_to(out)?;
        }
    }
    Ok(())
}

/// A record whose fields are set by offset. A number that is not known is written as zero.
struct Record(Vec<u8>);

impl Record {
    /// A record with its header: its length, its type and the system that it comes from.
    fn new(record_type: &str, length: u16) -> Self {
        let mut record = Self(vec![0; length.into()]);
        record.bytes(0, &length.to_be_bytes());
        record.text(4, 2, record_type);
        record.text(8, 4, "SYSA");
        record
    }

    fn write_to(&self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(&self.0)
    }

    fn bytes(&mut self, offset: usize, bytes: &[u8]) {
        self.0[offset..offset + bytes.len()].copy_from_slice(bytes);
    }

    /// Turns bits on in a byte of flags.
    fn flag(&mut self, offset: usize, bits: u8) {
        self.0[offset] |= bits;
    }

    fn text(&mut self, offset: usize, width: usize, text: &str) {
        self.bytes(offset, &ebcdic::encode_padded(text, width));
    }

    fn number(&mut self, offset: usize, width: usize, number: Option<u32>) {
        let bytes = number.unwrap_or(0).to_be_bytes();
        self.bytes(offset, &bytes[bytes.len() - width..]);
    }

    fn kilobytes(&mut self, offset: usize, tracks: Option<Tracks>) {
        let Tracks(tracks) = tracks.unwrap_or_default();
        let kilobytes = u64::from(tracks) * u64::from(GEOMETRY.largest_block) / 1024;
        self.number(offset, 4, u32::try_from(kilobytes).ok());
    }

    /// Packed decimal, `yyyydddF`.
    fn date(&mut self, offset: usize, date: Option<Date>) {
        if let Some(date) = date {
            let digits = format!("{}F", date.ordinal());
            self.number(offset, 4, u32::from_str_radix(&digits, 16).ok());
        }
    }

    /// A class or storage group, after its length.
    fn sms_name(&mut self, offset: usize, name: Option<SmsName>) {
        let name = name.as_ref().map_or("", SmsName::as_str);
        self.number(offset, 2, Some(name.len() as u32));
        self.text(offset + 2, 30, name);
    }
}

fn volume_record(sysplex: &Sysplex, volume: &Volume) -> Record {
    let usage = sysplex.usage(volume);
    let flags = match volume.storage_group {
        Some(_) => SMS_VOLUME,
        None => PRIVATE_VOLUME,
    };
    let free_percent = usage.used_percent().map(|used| 100 - used);
    let largest_free = usage.free.largest.unwrap_or_default();
    let largest_free_tracks = largest_free.total(GEOMETRY.tracks_per_cylinder);

    let mut record = Record::new("V", 160);
    record.text(24, 6, volume.volser.as_str());
    record.flag(30, flags);
    record.number(35, 1, free_percent);
    record.kilobytes(36, usage.free.tracks);
    record.kilobytes(40, usage.used_tracks());
    record.kilobytes(44, usage.tracks);
    record.number(48, 4, usage.free.fragmentation);
    record.kilobytes(52, Some(largest_free_tracks));
    record.number(56, 4, usage.free.extents);
    record.number(60, 4, usage.free_dscbs);
    record.number(64, 4, usage.free_index_records);
    record.text(68, 8, "3390");
    record.number(76, 2, volume.device_number.map(|number| number.0.into()));
    record.sms_name(80, volume.storage_group);
    record
}

fn dataset_record(entry: &Entry, dataset: &Dataset, volume: &Volume) -> Record {
    let attributes = &dataset.attributes;
    let used = dataset.used_tracks(None);
    let secondary = attributes.space.secondary.unwrap_or(0);
    let volume_sequence = 1;

    let mut record = Record::new("D", 468);
    record.text(24, 44, entry.name.as_str());
    if attributes.is_sms_managed() {
        record.flag(69, SMS_MANAGED);
    }
    if attributes.is_pdse() {
        record.flag(69, PDSE);
    }
    record.flag(70, IN_ICF_CATALOG | ALLOCATED_IS_GIVEN | SECONDARY_IS_GIVEN);
    if used.is_some() {
        record.flag(70, USED_IS_GIVEN);
    }
    record.number(74, 2, attributes.dsorg.map(dsorg_bits));
    record.number(76, 1, attributes.recfm.map(recfm_bits));
    record.number(77, 1, dataset.extent_count(None));
    record.text(78, 6, volume.volser.as_str());
    record.number(84, 2, attributes.blksize);
    record.number(86, 2, attributes.lrecl);
    record.kilobytes(88, dataset.tracks(None));
    record.kilobytes(92, used);
    record.kilobytes(96, attributes.to_tracks(secondary, GEOMETRY));
    record.date(104, dataset.created);
    record.date(112, dataset.referenced);
    record.text(116, 6, volume.volser.as_str());
    record.number(122, 2, Some(volume_sequence));
    record.sms_name(132, attributes.classes.data);
    record.sms_name(164, attributes.classes.storage);
    record.sms_name(196, attributes.classes.management);
    record.sms_name(228, volume.storage_group);
    record
}

/// The record that ties a component to its cluster; `None` for any other entry.
fn association_record(sysplex: &Sysplex, entry: &Entry) -> Option<Record> {
    let Some(Cataloged::Component(component)) = &entry.catalog else {
        return None;
    };
    let cluster_name = component.cluster?;
    let cluster = sysplex.catalog.get(&cluster_name)?.cluster()?;
    let kind = match cluster.kind? {
        VsamKind::Ksds => KSDS,
        VsamKind::Esds => ESDS,
        VsamKind::Rrds => RRDS,
        _ => LDS,
    };
    let role = if component.is_index {
        INDEX_COMPONENT
    } else {
        DATA_COMPONENT
    };

    let mut record = Record::new("A", 204);
    record.text(24, 44, entry.name.as_str());
    record.text(68, 44, cluster_name.as_str());
    record.flag(112, kind | role);
    Some(record)
}

/// `None` unless the entry is migrated.
fn migration_record(entry: &Entry) -> Option<Record> {
    let dataset = entry.datasets.first()?;
    let level = dataset.migrated?;
    let first_volume = dataset.pieces.first()?.volser;
    let attributes = &dataset.attributes;

    let mut record = Record::new("M", 448);
    record.text(24, 44, entry.name.as_str());
    // Level 1 is on disk, and level 2 on tape.
    if level == Migration::Level1 {
        record.flag(68, LEVEL_1);
        record.text(69, 1, "D");
    } else {
        record.flag(68, LEVEL_2);
        record.text(69, 1, "T");
    }
    record.number(70, 2, attributes.dsorg.map(dsorg_bits));
    record.sms_name(116, attributes.classes.storage);
    record.number(180, 1, attributes.recfm.map(recfm_bits));
    record.number(182, 2, attributes.blksize);
    record.kilobytes(188, dataset.tracks(None));
    record.kilobytes(192, dataset.used_tracks(None));
    record.date(200, dataset.created);
    record.date(216, dataset.referenced);
    record.text(228, 6, first_volume.as_str());
    record.number(234, 4, attributes.lrecl);
    Some(record)
}

fn dsorg_bits(dsorg: Dsorg) -> u32 {
    match dsorg {
        Dsorg::Po => 0x0200,
        Dsorg::Vs => 0x0008,
        _ => 0x4000,
    }
}

/// The model keeps a format's byte to itself, so this looks for the byte that gives the format.
fn recfm_bits(recfm: Recfm) -> u32 {
    let byte = (0x40..=0xFF).find(|&byte| Recfm::from_byte(byte) == Some(recfm));
    byte.map_or(0, u32::from)
}
