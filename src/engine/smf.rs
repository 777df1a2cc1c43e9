//! The SMF log.

#[derive(Debug, Clone, Default)]
pub struct SmfLog {}
