//! `zplex run`: commands in, replies out.

use std::io::{self, BufRead, BufWriter, Read, StdoutLock, Write};
use std::path::PathBuf;

use super::outcome::{CliError, Outcome};
use super::source::SourceFlags;
use crate::operands::{Rules, Scanner, Statements};
use crate::session::Session;
use crate::{command, text};

/// The longest line, and the most UTF-16 text, that standard input may bring.
const MOST_BYTES: u64 = 64 << 20;
/// The mark with which some editors and file transfers end a file.
const CTRL_Z: char = '\x1A';

/// Run commands in order on one state, and print their replies
#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    source: SourceFlags,
    /// Print each reply as one line of JSON
    #[arg(long)]
    json: bool,
    /// Read the commands from this file, one a line
    #[arg(long, value_name = "FILE", conflicts_with = "commands")]
    file: Option<PathBuf>,
    /// One command an argument [default: one a line from --file or standard input]
    #[arg(value_name = "COMMAND")]
    commands: Vec<String>,
}

/// How replies are printed.
#[derive(Clone, Copy)]
enum Format {
    Json,
    Text,
    /// Each after its command, so that several can be told apart.
    TextWithCommand,
}

impl Args {
    fn format(&self) -> Format {
        if self.json {
            Format::Json
        } else if self.commands.len() == 1 {
            Format::Text
        } else {
            Format::TextWithCommand
        }
    }
}

pub fn run(args: Args) -> Result<Outcome, CliError> {
    // The file is read first, since the loading may take long.
    let script = match &args.file {
        Some(path) => Some(text::read(path)?),
        None => None,
    };
    let mut runner = Runner {
        session: args.source.session()?,
        out: BufWriter::new(io::stdout().lock()),
        format: args.format(),
        statements: Statements::default(),
        outcome: Outcome::Passed,
    };
    if let Some(script) = script {
        runner.run_lines(&script)?;
        runner.end_lines()?;
    } else if args.commands.is_empty() {
        runner.run_input(io::stdin().lock())?;
        runner.end_lines()?;
    } else {
        for line in &args.commands {
            runner.run_command(line)?;
        }
    }
    // Freeing a million entries one by one would only delay the exit.
    std::mem::forget(runner.session);
    Ok(runner.outcome)
}

/// Runs commands on one session, and prints each reply as soon as it has it.
struct Runner {
    session: Session,
    out: BufWriter<StdoutLock<'static>>,
    format: Format,
    /// Joins lines that are continued.
    statements: Statements,
    /// `Failed` once any command has failed.
    outcome: Outcome,
}

impl Runner {
    fn run_command(&mut self, line: &str) -> io::Result<()> {
        let reply = command::run(&mut self.session, line);
        if !reply.ok {
            self.outcome = Outcome::Failed;
        }
        match self.format {
            Format::Json => reply.write_json(&mut self.out)?,
            Format::Text => reply.write_text(&mut self.out)?,
            Format::TextWithCommand => {
                writeln!(self.out, "===> {}", text::printable(&reply.command))?;
                reply.write_text(&mut self.out)?;
            }
        }
        self.out.flush()
    }

    /// Runs the commands that some lines complete. The last line may be continued in a later call.
    fn run_lines(&mut self, text: &str) -> io::Result<()> {
        for line in text.lines().flat_map(|line| line.split('\r')) {
            let line = line.trim_matches(CTRL_Z);
            if !self.statements.is_continued() && is_blank_or_comment(line) {
                continue;
            }
            if let Some(statement) = self.statements.push(line) {
                self.run_command(&statement)?;
            }
        }
        Ok(())
    }

    /// Runs a command whose last line promised a continuation that never came.
    fn end_lines(&mut self) -> io::Result<()> {
        let statements = std::mem::take(&mut self.statements);
        match statements.finish() {
            Some(statement) => self.run_command(&statement),
            None => Ok(()),
        }
    }

    /// Runs input a line at a time, so that a program can wait for each reply. UTF-16 cannot be cut
    /// at a line feed's byte, so it is read in one piece.
    fn run_input(&mut self, mut input: impl BufRead) -> io::Result<()> {
        let is_utf16 = starts_as_utf16(input.fill_buf()?);
        loop {
            let mut bytes = Vec::new();
            let mut limited = input.by_ref().take(MOST_BYTES);
            if is_utf16 {
                limited.read_to_end(&mut bytes)?;
            } else {
                limited.read_until(b'\n', &mut bytes)?;
            }
            if bytes.is_empty() {
                return Ok(());
            }
            if bytes.len() as u64 == MOST_BYTES {
                return Err(io::Error::other(
                    "standard input: a line is over the limit of 64 MiB",
                ));
            }
            self.run_lines(&text::decode(&bytes))?;
        }
    }
}

fn is_blank_or_comment(line: &str) -> bool {
    let is_comment = line.trim_start().starts_with('#');
    is_comment || Scanner::new(line, Rules::TSO).next().is_none()
}

/// Whether the first bytes hold a zero or part of a UTF-16 byte order mark.
fn starts_as_utf16(bytes: &[u8]) -> bool {
    let mut first_bytes = bytes.iter().take(4);
    first_bytes.any(|byte| matches!(byte, 0x00 | 0xFE | 0xFF))
}
