//! INQUIRE DSNAME: of one name, in a browse, or as a list.

use super::dsname_filter::{filter_words, read_option_value};
use super::dsnames::DsnameRow;
use super::filter::{FILTER, SECOND_FILTER, read_filter};
use super::response::{CicsCommandError, issue, normal, respond_with_status};
use super::scope::{REGIONS, Scope, in_regions, list_reply};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Reply, Row, Table};
use crate::diagnostic::closest;
use crate::engine::cics::{self, DsnameOption, Inquiry, Selection, Status};
use crate::model::{Applid, Dsname, Keyword, Sysplex};
use crate::session::Session;

const DSNAME: Operand = Operand::keyword(
    "DSName",
    Kind::FullName,
    "The data set. With none, several or a generic name (* for any characters, + for one) the \
     reply is a list. With NEXT it names a data area, and is not read.",
);
const START: Operand =
    Operand::flag("START", "Begin a browse of the region's data set names.").choice("Browse");
const NEXT: Operand = Operand::flag(
    "NEXT",
    "Return the next name of the browse, with its options.",
)
.choice("Browse");
const END: Operand = Operand::flag("END", "Close the browse.").choice("Browse");
const LIST: Operand = Operand::flag(
    "LIST",
    "Reply with a list, even for one name in one region.",
);

/// A program names a data area in parentheses after each option, so one may stand there.
const fn option(word: &'static str, help: &'static str) -> Operand {
    Operand::either(word, Kind::Other, help)
}

const OPERANDS: &[Operand] = &[
    DSNAME,
    REGIONS,
    START,
    NEXT,
    END,
    LIST,
    option("ACCessmethod", "Return the access method, VSAM or BDAM."),
    option(
        "AVAILABILity",
        "Return whether this region has marked it unavailable.",
    ),
    option(
        "BACkuptype",
        "Return whether it can be backed up while open.",
    ),
    option(
        "BASEDsname",
        "Return the base cluster of a path, or a base's own name.",
    ),
    option("FILecount", "Return how many installed files refer to it."),
    option(
        "FWDRECOVLOG",
        "Return the forward recovery journal that a file definition gave it.",
    ),
    option(
        "FWDRECOVLSN",
        "Return the log stream for forward recovery or replication.",
    ),
    option(
        "LOGREPStatus",
        "Return whether updates are logged for replication.",
    ),
    option("LOStlocks", "Return whether its RLS locks are lost."),
    option("OBJect", "Return whether it is a base or a path."),
    option(
        "QUIESCEState",
        "Return its RLS quiesce state, which takes a read of the catalog.",
    ),
    option("RECOVStatus", "Return how updates to it are logged."),
    option(
        "RETLocks",
        "Return whether this region retains locks on it.",
    ),
    option("VALIDIty", "Return whether an open has validated the name."),
    FILTER,
    SECOND_FILTER,
    WHERE,
    SORT,
    LIMIT,
];

pub const INQUIRE_DSNAME: Spec = Spec::new(
    Group::Services,
    "Inquire DSName",
    "Report what a CICS region knows of a data set. With no option named, all are returned. A list \
     has them all, and keeps the rows with the value that is given for an option.",
    |session, args| issue(session, args, inquire),
)
.operands(OPERANDS)
.example("INQUIRE DSNAME(BANK.ACCOUNT) RETLOCKS QUIESCESTATE REGION(CICSB1)");

fn inquire(session: &mut Session, args: &Args) -> Result<Reply, CicsCommandError> {
    let sysplex = &session.shared.sysplex;
    let browses = &mut session.logon.browses;
    let scope = Scope::read(sysplex, args)?;
    if args.has(&START) {
        browses.start(browsed_region(sysplex, &scope, args, &START)?)?;
        return Ok(normal(&[]));
    }
    if args.has(&END) {
        browses.end(browsed_region(sysplex, &scope, args, &END)?)?;
        return Ok(normal(&[]));
    }
    if args.has(&NEXT) {
        // DSNAME is not read here: in a browse it gives the area that receives the name.
        if args.has(&LIST) {
            return Err(CommandError::exclusive(&NEXT, &LIST).into());
        }
        check_no_filter(args)?;
        let region = scope.only(sysplex)?;
        let block = browses.next(region)?;
        return Ok(report(&Inquiry::new(sysplex, region).status(block), args));
    }

    let selection = scope.select(args, &DSNAME)?;
    let must_list = scope.is_wide || args.first_given(&[LIST, WHERE, SORT, LIMIT]).is_some();
    match selection.names.single() {
        Some(dsname) if !must_list => {
            check_no_filter(args)?;
            let status = Inquiry::new(sysplex, scope.only(sysplex)?).find(dsname)?;
            Ok(report(&status, args))
        }
        _ => Ok(list(sysplex, &selection, args)?),
    }
}

/// The region whose browse is started or ended. Any operand other than REGION is refused.
fn browsed_region(
    sysplex: &Sysplex,
    scope: &Scope,
    args: &Args,
    start_or_end: &Operand,
) -> Result<Applid, CommandError> {
    for operand in OPERANDS {
        let is_allowed = operand == start_or_end || *operand == REGIONS;
        if args.has(operand) && !is_allowed {
            return Err(CommandError::exclusive(start_or_end, operand));
        }
    }
    Ok(scope.only(sysplex)?.applid)
}

/// Outside a list, a word that is taken for a filter is a misspelled option.
fn check_no_filter(args: &Args) -> Result<(), CommandError> {
    let Some(value) = args.values(&FILTER).first() else {
        return Ok(());
    };
    let typed = value.text.to_uppercase();
    let advice = match closest(&typed, DsnameOption::WORDS.iter().copied()) {
        Some(option) => format!("; did you mean {option}?"),
        None => String::new(),
    };
    Err(CommandError::unknown_keyword(typed, advice))
}

/// The options that are named, or else all of them.
fn wanted_options(args: &Args) -> Vec<DsnameOption> {
    let mut options = Vec::new();
    for operand in OPERANDS {
        if args.has(operand)
            && let Ok(option) = operand.name().parse::<DsnameOption>()
        {
            options.push(option);
        }
    }
    if options.is_empty() {
        return DsnameOption::ALL.to_vec();
    }
    options
}

fn report(status: &Status, args: &Args) -> Reply {
    let options = wanted_options(args);
    respond_with_status(status.code(&options), status, &options)
}

fn list(
    sysplex: &Sysplex,
    selection: &Selection<Dsname>,
    args: &Args,
) -> Result<Reply, CommandError> {
    let mut filter = read_filter(args, DsnameRow::KIND, &filter_words(DsnameOption::ALL))?;
    // An option with a value, as in `FILECOUNT(2)`, filters the list too.
    for operand in OPERANDS {
        if let Ok(option) = operand.name().parse::<DsnameOption>()
            && let Some(criteria) = read_option_value(args, operand, option)?
        {
            filter.groups.push(criteria);
        }
    }
    let statuses = cics::list_dsnames(sysplex, selection, &filter);
    let rows = statuses.into_iter().map(DsnameRow).collect();
    let table = Table::new(in_regions(&selection.regions), rows);
    Ok(list_reply(table, "data set name", selection))
}
