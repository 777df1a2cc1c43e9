use super::{Failure, Outcome};

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<Outcome, Failure> {
    Err(Failure::Usage("init is not built yet".into()))
}
