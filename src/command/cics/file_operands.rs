//! The operands of SET FILE, and the change that they ask for.

use super::cvda_operands::{Settings, exec_keyword, keyword_value};
use super::scope::{ALL, REGIONS};
use super::services::{ADD, BROWSE, DELETE, READ, UPDATE, read_services};
use crate::command::language::{Args, CommandError, Kind, Operand};
use crate::engine::cics::{DefinitionChange, FileChange, OpenStatus, RecoveryChange, RlsAccess};
use crate::model::{Backup, DataTable, Enablement, JOURNALS, Keyword, Recovery, keywords};

keywords! { EnableWord { Enabled = "ENABLED", Disabled = "DISABLED" } }
keywords! { Disposition { Old = "OLD", Share = "SHARE" } }
keywords! { Busy { Wait = "WAIT", NoWait = "NOWAIT", Force = "FORCE" } }
keywords! {
    TableWord {
        NotTable = "NOTTABLE",
        Cics = "CICSTABLE",
        User = "USERTABLE",
        CouplingFacility = "CFTABLE",
    }
}

impl EnableWord {
    fn enablement(self) -> Enablement {
        match self {
            Self::Enabled => Enablement::Enabled,
            Self::Disabled => Enablement::Disabled,
        }
    }
}

impl TableWord {
    fn table(self) -> Option<DataTable> {
        match self {
            Self::NotTable => None,
            Self::Cics => Some(DataTable::Cics),
            Self::User => Some(DataTable::User),
            Self::CouplingFacility => Some(DataTable::CouplingFacility),
        }
    }
}

pub const FILE: Operand = Operand::keyword("File", Kind::File, "The files, in full or generic.");
const DSNAME: Operand = Operand::keyword(
    "DSName|OBJECTNAME",
    Kind::FullName,
    "Point it at this data set.",
);
const OPENSTATUS: Operand = exec_keyword("OPENStatus", OpenStatus::WORDS);
const ENABLESTATUS: Operand = exec_keyword("ENABLEStatus", EnableWord::WORDS);
const RLSACCESS: Operand = exec_keyword("RLSAccess", RlsAccess::WORDS);
const DISPOSITION: Operand = exec_keyword("DISPosition", Disposition::WORDS);
const OPEN: Operand = Operand::flag(
    "OPen",
    "Open it, which recalls its data set if that is migrated.",
)
.choice("Status");
const FORCECLOSE: Operand = Operand::flag(
    "FORCEClose",
    "Close it without waiting for the tasks that use it, of which there are none.",
);
const FORCE: Operand = Operand::flag(
    "FOrce",
    "Short for FORCECLOSE. Beside OPEN, CLOSED, ENABLED or DISABLED it is BUSY(FORCE).",
)
.choice("Busy");
const BUSY_HELP: &str = "It has no effect, since no task is ever using the file.";
const BUSY: Operand = Operand::keyword("BUsy", Kind::OneOf(Busy::WORDS), BUSY_HELP);
const TABLE: Operand = Operand::keyword(
    "TAble",
    Kind::OneOf(TableWord::WORDS),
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

pub const OPERANDS: &[Operand] = &[
    FILE,
    ALL,
    REGIONS,
    OPEN,
    Operand::flag(
        "CLosed",
        "Close it. If it was enabled it becomes unenabled.",
    )
    .choice("Status"),
    Operand::flag("ENabled", "Let programs use it.").choice("Enable"),
    Operand::flag("DIsabled", "Keep programs from using it.").choice("Enable"),
    FORCECLOSE,
    Operand::flag("WAit", BUSY_HELP).choice("Busy"),
    Operand::flag("NOWait", BUSY_HELP).choice("Busy"),
    FORCE,
    DSNAME,
    Operand::flag("RLS", "Open with record-level sharing.").choice("Mode"),
    Operand::flag("NOTRls", "Open without record-level sharing.").choice("Mode"),
    Operand::flag("OLd", "Take the data set for this region alone.").choice("Disposition"),
    Operand::flag("SHare", "Share the data set with other jobs.").choice("Disposition"),
    READ.allow,
    READ.forbid,
    UPDATE.allow,
    UPDATE.forbid,
    ADD.allow,
    ADD.forbid,
    BROWSE.allow,
    BROWSE.forbid,
    DELETE.allow,
    DELETE.forbid,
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

pub fn read_change(args: &Args) -> Result<FileChange, CommandError> {
    let settings = Settings {
        args,
        operands: OPERANDS,
    };
    // BUSY has no effect, so it is only checked.
    settings.one::<Busy>(&BUSY)?;
    let enable: Option<EnableWord> = settings.one(&ENABLESTATUS)?;
    Ok(FileChange {
        status: read_open_status(&settings, enable)?,
        enablement: enable.map(EnableWord::enablement),
        definition: read_definition(&settings)?,
        recovery: read_recovery(args)?,
    })
}

/// FORCECLOSE means CLOSED. So does FORCE, unless a status to set is given with it.
fn read_open_status(
    settings: &Settings,
    enable: Option<EnableWord>,
) -> Result<Option<OpenStatus>, CommandError> {
    let args = settings.args;
    let status = settings.one(&OPENSTATUS)?;
    let force_stands_alone = args.has(&FORCE) && status.is_none() && enable.is_none();
    let forces_close = args.has(&FORCECLOSE) || force_stands_alone;
    if !forces_close {
        return Ok(status);
    }
    if status == Some(OpenStatus::Open) {
        return Err(CommandError::exclusive(&OPEN, &FORCECLOSE));
    }
    Ok(Some(OpenStatus::Closed))
}

fn read_definition(settings: &Settings) -> Result<DefinitionChange, CommandError> {
    let args = settings.args;
    let mode: Option<RlsAccess> = settings.one(&RLSACCESS)?;
    let disposition: Option<Disposition> = settings.one(&DISPOSITION)?;
    let mut change = DefinitionChange {
        dsname: args.get(&DSNAME)?,
        rls: mode.map(|mode| mode == RlsAccess::Rls),
        exclusive: disposition.map(|disposition| disposition == Disposition::Old),
        table: keyword_value(args, &TABLE)?.map(TableWord::table),
        ..DefinitionChange::default()
    };
    read_services(args, &mut change)?;
    Ok(change)
}

fn read_recovery(args: &Args) -> Result<RecoveryChange, CommandError> {
    let forward_log = args.get(&FWDRECOVLOG)?;
    if let Some(journal) = forward_log
        && !JOURNALS.contains(&journal)
    {
        let reason = format!("there is no journal {journal}; use 1 to 99");
        return Err(CommandError::invalid(&FWDRECOVLOG, reason));
    }
    Ok(RecoveryChange {
        recovery: keyword_value(args, &RECOVERY)?,
        forward_log,
        backup: keyword_value(args, &BACKUPTYPE)?,
    })
}
