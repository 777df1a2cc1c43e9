//! Gathering DCOLLECT's records into a report.

use std::collections::BTreeMap;
use std::str::FromStr;

use thiserror::Error;

use super::association;
use super::framing::{Record, RecordType, Splitter};
use super::migrated::{self, Origin};
use super::spheres::{NamedAssociation, Spheres};
use super::{dataset, volume};
use crate::import::binary::{Fields, TextField};
use crate::import::error::ReadError;
use crate::import::input::{Input, WHOLE_FILE};
use crate::import::report::Report;
use crate::model::{Dsname, Entry, Geometry, NameError, Volser, Volume};

const DATASET: RecordType = *b"D ";
const ASSOCIATION: RecordType = *b"A ";
const VOLUME: RecordType = *b"V ";
const MIGRATED: RecordType = *b"M ";

/// The length of a D record of z/OS 2.1; later ones are longer.
const BYTES_PER_ENTRY: u64 = 336;
const MOST_ENTRIES_RESERVED: u64 = 2_000_000;

pub fn read(input: &mut Input<'_>, report: &mut Report) -> Result<(), ReadError> {
    let earlier_usage = report.usage;
    let mut pass = Pass::run(input, report)?;
    if pass.assumed_wrong_device {
        // Now that every device is known, a second pass gets the sizes right.
        let volumes = std::mem::take(&mut report.volumes);
        *report = Report::new(report.path(), report.kind, earlier_usage);
        report.volumes = volumes;
        pass = Pass::run(input, report)?;
    }
    remark_on_counts(&pass.counts, report);
    Ok(())
}

/// Adds how many records there were of each type to the summary.
fn remark_on_counts(counts: &BTreeMap<RecordType, usize>, report: &mut Report) {
    let mut used = Vec::new();
    let mut passed_over = Vec::new();
    for (record_type, count) in counts {
        let phrase = format!("{count} {}", type_name(record_type));
        if matches!(*record_type, DATASET | ASSOCIATION | VOLUME | MIGRATED) {
            used.push(phrase);
        } else {
            passed_over.push(phrase);
        }
    }
    if !used.is_empty() {
        let remark = format!("records: {}", used.join(" + "));
        report.remarks.push(remark);
    }
    if !passed_over.is_empty() {
        let remark = format!("records passed over: {}", passed_over.join(" + "));
        report.remarks.push(remark);
    }
}

fn type_name(record_type: &RecordType) -> impl std::fmt::Display {
    record_type.trim_ascii_end().escape_ascii()
}

