//! Descriptions in, sysplexes and diagnostics out.

mod diagnostics;
mod manual;
mod mutation;
mod reading;
mod writing;

pub use writing::assert_loads_back;

use super::{SourceFile, read};
use crate::diagnostic::Diagnostic;
use crate::model::Sysplex;

const EVERY_KEY: &str = include_str!("every-key.yaml");

fn load(files: &[SourceFile]) -> Result<(Sysplex, Vec<Diagnostic>), Vec<Diagnostic>> {
    read(files, true, &Default::default()).and_then(|(parts, rest)| rest.finish(parts))
}

/// The sysplex of a description that must load without a warning.
fn sound(files: &[SourceFile]) -> Sysplex {
    match load(files) {
        Ok((sysplex, warnings)) if warnings.is_empty() => sysplex,
        Ok((_, diagnostics)) | Err(diagnostics) => panic!("{}", shown(&diagnostics)),
    }
}

fn shown(diagnostics: &[Diagnostic]) -> String {
    diagnostics
        .iter()
        .map(|diagnostic| format!("{diagnostic}\n"))
        .collect()
}
