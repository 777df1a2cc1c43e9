//! Control intervals (CIs) and control areas (CAs), and how records fill them.

use crate::model::{Geometry, Tracks};

pub const LARGEST_CI: u32 = 32_768;
/// The size that uses a 3390's track best.
pub const PREFERRED_DATA_CI: u32 = 18_432;
/// The bytes of a CI that describe it and its one record.
pub const CI_OVERHEAD: u32 = 7;

/// The bytes of the field that describes a record, or a run of records of one length.
const RECORD_FIELD: u32 = 3;
const SMALL_STEP: u32 = 512;
const LARGE_STEP: u32 = 2048;
const LARGE_STEPS_FROM: u32 = 8192;

/// The least size that a CI or a physical record may have, of those that hold some bytes.
pub fn valid_ci_size(bytes: u32) -> u32 {
    let step = if bytes <= LARGE_STEPS_FROM {
        SMALL_STEP
    } else {
        LARGE_STEP
    };
    bytes.clamp(1, LARGEST_CI).next_multiple_of(step)
}

/// The size of an index CI that has an entry for each CI of a CA. Keys are taken to compress to a
/// third of their length.
pub fn index_ci_size(key_length: u16, cis_per_ca: u32) -> u32 {
    const HEADER: u32 = 31;
    const ENTRY_WITHOUT_KEY: u32 = 3;
    const SECTION_FIELD: u32 = 2;
    const KEY_COMPRESSION: u32 = 3;
    let keys = u32::from(key_length) * cis_per_ca / KEY_COMPRESSION;
    let sections = cis_per_ca.isqrt();
    valid_ci_size(HEADER + keys + ENTRY_WITHOUT_KEY * cis_per_ca + SECTION_FIELD * sections)
}

/// A CI is written as physical records of the size that wastes least of a track.
fn physical_record_size(ci_size: u32, geometry: Geometry) -> u32 {
    let largest = ci_size.min(LARGEST_CI);
    let sizes = (SMALL_STEP..=largest).step_by(SMALL_STEP as usize);
    let usable = sizes.filter(|&size| valid_ci_size(size) == size && ci_size.is_multiple_of(size));
    let best = usable.max_by_key(|&size| size * records_per_track(size, geometry));
    best.unwrap_or(SMALL_STEP)
}

fn records_per_track(size: u32, geometry: Geometry) -> u32 {
    let size = u16::try_from(size).unwrap_or(u16::MAX);
    geometry.blocks_per_track(0, size)
}

/// How a component lies on its tracks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Layout {
    pub ci_size: u32,
    pub physical_record: u32,
    pub records_per_track: u32,
    pub tracks_per_ca: u32,
}

impl Layout {
    pub fn new(ci_size: u32, tracks_per_ca: u32, geometry: Geometry) -> Self {
        let physical_record = physical_record_size(ci_size, geometry);
        Self {
            ci_size: ci_size.max(1),
            physical_record,
            records_per_track: records_per_track(physical_record, geometry),
            tracks_per_ca: tracks_per_ca.max(1),
        }
    }

    pub fn cis_per_ca(self) -> u32 {
        let bytes = self.tracks_per_ca * self.records_per_track * self.physical_record;
        (bytes / self.ci_size).max(1)
    }

    /// The tracks that some CIs take, in whole tracks but not in whole CAs.
    pub fn tracks_for(self, cis: u64) -> Tracks {
        let tracks_per_ca = u64::from(self.tracks_per_ca);
        let cis_per_ca = u64::from(self.cis_per_ca());
        let tracks = (cis * tracks_per_ca).div_ceil(cis_per_ca);
        Tracks(u32::try_from(tracks).unwrap_or(u32::MAX))
    }

    /// The CIs that some records of one length fill.
    pub fn cis_for(self, records: u64, length: u32) -> u64 {
        let room = self.room();
        let records_per_ci = room / length.max(1);
        if records_per_ci > 0 {
            return records.div_ceil(records_per_ci.into());
        }
        let cis_per_record = length.div_ceil(room);
        records * u64::from(cis_per_record)
    }

    /// The bytes of a CI that records of one length can have.
    fn room(self) -> u32 {
        self.ci_size
            .saturating_sub(CI_OVERHEAD + RECORD_FIELD)
            .max(1)
    }

    /// The CIs that a record takes when it starts one.
    fn cis_spanned_by(self, length: u64) -> u64 {
        let fits_alone = length + u64::from(CI_OVERHEAD) <= u64::from(self.ci_size);
        if fits_alone {
            return 1;
        }
        length.div_ceil(self.room().into())
    }

    /// The relative byte address of each record, and how many CIs they fill, if a share of each CI
    /// is left free. A record that is longer than a CI spans several.
    pub fn pack(self, records: &[Vec<u8>], free_percent: u8) -> (Vec<u64>, u64) {
        let ci_size = u64::from(self.ci_size);
        let free_bytes = ci_size * u64::from(free_percent) / 100;
        let room = u64::from(self.room()).saturating_sub(free_bytes);
        let mut addresses = Vec::with_capacity(records.len());
        let mut ci_count = 0;
        // What the last CI holds: the bytes of its records, and those with their fields.
        let mut data_bytes = 0;
        let mut taken_bytes = 0;
        let mut previous_length = 0;
        for record in records {
            let length = record.len() as u64;
            let field = if length == previous_length {
                0
            } else {
                RECORD_FIELD.into()
            };
            if ci_count > 0 && taken_bytes + field + length <= room {
                addresses.push((ci_count - 1) * ci_size + data_bytes);
                data_bytes += length;
                taken_bytes += field + length;
            } else {
                addresses.push(ci_count * ci_size);
                ci_count += self.cis_spanned_by(length);
                data_bytes = length;
                taken_bytes = length;
            }
            previous_length = length;
        }
        (addresses, ci_count)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cylinder_of_a_3390_holds_the_published_number_of_cis() {
        for (ci_size, physical_record, cis) in [
            (512, 512, 735),
            (4096, 4096, 180),
            (8192, 8192, 90),
            (18_432, 18_432, 45),
            (20_480, 10_240, 37),
            (32_768, 16_384, 22),
        ] {
            let layout = Layout::new(ci_size, 15, Geometry::D3390);
            assert_eq!(
                (layout.physical_record, layout.cis_per_ca()),
                (physical_record, cis)
            );
        }
    }

    #[test]
    fn sizes_go_up_by_512_and_then_by_2048() {
        let sizes = [0, 513, 8192, 8193, 40_000].map(valid_ci_size);
        assert_eq!(sizes, [512, 1024, 8192, 10_240, 32_768]);
        assert_eq!(
            [2, 17, 26].map(|key| index_ci_size(key, 45)),
            [512, 512, 1024]
        );
    }

    #[test]
    fn a_record_that_does_not_fit_starts_the_next_ci() {
        let layout = Layout::new(512, 1, Geometry::D3390);
        let records = [200, 200, 200, 1100, 10].map(|length| vec![0; length]);
        assert_eq!(layout.pack(&records, 0), (vec![0, 200, 512, 1024, 2560], 6));
        assert_eq!(layout.pack(&records[..2], 50), (vec![0, 512], 2));
    }
}
