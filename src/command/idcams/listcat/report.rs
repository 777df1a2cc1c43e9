//! The report as a whole: the entries that are found, those that are not, and the totals.

use std::fmt::Display;

use super::entry::{Nesting, entry_lines};
use super::page::{Detail, field};
use crate::command::language::FAILED_RC;
use crate::command::messages;
use crate::command::reply::{Links, Message, Reply};
use crate::engine::catalog::listing::{self, EntryFilter, ListedType, Matching};
use crate::engine::knowledge::{self, Subject};
use crate::engine::{DatasetRef, StorageError, lookup};
use crate::model::{Entry, Keyword, Level, Selection, Sysplex};
use crate::wording::sentence;

const NOT_FOUND_RC: i32 = 4;

/// How many entries of each type have been listed.
pub type Totals = [usize; ListedType::ALL.len()];

pub struct Report<'a> {
    pub sysplex: &'a Sysplex,
    pub filter: EntryFilter,
    pub detail: Detail,
    /// With no operand at all, TSO prints only the names.
    pub is_bare: bool,
    /// Kept only if the report is to end with them.
    pub totals: Option<Totals>,
}

impl Report<'_> {
    fn count<'e>(&mut self, entries: impl Iterator<Item = &'e Entry>) {
        let Some(totals) = &mut self.totals else {
            return;
        };
        for entry in entries {
            if let Some(listed) = listing::listed_type(self.sysplex, entry) {
                totals[listed as usize] += 1;
            }
        }
    }

    pub fn add_named(&mut self, reply: Reply, named: DatasetRef) -> Reply {
        let found = lookup::absolute_name(self.sysplex, named)
            .and_then(|name| listing::with_subordinates(self.sysplex, name, &self.filter));
        let entries = match found {
            Ok(entries) => entries,
            Err(error) => return not_listed(reply, named, &error),
        };
        self.count(entries.iter());
        let mut lines = Vec::new();
        for (position, entry) in entries.iter().enumerate() {
            let is_under_first = position > 0 && entries[0].name == named.dsname;
            let nesting = if is_under_first {
                Nesting::Nested
            } else {
                Nesting::AtMargin
            };
            lines.extend(entry_lines(self.sysplex, entry, self.detail, nesting));
        }
        reply.print(lines).about(Links::dataset(entries[0].name))
    }

    pub fn add_matching(&mut self, reply: Reply, pattern: &Level) -> Reply {
        let shown = pattern.clone().without_more_qualifiers();
        let matching = Matching::new(self.sysplex, pattern, &self.filter);
        let mut reply = match matching.entries() {
            Ok(entries) if entries.len() == 0 => not_listed(reply, shown, &StorageError::NoMatch),
            Ok(entries) if self.is_bare => self.add_bare_names(reply, entries),
            Ok(entries) => self.add_entries(reply, matching, entries),
            Err(error) => return not_listed(reply, shown, &error),
        };
        if let Err(unknown) = knowledge::check(self.sysplex, Subject::Level(pattern.clone())) {
            reply = reply.message(sentence(&unknown));
        }
        reply
    }

    fn add_entries(
        &mut self,
        reply: Reply,
        matching: Matching,
        entries: Selection<Entry>,
    ) -> Reply {
        self.count(entries.iter());
        let sysplex = self.sysplex.clone();
        let detail = self.detail;
        reply.print_blocks(entries.len(), move |position| {
            let Some(found) = entries.get(position) else {
                return Vec::new();
            };
            let mut lines = Vec::new();
            for entry in matching.listed_at(found) {
                lines.extend(entry_lines(&sysplex, entry, detail, Nesting::AtMargin));
            }
            lines
        })
    }

    fn add_bare_names(&self, mut reply: Reply, entries: Selection<Entry>) -> Reply {
        if let Some(first) = entries.get(0)
            && let Some(catalog) = listing::catalog_of(self.sysplex, first)
        {
            reply = reply.print(vec![format!("IN CATALOG:{catalog}")]);
        }
        reply.print_blocks(entries.len(), move |position| match entries.get(position) {
            Some(entry) => vec![entry.name.to_string()],
            None => Vec::new(),
        })
    }
}

fn not_listed(reply: Reply, name: impl Display, error: &StorageError) -> Reply {
    let (rc, mut system) = match error {
        StorageError::Catalog(_) => (FAILED_RC, vec!["IDC3014I CATALOG ERROR".to_owned()]),
        _ => (NOT_FOUND_RC, messages::idcams(&name, error)),
    };
    system.push(format!("IDC1566I ** {name} NOT LISTED"));
    let own = system.into_iter().map(Message::system);
    reply.failed(rc).messages(messages::explanation(own, error))
}

pub fn total_lines(totals: &Totals) -> Vec<String> {
    let mut lines = vec!["         THE NUMBER OF ENTRIES PROCESSED WAS:".to_owned()];
    for (word, &count) in ListedType::WORDS.iter().zip(totals) {
        lines.push(total_line(word, count));
    }
    lines.push(total_line("TOTAL", totals.iter().sum()));
    lines.push("         THE NUMBER OF PROTECTED ENTRIES SUPPRESSED WAS 0".to_owned());
    lines
}

fn total_line(word: &str, count: usize) -> String {
    const INDENT: usize = 19;
    let label = format!("{word} ");
    " ".repeat(INDENT) + &field(&label, count)
}
