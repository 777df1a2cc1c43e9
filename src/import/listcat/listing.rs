//! Going through a listing's lines: page headings, messages, entries and trailers.

use foldhash::HashMap;

use super::associations::Mentions;
use super::coverage::Coverage;
use super::draft::Draft;
use super::heading::{EntryType, Heading};
use super::items::{Item, Items};
use super::trailer::{self, Tally, TrailerLine};
use crate::import::error::ReadError;
use crate::import::kind::Evidence;
use crate::import::line::{Line, is_message, without_carriage_control};
use crate::import::report::Report;
use crate::import::text::Text;
use crate::import::warnings::Warnings;
use crate::model::{Cluster, Dsname, Entry, NameError, RecordShape, VsamKind};

const CATALOG_HEADING: &str = "LISTING FROM CATALOG";
/// How `VOLSER------*` ends, which is a candidate volume.
const CANDIDATE_VOLUME: &str = "-* ";
/// The messages that say that an entry was not found, or could not be listed.
const NOT_LISTED_MESSAGES: [&str; 2] = ["IDC3012I", "IDC1566I"];

pub fn evidence(line: &str) -> Evidence {
    let text = without_carriage_control(line).trim_ascii();
    if is_surely_entry_heading(text)
        || text.starts_with(trailer::FIRST_LINE)
        || bare_list_catalog(text).is_some()
    {
        Evidence::Proof
    } else if is_page_heading(text) {
        Evidence::Hint
    } else {
        Evidence::None
    }
}

fn is_surely_entry_heading(text: &str) -> bool {
    let Some(heading) = Heading::parse(text) else {
        return false;
    };
    // Prose can have a type's word before a dash, too.
    text.contains("--") && heading.name.parse::<Dsname>().is_ok()
}

/// The catalog that TSO names above a list of bare names.
fn bare_list_catalog(text: &str) -> Option<Dsname> {
    text.strip_prefix("IN CATALOG:")?.parse().ok()
}

fn is_page_heading(text: &str) -> bool {
    let Some(rest) = text.strip_prefix("IDCAMS") else {
        return false;
    };
    rest.trim_ascii_start().starts_with("SYSTEM SERVICES")
}

pub fn read(text: &mut Text<'_, '_>, report: &mut Report) -> Result<(), ReadError> {
    let mut listing = Listing::default();
    // The two buffers take turns, so that no line needs an allocation.
    let mut current = String::new();
    let mut previous = String::new();
    text.each_line(|line| {
        std::mem::swap(&mut current, &mut previous);
        current.clear();
        current.push_str(without_carriage_control(line.text).trim_ascii_start());
        current.make_ascii_uppercase();
        listing.last_line = line.number;
        // A screen copy can repeat a line. The only lines that IDCAMS itself repeats are those of
        // candidate volumes.
        if current == previous && !current.contains(CANDIDATE_VOLUME) {
            return Ok(());
        }
        listing.read_line(&current, line, report)
    })?;
    listing.finish(report)
}

#[derive(Default)]
struct Listing {
    /// The entry whose lines are being read.
    entry: Option<Draft>,
    /// The cluster or alternate index that nested entries belong to.
    parent: Option<Dsname>,
    /// The catalog that the page heading names.
    catalog: Option<Dsname>,
    /// By the name of the component.
    data_components: HashMap<Dsname, DataComponent>,
    mentions: Mentions,
    /// Whether the lines are bare names, as TSO lists them.
    is_in_bare_list: bool,
    tally: Tally,
    coverage: Coverage,
    /// Whether a job printed it, so that it must have a trailer. A terminal shows none.
    has_pages: bool,
    /// Whether IDCAMS has printed a message, as it does when it ends.
    has_messages: bool,
    last_line: usize,
}

