//! Staging: faults and time, and the lists that show what is wrong and what has been done.

mod advance;

use super::{RowKind, Spec};

pub const COMMANDS: &[Spec] = &[advance::ADVANCE];
pub const ROW_KINDS: &[&RowKind] = &[];
