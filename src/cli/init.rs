//! `zplex init`: a small description to start from.

use std::io;
use std::path::{Path, PathBuf};

use super::outcome::{CliError, Outcome};
use super::printer::Printer;
use super::schema;
use crate::description::{self, SCHEMA_FILE, STARTER};
use crate::output;
use crate::sanitize::printable;

const STARTER_FILE: &str = "sysplex.yaml";

/// Write a small, commented description and its JSON Schema
#[derive(clap::Args)]
pub struct Args {
    /// A new or empty folder
    dir: PathBuf,
}

pub fn run(args: Args) -> Result<Outcome, CliError> {
    if has_only_hidden_files(&args.dir) {
        output::add_to_folder(&args.dir, write_starter)?;
    } else {
        output::write_folder(&args.dir, write_starter)?;
    }
    let message = format!(
        "Wrote {}. Open it with: zplex {}",
        args.dir.join(STARTER_FILE).display(),
        args.dir.display()
    );
    Printer::new().print(format!("{}\n", printable(&message)))?;
    Ok(Outcome::Passed)
}

/// Whether a folder holds hidden files and nothing else, as a fresh repository does.
fn has_only_hidden_files(folder: &Path) -> bool {
    let Ok(entries) = folder.read_dir() else {
        return false;
    };
    let mut has_files = false;
    for entry in entries.flatten() {
        let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
        if !is_hidden {
            return false;
        }
        has_files = true;
    }
    has_files
}

/// Writes the schema, and the description that refers to it.
fn write_starter(folder: &Path) -> io::Result<()> {
    let schema = schema::text(&description::schema());
    output::add_file(folder, SCHEMA_FILE, &schema)?;
    output::add_file(folder, STARTER_FILE, STARTER)
}
