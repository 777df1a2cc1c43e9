//! SET FILE and DISCARD FILE.

use super::response::{Stop, issue, respond};
use super::scope::{Names, REGIONS, Scope};
use super::set_dsname::SPELLED_OUT;
use super::settings;
use crate::command::{Args, CommandError, Group, Kind, Links, Operand, Reply, Spec};
use crate::engine::cics::{self, Answer, Code, Definition, FileChange, OpenStatus, RlsAccess};
use crate::model::{
    Applid, Backup, DataTable, Ddname, Dsname, Enablement, Keyword, Recovery, Service, Sysplex,
    keywords,
};
use crate::session::Session;

keywords! { Enable { Enabled = "ENABLED", Disabled = "DISABLED" } }
keywords! { Disposition { Old = "OLD", Share = "SHARE" } }
keywords! { Busy { Wait = "WAIT", NoWait = "NOWAIT", Force = "FORCE" } }
keywords! { Table { No = "NOTTABLE", Cics = "CICSTABLE", User = "USERTABLE", CouplingFacility = "CFTABLE" } }

const FILE: Operand =
    Operand::keyword("File", Kind::File, "The files, in full or generic.").required();
const DSNAME: Operand = Operand::keyword(
    "DSName|OBJECTNAME",
    Kind::FullName,
    "Point it at this data set.",
);
const OPENSTATUS: Operand =
    Operand::keyword("OPENStatus", Kind::OneOf(OpenStatus::WORDS), SPELLED_OUT);
const ENABLESTATUS: Operand =
    Operand::keyword("ENABLEStatus", Kind::OneOf(Enable::WORDS), SPELLED_OUT);
const RLSACCESS: Operand =
    Operand::keyword("RLSAccess", Kind::OneOf(RlsAccess::WORDS), SPELLED_OUT);
const DISPOSITION: Operand =
    Operand::keyword("DISPosition", Kind::OneOf(Disposition::WORDS), SPELLED_OUT);
const BUSY: Operand = Operand::keyword("BUsy", Kind::OneOf(Busy::WORDS), SPELLED_OUT);
const TABLE: Operand = Operand::keyword(
    "TAble",
    Kind::OneOf(Table::WORDS),
    "The kind of data table that it is.",
);
const RECOVERY: Operand = Operand::keyword(
    "RECOVery",
    Kind::OneOf(Recovery::WORDS),
    "The recovery that its definition asks for.",
);
const FWDRECOVLOG: Operand = Operand::keyword(
    "FWDrecovlog",
    Kind::Number,
    "Its forward recovery journal, 1 to 99.",
);
const BACKUPTYPE: Operand = Operand::keyword(
    "BACkuptype",
    Kind::OneOf(Backup::WORDS),
    "DYNAMIC allows backup while open.",
);

/// Each service, with the operand that allows it and the one that forbids it.
const SERVICES: [(Service, Operand, Operand); 5] = {
    const fn pair(
        service: Service,
        name: &'static str,
        yes: &'static str,
        no: &'static str,
    ) -> (Service, Operand, Operand) {
        let allow = Operand::either(
            yes,
            Kind::Other,
            "Allow this request, unless the value begins with NO.",
        );
        (
            service,
            allow.choice(name),
            Operand::flag(no, "Forbid this request.").choice(name),
        )
    }
    [
        pair(Service::Read, "Read", "REAd|READABLE", "NOREAd|NOTREADABLE"),
        pair(
            Service::Update,
            "Update",
            "UPdate|UPDATABLE",
            "NOUPdate|NOTUPDATABLE",
        ),
        pair(Service::Add, "Add", "ADd|ADDABLE", "NOADd|NOTADDABLE"),
        pair(
            Service::Browse,
            "Browse",
            "BRowse|BROWSABLE",
            "NOBRowse|NOTBROWSABLE",
        ),
        pair(
            Service::Delete,
            "Delete",
            "DElete|DELETABLE",
            "NODElete|NOTDELETABLE",
        ),
    ]
};

const OPERANDS: &[Operand] = &[
    FILE,
    REGIONS,
    Operand::flag(
        "OPen",
        "Open it, which recalls its data set if that is migrated.",
    )
    .choice("Status"),
    Operand::flag(
        "CLosed",
        "Close it. If it was enabled it becomes unenabled.",
    )
    .choice("Status"),
    Operand::flag("ENabled", "Let programs use it.").choice("Enable"),
    Operand::flag("DIsabled", "Keep programs from using it.").choice("Enable"),
    Operand::flag(
        "WAit",
        "No task is using the file, so WAIT, NOWAIT and FORCE all act at once.",
    )
    .choice("Busy"),
    Operand::flag("NOWait", "See WAIT.").choice("Busy"),
    Operand::flag("FOrce|FORCECLOSE", "See WAIT.").choice("Busy"),
    DSNAME,
    Operand::flag("RLS", "Open with record-level sharing.").choice("Mode"),
    Operand::flag("NOTRls", "Open without record-level sharing.").choice("Mode"),
    Operand::flag("OLd", "Take the data set for this region alone.").choice("Disposition"),
    Operand::flag("SHare", "Share the data set with other jobs.").choice("Disposition"),
    SERVICES[0].1,
    SERVICES[0].2,
    SERVICES[1].1,
    SERVICES[1].2,
    SERVICES[2].1,
    SERVICES[2].2,
    SERVICES[3].1,
    SERVICES[3].2,
    SERVICES[4].1,
    SERVICES[4].2,
    TABLE,
    RECOVERY,
    FWDRECOVLOG,
    BACKUPTYPE,
    OPENSTATUS,
    ENABLESTATUS,
    RLSACCESS,
    DISPOSITION,
    BUSY,
];

