//! EXPLAIN: every option of INQUIRE DSNAME, with what its value means and why it has it.

use super::regions::failure;
use super::response::{Stop, issue, links};
use super::scope::{REGION, Scope};
use crate::command::{Args, Field, Group, Kind, Operand, Reply, Spec};
use crate::engine::cics::{
    self, AccessMethod, Answer, Availability, DsnameOption, Inquiry, LogRepStatus, LostLocks,
    Object, OpenStatus, QuiesceGap, QuiesceState, RecoverySource, RetLocks, Sphere, Status,
    Validity,
};
use crate::model::{Dsname, File, Keyword, Region, Sysplex};
use crate::wording::counted;

const NAME: Operand = Operand::positional("name", Kind::FullName, "The data set.").required();

pub const EXPLAIN: Spec = Spec::new(
    Group::Lists,
    "EXPLain",
    "Say what each option of INQUIRE DSNAME means for a data set, and why it has that value.",
    |session, args| issue(session, |session| explain(session.sysplex(), args)),
)
.operands(&[NAME, REGION])
.example("EXPLAIN BANK.ACCOUNT REGION(CICSB1)");

fn explain(sysplex: &Sysplex, args: &Args) -> Result<Reply, Stop> {
    let (dsname, scope): (Dsname, _) = (args.require(&NAME)?, Scope::read(sysplex, args)?);
    let region = scope.only()?;
    let status = Inquiry::new(sysplex, region).find(dsname)?;
    let case = Case {
        region,
        status: &status,
        sphere: Sphere::of(sysplex, dsname),
    };
    let options: Vec<Field> = DsnameOption::ALL
        .iter()
        .map(|&option| case.field(option))
        .collect();
    let files = region
        .files
        .iter()
        .filter(|file| sysplex.file_dsname(region, file) == Some(dsname));
    let shunted = case.sphere.retainers().flat_map(|owner| {
        case.sphere.shunted_in(owner).map(|unit| {
            let advice = format!(
                "{} {} ends it.",
                failure(unit),
                cics::cure(owner.applid, unit)
            );
            Field::new(format!("{} {:016X}", owner.applid, unit.uow), unit.reason).meaning(advice)
        })
    });
    let reasons: serde_json::Map<_, _> = options
        .iter()
        .map(|field| (field.name.clone(), field.meaning.clone().into()))
        .collect();
    Ok(Reply::new(0)
        .key("reasons", reasons)
        .fields(&format!("{dsname} in {}", region.applid), options)
        .fields("Files", files.map(file_field).collect())
        .fields("Shunted units of work, in any region", shunted.collect())
        .about(links(&status)))
}

fn file_field(file: &File) -> Field {
    let mode = if file.rls { "RLS" } else { "Not RLS" };
    let table = file
        .table
        .map(|table| format!(", {table} data table"))
        .unwrap_or_default();
    let quiesce = if file.closed_by_quiesce {
        "; closed by the quiesce"
    } else {
        ""
    };
    Field::new(
        file.name.as_str(),
        format!("{} {}", OpenStatus::of(file), file.enablement),
    )
    .meaning(format!(
        "{mode}, RECOVERY({}){table}{quiesce}.",
        file.recovery.recovery
    ))
}

struct Case<'a> {
    region: &'a Region,
    status: &'a Status,
    sphere: Sphere<'a>,
}

