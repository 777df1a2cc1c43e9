//! `zplex init`: a small description to start from.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::{Failure, Outcome, schema};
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

/// Whether a folder holds hidden files and nothing else, as a fresh repository does.
fn has_only_hidden_files(folder: &Path) -> bool {
    let names = folder
        .read_dir()
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.file_name());
    names
        .map(|name| name.as_encoded_bytes().starts_with(b"."))
        .reduce(|all, hidden| all && hidden)
        == Some(true)
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let schema = schema::text(&description::schema());
    let fill = |folder: &Path| {
        [(SCHEMA_FILE, schema.as_str()), (STARTER_FILE, STARTER)]
            .iter()
            .try_for_each(|(name, text)| {
                output::write_file(&folder.join(name), Existing::Keep, |out| {
                    out.write_all(text.as_bytes())
                })
            })
    };
    if has_only_hidden_files(&args.dir) {
        fill(&args.dir)
    } else {
        output::write_folder(&args.dir, fill)
    }?;
    let done = format!(
        "Wrote {}. Open it with: zplex {}",
        args.dir.join(STARTER_FILE).display(),
        args.dir.display()
    );
    writeln!(io::stdout(), "{}", printable(&done))?;
    Ok(Outcome::Passed)
}
