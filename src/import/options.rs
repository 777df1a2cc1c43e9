//! What the user can say about how reports were saved.

use crate::ebcdic::CodePage;
use crate::model::Dsname;

/// What a report cannot say about itself.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Options {
    pub code_page: Option<CodePage>,
    pub record_length: Option<usize>,
    /// The working directory of FTP listings that do not show theirs.
    pub ftp_directory: Option<Dsname>,
}
