//! z/OSMF's lists of data sets, bare or as Zowe CLI wraps them.
//!
//! An item is a flat JSON object, so items are cut out at their braces and parsed one by one. That streams, finds
//! them inside any wrapper, and lets a damaged item cost no more than itself.

use std::str::FromStr;

use serde_json::{Map, Value};

use super::dasd;
use super::kind::Sign;
use super::limits::Refusal;
use super::report::Report;
use super::text::{Line, Text};
use crate::model::{
    Attributes, CatalogVolser, Cataloged, Cluster, Component, Dataset, Date, Device, Dsname,
    Dsntype, Dsorg, Entry, Gdg, Migration, NonVsam, Piece, Size, Space, SpaceUnit, Tracks, Unit,
    Used, VolumePointer,
};

/// Far longer than any item. Of other text between braces, such as Zowe's copy of the names, only the end is kept.
const LONGEST_ITEM: usize = 16 * 1024;

pub fn sign(line: &str) -> Sign {
    if !line.contains('"') {
        Sign::None
    } else if line.contains("\"JSONVERSION\"") || line.contains("\"RETURNEDROWS\"") {
        Sign::Proof
    } else if line.contains("\"DSNAME\"") {
        Sign::Hint
    } else {
        Sign::None
    }
}

pub fn read(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), Refusal> {
    let mut reply = Reply::default();
    text.each_piece(u64::MAX, |piece| {
        piece
            .split_inclusive(['{', '}'])
            .try_for_each(|part| reply.take(part, report))
    })?;
    reply.note_totals();
    if reply.depth > 0 {
        report.notes.cut_off(format_args!(
            "it ends at line {}, before its last closing brace",
            reply.lines + 1
        ));
    } else if reply
        .returned
        .is_some_and(|returned| returned != reply.items)
    {
        let (returned, items) = (reply.returned.unwrap_or(0), reply.items);
        report.notes.verdict(
            format!("says that it has {returned} rows, but holds {items}"),
            "fetch the list again",
        );
    }
    if reply.has_more {
        report.notes.verdict(
            "is cut off: z/OSMF had more rows than it sent",
            "ask again with X-IBM-Max-Items: 0",
        );
    }
    Ok(())
}

#[derive(Default)]
struct Reply {
    /// The text from the last brace on.
    pending: String,
    /// The line ends before `pending`, and those within it.
    earlier_lines: usize,
    lines: usize,
    depth: usize,
    items: usize,
    returned: Option<usize>,
    has_more: bool,
}

impl Reply {
    /// Takes text that holds no brace, except perhaps at its end.
    fn take(&mut self, part: &str, report: &mut Report) -> Result<(), Refusal> {
        self.lines += memchr::memchr_iter(b'\n', part.as_bytes()).count();
        self.pending.push_str(part);
        match self.pending.as_bytes() {
            // A name can hold the opening brace.
            [b'{', .., before, b'{'] if before.is_ascii_alphanumeric() => return Ok(()),
            [b'{', .., b'}'] if self.pending.to_ascii_lowercase().contains("\"dsname\"") => {
                self.items += 1;
                self.add_item(report)?;
            }
            [.., b'{' | b'}'] => self.note_totals(),
            _ => {
                let excess = self
                    .pending
                    .floor_char_boundary(self.pending.len().saturating_sub(LONGEST_ITEM));
                self.pending.drain(..excess);
                return Ok(());
            }
        }
        let opens = part.ends_with('{');
        self.depth = if opens {
            self.depth + 1
        } else {
            self.depth.saturating_sub(1)
        };
        self.pending.clear();
        self.pending.extend(opens.then_some('{'));
        self.earlier_lines = self.lines;
        Ok(())
    }

