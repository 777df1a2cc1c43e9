//! CICS file control.

#[derive(Debug, Clone, Default)]
pub struct Browses {}
