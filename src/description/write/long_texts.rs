//! Long contents as text files of their own, which people can read, edit and compare.

use crate::description::document::{ContentsRecord, Document};
use crate::model::{Contents, Dataset, Dsname, Dsorg, Entry, Member, Records, SharedMap, Sysplex};
use crate::text;

/// The YAML file that names the others.
pub const INDEX_FILE: &str = "texts.yaml";
const FOLDER: &str = "texts";

/// A shorter text stays in its record. A longer one would pass the limits on what is read back.
const BYTES: std::ops::RangeInclusive<usize> = 4096..=32 << 20;
const MOST_FILES_A_FOLDER: usize = 10_000;

/// Windows takes a file whose name starts with one of these, or with one and a digit, for a device.
const DEVICE_NAMES: [&str; 6] = ["CON", "PRN", "AUX", "NUL", "COM", "LPT"];

pub struct TextFile {
    pub name: String,
    pub text: String,
}

/// The texts that were taken out of a sysplex.
#[derive(Default)]
pub struct LongTexts {
    pub files: Vec<TextFile>,
    /// What [`INDEX_FILE`] holds.
    pub index: Document,
}

impl LongTexts {
    pub fn take_from(sysplex: &mut Sysplex) -> Self {
        let mut texts = Self::default();
        let entries = sysplex.catalog.entries().select_all(has_long_text);
        for entry in entries.iter() {
            sysplex.catalog.edit(entry.name, |entry| {
                if let [dataset] = entry.datasets.as_mut_slice() {
                    texts.take_contents(entry.name, &mut dataset.contents);
                }
            });
        }
        texts
    }

    fn take_contents(&mut self, name: Dsname, contents: &mut Contents) {
        let mut record = ContentsRecord::named(name);
        match contents {
            Contents::Unknown => return,
            Contents::Records(records) => {
                let path = format!("{FOLDER}/{name}.txt");
                self.add_file(path.clone(), records);
                *contents = Contents::Unknown;
                record.file = Some(path);
            }
            Contents::Members(members) => {
                let folder = format!("{FOLDER}/{name}");
                *members = self.take_members(&folder, members);
                record.folder = Some(folder);
            }
        }
        self.index.contents.push(record);
    }

    /// Every member stays in the directory, with its statistics.
    fn take_members(&mut self, folder: &str, members: &SharedMap<Member>) -> SharedMap<Member> {
        let mut members: Vec<Member> = members.iter().cloned().collect();
        let long = members.iter_mut().filter(|member| is_long_member(member));
        for member in long.take(MOST_FILES_A_FOLDER) {
            if let Some(records) = member.records.take() {
                self.add_file(format!("{folder}/{}.txt", member.name), &records);
            }
        }
        members.into_iter().collect()
    }

    fn add_file(&mut self, name: String, records: &Records) {
        if let Records::Text(text) = records {
            self.files.push(TextFile {
                name,
                text: text.clone(),
            });
        }
    }
}

fn has_long_text(entry: &Entry) -> bool {
    let [dataset] = entry.datasets.as_slice() else {
        return false;
    };
    let has_any = match &dataset.contents {
        Contents::Unknown => false,
        Contents::Members(members) => {
            dataset.attributes.is_library() && members.iter().any(is_long_member)
        }
        Contents::Records(records) => {
            dataset.attributes.dsorg.is_some_and(Dsorg::is_sequential) && is_long(records)
        }
    };
    has_any
        && entry.non_vsam().is_some()
        && loads_back_unchanged(dataset)
        && !is_device_name(entry.name.as_str())
}

/// Whether loading would give it no attribute or volume, and would not warn of a line.
fn loads_back_unchanged(dataset: &Dataset) -> bool {
    let lrecl = dataset
        .attributes
        .lrecl
        .map_or(usize::MAX, |length| length as usize);
    let fits = dataset
        .contents
        .all_records()
        .iter()
        .all(|records| records.longest() <= lrecl);
    fits && !dataset.pieces.is_empty()
}

fn is_long_member(member: &Member) -> bool {
    member.records.as_deref().is_some_and(is_long) && !is_device_name(member.name.as_str())
}

/// Whether records are long enough, and are what a file of them would be read as.
fn is_long(records: &Records) -> bool {
    let Records::Text(text) = records else {
        return false;
    };
    let is_plain = |character: char| {
        character == '\n'
            || character == ' '
            || !(character.is_control() || character.is_whitespace())
    };
    BYTES.contains(&text.len())
        && text.ends_with('\n')
        && text.chars().all(is_plain)
        && text::tidy(text.into()) == *text
}

fn is_device_name(name: &str) -> bool {
    let first = name.split('.').next().unwrap_or_default();
    DEVICE_NAMES.contains(&first.trim_end_matches(|last: char| last.is_ascii_digit()))
}
