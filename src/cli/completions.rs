//! `zplex completions`: shell completion and the man page, both from the command line's own definition.

use std::io::{self, Write};

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{CommandFactory, ValueEnum};
use clap_complete::Shell;
use clap_mangen::Man;

use super::{Cli, Failure, Outcome};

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

fn targets() -> PossibleValuesParser {
    let shells = Shell::value_variants()
        .iter()
        .filter_map(Shell::to_possible_value);
    PossibleValuesParser::new(shells.chain([PossibleValue::new(MAN)]))
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    // Gathered first, since the generators panic if they cannot write.
    let mut text = Vec::new();
    match Shell::from_str(&args.shell, true) {
        Ok(shell) => clap_complete::generate(shell, &mut Cli::command(), "zplex", &mut text),
        Err(_) => man_page(&mut text)?,
    }
    io::stdout().write_all(&text)?;
    Ok(Outcome::Passed)
}

/// One page with a section for each subcommand, where the generator would refer to pages that nobody has installed.
fn man_page(out: &mut Vec<u8>) -> io::Result<()> {
    let mut command = Cli::command().disable_help_subcommand(true);
    command.build();
    let page = Man::new(command.clone());
    page.render_title(out)?;
    page.render_name_section(out)?;
    usage(&page, out)?;
    for subcommand in command.get_subcommands() {
        let mut section = Vec::new();
        usage(&Man::new(subcommand.clone()), &mut section)?;
        writeln!(
            out,
            ".SH \"ZPLEX {}\"",
            subcommand.get_name().to_uppercase()
        )?;
        for line in String::from_utf8_lossy(&section).lines() {
            writeln!(
                out,
                "{}",
                if line.starts_with(".SH") { ".PP" } else { line }
            )?;
        }
    }
    page.render_extra_section(out)
}

fn usage(page: &Man, out: &mut Vec<u8>) -> io::Result<()> {
    page.render_synopsis_section(out)?;
    page.render_description_section(out)?;
    page.render_options_section(out)
}
