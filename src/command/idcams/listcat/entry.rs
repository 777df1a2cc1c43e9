//! The lines of one entry: its heading, and then the sections of its type.

use super::lister::EntryLister;
use super::page::{Detail, Page};
use crate::engine::catalog::listing::{self, ListedType};
use crate::model::{Cataloged, Entry, Sysplex};

/// The column of an entry's name, counted from 0.
const NAME_COLUMN: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nesting {
    AtMargin,
    /// Under the entry that it belongs to.
    Nested,
}

pub fn entry_lines(
    sysplex: &Sysplex,
    entry: &Entry,
    detail: Detail,
    nesting: Nesting,
) -> Vec<String> {
    let Some(listed) = listing::listed_type(sysplex, entry) else {
        return Vec::new();
    };
    let Some(cataloged) = &entry.catalog else {
        return Vec::new();
    };
    if entry.is_type_unknown() {
        return vec![entry.name.to_string()];
    }
    let mut lister = EntryLister {
        sysplex,
        entry,
        detail,
        are_blanks_known: listing::are_blanks_known(sysplex, entry),
        page: Page::default(),
    };
    lister.heading(listed, nesting);
    if detail == Detail::Name {
        return lister.page.lines;
    }
    match cataloged {
        _ if listed == ListedType::NonVsam => lister.non_vsam(),
        Cataloged::Cluster(cluster) => lister.cluster(cluster),
        Cataloged::Component(_) | Cataloged::NonVsam(_) => lister.component(),
        Cataloged::Gdg(group) => lister.group(group),
        Cataloged::Path(_, link) => lister.path(link),
        Cataloged::Alias(target, link) => lister.alias(target.as_deref(), link),
    }
    lister.page.lines
}

impl EntryLister<'_> {
    fn heading(&mut self, listed: ListedType, nesting: Nesting) {
        let indent = match nesting {
            Nesting::AtMargin => "",
            Nesting::Nested => "   ",
        };
        let start = match listed {
            ListedType::Gdg => format!("{indent}GDG BASE "),
            other => format!("{indent}{other} "),
        };
        let width = NAME_COLUMN - 1;
        let name = self.entry.name;
        self.page.lines.push(format!("{start:-<width$} {name}"));
        if let Some(catalog) = listing::catalog_of(self.sysplex, self.entry) {
            self.page.section(&format!("IN-CAT --- {catalog}"));
        }
    }
}
