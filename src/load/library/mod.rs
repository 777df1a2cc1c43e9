//! Libraries from folders, and sequential data sets from files.
//!
//! They are read at every load, after the cache. `folder` finds the files, `reading` makes members
//! of them with the help of `zigi`, `attach` gives them to their data sets, and `defaults` supplies
//! what no source says of those.

mod attach;
mod defaults;
mod folder;
mod misfits;
mod reading;
mod zigi;

pub use self::attach::attach_all;
pub use self::folder::{file_of, watched_files};
