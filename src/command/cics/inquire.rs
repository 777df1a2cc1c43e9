//! INQUIRE DSNAME: of one name, in a browse, or as a list.

use super::dsnames;
use super::response::{Stop, issue, respond, respond_with};
use super::scope::{FILTER, Names, REGIONS, SECOND_FILTER, Scope};
use crate::command::{Args, CommandError, Group, Kind, Operand, Reply, Spec};
use crate::engine::cics::{Code, DsnameOption, Inquiry, Status};
use crate::model::{Dsname, Keyword};
use crate::session::Session;

const DSNAME: Operand = Operand::keyword(
    "DSName",
    Kind::FullName,
    "The data set. With none, several or a generic name (* for any characters, + for one) the reply is a list.",
);
const START: Operand =
    Operand::flag("START", "Begin a browse of the region's data set names.").choice("Browse");
const NEXT: Operand = Operand::flag(
    "NEXT",
    "Return the next name of the browse, with its options.",
)
.choice("Browse");
const LIST: Operand = Operand::flag(
    "LIST",
    "Reply with a list, even for one name in one region.",
);
const END: Operand = Operand::flag("END", "Close the browse.").choice("Browse");

/// A program names a data area in brackets after each option, so one may stand there.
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
];

pub const INQUIRE_DSNAME: Spec = Spec::new(
    Group::Services,
    "Inquire DSName",
    "Report what a CICS region knows of a data set. With no option named, all are returned.",
    |session, args| issue(session, |session| inquire(session, args)),
)
.operands(OPERANDS)
.example("INQUIRE DSNAME(BANK.ACCOUNT) RETLOCKS QUIESCESTATE REGION(CICSB1)");

fn inquire(session: &mut Session, args: &Args) -> Result<Reply, Stop> {
    let scope = Scope::read(session.sysplex(), args)?;
    let given = || OPERANDS.iter().filter(|operand| args.has(operand));
    let asked: Vec<DsnameOption> = given()
        .filter_map(|operand| operand.name().parse().ok())
        .collect();
    let options = if asked.is_empty() {
        DsnameOption::ALL
    } else {
        &asked
    };
    let report = |status: Status| {
        Ok(respond_with(
            status.code(options),
            Vec::new(),
            &status,
            options,
        ))
    };

    if let Some(step) = [START, END].iter().find(|step| args.has(step)) {
        if let Some(extra) = given().find(|operand| ![*step, REGIONS].contains(operand)) {
            return Err(CommandError::exclusive(step, extra).into());
        }
        let (browses, applid) = (&mut session.logon.browses, scope.only()?.applid);
        if *step == START {
            browses.start(applid)
        } else {
            browses.end(applid)
        }?;
        return Ok(respond(Code::Normal, Vec::new(), &[]));
    }
    // In a browse, what stands after DSNAME is the area that receives the name.
    if args.has(&NEXT) {
        refuse_filter(args)?;
        let region = scope.only()?;
        return report(
            Inquiry::new(&session.shared.sysplex, region)
                .status(session.logon.browses.next(region)?),
        );
    }
    let names: Names<Dsname> = Names::read(args, &DSNAME)?;
    match names.single().filter(|_| !scope.wide && !args.has(&LIST)) {
        Some(dsname) => {
            refuse_filter(args)?;
            report(Inquiry::new(session.sysplex(), scope.only()?).find(dsname)?)
        }
        None => Ok(dsnames::list(session.sysplex(), &scope, &names, args)?.into()),
    }
}

fn refuse_filter(args: &Args) -> Result<(), CommandError> {
    let Some(word) = args
        .values(&FILTER)
        .first()
        .map(|value| value.text.to_uppercase())
    else {
        return Ok(());
    };
    let closest = crate::diagnostic::closest(&word, DsnameOption::WORDS.iter().copied());
    let hint = closest
        .map(|option| format!("; did you mean {option}?"))
        .unwrap_or_default();
    Err(CommandError::syntax(format!(
        "IKJ56712I INVALID KEYWORD, {word}{hint}"
    )))
}
