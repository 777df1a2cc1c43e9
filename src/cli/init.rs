//! `zplex init`: a small description to start from.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::outcome::{CliError, Outcome};
use super::schema;
use crate::description::{self, SCHEMA_FILE, STARTER};
use crate::output::{self, Existing};
use crate::text::printable;

const STARTER_FILE: &str = "sysplex.yaml";

/// Write a small, commented description and its JSON Schema
#[derive(clap::Args)]
pub struct Args {
    /// A new or empty folder
    dir: PathBuf,
}

pub fn run(args: Args) -> Result<Outcome, CliError> {
    if has_only_hidden_files(&args.dir) {
        write_starter(&args.dir)?;
    } else {
        output::write_folder(&args.dir, write_starter)?;
    }
    let message = format!(
        "Wrote {}. Open it with: zplex {}",
        args.dir.join(STARTER_FILE).display(),
        args.dir.display()
    );
    writeln!(io::stdout(), "{}", printable(&message))?;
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
    write_new_file(&folder.join(SCHEMA_FILE), &schema)?;
    write_new_file(&folder.join(STARTER_FILE), STARTER)
}

fn write_new_file(path: &Path, text: &str) -> io::Result<()> {
    output::write_file(path, Existing::Keep, |out| out.write_all(text.as_bytes()))
}
