//! `zplex run`: commands in, replies out.

use std::io::{self, BufRead, BufWriter, Read, Write};
use std::path::PathBuf;

use super::source::SourceFlags;
use super::{Failure, Outcome};
use crate::operands::{Rules, Scanner, Statements};
use crate::{command, text};

/// The longest line, and the most UTF-16 text, that standard input may bring.
const MOST_BYTES: u64 = 64 << 20;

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

pub fn run(args: Args) -> Result<Outcome, Failure> {
    let script = args.file.as_deref().map(text::read).transpose()?;
    let mut session = args.source.session()?;
    let mut out = BufWriter::new(io::stdout().lock());
    let echo = !args.json && args.commands.len() != 1;
    let mut outcome = Outcome::Passed;
    let mut answer = |line: &str| {
        let reply = command::run(&mut session, line);
        if !reply.ok {
            outcome = Outcome::Failed;
        }
        if echo {
            writeln!(out, "===> {}", text::printable(&reply.command))?;
        }
        if args.json {
            reply.write_json(&mut out)
        } else {
            reply.write_text(&mut out)
        }?;
        out.flush()
    };
    let mut statements = Statements::default();
    let mut take_lines = |text: &str| -> io::Result<()> {
        for line in text.lines().flat_map(|line| line.split('\r')) {
            let line = line.trim_matches('\x1A');
            if !statements.is_continued() && is_blank_or_comment(line) {
                continue;
            }
            if let Some(statement) = statements.push(line) {
                answer(&statement)?;
            }
        }
        Ok(())
    };
    if let Some(script) = script {
        take_lines(&script)?;
    } else if args.commands.is_empty() {
        each_piece(io::stdin().lock(), take_lines)?;
    }
    if let Some(statement) = statements.finish() {
        answer(&statement)?;
    }
    for line in &args.commands {
        answer(line)?;
    }
    // Freeing a million entries one by one would only delay the exit.
    std::mem::forget(session);
    Ok(outcome)
}

fn is_blank_or_comment(line: &str) -> bool {
    let is_comment = line.trim_start().starts_with('#');
    is_comment || Scanner::new(line, Rules::TSO).next().is_none()
}

/// Hands on input a line at a time, so that a program can wait for each reply. UTF-16 comes in one piece.
fn each_piece(
    mut input: impl BufRead,
    mut take: impl FnMut(&str) -> io::Result<()>,
) -> io::Result<()> {
    let start = input.fill_buf()?;
    let wide = start
        .iter()
        .take(4)
        .any(|byte| matches!(byte, 0x00 | 0xFE | 0xFF));
    loop {
        let (mut bytes, mut limited) = (Vec::new(), input.by_ref().take(MOST_BYTES));
        match if wide {
            limited.read_to_end(&mut bytes)
        } else {
            limited.read_until(b'\n', &mut bytes)
        }? {
            0 => return Ok(()),
            length if length as u64 == MOST_BYTES => {
                return Err(io::Error::other(
                    "standard input: a line is over the limit of 64 MiB",
                ));
            }
            _ => take(&text::decode(&bytes))?,
        }
    }
}
