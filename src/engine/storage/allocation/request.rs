//! What is asked of an allocation, and the status that it has by default.

use super::dataset_request::DatasetRequest;
use super::error::RequestError;
use super::parameters::UnixPath;
use crate::engine::lookup::DatasetRef;
use crate::model::{Ddname, Disposition, Status, Volser};

/// A field that is `None` was not given.
#[derive(Debug, Clone)]
pub struct AllocationRequest {
    /// Without one the system makes up a name.
    pub ddname: Option<Ddname>,
    pub source: Source,
    pub status: Option<Status>,
    pub normal: Option<Disposition>,
    /// What becomes of the data set after an abend; by default, the same.
    pub conditional: Option<Disposition>,
    pub volumes: Vec<Volser>,
    /// Used if a data set has to be made.
    pub dataset: DatasetRequest,
    /// Free the ddname first, if it is taken.
    pub reuse: bool,
}

/// What a DD is to stand for.
#[derive(Debug, Clone)]
pub enum Source {
    /// More than one is a concatenation.
    Datasets(Vec<DatasetRef>),
    /// With a name, as in `&&WORK`, other DDs of the job can refer to it.
    Temporary(Option<Ddname>),
    Sysout,
    Dummy,
    Terminal,
    Path(UnixPath),
}

impl Source {
    /// What some data set names stand for. NULLFILE is no data set.
    pub fn named(names: Vec<DatasetRef>) -> Self {
        match &names[..] {
            [only] if only.dsname.as_str() == "NULLFILE" => Self::Dummy,
            _ => Self::Datasets(names),
        }
    }
}

impl AllocationRequest {
    /// The status that was given, or else the one that the rest of the request implies.
    pub(super) fn effective_status(&self) -> Result<Status, RequestError> {
        match &self.source {
            Source::Datasets(names) => self.status_of_datasets(names),
            Source::Temporary(Some(_)) => Ok(self.status.unwrap_or(Status::New)),
            Source::Temporary(None) => self.status_of_temporary(),
            Source::Sysout | Source::Dummy | Source::Terminal | Source::Path(_) => Ok(Status::Old),
        }
    }

    fn status_of_datasets(&self, names: &[DatasetRef]) -> Result<Status, RequestError> {
        let mut generations = names.iter().filter_map(|name| name.generation);
        let names_new_generation = generations.any(|relative| relative > 0);
        let implied = if self.dataset.asks_for_space() || names_new_generation {
            Status::New
        } else {
            Status::Old
        };
        let mut status = self.status.unwrap_or(implied);
        let may_be_deleted = [self.normal, self.conditional].contains(&Some(Disposition::Delete));
        // A data set that may be deleted cannot be shared.
        if status == Status::Shr && may_be_deleted {
            status = Status::Old;
        }
        let may_create = matches!(status, Status::New | Status::Mod);
        if names.len() > 1 && (may_create || !self.volumes.is_empty()) {
            return Err(RequestError::InvalidConcatenation);
        }
        Ok(status)
    }

    /// Without a data set name, a request is for a new temporary data set or else it is incomplete.
    fn status_of_temporary(&self) -> Result<Status, RequestError> {
        let wants_new_dataset = match self.status {
            Some(Status::New | Status::Mod) => true,
            Some(Status::Shr | Status::Old) => false,
            None => self.ddname.is_some() || self.dataset.asks_for_space(),
        };
        if wants_new_dataset {
            Ok(Status::New)
        } else {
            Err(RequestError::DatasetMissing)
        }
    }
}
