//! Telling the new warnings of a load from those that the user has seen.

use std::collections::HashSet;

use crate::diagnostic::Diagnostic;

/// The warnings of the latest load.
#[derive(Default)]
pub struct LoadWarnings {
    messages: HashSet<String>,
    /// Those that the load before did not have, until they are shown.
    pub unseen: Vec<Diagnostic>,
}

impl LoadWarnings {
    pub fn replace(&mut self, mut warnings: Vec<Diagnostic>) {
        // An edit moves a warning to another line, so that is left out.
        let text_of = |warning: &Diagnostic| format!("{}: {}", warning.file, warning.message);
        let messages = warnings.iter().map(text_of).collect();
        warnings.retain(|warning| !self.messages.contains(&text_of(warning)));
        self.messages = messages;
        self.unseen = warnings;
    }
}
