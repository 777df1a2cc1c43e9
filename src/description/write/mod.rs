//! Writing a sysplex as a description that loads back equal. The same sysplex always gives the
//! same bytes.

mod dataset;
mod entries;
mod files;
mod long_texts;
mod sphere;
mod split;

use std::io;
use std::path::Path;

use rayon::prelude::*;

use self::entries::EntryWriter;
use self::files::Listings;
use self::long_texts::{INDEX_FILE, LongTexts};
use crate::model::Sysplex;
use crate::progress::Progress;
use crate::{output, yaml};

/// Writes into a new or empty folder, all or nothing, and returns the number of files.
pub fn write(sysplex: &Sysplex, folder: &Path, progress: &Progress) -> io::Result<usize> {
    output::write_folder(folder, |staging| {
        let save = |name: &str, text: &str| output::add_file(staging, name, text);
        let mut sysplex = sysplex.clone();
        let texts = LongTexts::take_from(&mut sysplex);
        let yaml_files = render(&sysplex, progress, save)?;
        if texts.files.is_empty() {
            return Ok(yaml_files);
        }
        save(INDEX_FILE, &yaml::to_string(&texts.index)?)?;
        texts
            .files
            .par_iter()
            .try_for_each(|file| save(&file.name, &file.text))?;
        Ok(yaml_files + 1 + texts.files.len())
    })
}

/// Hands the name and text of each file to `save`, from several threads, and returns the number of
/// files.
pub(super) fn render(
    sysplex: &Sysplex,
    progress: &Progress,
    save: impl Fn(&str, &str) -> io::Result<()> + Sync,
) -> io::Result<usize> {
    let entry_writer = EntryWriter::new(sysplex);
    let listings = Listings::new(sysplex, &entry_writer);
    let files = listings.plan_files();

    progress.expect_more(files.len() as u64);
    files.par_iter().try_for_each(|file| {
        if progress.is_cancelled() {
            return Err(io::Error::new(io::ErrorKind::Interrupted, "cancelled"));
        }
        let document = file.content.to_document(sysplex, &entry_writer);
        let text = yaml::to_string(&document)?;
        if text.len() as u64 > yaml::LARGEST_FILE {
            let message = format!("{} would be too large for zplex to read back", file.name);
            return Err(io::Error::other(message));
        }
        progress.advance(1);
        save(&file.name, &text)
    })?;
    Ok(files.len())
}
