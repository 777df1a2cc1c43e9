//! Writes a sysplex as DCOLLECT would: each volume with the data sets in its VTOC, then those that are migrated.

use std::io::{self, Write};

use zplex::internals::ebcdic;
use zplex::internals::model::{
    Cataloged, Dataset, Date, Dsorg, Entry, Geometry, Migration, Recfm, SmsName, Sysplex, Tracks,
    Volume, VsamKind,
};

pub fn write(sysplex: &Sysplex, out: &mut impl Write) -> io::Result<()> {
    for volume in sysplex.volumes.iter() {
        out.write_all(&volume_record(sysplex, volume).0)?;
        for (entry, dataset) in sysplex.catalog.on_volume(volume.volser) {
            out.write_all(&dataset_record(entry, dataset, volume).0)?;
            association_record(sysplex, entry)
                .iter()
                .try_for_each(|record| out.write_all(&record.0))?;
        }
    }
    sysplex
        .catalog
        .entries()
        .iter()
        .filter_map(migration_record)
        .try_for_each(|record| out.write_all(&record.0))
}

/// A record whose fields are set by offset.
struct Record(Vec<u8>);

impl Record {
    fn new(kind: &str, length: u16) -> Self {
        Self(vec![0; length.into()])
            .bytes(0, &length.to_be_bytes())
            .text(4, 2, kind)
            .text(8, 4, "SYSA")
    }

    fn bytes(mut self, offset: usize, bytes: &[u8]) -> Self {
        self.0[offset..offset + bytes.len()].copy_from_slice(bytes);
        self
    }

    fn text(self, offset: usize, width: usize, text: &str) -> Self {
        self.bytes(offset, &ebcdic::encode_padded(text, width))
    }

    fn number(self, offset: usize, width: usize, number: Option<u32>) -> Self {
        self.bytes(offset, &number.unwrap_or(0).to_be_bytes()[4 - width..])
    }

    fn kilobytes(self, offset: usize, tracks: Option<Tracks>) -> Self {
        let kilobytes =
            |tracks: Tracks| u64::from(tracks.0) * u64::from(Geometry::D3390.largest_block) / 1024;
        self.number(
            offset,
            4,
            tracks.and_then(|tracks| kilobytes(tracks).try_into().ok()),
        )
    }

    /// Packed decimal, `yyyydddF`.
    fn date(self, offset: usize, date: Option<Date>) -> Self {
        self.number(
            offset,
            4,
            date.and_then(|date| u32::from_str_radix(&format!("{}F", date.ordinal()), 16).ok()),
        )
    }

    /// A class or storage group, after its length.
    fn name(self, offset: usize, name: Option<SmsName>) -> Self {
        let name = name.as_ref().map_or("", SmsName::as_str);
        self.number(offset, 2, Some(name.len() as u32))
            .text(offset + 2, 30, name)
    }
}

fn volume_record(sysplex: &Sysplex, volume: &Volume) -> Record {
    let usage = sysplex.usage(volume);
    Record::new("V", 160)
        .text(24, 6, volume.volser.as_str())
        .bytes(
            30,
            &[if volume.storage_group.is_some() {
                0xE3
            } else {
                0x20
            }],
        )
        .number(35, 1, usage.used_percent().map(|used| 100 - used))
        .kilobytes(36, usage.free.tracks)
        .kilobytes(40, usage.used_tracks())
        .kilobytes(44, usage.tracks)
        .number(48, 4, usage.free.fragmentation)
        .kilobytes(
            52,
            usage
                .free
                .largest
                .map(|largest| largest.total(Geometry::D3390.tracks_per_cylinder)),
        )
        .number(56, 4, usage.free.extents)
        .number(60, 4, usage.free_dscbs)
        .number(64, 4, usage.free_index_records)
        .text(68, 8, "3390")
        .number(76, 2, volume.device_number.map(|number| number.0.into()))
        .name(80, volume.storage_group)
}

fn dataset_record(entry: &Entry, dataset: &Dataset, volume: &Volume) -> Record {
    let attributes = &dataset.attributes;
    let secondary = attributes
        .space
        .secondary
        .and_then(|quantity| attributes.to_tracks(quantity, Geometry::D3390));
    let used = dataset.used_tracks(None);
    let kind =
        (u8::from(attributes.is_sms_managed()) * 0x40) | (u8::from(attributes.is_pdse()) * 0x10);
    Record::new("D", 468)
        .text(24, 44, entry.name.as_str())
        .bytes(69, &[kind, if used.is_some() { 0x2E } else { 0x2A }])
        .number(74, 2, attributes.dsorg.map(dsorg_bits))
        .number(76, 1, attributes.recfm.map(recfm_bits))
        .number(77, 1, dataset.extent_count(None))
        .text(78, 6, volume.volser.as_str())
        .number(84, 2, attributes.blksize)
        .number(86, 2, attributes.lrecl)
        .kilobytes(88, dataset.tracks(None))
        .kilobytes(92, used)
        .kilobytes(96, secondary)
        .date(104, dataset.created)
        .date(112, dataset.referenced)
        .text(116, 6, volume.volser.as_str())
        .number(122, 2, Some(1))
        .name(132, attributes.classes.data)
        .name(164, attributes.classes.storage)
        .name(196, attributes.classes.management)
        .name(228, volume.storage_group)
}

fn association_record(sysplex: &Sysplex, entry: &Entry) -> Option<Record> {
    let Cataloged::Component(component) = entry.catalog.as_ref()? else {
        return None;
    };
    let cluster = sysplex.catalog.get(component.cluster.as_ref()?)?;
    let kind = match cluster.cluster()?.kind? {
        VsamKind::Ksds => 0x80,
        VsamKind::Esds => 0x40,
        VsamKind::Rrds => 0x20,
        _ => 0x10,
    };
    let record = Record::new("A", 204)
        .text(24, 44, entry.name.as_str())
        .text(68, 44, cluster.name.as_str());
    Some(record.bytes(112, &[kind | if component.is_index { 0x01 } else { 0x02 }]))
}

fn migration_record(entry: &Entry) -> Option<Record> {
    let dataset = entry.datasets.first()?;
    let (level, medium) = if dataset.migrated? == Migration::Level1 {
        (0x40, "D")
    } else {
        (0x80, "T")
    };
    let attributes = &dataset.attributes;
    let record = Record::new("M", 448)
        .text(24, 44, entry.name.as_str())
        .bytes(68, &[level])
        .text(69, 1, medium)
        .number(70, 2, attributes.dsorg.map(dsorg_bits))
        .name(116, attributes.classes.storage)
        .number(180, 1, attributes.recfm.map(recfm_bits))
        .number(182, 2, attributes.blksize)
        .kilobytes(188, dataset.tracks(None))
        .kilobytes(192, dataset.used_tracks(None))
        .date(200, dataset.created)
        .date(216, dataset.referenced)
        .text(228, 6, dataset.pieces.first()?.volser.as_str())
        .number(234, 4, attributes.lrecl);
    Some(record)
}

fn dsorg_bits(dsorg: Dsorg) -> u32 {
    match dsorg {
        Dsorg::Po => 0x0200,
        Dsorg::Vs => 0x0008,
        _ => 0x4000,
    }
}

fn recfm_bits(recfm: Recfm) -> u32 {
    (0x40..=0xFF)
        .find(|&byte| Recfm::from_byte(byte) == Some(recfm))
        .map_or(0, u32::from)
}
