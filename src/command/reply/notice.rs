//! A message of zplex's own in ISPF's two parts.

use std::fmt;

/// A panel shows the short part at its top right, and the long one at its foot.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Notice {
    /// At most 26 characters.
    pub short: &'static str,
    pub long: String,
}

impl Notice {
    pub fn new(short: &'static str, long: impl Into<String>) -> Self {
        let long = long.into();
        Self { short, long }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.short, self.long)
    }
}
