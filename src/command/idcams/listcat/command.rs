//! The operands of LISTCAT, and the entries that they ask for.

use super::page::Detail;
use super::report::{Report, Totals, total_lines};
use crate::command::idcams::report_file::{REPORT_FILE, deliver};
use crate::command::language::{
    Args, CommandError, Dialect, FAILED_RC, Group, Kind, Operand, Spec, is_generic_name,
    read_dataset_ref, read_generic_name,
};
use crate::command::reply::{Message, Reply};
use crate::engine::catalog::listing::{EntryFilter, ListedType};
use crate::engine::knowledge;
use crate::model::Level;
use crate::session::Session;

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
.lacking(&[
    "LIBRARY|LIB",
    "LIBRARYENTRIES|LIBENT",
    "VOLUMEENTRIES|VOLENT",
])
.example("LISTCAT ENTRIES('BANK.CUSTOMER') ALL");

fn listcat(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let prefix = session.user().prefix;
    let totals = if args.has(&REPORT_FILE) {
        Some(Totals::default())
    } else {
        None
    };
    let mut report = Report {
        sysplex: session.sysplex(),
        filter: read_filter(session, args)?,
        detail: args.chosen(&DETAILS).unwrap_or(Detail::Name),
        is_bare: args.first_given(OPERANDS).is_none(),
        totals,
    };
    let mut reply = Reply::new(0);
    if let Some(catalog) = report.filter.catalog
        && knowledge::is_missing(report.sysplex, catalog)
    {
        let system = Message::system(format!("IDC3012I ENTRY {catalog} NOT FOUND"));
        let explanation =
            "There is no such catalog; LISTCAT USERCATALOG lists those that there are";
        return Ok(reply.failed(FAILED_RC).message(system).message(explanation));
    }
    for value in args.values(&ENTRIES) {
        if is_generic_name(value) {
            let pattern = read_generic_name(value, prefix)?;
            reply = report.add_matching(reply, &pattern);
        } else {
            let named = read_dataset_ref(value, prefix)?;
            reply = report.add_named(reply, named);
        }
    }
    if let Some(value) = args.value(&LEVEL)? {
        let level = read_generic_name(value, None)?.with_more_qualifiers();
        reply = report.add_matching(reply, &level);
    } else if !args.has(&ENTRIES) {
        let is_of_system = args.has(&CATALOG) || args.has(&USERCATALOG) || args.has(&PAGESPACE);
        let level = match prefix {
            Some(prefix) if !is_of_system => Level::under(prefix),
            _ => Level::everything(),
        };
        reply = report.add_matching(reply, &level);
    }
    if let Some(totals) = &report.totals {
        reply = reply.print(total_lines(totals));
    }
    deliver(session, args, reply)
}

fn read_filter(session: &Session, args: &Args) -> Result<EntryFilter, CommandError> {
    let types = TYPES.iter().filter(|(operand, _)| args.has(operand));
    let catalog = args.optional_tso_name(&CATALOG, session)?;
    Ok(EntryFilter {
        types: types.map(|&(_, listed)| listed).collect(),
        catalog: catalog.map(|named| named.dsname),
        least_age: args.get(&CREATION)?,
        expires_within: args.get(&EXPIRATION)?,
    })
}
