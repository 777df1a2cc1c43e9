//! Percentages, worked out as ISPF does.

/// `part` of `whole` in per cent, cut to a whole number of at most 100. `None` if `whole` is zero.
pub fn percent(part: u64, whole: u64) -> Option<u32> {
    let share = part.saturating_mul(100).checked_div(whole)?;
    Some(share.min(100) as u32)
}
