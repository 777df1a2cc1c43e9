//! DCOLLECT records.

use super::record::{Record, dsorg, recfm, with_descriptor};

/// The offsets in the header that every record has.
pub mod header {
    pub const LENGTH: usize = 0;
    pub const TYPE: usize = 4;
    pub const VERSION: usize = 6;
    pub const SYSTEM: usize = 8;
    pub const DATE: usize = 16;
}

/// The offsets in a D record.
pub mod d_record {
    pub const NAME: usize = 24;
    pub const ERRORS: usize = 68;
    pub const FLAGS: usize = 69;
    pub const VALID_SIZES: usize = 70;
    pub const DSORG: usize = 74;
    pub const RECFM: usize = 76;
    pub const EXTENT_COUNT: usize = 77;
    pub const VOLSER: usize = 78;
    pub const BLKSIZE: usize = 84;
    pub const LRECL: usize = 86;
    pub const ALLOCATED: usize = 88;
    pub const USED: usize = 92;
    pub const SECONDARY: usize = 96;
    pub const CREATED: usize = 104;
    pub const REFERENCED: usize = 112;
    pub const VOLUME_SEQUENCE: usize = 122;
    pub const STORAGE_CLASS: usize = 164;
    pub const VALID_WIDE_SIZES: usize = 320;
    pub const WIDE_ALLOCATED: usize = 352;
}

/// The offsets in an A record.
pub mod a_record {
    pub const COMPONENT: usize = 24;
    pub const CLUSTER: usize = 68;
    pub const FLAGS: usize = 112;
    pub const HIGH_USED_RBA: usize = 116;
    pub const HIGH_ALLOCATED_RBA: usize = 120;
    pub const RECORD_COUNT: usize = 124;
    pub const KEY_OFFSET: usize = 160;
    pub const KEY_LENGTH: usize = 162;
    pub const CI_SIZE: usize = 180;
}

/// The offsets in a V record.
pub mod v_record {
    pub const VOLSER: usize = 24;
    pub const FLAGS: usize = 30;
    pub const ERRORS: usize = 31;
    pub const FREE_SPACE: usize = 36;
    pub const CAPACITY: usize = 44;
    pub const FRAGMENTATION: usize = 48;
    pub const LARGEST_EXTENT: usize = 52;
    pub const FREE_EXTENTS: usize = 56;
    pub const FREE_DSCBS: usize = 60;
    pub const FREE_INDEX_RECORDS: usize = 64;
    pub const DEVICE_TYPE: usize = 68;
    pub const DEVICE_NUMBER: usize = 76;
    pub const STORAGE_GROUP: usize = 80;
    pub const EAV_FLAGS: usize = 121;
    pub const TRACK_MANAGED_FREE_SPACE: usize = 124;
    pub const FREE_CYLINDERS: usize = 148;
    pub const FREE_TRACKS: usize = 152;
}

/// The offsets in an M record.
pub mod m_record {
    pub const NAME: usize = 24;
    pub const LEVEL: usize = 68;
    pub const DSORG: usize = 70;
    pub const RECFM: usize = 180;
    pub const VSAM_KIND: usize = 181;
    pub const BLKSIZE: usize = 182;
    pub const ALLOCATED: usize = 188;
    pub const USED: usize = 192;
    pub const VOLSER: usize = 228;
    pub const LRECL: usize = 234;
}

/// A record with nothing but its header.
fn empty(record_type: &str, length: u16) -> Record {
    Record::zeros(length.into())
        .halfword(header::LENGTH, length)
        .text(header::TYPE, 2, record_type)
        .halfword(header::VERSION, 1)
        .text(header::SYSTEM, 4, "SYSA")
        .fullword(header::DATE, 0x2026_090F)
}

/// Puts the name of a class or a storage group, after its length.
fn with_sms_name(record: Record, offset: usize, name: &str) -> Record {
    record
        .halfword(offset, name.len() as u16)
        .text(offset + 2, 30, name)
}

/// A record as an older release writes it.
pub fn shortened(mut record: Record, length: u16) -> Record {
    record.bytes.truncate(length.into());
    record.halfword(header::LENGTH, length)
}

/// The kilobytes of some 3390 tracks.
pub fn kilobytes(tracks: u32) -> u32 {
    (u64::from(tracks) * 56_664 / 1024) as u32
}

/// A sequential data set, FB 80, of which one track is used.
pub fn dataset(name: &str, volser: &str, tracks: u32) -> Record {
    empty("D", 468)
        .text(d_record::NAME, 44, name)
        .byte(d_record::VALID_SIZES, 0x2E)
        .halfword(d_record::DSORG, dsorg::PS)
        .byte(d_record::RECFM, recfm::FB)
        .byte(d_record::EXTENT_COUNT, 1)
        .text(d_record::VOLSER, 6, volser)
        .halfword(d_record::BLKSIZE, 27_920)
        .halfword(d_record::LRECL, 80)
        .fullword(d_record::ALLOCATED, kilobytes(tracks))
        .fullword(d_record::USED, kilobytes(1))
        .fullword(d_record::SECONDARY, kilobytes(5))
        .fullword(d_record::REFERENCED, 0x2026_089F)
        .halfword(d_record::VOLUME_SEQUENCE, 1)
}

