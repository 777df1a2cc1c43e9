//! A folder or a file on this computer that gives a data set its contents.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::{Dsname, Volser};

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Attachment {
    pub dsname: Dsname,
    /// Tells twins apart. Without it the data set is the cataloged one.
    pub volume: Option<Volser>,
    pub path: PathBuf,
    /// Whether its files are the members of a library. Otherwise it is a sequential data set.
    pub is_folder: bool,
    /// The file of the description that names it; `None` if the command line does.
    pub described_in: Option<PathBuf>,
}
