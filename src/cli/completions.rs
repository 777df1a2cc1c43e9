//! `zplex completions`: shell completion and the man page, both from the command line's own
//! definition.

use std::io::{self, Write};

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{Command, ValueEnum};
use clap_complete::Shell;
use clap_mangen::Man;

use super::outcome::{CliError, Outcome};
use super::printer::Printer;

const MAN: &str = "man";

/// Print a shell's completion script, or the man page
#[derive(clap::Args)]
#[command(after_help = "Examples:
  zplex completions bash > ~/.local/share/bash-completion/completions/zplex
  zplex completions man > ~/.local/share/man/man1/zplex.1")]
pub struct Args {
    /// A shell, or `man`
    #[arg(value_parser = targets(), ignore_case = true)]
    shell: String,
}

/// The words that the argument may be: each shell's name, and `man`.
fn targets() -> PossibleValuesParser {
    let shells = Shell::value_variants()
        .iter()
        .filter_map(Shell::to_possible_value);
    PossibleValuesParser::new(shells.chain([PossibleValue::new(MAN)]))
}

/// `zplex` is the definition of the whole command line.
pub fn run(args: Args, mut zplex: Command) -> Result<Outcome, CliError> {
    // The text is gathered first, since the generators panic if they cannot write.
    let mut text = Vec::new();
    let ignore_case = true;
    match Shell::from_str(&args.shell, ignore_case) {
        Ok(shell) => clap_complete::generate(shell, &mut zplex, "zplex", &mut text),
        // The one target that is no shell is `man`.
        Err(_) => write_man_page(zplex, &mut text)?,
    }
    Printer::new().print(text)?;
    Ok(Outcome::Passed)
}

/// Writes one page with a section for each subcommand. The generator's own would refer to further
/// pages, which nobody has installed.
fn write_man_page(zplex: Command, out: &mut Vec<u8>) -> io::Result<()> {
    let mut zplex = zplex.disable_help_subcommand(true);
    zplex.build();
    let page = Man::new(zplex.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    write_usage(&page, out)?;
    for subcommand in zplex.get_subcommands() {
        write_section(subcommand, out)?;
    }
    page.render_extra_section(out)
}

/// Writes a subcommand's usage under one heading. Its own headings become paragraph breaks.
fn write_section(subcommand: &Command, out: &mut Vec<u8>) -> io::Result<()> {
    let mut usage = Vec::new();
    write_usage(&Man::new(subcommand.clone()), &mut usage)?;

    let name = subcommand.get_name().to_uppercase();
    writeln!(out, ".SH \"ZPLEX {name}\"")?;
    for line in String::from_utf8_lossy(&usage).lines() {
        if line.starts_with(".SH") {
            writeln!(out, ".PP")?;
        } else {
            writeln!(out, "{line}")?;
        }
    }
    Ok(())
}

fn write_usage(page: &Man, out: &mut Vec<u8>) -> io::Result<()> {
    page.render_synopsis_section(out)?;
    page.render_description_section(out)?;
    page.render_options_section(out)
}