    fn note_totals(&mut self) {
        let text = self.pending.to_ascii_lowercase();
        let value = |key: &str| {
            text.split_once(key)?
                .1
                .split(|next: char| !next.is_ascii_alphanumeric())
                .find(|word| !word.is_empty())
        };
        if let Some(rows) = value("\"returnedrows\"").and_then(|rows| rows.parse::<usize>().ok()) {
            self.returned = Some(self.returned.unwrap_or(0).saturating_add(rows));
        }
        self.has_more |= value("\"morerows\"") == Some("true");
    }

    fn add_item(&self, report: &mut Report) -> Result<(), Refusal> {
        let quoted = || {
            self.pending
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" ")
        };
        let number = self.earlier_lines + 1;
        let (name, mut item) = match Item::named(&self.pending) {
            Ok(named) => named,
            Err(why) => {
                report.notes.skip_line(Line::ended(number, &quoted()), why);
                return Ok(());
            }
        };
        let entry = item.entry(name, report)?;
        for field in item.unreadable {
            report.notes.warn_at(
                Line::ended(number, &quoted()),
                format_args!("{name}: cannot read {field}, which is left out"),
            );
        }
        report.add(entry)
    }
}

struct Item {
    fields: Map<String, Value>,
    unreadable: Vec<String>,
}

impl Item {
    fn named(json: &str) -> Result<(Dsname, Self), String> {
        let fields = serde_json::from_str(json).map_err(|_| "this item is not valid JSON")?;
        let item = Self {
            fields,
            unreadable: Vec::new(),
        };
        let name = item
            .text("dsname")
            .unwrap_or_default()
            .parse::<Dsname>()
            .map_err(|error| error.to_string())?;
        Ok((name, item))
    }

    /// A value in upper case, unless it is one of the ways of saying nothing. Some servers send real numbers.
    fn text(&self, key: &str) -> Option<String> {
        let value = self
            .fields
            .iter()
            .find_map(|(name, value)| name.eq_ignore_ascii_case(key).then_some(value))?;
        let text = match value {
            Value::String(text) => text.trim().to_ascii_uppercase(),
            Value::Number(number) => number.to_string(),
            Value::Bool(true) => "YES".to_owned(),
            _ => return None,
        };
        Some(text).filter(|text| !matches!(text.as_str(), "" | "?" | "***NONE***"))
    }

    fn parse<T: FromStr>(&mut self, key: &str, text: &str) -> Option<T> {
        text.parse()
            .inspect_err(|_| self.unreadable.push(format!("{key} `{text}`")))
            .ok()
    }

    fn get<T: FromStr>(&mut self, key: &str) -> Option<T> {
        self.parse(key, &self.text(key)?)
    }

    fn entry(&mut self, name: Dsname, report: &mut Report) -> Result<Entry, Refusal> {
        let (volume, dsorg) = (
            self.text("vol").unwrap_or_default(),
            self.text("dsorg").unwrap_or_default(),
        );
        let cluster = |alternate_index| {
            Cataloged::Cluster(Box::new(Cluster {
                alternate_index,
                ..Cluster::default()
            }))
        };
        let catalog = match (volume.as_str(), dsorg.as_str()) {
            ("*ALIAS", _) => Cataloged::Alias(None),
            ("*PATH*", _) => Cataloged::Path(None),
            ("*AIX*", _) => cluster(true),
            ("*VSAM*", _) | ("", "VS") => cluster(false),
            ("??????" | "*GDG*", _) | (_, "GDG") => Cataloged::Gdg(Gdg::default()),
            _ => return self.resident(name, &volume, &dsorg, report),
        };
        Ok(Entry::new(name, Some(catalog), None))
    }

