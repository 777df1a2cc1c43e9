//! `zplex run`: commands in, replies out.

use std::io::{self, BufRead, Read, Write};
use std::path::PathBuf;

use super::console::tell;
use super::outcome::{CliError, Outcome};
use super::printer::Printer;
use super::source::SourceFlags;
use crate::command::{self, Reply};
use crate::operands::{Statements, is_blank_or_comment, statements_of};
use crate::sanitize::printable;
use crate::session::Session;
use crate::text;

/// The longest line, and the most UTF-16 text, that standard input may bring.
const MOST_BYTES: u64 = 64 << 20;
/// How much of the input is looked at to tell its encoding: two characters of UTF-16.
const SNIFFED_BYTES: usize = 4;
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
    /// Print each list as CSV, and all messages on standard error
    #[arg(long, conflicts_with = "json")]
    csv: bool,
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
    Csv,
    Text,
    /// Each after its command, so that several can be told apart.
    TextWithCommand,
}

impl Format {
    fn write(self, reply: &Reply, out: &mut impl Write) -> io::Result<()> {
        match self {
            Self::Json => reply.write_json(out),
            Self::Csv => {
                for message in &reply.messages {
                    tell(printable(message));
                }
                match &reply.table {
                    Some(table) => table.write_csv(0..table.len(), out),
                    None => Ok(()),
                }
            }
            Self::Text => reply.write_text(out),
            Self::TextWithCommand => {
                writeln!(out, "===> {}", printable(&reply.command))?;
                reply.write_text(out)
            }
        }
    }
}

impl Args {
    fn format(&self) -> Format {
        if self.json {
            Format::Json
        } else if self.csv {
            Format::Csv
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
    let sources = args.source.sources()?;
    if sources.reads_standard_input() && script.is_none() && args.commands.is_empty() {
        let message =
            "standard input is a source, so give the commands as arguments or with --file";
        return Err(CliError::Usage(message.to_owned()));
    }
    let mut runner = Runner {
        session: args.source.logon.session(&sources)?,
        printer: Printer::new(),
        format: args.format(),
        statements: Statements::default(),
        outcome: Outcome::Passed,
    };
    if let Some(script) = script {
        for statement in statements_of(&script.replace(CTRL_Z, "")) {
            runner.run_command(&statement)?;
        }
    } else if args.commands.is_empty() {
        runner.run_input(io::stdin().lock())?;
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
    printer: Printer,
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
        let format = self.format;
        self.printer.print_with(|out| format.write(&reply, out))
    }

    /// Runs the commands that some lines complete. The last line may be continued in a later call.
    fn run_lines(&mut self, text: &str) -> io::Result<()> {
        // A carriage return alone ends a line too, which `lines` does not know.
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

    /// Runs input a line at a time, so that a program can wait for each reply.
    fn run_input(&mut self, mut input: impl BufRead) -> io::Result<()> {
        let is_utf16 = starts_as_utf16(input.fill_buf()?);
        while let Some(text) = read_piece(&mut input, is_utf16)? {
            // Input may have no end, so it is not followed once nobody reads the replies.
            if self.printer.is_closed() {
                if self.outcome == Outcome::Passed {
                    self.outcome = Outcome::Unfinished;
                }
                return Ok(());
            }
            self.run_lines(&text)?;
        }
        self.end_lines()
    }
}

/// The next line, or `None` at the end of the input. UTF-16 is read whole instead, since the byte
/// of a line feed may be half of any character there.
fn read_piece(input: impl BufRead, is_utf16: bool) -> io::Result<Option<String>> {
    let mut bytes = Vec::new();
    let mut limited = input.take(MOST_BYTES);
    if is_utf16 {
        limited.read_to_end(&mut bytes)?;
    } else {
        limited.read_until(b'\n', &mut bytes)?;
    }
    if bytes.is_empty() {
        return Ok(None);
    }
    if bytes.len() as u64 == MOST_BYTES {
        let message = "standard input: a line is over the limit of 64 MiB";
        return Err(io::Error::other(message));
    }
    Ok(Some(text::decode(&bytes).into_owned()))
}

/// Whether one of the first bytes gives UTF-16 away: a part of its byte order mark, or the zero
/// half of an ASCII character.
fn starts_as_utf16(bytes: &[u8]) -> bool {
    let mut first_bytes = bytes.iter().take(SNIFFED_BYTES);
    first_bytes.any(|byte| matches!(byte, 0x00 | 0xFE | 0xFF))
}
