//! lists

use super::{RowKind, Spec};

pub const COMMANDS: &[Spec] = &[];
pub const ROW_KINDS: &[&RowKind] = &[];
