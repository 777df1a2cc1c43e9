//! The sections of the entries that only lead to others: GDG bases, paths and aliases.

use super::lister::{EntryLister, RELEASE};
use super::page::{Detail, NO_DATE, always, if_known};
use crate::engine::lookup;
use crate::model::{Cluster, Date, Dsname, Gdg, LinkDetails, Sysplex};

impl EntryLister<'_> {
    pub fn group(&mut self, group: &Gdg) {
        let altered = match group.altered {
            Some(date) => always("LAST ALTER", date.dotted()),
            None if group.created.is_some() => always("LAST ALTER", NO_DATE),
            None => None,
        };
        self.history(None, altered);
        if self.detail < Detail::All {
            return;
        }
        let limit = if_known("LIMIT", group.limit);
        self.page.section("ATTRIBUTES");
        self.page.fields([limit, Some(group_options(group))]);
        let generations = self.sysplex.catalog.generations(&self.entry.name);
        self.associations(generations.iter().map(|generation| generation.name));
    }

    /// A path names what it leads through, and the components of that and of its base.
    pub fn path(&mut self, link: &LinkDetails) {
        self.history(None, self.expiration(link.created.is_some()));
        if self.detail < Detail::All {
            return;
        }
        self.protection(None);
        let through_name = lookup::parent(self.entry);
        let mut related = Vec::from_iter(through_name);
        if let Some(through) = cluster_named(self.sysplex, through_name) {
            related.extend(through.components());
            if let Some(base) = cluster_named(self.sysplex, through.base) {
                related.extend(base.components());
            }
        }
        self.associations(related);
        if let Some(update) = link.update {
            self.page.section("ATTRIBUTES");
            self.page.line(if update { "UPDATE" } else { "NOUPDATE" });
        }
    }

    pub fn alias(&mut self, target: Option<&Dsname>, link: &LinkDetails) {
        self.page.section("HISTORY");
        self.page.fields([
            always("RELEASE", RELEASE),
            if_known("CREATION", link.created.map(Date::dotted)),
        ]);
        if self.detail == Detail::All && target.is_some() {
            self.associations(target.copied());
        }
    }
}

fn group_options(group: &Gdg) -> String {
    let scratch = option_word(group.scratch, "SCRATCH", "NOSCRATCH");
    let empty = option_word(group.empty, "EMPTY", "NOEMPTY");
    let order = option_word(group.fifo, "FIFO", "LIFO");
    let purge = option_word(group.purge, "PURGE", "NOPURGE");
    let extended = option_word(group.extended, "EXTENDED", "NOEXTENDED");
    format!(" {scratch:11}{empty:11}{order:11}{purge:11}{extended}")
}

fn option_word(is_on: Option<bool>, on: &'static str, off: &'static str) -> &'static str {
    match is_on {
        Some(true) => on,
        Some(false) => off,
        None => "",
    }
}

fn cluster_named(sysplex: &Sysplex, name: Option<Dsname>) -> Option<&Cluster> {
    sysplex.catalog.get(&name?)?.cluster()
}
