//! PRINT: records as characters, in hex, or both.

use super::failures::utility_failure;
use super::record_operands::{
    COUNT, FROMADDRESS, FROMKEY, FROMNUMBER, INDATASET, INFILE, SKIP, TOADDRESS, TOKEY, TONUMBER,
    as_characters, read_endpoint, read_range, with_assumed,
};
use super::report_file::{REPORT_FILE, deliver};
use crate::command::language::{Args, CommandError, Dialect, Group, Operand, Spec};
use crate::command::reply::{Links, Message, Reply};
use crate::engine::storage::{self, Input};
use crate::engine::vsam::{Order, PlacedRecord};
use crate::session::Session;
use crate::wording::joined;

const NOTHING_PRINTED_RC: i32 = 4;
const LINE_WIDTH: usize = 120;
const DUMP_BYTES_PER_LINE: usize = 32;
const DUMP_BYTES_PER_GROUP: usize = 16;
/// That of the hex digits of a full line, with the blanks between them.
const DUMP_HEX_WIDTH: usize = 73;
const BYTES_PER_WORD: usize = 4;

const CHARACTER: Operand =
    Operand::flag("CHARacter", "Print each byte as a character.").choice("Format");
const HEX: Operand = Operand::flag("HEX", "Print each byte as two hex digits.").choice("Format");
const DUMP: Operand =
    Operand::flag("DUMP", "Print both, side by side. The default.").choice("Format");

#[rustfmt::skip]
const OPERANDS: &[Operand] = &[
    INDATASET, INFILE, CHARACTER, HEX, DUMP, FROMKEY, FROMNUMBER, FROMADDRESS, SKIP,
    TOKEY, TONUMBER, TOADDRESS, COUNT, REPORT_FILE,
];

pub const PRINT: Spec = Spec::new(
    Group::Reports,
    "PRINT",
    "Print the records of a data set, a member, a cluster or a path, as IDCAMS does.",
    print,
)
.operands(OPERANDS)
.ignoring(&["DBCS", "RLSSOURCE"])
.dialect(Dialect::System)
.example("PRINT INDATASET('BANK.BRANCH') CHARACTER COUNT(3)");

#[derive(Clone, Copy, PartialEq, Eq)]
enum Format {
    Character,
    Hex,
    Dump,
}

fn print(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let endpoint = read_endpoint(session, args, &INDATASET, &INFILE)?;
    let range = read_range(args)?;
    let format = args
        .chosen(&[(CHARACTER, Format::Character), (HEX, Format::Hex)])
        .unwrap_or(Format::Dump);
    match storage::read_input(&mut session.shared, session.logon.actor(), endpoint, &range) {
        Ok(input) => deliver(session, args, listing(input, format)),
        Err(error) => Ok(utility_failure(session, &error)),
    }
}

fn listing(input: Input, format: Format) -> Reply {
    let links = input.name.map(Links::dataset).unwrap_or_default();
    let mut reply = Reply::new(0).about(links);
    let consequence = "there is nothing to print; a description or REPRO gives it some";
    reply = with_assumed(reply, &input.unknown, consequence);
    if !input.unknown.is_empty() {
        return reply;
    }
    let count = input.records.len();
    if count == 0 {
        reply = reply.failed(NOTHING_PRINTED_RC);
    } else {
        if let Some(name) = input.name {
            reply = reply.print(vec![format!("LISTING OF DATA SET -{name}")]);
        }
        reply = reply.print_blocks(count, move |position| {
            record_lines(&input.records[position], input.order, format)
        });
    }
    let processed = format!("IDC0005I NUMBER OF RECORDS PROCESSED WAS {count}");
    reply.message(Message::system(processed))
}

fn record_lines(record: &PlacedRecord, order: Order, format: Format) -> Vec<String> {
    let mut lines = vec![identity(record, order, format)];
    let bytes = &record.bytes;
    match format {
        Format::Character => lines.extend(bytes.chunks(LINE_WIDTH).map(as_characters)),
        Format::Hex => lines.extend(bytes.chunks(LINE_WIDTH / 2).map(hex::encode_upper)),
        Format::Dump => {
            for (position, part) in bytes.chunks(DUMP_BYTES_PER_LINE).enumerate() {
                lines.push(dump_line(position * DUMP_BYTES_PER_LINE, part));
            }
        }
    }
    lines
}

fn identity(record: &PlacedRecord, order: Order, format: Format) -> String {
    let place = record.place;
    match order {
        Order::Sequence => format!("RECORD SEQUENCE NUMBER - {place}"),
        Order::Address => format!("RBA OF RECORD - {place}"),
        Order::Number => format!("RELATIVE RECORD NUMBER - {place}"),
        Order::Key(key) => {
            let bytes = key.in_record(&record.bytes).unwrap_or_default();
            let shown = if format == Format::Character {
                as_characters(bytes)
            } else {
                hex::encode_upper(bytes)
            };
            format!("KEY OF RECORD - {shown}")
        }
    }
}

/// An offset, two groups of four words in hex, and the same bytes as characters.
fn dump_line(offset: usize, bytes: &[u8]) -> String {
    let mut groups = Vec::new();
    for group in bytes.chunks(DUMP_BYTES_PER_GROUP) {
        let words = group.chunks(BYTES_PER_WORD).map(hex::encode_upper);
        groups.push(joined(words));
    }
    let digits = groups.join("   ");
    let characters = as_characters(bytes);
    format!("{offset:06X}  {digits:DUMP_HEX_WIDTH$}   *{characters:DUMP_BYTES_PER_LINE$}*")
}