pub const SET_FILE: Spec = Spec::new(
    Group::Changes,
    "Set File",
    "Open, close, enable or disable a CICS file, or change its definition while it is closed and not enabled.",
    |session, args| issue(session, |session| set(session, args)),
)
.operands(OPERANDS)
.example("SET FILE(ACCOUNT) CLOSED");

pub const DISCARD_FILE: Spec = Spec::new(
    Group::Changes,
    "DISCard File",
    "Take a file that is closed and not enabled out of its region.",
    |session, args| issue(session, |session| discard(session, args)),
)
.operands(&[FILE, REGIONS])
.example("DISCARD FILE(QUOTES) REGION(CICSC1)");

fn services(args: &Args) -> Result<Vec<(Service, bool)>, CommandError> {
    let mut services = Vec::new();
    for (service, allow, forbid) in &SERVICES {
        let spells =
            |operand: &Operand, text: &str| crate::command::abbreviates(operand.word, text);
        match args.value(allow)?.map(|value| settings::bare(&value.text)) {
            Some(text) if spells(allow, &text) || text == "YES" => services.push((*service, true)),
            Some(text) if spells(forbid, &text) || text == "NO" => services.push((*service, false)),
            Some(text) => {
                return Err(CommandError::invalid(
                    allow,
                    format!("`{text}` is not allowed here; use YES or NO"),
                ));
            }
            None if args.has(allow) || args.has(forbid) => {
                services.push((*service, args.has(allow)))
            }
            None => {}
        }
    }
    Ok(services)
}

fn change(args: &Args) -> Result<FileChange, CommandError> {
    settings::one::<Busy>(args, OPERANDS, &BUSY)?;
    let forward_log = args.get::<u8>(&FWDRECOVLOG)?;
    if let Some(journal) = forward_log.filter(|journal| !(1..=99).contains(journal)) {
        return Err(CommandError::invalid(
            &FWDRECOVLOG,
            format!("there is no journal {journal}; use 1 to 99"),
        ));
    }
    Ok(FileChange {
        status: settings::one(args, OPERANDS, &OPENSTATUS)?,
        enablement: settings::one(args, OPERANDS, &ENABLESTATUS)?.map(|enable| match enable {
            Enable::Enabled => Enablement::Enabled,
            Enable::Disabled => Enablement::Disabled,
        }),
        definition: Definition {
            dsname: args.get(&DSNAME)?,
            rls: settings::one(args, OPERANDS, &RLSACCESS)?
                .map(|mode: RlsAccess| mode == RlsAccess::Rls),
            exclusive: settings::one(args, OPERANDS, &DISPOSITION)?
                .map(|it: Disposition| it == Disposition::Old),
            services: services(args)?,
            table: settings::value(args, &TABLE)?.map(|table| match table {
                Table::No => None,
                Table::Cics => Some(DataTable::Cics),
                Table::User => Some(DataTable::User),
                Table::CouplingFacility => Some(DataTable::CouplingFacility),
            }),
            recovery: settings::value(args, &RECOVERY)?,
            forward_log,
            backup: settings::value(args, &BACKUPTYPE)?,
        },
    })
}

fn targets(sysplex: &Sysplex, args: &Args) -> Result<Vec<(Applid, Ddname)>, Stop> {
    let (scope, names) = (
        Scope::read(sysplex, args)?,
        Names::<Ddname>::read(args, &FILE)?,
    );
    let missing = |name| {
        format!(
            "There is no file {name} {}; INQUIRE FILE lists them",
            scope.subject()
        )
    };
    Ok(scope
        .targets(&names, |region| &region.files)
        .map_err(|name| Code::FileNotFound.because(missing(name)))?)
}

fn set(session: &mut Session, args: &Args) -> Result<Reply, Stop> {
    let (change, sysplex) = (change(args)?, &mut session.shared.sysplex);
    let (targets, mut messages) = (targets(sysplex, args)?, Vec::new());
    for &(applid, name) in &targets {
        messages.extend(cics::set_file(sysplex, applid, name, &change)?);
    }
    let only = targets
        .first()
        .filter(|_| targets.len() == 1)
        .and_then(|(applid, name)| {
            let region = sysplex.regions.get(applid)?;
            Some((region, region.files.get(name)?))
        });
    let Some((region, file)) = only else {
        return Ok(respond(Code::Normal, messages, &[]));
    };
    let dsname = sysplex.file_dsname(region, file);
    let values = [
        ("FILE", Answer::Name(file.name.as_str())),
        (
            "DSNAME",
            Answer::Name(dsname.as_ref().map_or("", Dsname::as_str)),
        ),
        ("OPENSTATUS", OpenStatus::of(file).into()),
        ("ENABLESTATUS", file.enablement.into()),
        ("RLSACCESS", RlsAccess::from(file.rls).into()),
    ];
    let links = Links {
        dsname,
        region: Some(region.applid),
        ddname: Some(file.name),
        ..Links::default()
    };
    Ok(respond(Code::Normal, messages, &values).about(links))
}

fn discard(session: &mut Session, args: &Args) -> Result<Reply, Stop> {
    let mut messages = Vec::new();
    for (applid, name) in targets(session.sysplex(), args)? {
        messages.extend(cics::discard_file(
            &mut session.shared.sysplex,
            applid,
            name,
        )?);
    }
    Ok(respond(Code::Normal, messages, &[]))
}
