//! LSPACE.

#[derive(Debug, Clone, Default)]
pub struct ParameterLists {}
