//! INQUIRE FILE: a region's file definitions and their states.

use super::cemt::{alert_token_if, shortened, token};
use super::filter::{FILTER, FilterWord, SECOND_FILTER, read_filter};
use super::response::{CicsCommandError, issue};
use super::scope::{REGIONS, Scope, in_regions, list_reply, read_names, written};
use crate::command::language::{Args, Group, Kind, Operand, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Reply, Row, Table, blank, columns};
use crate::engine::cics::{self, FileCriterion, FileStatus, OpenStatus, RlsAccess};
use crate::model::{Enablement, Keyword, Service};
use crate::session::Session;

const FILE: Operand = Operand::keyword(
    "File",
    Kind::File,
    "The files, in full or generic; all by default.",
);
const DSNAME: Operand = Operand::keyword(
    "DSName",
    Kind::FullName,
    "Only the files on this data set, or on a path to it.",
);

pub const INQUIRE_FILE: Spec = Spec::new(
    Group::Lists,
    "Inquire File",
    "List a CICS region's files.",
    |session, args| issue(session, args, list),
)
.operands(&[
    FILE,
    DSNAME,
    REGIONS,
    FILTER,
    SECOND_FILTER,
    WHERE,
    SORT,
    LIMIT,
])
.example("INQUIRE FILE DSNAME(BANK.ACCOUNT) REGION(*)");

fn list(session: &mut Session, args: &Args) -> Result<Reply, CicsCommandError> {
    let sysplex = session.sysplex();
    let selection = Scope::read(sysplex, args)?.select(args, &FILE)?;
    let dsnames = read_names(args, &DSNAME)?;
    let filter = read_filter(args, FileRow::KIND, &filter_words())?;
    let files = cics::list_files(sysplex, &selection, &dsnames, &filter)?;

    let regions = in_regions(&selection.regions);
    let (subject, sought) = if dsnames.is_all() {
        (regions, "file".to_owned())
    } else {
        let names = written(&dsnames);
        (format!("on {names} {regions}"), format!("file on {names}"))
    };
    let table = Table::new(subject, files.into_iter().map(FileRow).collect());
    Ok(list_reply(table, &sought, &selection))
}

fn filter_words() -> Vec<FilterWord<FileCriterion>> {
    let with_word = |criterion: FileCriterion| FilterWord {
        word: criterion.cvda().word,
        criterion,
    };
    FileCriterion::all().into_iter().map(with_word).collect()
}

pub fn file_links(status: &FileStatus) -> Links {
    Links {
        dsname: status.dsname,
        region: Some(status.region),
        ddname: Some(status.file.name),
        ..Links::default()
    }
}

pub struct FileRow(FileStatus);

impl FileRow {
    fn is_unusable(&self) -> bool {
        self.0.file.enablement != Enablement::Enabled
    }

    fn disposition(&self) -> &'static str {
        if self.0.file.exclusive {
            "OLD"
        } else {
            "SHARE"
        }
    }

    fn service_token(&self, service: Service) -> Cell {
        if !self.0.file.services.contains(&service) {
            return Cell::Blank;
        }
        shortened(service.word()).into()
    }

    fn rls_token(&self) -> Cell {
        if !self.0.file.rls {
            return Cell::Blank;
        }
        token(RlsAccess::Rls)
    }
}

columns! {
    "files" for FileRow as row, label: row.0.file.name.as_str(), links: file_links(&row.0);
    /// The file's name, which is also its ddname.
    name "File" 8 main => row.0.file.name,
    /// The region in which it is installed.
    region "Region" 8 main => row.0.region,
    /// Its data set, from a DD of its name or else from its definition.
    dsname "Data Set Name" 44 main => blank(row.0.dsname),
    /// OPEN or CLOSED.
    openstatus "Open" 6 main => OpenStatus::of(&row.0.file),
    /// ENABLED, DISABLED by an operator, or UNENABLED by a close or a quiesce.
    enablestatus "Enabled" 9 main => Cell::alert_if(row.is_unusable(), row.0.file.enablement),
    /// Whether it opens its data set with record-level sharing.
    rlsaccess "Mode" 6 main => RlsAccess::from(row.0.file.rls),
    /// VSAM, BDAM or REMOTE.
    accessmethod "Access" 6 => row.0.access,
    /// The recovery that its definition asks for. LOG in the catalog overrides it.
    recovery "Recovery" 11 main => row.0.file.recovery.recovery,
    /// The forward recovery journal that its definition names.
    fwdrecovlog "Frlog" -5 => blank(row.0.file.recovery.forward_log),
    /// DYNAMIC if its definition allows backup while open.
    backuptype "Backup" 7 => row.0.file.recovery.backup,
    /// The kind of data table that it is, if any.
    table "Table" 5 => blank(row.0.file.table),
    /// The requests that it allows.
    services "Services" 29 => Cell::list(&row.0.file.services),
    /// OLD if it takes its data set for the region alone.
    disposition "Disp" 5 => row.disposition(),
    /// The region that owns a remote file.
    remotesystem "Remote" 8 => blank(row.0.file.remote_system),
    /// The CSD group that defines it.
    group "Group" 8 => blank(row.0.file.group.as_deref()),
    /// CEMT's token for the access method: Vsa, Bda or Rem.
    cemt_access "Acc" 3 => token(row.0.access),
    /// CEMT's token for the open status: Ope or Clo.
    cemt_open "Ope" 3 => token(OpenStatus::of(&row.0.file)),
    /// CEMT's token for the enable status: Ena, Dis or Une.
    cemt_enable "Ena" 3 => alert_token_if(row.is_unusable(), row.0.file.enablement),
    /// Rea if records may be read.
    cemt_read "Rea" 3 => row.service_token(Service::Read),
    /// Upd if records may be updated.
    cemt_update "Upd" 3 => row.service_token(Service::Update),
    /// Add if records may be added.
    cemt_add "Add" 3 => row.service_token(Service::Add),
    /// Bro if records may be browsed.
    cemt_browse "Bro" 3 => row.service_token(Service::Browse),
    /// Del if records may be deleted.
    cemt_delete "Del" 3 => row.service_token(Service::Delete),
    /// CEMT's token for the disposition: Sha or Old.
    cemt_disposition "Dsp" 3 => shortened(row.disposition()),
    /// Rls if it uses record-level sharing.
    cemt_rls "Rls" 3 => row.rls_token(),
}
