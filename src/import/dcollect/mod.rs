//! The output of IDCAMS DCOLLECT: its D, A, V and M records.

mod dataset;
mod framing;
mod volume;

use std::collections::BTreeMap;

use foldhash::HashMap;

use self::dataset::Migrated;
use self::framing::Record;
pub use self::framing::is_dcollect;
use super::binary::Fields;
use super::input::Input;
use super::limits::Refusal;
use super::notes::Notes;
use super::report::Report;
use crate::model::{
    Cataloged, Cluster, Component, Dsname, Entry, Geometry, NameError, SmsName, Tracks, Volser,
    Volume,
};

/// The length of a D record of z/OS 2.1; later ones are longer.
const BYTES_AN_ENTRY: u64 = 336;
const MOST_RESERVED: u64 = 2_000_000;

pub fn read(input: &mut Input<'_>, report: &mut Report) -> Result<(), Refusal> {
    let (mut reader, spent) = (Reader::default(), report.spent);
    reader.read(input, report)?;
    if reader.is_misled {
        // Now that every device is known, the sizes come out right.
        let volumes = std::mem::take(&mut report.volumes);
        *report = Report {
            volumes,
            ..Report::new(report.notes.path(), report.kind, spent)
        };
        reader = Reader::default();
        reader.read(input, report)?;
    }
    let counts = reader.counts.iter().map(|(of, count)| {
        (
            of,
            format!("{count} {}", of.escape_ascii().to_string().trim()),
        )
    });
    let (used, others): (Vec<_>, Vec<_>) =
        counts.partition(|(of, _)| matches!(*of, b"D " | b"A " | b"V " | b"M "));
    for (records, label) in [(used, "records"), (others, "records passed over")] {
        let counts: Vec<String> = records.into_iter().map(|(_, count)| count).collect();
        report
            .remarks
            .extend((!counts.is_empty()).then(|| format!("{label}: {}", counts.join(" + "))));
    }
    Ok(())
}

/// Sizes come in kilobytes, of whole tracks.
fn to_tracks(kilobytes: u64, geometry: Geometry) -> Tracks {
    let track = u64::from(geometry.largest_block);
    Tracks(
        u32::try_from(kilobytes.saturating_mul(1024).saturating_add(track / 2) / track)
            .unwrap_or(u32::MAX),
    )
}

/// A class or a storage group: a length, and then a name.
fn sms_name(fields: Fields<'_>, offset: usize) -> Option<SmsName> {
    let length = usize::from(fields.halfword(offset)?);
    let mut name = fields.array::<8>(offset + 2).filter(|_| length > 0)?;
    name.get_mut(length..).unwrap_or_default().fill(0);
    Fields(&name).name::<_, 8>(0)
}

#[derive(Default)]
struct Reader {
    counts: BTreeMap<[u8; 2], usize>,
    /// Where each cluster is among the report's entries.
    clusters: HashMap<Dsname, usize>,
    /// Whether a V record showed that sizes before it were worked out for the wrong device.
    is_misled: bool,
}

/// Why a record is not read.
enum Fault {
    Skip(String),
    Refusal(Refusal),
}

impl From<Refusal> for Fault {
    fn from(refusal: Refusal) -> Self {
        Self::Refusal(refusal)
    }
}

/// A name that a record is of no use without.
fn required<T>(name: Option<Result<T, NameError>>, what: &str) -> Result<T, Fault> {
    name.ok_or_else(|| Fault::Skip(format!("it has no {what}")))?
        .map_err(|error| Fault::Skip(error.to_string()))
}

fn dsname(fields: Fields<'_>, offset: usize) -> Result<Dsname, Fault> {
    required(fields.parse::<_, 44>(offset), "data set name")
}

/// A volume's shape. One that no V record tells of is taken for a 3390.
fn geometry(volser: Volser, report: &mut Report) -> Result<Geometry, Refusal> {
    match report.volumes.get(&volser) {
        Some(volume) => Ok(volume.geometry().unwrap_or(Geometry::D3390)),
        None => report.name_volume(volser, None).map(|()| Geometry::D3390),
    }
}