impl Listing {
    /// `text` is the line in upper case, without its carriage control and indentation.
    fn read_line(
        &mut self,
        text: &str,
        line: Line<'_>,
        report: &mut Report,
    ) -> Result<(), ReadError> {
        if is_page_heading(text) {
            self.has_pages = true;
        } else if let Some(rest) = text.strip_prefix(CATALOG_HEADING) {
            self.catalog = rest.trim_start_matches([' ', '-']).parse().ok();
        } else if let Some(catalog) = bare_list_catalog(text) {
            self.close_entry(report)?;
            self.catalog = Some(catalog);
            self.is_in_bare_list = true;
        } else if let Some(name) = self.bare_name(text) {
            report.add_name(name, self.catalog)?;
        } else if is_message(text, "IDC") {
            self.read_message(text, line, report)?;
        } else if self.may_be_cut_off(text, line) {
            // The line is left out, since half a name or half a number would pass for a whole one.
        } else if self.coverage.is_echo(text) {
            self.close_entry(report)?;
            self.coverage.read_echo(text, report)?;
        } else if let Some(heading) = Heading::parse(text) {
            self.close_entry(report)?;
            self.open_entry(&heading, line, report)?;
        } else if let Some(trailer_line) = self.tally.read_line(text, line, &mut report.warnings) {
            self.note_trailer_line(trailer_line);
            self.close_entry(report)?;
        } else if self.is_history_of_another_entry(text) {
            let reason = "these lines belong to an entry whose first line is missing or damaged";
            report.warnings.skip_line(line, reason);
            self.coverage.note_gap();
            self.close_entry(report)?;
        } else if let Some(entry) = &mut self.entry {
            read_fields(entry, text, line, &mut report.warnings);
            entry.check_size()?;
        }
        Ok(())
    }

    /// The name on a line of TSO's bare list. Any other text ends that list.
    fn bare_name(&mut self, text: &str) -> Option<Dsname> {
        if !self.is_in_bare_list || text.is_empty() {
            return None;
        }
        let name = text
            .parse()
            .ok()
            .filter(|_| !matches!(text, "READY" | "END"));
        self.is_in_bare_list = name.is_some();
        name
    }

    fn read_message(
        &mut self,
        text: &str,
        line: Line,
        report: &mut Report,
    ) -> Result<(), ReadError> {
        self.has_messages = true;
        self.close_entry(report)?;
        if NOT_LISTED_MESSAGES.iter().any(|id| text.starts_with(id)) {
            let message = "IDCAMS did not list an entry";
            report.warnings.warn_at(line, message);
        }
        self.coverage.read_message(text, report)
    }

    fn note_trailer_line(&mut self, line: TrailerLine) {
        match line {
            TrailerLine::Ordinary => {}
            TrailerLine::ShowsGap => self.coverage.note_gap(),
            TrailerLine::Total => self.coverage.note_total(),
        }
    }

    /// A job ends every line that it prints, so one without an end is suspect. The trailer's total
    /// is safe to read all the same, since its number is not used.
    fn may_be_cut_off(&self, text: &str, line: Line<'_>) -> bool {
        self.has_pages && !line.is_complete && !text.starts_with("TOTAL")
    }

    /// HISTORY is an entry's first section, so one that follows other sections is not this entry's.
    fn is_history_of_another_entry(&self, text: &str) -> bool {
        let entry = self.entry.as_ref();
        text == "HISTORY" && entry.is_some_and(|entry| entry.is_past_history)
    }

    fn open_entry(
        &mut self,
        heading: &Heading<'_>,
        line: Line<'_>,
        report: &mut Report,
    ) -> Result<(), ReadError> {
        let entry_type = heading.entry_type;
        self.tally.count_entry(entry_type);
        if entry_type == EntryType::Volume {
            if let Ok(volser) = heading.name.parse() {
                report.add_volume(volser, None)?;
            }
            return Ok(());
        }

        let name: Result<Dsname, NameError> = heading.name.parse();
        if entry_type.is_cluster() {
            self.parent = name.as_ref().ok().copied();
        }
        match name {
            Ok(name) => {
                self.coverage.note_entry(&name);
                let draft = Draft::new(entry_type, name, self.catalog);
                let entry = self.entry.insert(draft);
                if heading.is_nested && entry_type.is_part_of_cluster() {
                    entry.owner = self.parent;
                }
            }
            Err(_) if heading.name.bytes().all(|byte| byte == b'0') => {
                let reason = "a catalog's entry for itself has no name";
                report.warnings.skip_line(line, reason);
            }
            Err(error) => {
                report.warnings.skip_line(line, error);
                self.coverage.note_gap();
            }
        }
        Ok(())
    }

