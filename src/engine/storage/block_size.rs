//! The block size that the system chooses when none is given.

use crate::model::{Attributes, Dsorg, Geometry};

/// The largest block that a disk data set may have.
pub const LARGEST_BLOCK: u32 = 32_760;

/// The length of the word that stands before each block, and each record, of variable length.
pub const DESCRIPTOR_LENGTH: u32 = 4;

/// The block size that the system chooses, or `None` where it does not. Blocked records get half a
/// track or, in a PDSE and on tape, the largest block there is. `geometry` is `None` for a tape.
pub fn system_determined(attributes: &Attributes, geometry: Option<Geometry>) -> Option<u32> {
    let recfm = attributes.recfm?;
    let lrecl = attributes.lrecl?;
    let is_direct = attributes.dsorg.is_some_and(Dsorg::is_direct);
    if lrecl == 0 || recfm.is_undefined() || is_direct {
        return None;
    }
    let one_record = if recfm.is_fixed() {
        lrecl
    } else {
        lrecl.saturating_add(DESCRIPTOR_LENGTH).min(LARGEST_BLOCK)
    };
    if !recfm.is_blocked() {
        return Some(one_record);
    }
    let mut size = match geometry {
        Some(geometry) if !attributes.is_pdse() => half_track(attributes, geometry),
        _ => LARGEST_BLOCK,
    };
    if recfm.is_fixed() {
        // A block holds a whole number of records.
        size -= size % lrecl;
    }
    Some(size.max(one_record))
}

/// The largest block size of which two blocks fit on a track, found by bisection.
fn half_track(attributes: &Attributes, geometry: Geometry) -> u32 {
    let mut trial = attributes.clone();
    let mut fits = 1;
    let mut too_large = LARGEST_BLOCK + 1;
    while too_large - fits > 1 {
        let middle = u32::midpoint(fits, too_large);
        trial.blksize = Some(middle);
        let per_track = trial.blocks_per_track(geometry).unwrap_or(0);
        if per_track >= 2 {
            fits = middle;
        } else {
            too_large = middle;
        }
    }
    fits
}