    /// The entry of a data set that takes space, or would if it were not migrated.
    fn resident(
        &mut self,
        name: Dsname,
        volume: &str,
        dsorg: &str,
        report: &mut Report,
    ) -> Result<Entry, Refusal> {
        let migrated = match volume {
            "MIGRAT1" => Some(Migration::Level1),
            "MIGRAT2" => Some(Migration::Level2),
            "MIGRAT" | "ARCIVE" => Some(Migration::Unknown),
            _ => (self.text("migr").as_deref() == Some("YES")).then_some(Migration::Unknown),
        };
        let list = self.text("vols").unwrap_or_else(|| volume.to_owned());
        let serials = list
            .split([' ', ',', '+'])
            .filter(|serial| migrated.is_none() && !matches!(*serial, "" | "*"));
        let device = self.text("dev").and_then(|device| dasd::device(&device));
        let unit = device.map_or(Unit::D3390, Device::unit);
        let (mut non_vsam, mut dataset) =
            (NonVsam::default(), self.dataset(dsorg, migrated, report));
        for serial in serials {
            let volser = self.parse::<CatalogVolser>("vol", serial);
            let Some(volser) = volser
                .filter(|&volser| non_vsam.volumes.iter().all(|other| other.volser != volser))
            else {
                continue;
            };
            non_vsam.volumes.push(VolumePointer {
                device: unit.code(),
                volser,
                sequence: unit.is_tape().into(),
            });
            if let Some(volser) = volser.direct() {
                report.name_volume(volser, device)?;
                dataset.pieces.push(Piece {
                    volser,
                    size: Size::Unknown,
                });
            }
        }
        // How a size is shared among several volumes is not said.
        if let ([only], Some(tracks)) = (&mut dataset.pieces[..], self.get("sizex")) {
            only.size = Size::Unplaced {
                tracks: Tracks(tracks),
                extents: self.get("extx"),
            };
        }
        let catalog = if dataset.attributes.is_vsam() && migrated.is_none() {
            Cataloged::Component(Box::new(Component {
                is_index: dasd::is_index_name(&name),
                cluster: None,
            }))
        } else {
            Cataloged::NonVsam(non_vsam)
        };
        Ok(Entry::new(name, Some(catalog), Some(dataset)))
    }

    fn dataset(
        &mut self,
        dsorg: &str,
        migrated: Option<Migration>,
        report: &mut Report,
    ) -> Dataset {
        let (dsorg, implied) = match dsorg {
            "" => (None, None),
            "PO-E" => (Some(Dsorg::Po), Some(Dsntype::Library)),
            "PS-E" => (Some(Dsorg::Ps), Some(Dsntype::Extended)),
            "PS-L" => (Some(Dsorg::Ps), Some(Dsntype::Large)),
            "VS-E" => (Some(Dsorg::Vs), Some(Dsntype::Extended)),
            "HFS" => (Some(Dsorg::Po), Some(Dsntype::Hfs)),
            plain => (self.parse("dsorg", plain), None),
        };
        let unit = match self.text("spacu").as_deref() {
            Some("TRACKS") => Some(SpaceUnit::Tracks),
            Some("CYLINDERS") => Some(SpaceUnit::Cylinders),
            Some("BLOCKS") => Some(SpaceUnit::Blocks),
            _ => None,
        };
        let attributes = Attributes {
            dsorg,
            dsntype: implied.or_else(|| self.text("dsntp")?.parse().ok()),
            recfm: self.get("recfm"),
            lrecl: self.get("lrecl"),
            blksize: self.get("blksz"),
            space: Space {
                unit,
                ..Space::default()
            },
            catalog: self.get("catnm").map(Box::new),
            ..Attributes::default()
        };
        let never = self
            .text("edate")
            .is_some_and(|date| date.contains("PERM") || date.contains("NEVER"));
        Dataset {
            attributes: report.pool.share(attributes),
            pieces: Default::default(),
            used: self
                .get("used")
                .map(|share: u8| Used::Percent(share.min(100))),
            migrated,
            created: self.get("cdate"),
            referenced: self.get("rdate"),
            expires: if never {
                Some(Date::PERMANENT)
            } else {
                self.get("edate")
            },
            contents: Default::default(),
        }
    }
}
