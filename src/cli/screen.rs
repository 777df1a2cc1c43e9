//! `zplex screen`: keys in, screen out.

use super::outcome::{CliError, Outcome};
use super::printer::Printer;
use super::source::SourceFlags;
use crate::folders;
use crate::tui::{Driver, Options};

/// The most columns, and the most rows, that a screen may have.
const LARGEST: u16 = 1000;

/// Type keys into the panels without a terminal, and print the final screen
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: SourceFlags,
    /// The terminal's columns and rows
    #[arg(long, value_name = "COLUMNSxROWS", default_value = "80x24", value_parser = parse_size)]
    size: Size,
    /// Print the characters, or a picture in colour
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// The picture's colours: dark, classic, green, light, mono, or one of your own
    #[arg(long, value_name = "NAME")]
    theme: Option<String>,
    /// Characters stand for themselves; other keys are named: 'DSLIST PAY<Enter><F11>'
    ///
    /// The names are <Enter> <Tab> <S-Tab> <Esc> <Up> <Down> <Left> <Right> <PgUp> <PgDn> <Home>
    /// <End> <BS> <Del> <Ins> <Space> <lt> and <F1> to <F24>, with C- or S- in front for Ctrl or
    /// Shift; also <Click column,row>, <WheelUp>, <WheelDown> and <Paste text>.
    #[arg(value_name = "KEYS", default_value = "", hide_default_value = true)]
    keys: String,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Svg,
}

#[derive(Clone, Copy)]
struct Size {
    columns: u16,
    rows: u16,
}

fn parse_size(text: &str) -> Result<Size, String> {
    if let Some((columns, rows)) = text.split_once(['x', 'X'])
        && let Some(columns) = parse_dimension(columns)
        && let Some(rows) = parse_dimension(rows)
    {
        return Ok(Size { columns, rows });
    }
    Err(format!(
        "write columns and rows, each from 1 to {LARGEST}, as in 80x24"
    ))
}

fn parse_dimension(text: &str) -> Option<u16> {
    let number = text.parse().ok()?;
    (1..=LARGEST).contains(&number).then_some(number)
}

pub fn run(args: Args) -> Result<Outcome, CliError> {
    let options = Options {
        sources: args.source.sources()?,
        config: folders::config(),
        theme: args.theme,
        ..Options::default()
    };
    let session = args.source.logon.session(&options.sources)?;
    let Size { columns, rows } = args.size;
    let mut driver = Driver::with_options(session, options, columns, rows)
        .map_err(|message| CliError::Usage(format!("--theme: {message}")))?;
    driver.type_keys(&args.keys).map_err(CliError::Usage)?;
    let screen = match args.format {
        Format::Text => driver.text(),
        Format::Svg => driver.svg(),
    };
    Printer::new().print(screen)?;
    Ok(Outcome::Passed)
}
