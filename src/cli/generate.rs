//! `zplex generate`: a made-up sysplex of any size.

use std::path::PathBuf;

use super::console::{tell, with_progress};
use super::outcome::{CliError, Outcome};
use super::values::number_in;
use crate::generate::{self, MOST_ENTRIES_A_VOLUME, Plan};
use crate::output;
use crate::sanitize::printable;

/// Write a made-up sysplex of any size as a description
#[derive(clap::Args)]
pub struct Args {
    /// The folder to write, which must be new or empty
    #[arg(value_name = "DIR", required_unless_present = "out")]
    folder: Option<PathBuf>,
    /// The same folder, named as `zplex import` names it
    #[arg(long, value_name = "DIR", conflicts_with = "folder")]
    out: Option<PathBuf>,
    /// The same seed and sizes always give the same files
    #[arg(long, value_name = "N", default_value_t = 1)]
    #[arg(value_parser = number_in(0..=u64::MAX))]
    seed: u64,
    /// Catalog entries of every kind
    #[arg(long, value_name = "N", default_value_t = 100_000)]
    #[arg(value_parser = number_in::<u32>(1..=50_000_000))]
    datasets: u32,
    /// Disk volumes [default: one for every 100 data sets]
    #[arg(long, value_name = "N", value_parser = number_in::<u32>(1..=1_000_000))]
    volumes: Option<u32>,
    /// Members of the one big library [default: a quarter of the data sets, up to 250000]
    #[arg(long, value_name = "N", value_parser = number_in::<u32>(0..=4_000_000))]
    members: Option<u32>,
    /// CICS regions [default: one for every 50000 data sets, from 2 to 20]
    #[arg(long, value_name = "N", value_parser = number_in::<u32>(0..=9999))]
    regions: Option<u32>,
    /// Files in each region [default: one for every 50 data sets, up to 2000]
    #[arg(long, value_name = "N", value_parser = number_in::<u32>(0..=100_000))]
    files: Option<u32>,
}

impl Args {
    /// The sizes that were given. The others follow from the number of data sets, as the help of
    /// each flag says.
    fn plan(&self) -> Plan {
        let datasets = self.datasets;
        Plan {
            seed: self.seed,
            datasets,
            volumes: self.volumes.unwrap_or(datasets.div_ceil(100)),
            members: self.members.unwrap_or((datasets / 4).min(250_000)),
            regions: self.regions.unwrap_or((datasets / 50_000).clamp(2, 20)),
            files: self.files.unwrap_or((datasets / 50).min(2000)),
        }
    }
}

pub fn run(args: Args) -> Result<Outcome, CliError> {
    let plan = args.plan();
    let Plan {
        datasets, volumes, ..
    } = plan;
    let least_volumes = datasets.div_ceil(MOST_ENTRIES_A_VOLUME);
    if volumes < least_volumes {
        return Err(CliError::Usage(format!(
            "{datasets} data sets need more room; give --volumes {least_volumes} or more"
        )));
    }
    // The parser has made sure that exactly one of the two is given.
    let folder = args.folder.or(args.out).unwrap_or_default();
    with_progress("Writing", |progress| {
        output::write_folder(&folder, |into| generate::write(&plan, into, progress))
    })?;
    tell(format_args!(
        "Wrote {datasets} data sets on {volumes} volumes. Open them with: zplex {}",
        printable(&folder.display().to_string())
    ));
    Ok(Outcome::Passed)
}