impl Case<'_> {
    fn field(&self, option: DsnameOption) -> Field {
        let (value, meaning) = match self.status.answer(option) {
            Answer::Cvda { word, meaning, .. } => (word.to_owned(), meaning),
            Answer::Number(number) => (number.to_string(), ""),
            Answer::Name(name) => (name.to_owned(), ""),
        };
        Field::new(option.word(), value)
            .meaning(format!("{meaning} {}", self.reason(option)).trim())
    }

    fn reason(&self, option: DsnameOption) -> String {
        use DsnameOption as Option;
        let (status, applid) = (self.status, self.region.applid);
        let is_path = status.object == Object::Path;
        match option {
            Option::FileCount => {
                format!(
                    "{applid} has {} on this name, {} open.",
                    counted(status.file_count as usize, "file"),
                    status.open_files
                )
            }
            Option::QuiesceState => self.quiesce(),
            Option::Validity if status.validity == Validity::Valid => "An open did that.".into(),
            Option::Validity => "The first open that succeeds does that.".into(),
            _ if status.validity == Validity::Invalid => {
                format!("Not known until {applid} opens a file on it.")
            }
            Option::AccessMethod => "The open found it so.".into(),
            Option::RetLocks => self.retained(),
            _ if status.access_method == AccessMethod::Bdam => {
                "This is for VSAM only, and the data set is BDAM.".into()
            }
            Option::Availability if status.availability == Availability::Unavailable => {
                "SET DSNAME UNAVAILABLE marked it, in this region only.".into()
            }
            Option::Availability => {
                "Nobody has marked it unavailable here; the catalog may still refuse.".into()
            }
            Option::BaseDsname if status.base_unreadable => {
                "The catalog cannot be read for it: IOERR, RESP2 49.".into()
            }
            Option::BaseDsname if is_path => "The base cluster that the path leads to.".into(),
            Option::BaseDsname => "It is not a path, so this is its own name.".into(),
            Option::Object => "The catalog entry says so.".into(),
            Option::BackupType | Option::RecovStatus if is_path => {
                format!("A path has none of its own; see {}.", self.sphere.base)
            }
            Option::BackupType => self.backup(),
            Option::RecovStatus => self.recovery(),
            Option::FwdRecovLog if status.forward_log > 0 => {
                "The journal that the file definition names.".into()
            }
            Option::FwdRecovLog if status.log_stream.is_some() => {
                "The catalog names a stream, not a journal.".into()
            }
            Option::FwdRecovLog => "No journal is used for forward recovery.".into(),
            Option::FwdRecovLsn if status.forward_log > 0 => {
                "Made from the region's user, its applid and the journal's name.".into()
            }
            Option::FwdRecovLsn if status.log_stream.is_some() => {
                "The LOGSTREAMID in the catalog.".into()
            }
            Option::FwdRecovLsn => "No stream is named for forward recovery or replication.".into(),
            Option::LogRepStatus if status.replication == LogRepStatus::LogReplicate => {
                "The catalog has LOGREPLICATE.".into()
            }
            Option::LogRepStatus => "The catalog does not ask for it.".into(),
            Option::LostLocks => self.lost(),
        }
    }

    fn quiesce(&self) -> String {
        let applid = self.region.applid;
        match (
            self.status.quiesce_gap,
            self.status.quiesce_state,
            self.sphere.quiescer(),
        ) {
            (Some(QuiesceGap::RegionWithoutRls), ..) => format!("{applid} runs with RLS=NO."),
            (Some(QuiesceGap::SystemWithoutRls), ..) => {
                "This level of DFSMS does not support RLS.".into()
            }
            (Some(QuiesceGap::Bdam), ..) => "A BDAM data set cannot be quiesced.".into(),
            (Some(QuiesceGap::Migrated), ..) => {
                "It is migrated, so asking for this gives IOERR, RESP2 48.".into()
            }
            (Some(QuiesceGap::CatalogUnreadable), ..) => {
                "The catalog cannot be read: IOERR, RESP2 40.".into()
            }
            (Some(QuiesceGap::NotVsam), ..) => {
                "The catalog has no cluster or path of this name.".into()
            }
            (None, QuiesceState::Quiesced, _) => {
                "The catalog has the flag until SET DSNAME UNQUIESCED.".into()
            }
            (None, QuiesceState::Quiescing, _) => {
                "This region asked with NOWAIT; ADVANCE lets it finish.".into()
            }
            (None, _, Some(other)) => format!(
                "{} is quiescing it, which only that region sees.",
                other.applid
            ),
            (None, ..) => "The catalog has no quiesce flag.".into(),
        }
    }

    fn backup(&self) -> String {
        match self.status.recovery_source {
            _ if self.status.rls => {
                "It was opened in RLS mode, where only the catalog tells of backups.".into()
            }
            None => "Its recovery is undetermined too.".into(),
            Some(RecoverySource::Catalog(_)) => {
                "The catalog defines LOG, so its BWO attribute decides.".into()
            }
            Some(RecoverySource::Definition(asked)) => {
                format!("The file definition has BACKUPTYPE({}).", asked.backup)
            }
            Some(RecoverySource::Mismatch) => {
                "Backup while open needs recovery that can be relied on.".into()
            }
        }
    }

    fn recovery(&self) -> String {
        match self.status.recovery_source {
            None => "Only user or CF data tables have opened it, and their recovery is their own.".into(),
            Some(RecoverySource::Catalog(log)) => format!("The catalog has LOG({log}), which beats any file's."),
            Some(RecoverySource::Definition(asked)) => {
                format!("The catalog has no LOG, and the file that opened it has RECOVERY({}).", asked.recovery)
            }
            Some(RecoverySource::Mismatch) => {
                "XFCNREC let files that disagree on backout open; REMOVE or a cold start clears that.".into()
            }
        }
    }

    fn lost(&self) -> String {
        match (self.status.lost_locks, self.other_retainers()) {
            (LostLocks::NotApplic, _) => {
                "Only RLS locks can be lost, and it was opened without RLS.".into()
            }
            (LostLocks::Intact, _) => "The lock structure has not failed.".into(),
            (LostLocks::RecoverLocks, _) => "Its shunted work must be resolved first.".into(),
            (LostLocks::LostElsewhere, Some(others)) => format!("Recovery waits for {others}."),
            (LostLocks::LostElsewhere, None) => {
                "No region has; ADVANCE lets recovery finish.".into()
            }
        }
    }

    fn retained(&self) -> String {
        match (
            self.status.retained_locks,
            self.status.shunted,
            self.other_retainers(),
        ) {
            (RetLocks::Retained, units, _) => {
                format!("It has {} of work.", counted(units, "shunted unit"))
            }
            (_, 1.., _) => "Its shunted work is being retried just now.".into(),
            (_, _, Some(others)) => format!("But {others} does: each region reports only its own."),
            _ => "Nor does any other.".into(),
        }
    }

    fn other_retainers(&self) -> Option<String> {
        let others = self
            .sphere
            .retainers()
            .filter(|other| other.applid != self.region.applid);
        Some(
            others
                .map(|other| other.applid.as_str())
                .collect::<Vec<_>>()
                .join(", "),
        )
        .filter(|names| !names.is_empty())
    }
}