/// Why a record is not read.
#[derive(Debug, Error)]
enum RecordError {
    #[error("it has no {0}")]
    MissingName(&'static str),
    #[error(transparent)]
    InvalidName(#[from] NameError),
    /// This one ends the reading of the file. The others only lose the record.
    #[error(transparent)]
    File(#[from] ReadError),
}

/// One pass through the file.
#[derive(Default)]
struct Pass {
    counts: BTreeMap<RecordType, usize>,
    spheres: Spheres,
    /// Whether a V record showed that sizes before it were worked out for the wrong device.
    assumed_wrong_device: bool,
}

impl Pass {
    fn run(input: &mut Input<'_>, report: &mut Report) -> Result<Self, ReadError> {
        // Growing step by step would copy every entry again. Unused room costs no memory.
        let expected_entries = (input.size() / BYTES_PER_ENTRY).min(MOST_ENTRIES_RESERVED);
        report.entries.reserve(expected_entries as usize);

        let mut pass = Self::default();
        let mut splitter = Splitter::default();
        input.each_chunk(WHOLE_FILE, |chunk| {
            while let Some(record) = splitter.next_record(chunk, &mut report.warnings) {
                pass.add_record(&record, report)?;
            }
            Ok(splitter.position_in(chunk))
        })?;
        splitter.finish(input.size(), &mut report.warnings);
        pass.spheres.finish(report)?;
        Ok(pass)
    }

    fn add_record(&mut self, record: &Record<'_>, report: &mut Report) -> Result<(), ReadError> {
        let result = match record.record_type {
            DATASET => add_dataset(record.fields, report),
            ASSOCIATION => self.add_association(record.fields, report),
            VOLUME => self.add_volume(record.fields, report),
            MIGRATED => add_migrated(record.fields, report),
            _ => Ok(()),
        };
        match result {
            Ok(()) => *self.counts.entry(record.record_type).or_default() += 1,
            Err(RecordError::File(error)) => return Err(error),
            Err(error) => {
                let reason = format_args!("{} record: {error}", type_name(&record.record_type));
                report.warnings.skip_offset(record.offset, reason);
            }
        }
        Ok(())
    }

    fn add_association(
        &mut self,
        record: Fields<'_>,
        report: &mut Report,
    ) -> Result<(), RecordError> {
        let component = required_dsname(record, association::COMPONENT_NAME)?;
        let named = NamedAssociation {
            component,
            sphere: required_dsname(record, association::CLUSTER_NAME)?,
            association: association::parse(record, component),
        };
        Ok(self.spheres.add(named, report)?)
    }

    fn add_volume(&mut self, record: Fields<'_>, report: &mut Report) -> Result<(), RecordError> {
        let volser = required_volser(record, volume::VOLSER)?;
        let volume = volume::parse(record, volser);
        if let Some(earlier) = report.volumes.get(&volser)
            && assumed_geometry(earlier) != assumed_geometry(&volume)
        {
            self.assumed_wrong_device = true;
        }
        // Adding it first checks the limit on volumes.
        report.add_volume(volser, None)?;
        report.volumes.insert(volser, volume);
        Ok(())
    }
}

fn add_dataset(record: Fields<'_>, report: &mut Report) -> Result<(), RecordError> {
    let name = required_dsname(record, dataset::NAME)?;
    let volser = required_volser(record, dataset::VOLSER)?;
    let geometry = find_or_add_volume(volser, report)?;
    let dataset = dataset::parse(record, volser, geometry, &mut report.pool);
    if let Some(sequence) = record.halfword(dataset::VOLUME_SEQUENCE) {
        report.set_volume_sequence(name, volser, sequence);
    }
    report.add_entry(Entry::new(name, None, Some(dataset)))?;
    Ok(())
}

fn add_migrated(record: Fields<'_>, report: &mut Report) -> Result<(), RecordError> {
    let name = required_dsname(record, migrated::NAME)?;
    let origin = match migrated::original_volser(record) {
        Some(volser) => {
            let geometry = find_or_add_volume(volser, report)?;
            Some(Origin { volser, geometry })
        }
        None => None,
    };
    let entry = migrated::parse(record, name, origin, &mut report.pool);
    report.add_entry(entry)?;
    Ok(())
}

/// Makes sure that the report has a volume, and returns the geometry to work out its sizes by.
fn find_or_add_volume(volser: Volser, report: &mut Report) -> Result<Geometry, ReadError> {
    if let Some(volume) = report.volumes.get(&volser) {
        return Ok(assumed_geometry(volume));
    }
    report.add_volume(volser, None)?;
    Ok(Geometry::D3390)
}

/// A volume whose device no V record gives is taken for a 3390.
fn assumed_geometry(volume: &Volume) -> Geometry {
    volume.geometry().unwrap_or(Geometry::D3390)
}

fn required_dsname(record: Fields<'_>, field: TextField<44>) -> Result<Dsname, RecordError> {
    required_name(record, field, "data set name")
}

fn required_volser(record: Fields<'_>, field: TextField<6>) -> Result<Volser, RecordError> {
    required_name(record, field, "volume serial")
}

/// A name that a record is of no use without.
fn required_name<T: FromStr<Err = NameError>, const WIDTH: usize>(
    record: Fields<'_>,
    field: TextField<WIDTH>,
    description: &'static str,
) -> Result<T, RecordError> {
    let Some(parsed) = record.parse(field) else {
        return Err(RecordError::MissingName(description));
    };
    Ok(parsed?)
}
