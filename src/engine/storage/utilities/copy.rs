//! Copying records from any kind of data set to any other.

use super::endpoint::Endpoint;
use super::error::UtilityError;
use super::input::{Input, read_input};
use super::output::{Copied, Output};
use super::range::RecordRange;
use crate::ebcdic;
use crate::engine::actor::Actor;
use crate::engine::shared::SharedSystem;
use crate::engine::storage::records::MOST_BYTES;
use crate::engine::vsam::{Order, PlacedRecord};
use crate::model::Recfm;

/// IDCAMS prints 120 characters after the carriage control.
const PRINT_LRECL: u32 = 125;

#[derive(Debug, Clone)]
pub struct CopyRequest {
    pub from: Endpoint,
    pub to: Endpoint,
    pub range: RecordRange,
    /// A record takes the place of one with its key.
    pub replace: bool,
    /// The output cluster is emptied first.
    pub reuse: bool,
    /// The copying stops at this many rejections.
    pub error_limit: usize,
}

pub fn copy(
    shared: &mut SharedSystem,
    actor: Actor,
    request: &CopyRequest,
) -> Result<Copied, UtilityError> {
    let input = read_input(shared, actor, request.from, &request.range)?;
    let output = Output {
        to: request.to,
        replace: request.replace,
        reuse: request.reuse,
        error_limit: request.error_limit,
    };
    output.write(shared, actor, input)
}

/// Writes the lines of a report as a utility does, each after a blank for carriage control.
pub fn write_lines(
    shared: &mut SharedSystem,
    actor: Actor,
    to: Endpoint,
    lines: impl Iterator<Item = String>,
) -> Result<Copied, UtilityError> {
    let input = Input {
        name: None,
        order: Order::Sequence,
        records: print_records(lines),
        unknown: Vec::new(),
        format: Some((Recfm::VBA, PRINT_LRECL)),
    };
    let output = Output {
        to,
        replace: false,
        reuse: false,
        error_limit: 1,
    };
    output.write(shared, actor, input)
}

fn print_records(lines: impl Iterator<Item = String>) -> Vec<PlacedRecord> {
    let mut records = Vec::new();
    let mut bytes = 0;
    for (place, line) in (1..).zip(lines) {
        bytes += line.len() + 1;
        // The data set will refuse so much, and need not be given more.
        if bytes > MOST_BYTES + PRINT_LRECL as usize {
            break;
        }
        records.push(PlacedRecord {
            bytes: ebcdic::encode(&format!(" {line}")),
            place,
        });
    }
    records
}
