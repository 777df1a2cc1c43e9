//! DCOLLECT records for the tests.

use crate::ebcdic::encode_padded;

/// A record of zeros, into which fields are put.
#[derive(Clone)]
pub struct Record(pub Vec<u8>);

impl Record {
    pub fn zeros(length: usize) -> Self {
        Self(vec![0; length])
    }

    pub fn of(kind: &str, length: u16) -> Self {
        Self::zeros(length.into())
            .half(0, length)
            .text(4, 2, kind)
            .half(6, 1)
            .text(8, 4, "SYSA")
            .word(16, 0x2026_090F)
    }

    pub fn put(mut self, offset: usize, bytes: &[u8]) -> Self {
        self.0[offset..offset + bytes.len()].copy_from_slice(bytes);
        self
    }

    pub fn half(self, offset: usize, value: u16) -> Self {
        self.put(offset, &value.to_be_bytes())
    }

    pub fn word(self, offset: usize, value: u32) -> Self {
        self.put(offset, &value.to_be_bytes())
    }

    pub fn text(self, offset: usize, width: usize, text: &str) -> Self {
        self.put(offset, &encode_padded(text, width))
    }

    pub fn class(self, offset: usize, name: &str) -> Self {
        self.half(offset, name.len() as u16)
            .text(offset + 2, 30, name)
    }

    /// As an older release writes it.
    pub fn shortened(mut self, length: u16) -> Self {
        self.0.truncate(length.into());
        self.half(0, length)
    }
}

/// The kilobytes of some 3390 tracks.
pub fn kilobytes(tracks: u32) -> u32 {
    (u64::from(tracks) * 56_664 / 1024) as u32
}

/// A sequential data set, FB 80, of which one track is used.
pub fn dataset(name: &str, volser: &str, tracks: u32) -> Record {
    let record = Record::of("D", 468)
        .text(24, 44, name)
        .put(70, &[0x2E])
        .half(74, 0x4000)
        .put(76, &[0x90, 1]);
    let record = record
        .text(78, 6, volser)
        .half(84, 27_920)
        .half(86, 80)
        .half(122, 1)
        .word(112, 0x2026_089F);
    record
        .word(88, kilobytes(tracks))
        .word(92, kilobytes(1))
        .word(96, kilobytes(5))
}

/// A component of a KSDS, with its association.
pub fn component(name: &str, cluster: &str, volser: &str, tracks: u32) -> [Record; 2] {
    let flags = if name.ends_with("INDEX") { 0x81 } else { 0x82 };
    let association = Record::of("A", 204)
        .text(24, 44, name)
        .text(68, 44, cluster)
        .put(112, &[flags]);
    let association = association
        .word(116, 1000)
        .word(120, 4000)
        .word(124, 1234)
        .half(160, 2)
        .half(162, 8)
        .word(180, 4096);
    [dataset(name, volser, tracks).half(74, 0x0008), association]
}

/// A 3390-3 with an index and 20,000 free tracks.
pub fn volume(volser: &str) -> Record {
    let record = Record::of("V", 160)
        .text(24, 6, volser)
        .put(30, &[0xC3])
        .text(68, 8, "3390")
        .half(76, 0x0A80);
    let record = record
        .word(36, kilobytes(20_000))
        .word(44, kilobytes(50_085))
        .word(48, 150)
        .word(52, kilobytes(9000));
    record
        .word(56, 12)
        .word(60, 2400)
        .word(64, 280)
        .class(80, "SGSHOP")
}

/// A sequential data set on tape, which took 30 tracks of SHOP02.
pub fn migrated(name: &str) -> Record {
    let record = Record::of("M", 448)
        .text(24, 44, name)
        .put(68, &[0x80])
        .half(70, 0x4000)
        .put(180, &[0x50]);
    record
        .half(182, 27_998)
        .word(188, kilobytes(30))
        .word(192, kilobytes(9))
        .text(228, 6, "SHOP02")
        .word(234, 255)
}

pub fn file(records: &[Record]) -> Vec<u8> {
    records
        .iter()
        .flat_map(|record| record.0.iter().copied())
        .collect()
}

/// Puts a record or block descriptor word in front.
pub fn described(bytes: &[u8]) -> Vec<u8> {
    [&(bytes.len() as u16 + 4).to_be_bytes()[..], &[0, 0], bytes].concat()
}

/// The volumes of the system that the text reports tell of.
pub fn shop() -> Vec<Record> {
    let library = dataset("SHOP.LIB@", "SHOP01", 45)
        .put(69, &[0x50])
        .half(74, 0x0200)
        .half(84, 32_720)
        .put(77, &[2]);
    let mut records = vec![
        volume("SHOP01"),
        library.class(164, "SCFAST").word(104, 0x2024_060F),
    ];
    records.extend([
        dataset("SHOP.DAILY.G0002V00", "SHOP01", 10),
        dataset("SHOP.LOOSE", "SHOP01", 3),
    ]);
    records.extend(component("SHOP.STOCK.DATA", "SHOP.STOCK", "SHOP01", 30));
    records.extend(component("SHOP.STOCK.INDEX", "SHOP.STOCK", "SHOP01", 1));
    records.extend([
        volume("SHOP02").half(76, 0x0A81),
        dataset("SHOP.DAILY.G0002V00", "SHOP02", 5).half(122, 2),
    ]);
    records.extend([
        dataset("OTHER.WORK", "SHOP02", 7),
        migrated("SHOP.OLD"),
        Record::of("SC", 300),
    ]);
    records
}
