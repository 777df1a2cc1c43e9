//! Why the panels cannot do what was asked of them.

use std::fmt;

/// An error in the two parts of an ISPF message.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PanelError {
    /// A few words for the top right corner. The command language's errors have none.
    pub summary: Option<&'static str>,
    pub detail: String,
}

impl PanelError {
    pub fn new(summary: &'static str, detail: impl Into<String>) -> Self {
        Self {
            summary: Some(summary),
            detail: detail.into(),
        }
    }

    /// A line command does not apply to its row.
    pub fn not_available(detail: impl Into<String>) -> Self {
        Self::new("Not available here", detail)
    }

    /// An error from another layer, in that layer's own words.
    pub fn other(error: impl fmt::Display) -> Self {
        Self {
            summary: None,
            detail: error.to_string(),
        }
    }
}

impl fmt::Display for PanelError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(summary) = self.summary {
            write!(formatter, "{summary}: ")?;
        }
        formatter.write_str(&self.detail)
    }
}

impl std::error::Error for PanelError {}
