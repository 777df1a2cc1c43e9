//! The operands of LISTCAT, and the entries that they ask for.

use std::fmt::Display;

use super::entry::{Nesting, entry_lines};
use super::page::{Detail, field};
use crate::command::idcams::report_file::{REPORT_FILE, deliver};
use crate::command::language::{
    Args, CommandError, Dialect, FAILED_RC, Group, Kind, Operand, Spec, is_generic_name,
    read_dataset_ref, read_generic_name,
};
use crate::command::messages;
use crate::command::reply::{Links, Message, Reply};
use crate::engine::catalog::listing::{self, EntryFilter, ListedType, Matching};
use crate::engine::knowledge::{self, Subject};
use crate::engine::{DatasetRef, StorageError, lookup};
use crate::model::{Entry, Keyword, Level, Selection, Sysplex};
use crate::session::Session;
use crate::wording::sentence;

const NOT_FOUND_RC: i32 = 4;

const ENTRIES: Operand = Operand::keyword(
    "ENTries|ENTRY",
    Kind::TsoName,
    "These entries, each with its components or generations. A * stands for one qualifier.",
)
.choice("Selection");
const LEVEL: Operand = Operand::keyword(
    "LEVel|LVL",
    Kind::FullName,
    "All entries whose names start with these qualifiers. With neither operand, those under your prefix.",
)
.choice("Selection");
const NAME: Operand =
    Operand::flag("NAMEs", "Only each entry's name and catalog. The default.").choice("Detail");
const HISTORY: Operand = Operand::flag("HISTory", "Add its dates and classes.").choice("Detail");
const VOLUME: Operand = Operand::flag("VOLumes", "Add those, and its volumes.").choice("Detail");
const ALLOCATION: Operand = Operand::flag(
    "ALLOCation",
    "Add those, and a component's space and extents.",
)
.choice("Detail");
const ALL: Operand = Operand::flag("ALL", "All that the catalog has.").choice("Detail");
const CATALOG: Operand = Operand::keyword(
    "CATalog",
    Kind::TsoName,
    "Only the entries of this catalog.",
);
const CREATION: Operand = Operand::keyword(
    "CREATion",
    Kind::Number,
    "Only those made at least so many days ago.",
);
const EXPIRATION: Operand = Operand::keyword(
    "EXPIRation",
    Kind::Number,
    "Only those that expire within so many days.",
);
const NONVSAM: Operand = Operand::flag(
    "NONVSAM|NVSAM",
    "List non-VSAM entries. With no type given, all types are listed.",
);
const CLUSTER: Operand = Operand::flag("CLuster", "List clusters.");
const DATA: Operand = Operand::flag("DATA", "List data components.");
const INDEX: Operand = Operand::flag("INDEX|IX", "List index components.");
const AIX: Operand = Operand::flag("ALTERNATEINDEX|AIX", "List alternate indexes.");
const PATH: Operand = Operand::flag("PATH", "List paths.");
const GDG: Operand = Operand::flag("GENERATIONDATAGROUP|GDG", "List GDG bases.");
const ALIAS: Operand = Operand::flag("ALIAS", "List aliases.");
const USERCATALOG: Operand = Operand::flag("USERCATALOG|UCAT", "List user catalogs.");
const PAGESPACE: Operand = Operand::flag("PAGESPACE|PGSPC", "List page spaces.");

const DETAILS: [(Operand, Detail); 5] = [
    (NAME, Detail::Name),
    (HISTORY, Detail::History),
    (VOLUME, Detail::Volume),
    (ALLOCATION, Detail::Allocation),
    (ALL, Detail::All),
];

const TYPES: [(Operand, ListedType); 10] = [
    (NONVSAM, ListedType::NonVsam),
    (CLUSTER, ListedType::Cluster),
    (DATA, ListedType::Data),
    (INDEX, ListedType::Index),
    (AIX, ListedType::AlternateIndex),
    (PATH, ListedType::Path),
    (GDG, ListedType::Gdg),
    (ALIAS, ListedType::Alias),
    (USERCATALOG, ListedType::UserCatalog),
    (PAGESPACE, ListedType::PageSpace),
];

#[rustfmt::skip]
const OPERANDS: &[Operand] = &[
    ENTRIES, LEVEL, NAME, HISTORY, VOLUME, ALLOCATION, ALL, NONVSAM, CLUSTER, DATA, INDEX, AIX, PATH,
    GDG, ALIAS, USERCATALOG, PAGESPACE, CATALOG, CREATION, EXPIRATION, REPORT_FILE,
];

pub const LISTCAT: Spec = Spec::new(
    Group::Reports,
    "LISTCat",
    "List catalog entries as IDCAMS does. A field that is not known is left blank.",
    listcat,
)
.operands(OPERANDS)
.ignoring(&["CDILVL", "NOCDILVL", "FILE", "PREFIX", "NOPREFIX"])
.dialect(Dialect::System)
.example("LISTCAT ENTRIES('BANK.CUSTOMER') ALL");

