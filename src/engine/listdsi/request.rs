//! What LISTDSI is asked.

use crate::model::{Ddname, Dsname, Volser};

#[derive(Debug, Clone, Copy)]
pub struct Request {
    pub subject: Subject,
    pub directory: bool,
    pub sms_info: bool,
    pub recall: Recall,
    pub multivol: bool,
    pub racf: bool,
}

/// The data set, and how to find it.
#[derive(Debug, Clone, Copy)]
pub enum Subject {
    Cataloged(Dsname),
    OnVolume(Dsname, Volser),
    Prealloc(Dsname),
    File(Ddname),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Recall {
    #[default]
    FromDasd,
    Always,
    Never,
}

impl Request {
    /// Whether MULTIVOL is in effect. It is ignored with VOLUME and with FILE.
    pub(super) fn counts_all_volumes(&self) -> bool {
        self.multivol && matches!(self.subject, Subject::Cataloged(_) | Subject::Prealloc(_))
    }

    pub(super) fn is_by_file(&self) -> bool {
        matches!(self.subject, Subject::File(_))
    }

    /// Whether a volume that is not mounted gets mounted, which only FILE and PREALLOC bring about.
    pub(super) fn mounts_volumes(&self) -> bool {
        matches!(self.subject, Subject::File(_) | Subject::Prealloc(_))
    }
}