/// The A record for a component of a KSDS, which is a quarter full.
pub fn association(component: &str, cluster: &str) -> Record {
    const KSDS_INDEX: u8 = 0x81;
    const KSDS_DATA: u8 = 0x82;
    let is_index = component.ends_with("INDEX");
    let flags = if is_index { KSDS_INDEX } else { KSDS_DATA };
    empty("A", 204)
        .text(a_record::COMPONENT, 44, component)
        .text(a_record::CLUSTER, 44, cluster)
        .byte(a_record::FLAGS, flags)
        .fullword(a_record::HIGH_USED_RBA, 1000)
        .fullword(a_record::HIGH_ALLOCATED_RBA, 4000)
        .fullword(a_record::RECORD_COUNT, 1234)
        .halfword(a_record::KEY_OFFSET, 2)
        .halfword(a_record::KEY_LENGTH, 8)
        .fullword(a_record::CI_SIZE, 4096)
}

/// A 3390-3 with an index and 20,000 free tracks.
pub fn volume(volser: &str) -> Record {
    const INDEXED_AND_MANAGED: u8 = 0xC3;
    let record = empty("V", 160)
        .text(v_record::VOLSER, 6, volser)
        .byte(v_record::FLAGS, INDEXED_AND_MANAGED)
        .fullword(v_record::FREE_SPACE, kilobytes(20_000))
        .fullword(v_record::CAPACITY, kilobytes(50_085))
        .fullword(v_record::FRAGMENTATION, 150)
        .fullword(v_record::LARGEST_EXTENT, kilobytes(9000))
        .fullword(v_record::FREE_EXTENTS, 12)
        .fullword(v_record::FREE_DSCBS, 2400)
        .fullword(v_record::FREE_INDEX_RECORDS, 280)
        .text(v_record::DEVICE_TYPE, 8, "3390")
        .halfword(v_record::DEVICE_NUMBER, 0x0A80);
    with_sms_name(record, v_record::STORAGE_GROUP, "SGSHOP")
}

/// A sequential data set on tape, which took 30 tracks of SHOP02.
pub fn migrated(name: &str) -> Record {
    const LEVEL_2: u8 = 0x80;
    empty("M", 448)
        .text(m_record::NAME, 44, name)
        .byte(m_record::LEVEL, LEVEL_2)
        .halfword(m_record::DSORG, dsorg::PS)
        .byte(m_record::RECFM, recfm::VB)
        .halfword(m_record::BLKSIZE, 27_998)
        .fullword(m_record::ALLOCATED, kilobytes(30))
        .fullword(m_record::USED, kilobytes(9))
        .text(m_record::VOLSER, 6, "SHOP02")
        .fullword(m_record::LRECL, 255)
}

/// The records one after another, as a transfer without descriptor words leaves them.
pub fn file(records: &[Record]) -> Vec<u8> {
    let mut file = Vec::new();
    for record in records {
        file.extend_from_slice(&record.bytes);
    }
    file
}

/// Each record with a descriptor word in front.
pub fn with_rdws(records: &[Record]) -> Vec<Vec<u8>> {
    let contents = records.iter().map(|record| record.bytes.as_slice());
    contents.map(with_descriptor).collect()
}

/// The volumes of the system that the text reports tell of.
pub fn shop() -> Vec<Record> {
    vec![
        volume("SHOP01"),
        shop_library(),
        dataset("SHOP.DAILY.G0002V00", "SHOP01", 10),
        dataset("SHOP.LOOSE", "SHOP01", 3),
        dataset("SHOP.STOCK.DATA", "SHOP01", 30).halfword(d_record::DSORG, dsorg::VS),
        association("SHOP.STOCK.DATA", "SHOP.STOCK"),
        dataset("SHOP.STOCK.INDEX", "SHOP01", 1).halfword(d_record::DSORG, dsorg::VS),
        association("SHOP.STOCK.INDEX", "SHOP.STOCK"),
        volume("SHOP02").halfword(v_record::DEVICE_NUMBER, 0x0A81),
        dataset("SHOP.DAILY.G0002V00", "SHOP02", 5).halfword(d_record::VOLUME_SEQUENCE, 2),
        dataset("OTHER.WORK", "SHOP02", 7),
        migrated("SHOP.OLD"),
        empty("SC", 300),
    ]
}

fn shop_library() -> Record {
    const MANAGED_PDSE: u8 = 0x50;
    let record = dataset("SHOP.LIB@", "SHOP01", 45)
        .byte(d_record::FLAGS, MANAGED_PDSE)
        .halfword(d_record::DSORG, dsorg::PO)
        .halfword(d_record::BLKSIZE, 32_720)
        .byte(d_record::EXTENT_COUNT, 2)
        .fullword(d_record::CREATED, 0x2024_060F);
    with_sms_name(record, d_record::STORAGE_CLASS, "SCFAST")
}