    fn close_entry(&mut self, report: &mut Report) -> Result<(), ReadError> {
        // A draft is large, so it is finished in place: `take` would copy it.
        let Some(entry) = &mut self.entry else {
            return Ok(());
        };
        entry.finish(report)?;
        for &association in &entry.associations {
            self.mentions
                .add(entry.entry_type, entry.name, association)?;
        }
        // What a cluster takes from its data component is listed after HISTORY, if at all.
        if entry.entry_type == EntryType::Data && entry.is_past_history {
            let component = DataComponent::new(&entry.cluster);
            self.data_components.insert(entry.name, component);
        }
        self.entry = None;
        Ok(())
    }

    fn finish(mut self, report: &mut Report) -> Result<(), ReadError> {
        self.close_entry(report)?;
        self.coverage.finish_command(report)?;
        for cluster in report.entries.iter_mut().filter_map(Entry::cluster_mut) {
            if let Some(name) = &cluster.data
                && let Some(component) = self.data_components.get(name)
            {
                component.complete(cluster);
            }
        }
        self.warn_of_missing_trailer(report);
        if let Some(remark) = self.tally.remark() {
            report.remarks.push(remark.to_owned());
        }
        self.mentions.add_unlisted_to(report)
    }

    fn warn_of_missing_trailer(&self, report: &mut Report) {
        let last = self.last_line;
        let is_unfinished = self.tally.is_unfinished();
        let has_trailers = self.tally.has_all_trailers();
        let has_any_result = !report.entries.is_empty() || has_trailers || self.has_messages;
        if is_unfinished && !self.has_pages {
            report.warnings.warn_of_file(
                format!("ends at line {last} with no trailer to check it by, so it may be cut off"),
                "a listing copied from a terminal has none; run LISTCAT in a job to get one",
            );
        } else if is_unfinished || !has_any_result {
            report.warnings.cut_off(format_args!(
                "it ends at line {last}, before the trailer that counts its entries"
            ));
        }
    }
}

fn read_fields(entry: &mut Draft, text: &str, line: Line<'_>, warnings: &mut Warnings) {
    for item in Items::new(text) {
        match item {
            Item::Word(word) => entry.note_word(word),
            Item::Field(label, value) => {
                if entry.set_field(label, value).is_err() {
                    let name = entry.name;
                    let message = format_args!("{name}: cannot read `{value}`, which is left out");
                    warnings.warn_at(line, message);
                }
            }
        }
    }
}

/// The facts of a cluster that are listed under its data component.
struct DataComponent {
    kind: Option<VsamKind>,
    shape: RecordShape,
    records: Option<u64>,
    share_options: Option<[u8; 2]>,
}

impl DataComponent {
    fn new(listed: &Cluster) -> Self {
        Self {
            kind: listed.kind,
            shape: listed.shape,
            records: listed.records,
            share_options: listed.share_options,
        }
    }

    fn complete(&self, cluster: &mut Cluster) {
        if cluster.kind.is_none() {
            // Only its index tells that numbered records are of variable length.
            let is_variable_rrds = self.kind == Some(VsamKind::Rrds) && cluster.index.is_some();
            cluster.kind = if is_variable_rrds {
                Some(VsamKind::Vrrds)
            } else {
                self.kind
            };
        }
        // Only LISTCAT ALL gives the kind, and it leaves RLSDATA out where none is defined.
        cluster.is_recovery_unknown &= self.kind.is_none();
        cluster.shape = self.shape;
        cluster.records = self.records;
        cluster.share_options = self.share_options;
        // A cluster without keys is listed with a key length of 0.
        if cluster.shape.key_length == Some(0) {
            cluster.shape.key_length = None;
            cluster.shape.key_offset = None;
        }
    }
}
