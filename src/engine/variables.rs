//! The variables and the data stack.

#[derive(Debug, Clone, Default)]
pub struct Variables {}
