//! IDCAMS LISTCAT listings, with ALL, VOLUMES or NAME, from z/OS or MVS 3.8.

mod draft;
mod fields;
mod trailer;

use foldhash::HashMap;

use self::draft::Draft;
use self::fields::{Heading, Item, Type};
use self::trailer::Tally;
use super::kind::Sign;
use super::limits::{Limit, Refusal};
use super::report::Report;
use super::text::{Line, Text, without_control};
use crate::model::{Cluster, Dsname, Level, RecordShape, VsamKind};

const CATALOG_HEADING: &str = "LISTING FROM CATALOG";

pub fn sign(line: &str) -> Sign {
    let text = without_control(line).trim_ascii();
    // Prose can have a type's word before a dash, too.
    let is_entry =
        |heading: Heading<'_>| text.contains("--") && heading.name.parse::<Dsname>().is_ok();
    if fields::heading(text).is_some_and(is_entry) || text.starts_with(trailer::OPENING) {
        Sign::Proof
    } else if is_page_heading(text) {
        Sign::Hint
    } else {
        Sign::None
    }
}

fn is_page_heading(text: &str) -> bool {
    text.strip_prefix("IDCAMS")
        .is_some_and(|rest| rest.trim_ascii_start().starts_with("SYSTEM SERVICES"))
}

/// Whether a line is a message, such as `IDC0001I`.
fn is_message(text: &str) -> bool {
    text.strip_prefix("IDC")
        .is_some_and(|rest| rest.starts_with(|next: char| next.is_ascii_digit()))
}

pub fn read(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), Refusal> {
    let mut listing = Listing::default();
    let (mut upper, mut previous) = (String::new(), String::new());
    text.each_line(|line| {
        std::mem::swap(&mut upper, &mut previous);
        upper.clear();
        upper.push_str(without_control(line.text).trim_ascii_start());
        upper.make_ascii_uppercase();
        listing.last_line = line.number;
        // A screen copy can repeat a line, and a listing does so only for candidate volumes.
        let is_repeat = upper == previous && !upper.contains("-* ");
        if is_repeat {
            Ok(())
        } else {
            listing.take(&upper, line, report)
        }
    })?;
    listing.finish(report)
}

#[derive(Default)]
struct Listing {
    entry: Option<Draft>,
    /// The cluster or alternate index that nested entries belong to.
    parent: Option<Dsname>,
    /// The catalog that the page heading names.
    catalog: Option<Dsname>,
    /// What data components tell of their clusters, by component.
    told: HashMap<Dsname, Told>,
    tally: Tally,
    /// Whether it was printed by a job, and so must have a trailer; one copied from a terminal has none.
    is_paged: bool,
    has_ended: bool,
    last_line: usize,
}

impl Listing {
    fn take(&mut self, text: &str, line: Line<'_>, report: &mut Report) -> Result<(), Refusal> {
        if is_page_heading(text) {
            self.is_paged = true;
        } else if let Some(rest) = text.strip_prefix(CATALOG_HEADING) {
            self.catalog = rest.trim_start_matches([' ', '-']).parse().ok();
        } else if is_message(text) {
            self.has_ended = true;
            self.close_entry(report)?;
            if text.starts_with("IDC3012I") || text.starts_with("IDC1566I") {
                report.notes.warn_at(line, "IDCAMS did not list an entry");
            }
        } else if self.is_paged && !line.is_ended && !text.starts_with("TOTAL") {
            // Half a name or half a number would pass for a whole one.
        } else if let Some(heading) = fields::heading(text) {
            self.open_entry(&heading, line, report)?;
        } else if self.tally.take(text, line, &mut report.notes) {
            self.close_entry(report)?;
        } else if self.entry.is_some() {
            self.take_fields(text, line, report)?;
        } else {
            note_levels(text, report)?;
        }
        Ok(())
    }