struct Listing<'a> {
    sysplex: &'a Sysplex,
    filter: EntryFilter,
    detail: Detail,
    /// With no operand at all, TSO prints only the names.
    is_bare: bool,
    /// How many entries of each type it has listed, if the report is to end with that.
    totals: Option<[usize; ListedType::ALL.len()]>,
}

fn listcat(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let prefix = session.user().prefix;
    let types = TYPES.iter().filter(|(operand, _)| args.has(operand));
    let mut listing = Listing {
        sysplex: session.sysplex(),
        filter: EntryFilter {
            types: types.map(|&(_, listed)| listed).collect(),
            catalog: args
                .optional_tso_name(&CATALOG, session)?
                .map(|named| named.dsname),
            least_age: args.get(&CREATION)?,
            expires_within: args.get(&EXPIRATION)?,
        },
        detail: args.chosen(&DETAILS).unwrap_or(Detail::Name),
        is_bare: args.first_given(OPERANDS).is_none(),
        totals: args.has(&REPORT_FILE).then(Default::default),
    };
    let mut reply = Reply::new(0);
    if let Some(catalog) = listing.filter.catalog
        && knowledge::is_missing(listing.sysplex, catalog)
    {
        let system = Message::system(format!("IDC3012I ENTRY {catalog} NOT FOUND"));
        let explanation =
            "There is no such catalog; LISTCAT USERCATALOG lists those that there are";
        return Ok(reply.failed(FAILED_RC).message(system).message(explanation));
    }
    for value in args.values(&ENTRIES) {
        reply = if is_generic_name(value) {
            listing.add_matching(reply, &read_generic_name(value, prefix)?)
        } else {
            listing.add_named(reply, read_dataset_ref(value, prefix)?)
        };
    }
    if let Some(value) = args.value(&LEVEL)? {
        reply = listing.add_matching(
            reply,
            &read_generic_name(value, None)?.with_more_qualifiers(),
        );
    } else if !args.has(&ENTRIES) {
        let is_of_system = args
            .first_given(&[CATALOG, USERCATALOG, PAGESPACE])
            .is_some();
        let level = prefix
            .filter(|_| !is_of_system)
            .map_or_else(Level::everything, Level::under);
        reply = listing.add_matching(reply, &level);
    }
    if let Some(totals) = listing.totals {
        reply = reply.print(total_lines(&totals));
    }
    deliver(session, args, reply)
}

impl Listing<'_> {
    fn count<'e>(&mut self, entries: impl Iterator<Item = &'e Entry>) {
        if let Some(totals) = &mut self.totals {
            for listed in entries.filter_map(|entry| listing::listed_type(self.sysplex, entry)) {
                totals[listed as usize] += 1;
            }
        }
    }

    fn add_named(&mut self, reply: Reply, named: DatasetRef) -> Reply {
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

    fn add_matching(&mut self, reply: Reply, pattern: &Level) -> Reply {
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
            let listed = entries.get(position).map(|entry| matching.listed_at(entry));
            let lines_of = |entry| entry_lines(&sysplex, entry, detail, Nesting::AtMargin);
            listed.into_iter().flatten().flat_map(lines_of).collect()
        })
    }

    fn add_bare_names(&self, reply: Reply, entries: Selection<Entry>) -> Reply {
        let catalog = entries
            .get(0)
            .and_then(|first| listing::catalog_of(self.sysplex, first));
        let heading = catalog.map(|catalog| format!("IN CATALOG:{catalog}"));
        reply
            .print(Vec::from_iter(heading))
            .print_blocks(entries.len(), move |position| {
                Vec::from_iter(entries.get(position).map(|entry| entry.name.to_string()))
            })
    }
}

fn not_listed(reply: Reply, name: impl Display, error: &StorageError) -> Reply {
    let rc = if matches!(error, StorageError::Catalog(_)) {
        FAILED_RC
    } else {
        NOT_FOUND_RC
    };
    let mut system = match error {
        StorageError::Catalog(_) => vec!["IDC3014I CATALOG ERROR".to_owned()],
        _ => messages::idcams(&name, error),
    };
    system.push(format!("IDC1566I ** {name} NOT LISTED"));
    reply.failed(rc).messages(messages::explanation(
        system.into_iter().map(Message::system),
        error,
    ))
}

fn total_lines(totals: &[usize]) -> Vec<String> {
    let mut lines = vec!["         THE NUMBER OF ENTRIES PROCESSED WAS:".to_owned()];
    let all = totals.iter().sum();
    for (word, count) in ListedType::WORDS
        .iter()
        .zip(totals)
        .chain([(&"TOTAL", &all)])
    {
        lines.push(format!("{:19}{}", "", field(&format!("{word} "), count)));
    }
    lines.push("         THE NUMBER OF PROTECTED ENTRIES SUPPRESSED WAS 0".to_owned());
    lines
}
