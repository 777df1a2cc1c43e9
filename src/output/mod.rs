//! Writing files and folders, so that a full disk or a kill leaves the old content or the new,
//! whole.

mod file;
mod folder;
mod staging;
#[cfg(test)]
mod tests;
mod unfinished;

pub use file::{Existing, write_file};
pub use folder::{add_file, add_to_folder, require_vacant, write_folder};
pub use staging::TEMPORARY_PREFIX;
pub use unfinished::{Unfinished, remove_unfinished};