    fn open_entry(
        &mut self,
        heading: &Heading<'_>,
        line: Line<'_>,
        report: &mut Report,
    ) -> Result<(), Refusal> {
        self.close_entry(report)?;
        self.tally.count(heading.of);
        if heading.of == Type::Volume {
            return heading
                .name
                .parse()
                .map_or(Ok(()), |volser| report.name_volume(volser, None));
        }
        let name = heading.name.parse::<Dsname>();
        if matches!(
            heading.of,
            Type::Cluster | Type::Aix | Type::PageSpace | Type::UserCatalog
        ) {
            self.parent = name.as_ref().ok().copied();
        }
        let is_part =
            heading.is_nested && matches!(heading.of, Type::Data | Type::Index | Type::Path);
        match name {
            Ok(name) => {
                self.entry = Some(Draft::new(
                    heading.of,
                    name,
                    self.parent.filter(|_| is_part),
                    self.catalog,
                ))
            }
            Err(_) if heading.name.bytes().all(|byte| byte == b'0') => {
                report
                    .notes
                    .skip_line(line, "a catalog's entry for itself has no name");
            }
            Err(error) => report.notes.skip_line(line, error),
        }
        Ok(())
    }

    fn take_fields(
        &mut self,
        text: &str,
        line: Line<'_>,
        report: &mut Report,
    ) -> Result<(), Refusal> {
        let Some(entry) = &mut self.entry else {
            return Ok(());
        };
        if text == "HISTORY" && entry.is_past_history {
            report.notes.skip_line(
                line,
                "these lines belong to an entry whose first line is missing or damaged",
            );
            return self.close_entry(report);
        }
        for item in fields::items(text) {
            match item {
                Item::Word(word) => entry.word(word),
                Item::Field(label, value) => {
                    if entry.field(label, value).is_err() {
                        report.notes.warn_at(
                            line,
                            format_args!(
                                "{}: cannot read `{value}`, which is left out",
                                entry.name
                            ),
                        );
                    }
                }
            }
        }
        entry.check_size()
    }

    fn close_entry(&mut self, report: &mut Report) -> Result<(), Refusal> {
        let Some(entry) = &mut self.entry else {
            return Ok(());
        };
        entry.finish(report)?;
        if entry.of == Type::Data && entry.is_past_history {
            let Cluster {
                kind,
                shape,
                records,
                share_options,
                ..
            } = entry.cluster;
            self.told.insert(
                entry.name,
                Told {
                    kind,
                    shape,
                    records,
                    share_options,
                },
            );
        }
        self.entry = None;
        Ok(())
    }

    fn finish(mut self, report: &mut Report) -> Result<(), Refusal> {
        self.close_entry(report)?;
        for cluster in report
            .entries
            .iter_mut()
            .filter_map(|entry| entry.cluster_mut())
        {
            if let Some(told) = cluster.data.and_then(|data| self.told.get(&data)) {
                learn(cluster, told);
            }
        }
        let last = self.last_line;
        if self.tally.is_open() && !self.is_paged {
            report.notes.verdict(
                format!("ends at line {last} with no trailer to check it by, so it may be cut off"),
                "a listing copied from a terminal has none; run LISTCAT in a job to get one",
            );
        } else if self.tally.is_open()
            || (report.entries.is_empty() && self.tally.verdict().is_none() && !self.has_ended)
        {
            report.notes.cut_off(format_args!(
                "it ends at line {last}, before the trailer that counts its entries"
            ));
        }
        report
            .remarks
            .extend(self.tally.verdict().map(str::to_owned));
        Ok(())
    }
}

/// The facts of a cluster that are listed under its data component.
struct Told {
    kind: Option<VsamKind>,
    shape: RecordShape,
    records: Option<u64>,
    share_options: Option<[u8; 2]>,
}

fn learn(cluster: &mut Cluster, told: &Told) {
    let kind = match told.kind {
        Some(VsamKind::Rrds) if cluster.index.is_some() => Some(VsamKind::Vrrds),
        kind => kind,
    };
    cluster.kind = cluster.kind.or(kind);
    (cluster.shape, cluster.records, cluster.share_options) =
        (told.shape, told.records, told.share_options);
    if cluster.shape.key_length == Some(0) {
        (cluster.shape.key_length, cluster.shape.key_offset) = (None, None);
    }
}

/// Notes what an echoed command asked for, which tells what the listing is silent about.
fn note_levels(text: &str, report: &mut Report) -> Result<(), Refusal> {
    for keyword in ["LEVEL(", "LVL(", "ENTRIES(", "ENT("] {
        let operand = text
            .split_once(keyword)
            .and_then(|(_, rest)| rest.split(')').next())
            .unwrap_or_default();
        report.levels.extend(
            operand
                .split([' ', ',', '\''])
                .filter(|name| !name.is_empty())
                .filter_map(|name| name.parse().ok())
                .collect::<Vec<Level>>(),
        );
    }
    Limit::Definitions.check(report.levels.len())
}
