//! `zplex screen`: keys in, screen out.

use std::io::{self, Write};

use super::source::SourceFlags;
use super::{Failure, Outcome};
use crate::folders;
use crate::tui::{Driver, Options};

/// The most columns and rows.
const LARGEST: u16 = 1000;

/// Type keys into the panels without a terminal, and print the final screen
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: SourceFlags,
    /// The terminal's columns and rows
    #[arg(long, value_name = "COLUMNSxROWS", default_value = "80x24", value_parser = size)]
    size: (u16, u16),
    /// Print the characters, or a picture in colour
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// The picture's colours: dark, classic, green, light, mono, or one of your own
    #[arg(long, value_name = "NAME")]
    theme: Option<String>,
    /// Characters stand for themselves; other keys are named: 'DSLIST PAY<Enter><F11>'
    ///
    /// The names are <Enter> <Tab> <S-Tab> <Esc> <Up> <Down> <Left> <Right> <PgUp> <PgDn> <Home> <End> <BS> <Del>
    /// <Ins> <Space> <lt> and <F1> to <F24>, with C- or S- in front for Ctrl or Shift; also <Click column,row>,
    /// <WheelUp>, <WheelDown> and <Paste text>.
    #[arg(value_name = "KEYS", default_value = "", hide_default_value = true)]
    keys: String,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Svg,
}

fn size(text: &str) -> Result<(u16, u16), String> {
    let number = |text: &str| {
        text.parse()
            .ok()
            .filter(|number| (1..=LARGEST).contains(number))
    };
    let size = text
        .split_once(['x', 'X'])
        .and_then(|(columns, rows)| number(columns).zip(number(rows)));
    size.ok_or_else(|| format!("write columns and rows, each from 1 to {LARGEST}, as in 80x24"))
}

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let options = Options {
        sources: args.source.sources(),
        config: folders::config(),
        theme: args.theme,
        ..Options::default()
    };
    let driver = Driver::with_options(args.source.session()?, options, args.size.0, args.size.1);
    let mut driver = driver.map_err(|message| Failure::Usage(format!("--theme: {message}")))?;
    driver.type_keys(&args.keys).map_err(Failure::Usage)?;
    let screen = match args.format {
        Format::Text => driver.text(),
        Format::Svg => driver.svg(),
    };
    io::stdout().write_all(screen.as_bytes())?;
    Ok(Outcome::Passed)
}
