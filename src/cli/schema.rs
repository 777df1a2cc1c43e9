//! `zplex schema`: the JSON Schemas of the files that users write.

use schemars::Schema;

use super::outcome::{CliError, Outcome};
use super::printer::Printer;
use crate::{description, tour, tui};

/// Print the JSON Schema of a kind of file, with which an editor completes and checks it
#[derive(clap::Args)]
pub struct Args {
    #[arg(value_enum, ignore_case = true, default_value_t = Kind::Description)]
    kind: Kind,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    /// A file of a sysplex's description
    Description,
    /// A tour or a recording
    Tour,
    /// A panel's layout
    Panel,
    /// A theme's colours
    Theme,
    /// The user's settings
    Settings,
}

/// A schema as indented JSON.
pub fn text(schema: &Schema) -> String {
    format!("{:#}\n", schema.as_value())
}

pub fn run(args: Args) -> Result<Outcome, CliError> {
    let schema = match args.kind {
        Kind::Description => description::schema(),
        Kind::Tour => tour::schema(),
        Kind::Panel => tui::panel_schema(),
        Kind::Theme => tui::theme_schema(),
        Kind::Settings => tui::settings_schema(),
    };
    Printer::new().print(text(&schema))?;
    Ok(Outcome::Passed)
}
