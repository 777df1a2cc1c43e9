//! A file to be read, or a copy of what came through a pipe.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::error::ReadError;
use super::input::Source;
use super::limits::Limit;
use crate::diagnostic::Diagnostic;

#[derive(Debug, Clone)]
pub struct ReportFile {
    path: PathBuf,
    /// A pipe can be read only once, and a report is read several times. The copy has no name, and
    /// goes when it is closed.
    copy: Option<Arc<Mutex<File>>>,
}

impl ReportFile {
    pub fn at(path: PathBuf) -> Self {
        Self { path, copy: None }
    }

    /// Reads a pipe to its end. `path` is what messages call it.
    pub fn copied_from(pipe: impl Read, path: PathBuf) -> Result<Self, Diagnostic> {
        match copy(pipe) {
            Ok(file) => Ok(Self {
                path,
                copy: Some(Arc::new(Mutex::new(file))),
            }),
            Err(error) => Err(error.to_diagnostic(&path)),
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Its first bytes; none if it cannot be read, which whoever reads it all will say.
    pub fn start(&self, length: u64) -> Vec<u8> {
        let bytes = self.with_source(|source| {
            let mut bytes = Vec::new();
            source.rewind()?;
            source.take(length).read_to_end(&mut bytes)?;
            Ok(bytes)
        });
        bytes.unwrap_or_default()
    }

    pub(super) fn size(&self) -> u64 {
        let end = self.with_source(|source| Ok(source.seek(io::SeekFrom::End(0))?));
        end.unwrap_or(0)
    }

    pub(super) fn with_source<T>(
        &self,
        read: impl FnOnce(&mut dyn Source) -> Result<T, ReadError>,
    ) -> Result<T, ReadError> {
        if let Some(copy) = &self.copy {
            return read(&mut *copy.lock().unwrap_or_else(PoisonError::into_inner));
        }
        // Even opening anything else can block.
        if !self.path.metadata()?.is_file() {
            return Err(io::Error::other("it is not a plain file").into());
        }
        read(&mut File::open(&self.path)?)
    }
}

fn copy(pipe: impl Read) -> Result<File, ReadError> {
    let mut file = tempfile::tempfile()?;
    // One byte past the limit shows that there is too much.
    let length = io::copy(
        &mut pipe.take(Limit::Copied.maximum() as u64 + 1),
        &mut file,
    )?;
    Limit::Copied.check(length as usize)?;
    Ok(file)
}
