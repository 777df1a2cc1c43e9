//! Running the user's own editor on a file.

use std::path::Path;
use std::process::Command;

use crate::tui::error::PanelError;
use crate::wording::io_reason;

/// The variables that name the editor. The first that is set counts.
const VARIABLES: [&str; 2] = ["VISUAL", "EDITOR"];

pub struct Editor {
    program: String,
    arguments: Vec<String>,
}

impl Editor {
    pub fn of_user() -> Result<Self, PanelError> {
        for variable in VARIABLES {
            let line = std::env::var(variable).unwrap_or_default();
            // A whole path may have blanks, and on Windows backslashes, that are not the shell's.
            if Path::new(&line).is_file() {
                return Ok(Self {
                    program: line,
                    arguments: Vec::new(),
                });
            }
            let words = shell_words::split(&line).unwrap_or_default();
            if let Some((program, arguments)) = words.split_first() {
                return Ok(Self {
                    program: program.clone(),
                    arguments: arguments.to_vec(),
                });
            }
        }
        Err(PanelError::new(
            "No editor",
            "set VISUAL or EDITOR to yours, and start zplex again",
        ))
    }

    /// Waits until the editor has ended.
    pub fn edit(&self, file: &Path) -> Result<(), PanelError> {
        // A whole path cannot be taken for an option.
        let status = std::path::absolute(file).and_then(|file| {
            Command::new(&self.program)
                .args(&self.arguments)
                .arg(file)
                .status()
        });
        let problem = match status {
            Ok(status) if status.success() => return Ok(()),
            Ok(status) => format!("ended with {status}"),
            Err(error) => format!("cannot be started: {}", io_reason(&error)),
        };
        Err(PanelError::new(
            "Editor failed",
            format!("`{}` {problem}", self.program),
        ))
    }
}