impl Reader {
    fn read(&mut self, input: &mut Input<'_>, report: &mut Report) -> Result<(), Refusal> {
        // Growing step by step would copy every entry again. Room that stays unused costs no memory.
        report
            .entries
            .reserve((input.size() / BYTES_AN_ENTRY).min(MOST_RESERVED) as usize);
        let mut notes = Notes::new(report.notes.path());
        framing::each_record(input, &mut notes, |Record { of, fields, offset }, notes| {
            let result = match &of {
                b"D " => Self::resident(fields, report),
                b"A " => self.association(fields, report),
                b"V " => self.volume(fields, report),
                b"M " => Self::migrated(fields, report),
                _ => Ok(()),
            };
            match result {
                Ok(()) => *self.counts.entry(of).or_default() += 1,
                Err(Fault::Skip(why)) => {
                    notes.skip_offset(offset, format_args!("{} record: {why}", char::from(of[0])))
                }
                Err(Fault::Refusal(refusal)) => return Err(refusal),
            }
            Ok(())
        })?;
        report.notes = notes;
        Ok(())
    }

    fn resident(fields: Fields<'_>, report: &mut Report) -> Result<(), Fault> {
        let (name, volser) = (
            dsname(fields, 24)?,
            required(fields.parse::<_, 6>(78), "volume serial")?,
        );
        let dataset =
            dataset::resident(fields, volser, geometry(volser, report)?, &mut report.pool);
        if let Some(sequence @ 2..) = fields.halfword(122) {
            report.later_parts.insert((name, volser), sequence);
        }
        Ok(report.add(Entry::new(name, None, Some(dataset)))?)
    }

    fn association(&mut self, fields: Fields<'_>, report: &mut Report) -> Result<(), Fault> {
        let (name, cluster_name) = (dsname(fields, 24)?, dsname(fields, 68)?);
        let told = dataset::association(fields, name);
        let catalog = Some(Cataloged::Component(Box::new(Component {
            is_index: told.is_index,
            cluster: Some(cluster_name),
        })));
        // It follows its D record as a rule. Where it does not, the merge brings the two together.
        match report.entries.last_mut().filter(|entry| entry.name == name) {
            Some(entry) => {
                entry.catalog = catalog;
                entry
                    .datasets
                    .iter_mut()
                    .for_each(|dataset| dataset.used = told.used);
            }
            None => report.add(Entry::new(name, catalog, None))?,
        }
        let position = *self
            .clusters
            .entry(cluster_name)
            .or_insert(report.entries.len());
        match report
            .entries
            .get_mut(position)
            .and_then(Entry::cluster_mut)
        {
            None => report.add(Entry::new(
                cluster_name,
                Some(Cataloged::Cluster(Box::new(told.cluster))),
                None,
            ))?,
            Some(cluster) if told.is_index => cluster.index = told.cluster.index,
            Some(cluster) if cluster.data.is_none() => {
                *cluster = Cluster {
                    index: cluster.index,
                    ..told.cluster
                }
            }
            Some(_) => {}
        }
        Ok(())
    }

    fn volume(&mut self, fields: Fields<'_>, report: &mut Report) -> Result<(), Fault> {
        let volser = required(fields.parse::<_, 6>(24), "volume serial")?;
        let volume = volume::volume(volser, fields);
        let shape = |volume: &Volume| volume.geometry().unwrap_or(Geometry::D3390);
        self.is_misled |= report
            .volumes
            .get(&volser)
            .is_some_and(|named| shape(named) != shape(&volume));
        report.name_volume(volser, None)?;
        report.volumes.insert(volser, volume);
        Ok(())
    }

    fn migrated(fields: Fields<'_>, report: &mut Report) -> Result<(), Fault> {
        let name = dsname(fields, 24)?;
        let home = fields
            .name::<Volser, 6>(228)
            .filter(|volser| volser.as_str() != "MIGRAT");
        let geometry = home.map_or(Ok(Geometry::D3390), |volser| geometry(volser, report))?;
        let entry = match dataset::migrated(fields, home, geometry, &mut report.pool) {
            Migrated::Dataset(dataset) => Entry::new(name, None, Some(dataset)),
            Migrated::Cluster(cluster) => Entry::new(name, Some(Cataloged::Cluster(cluster)), None),
        };
        Ok(report.add(entry)?)
    }
}
