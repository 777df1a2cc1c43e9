use super::{Failure, Outcome};

/// The flags that say how to read reports.
#[derive(clap::Args)]
pub struct ReportFlags {}

impl ReportFlags {
    pub fn options(&self) -> crate::import::Options {
        crate::import::Options::default()
    }
}

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<Outcome, Failure> {
    Err(Failure::Usage("import is not built yet".into()))
}
