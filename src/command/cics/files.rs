//! INQUIRE FILE: a region's file definitions and their states.

use super::response::{Stop, issue};
use super::scope::{FILTER, Filter, Names, REGIONS, SECOND_FILTER, Scope, token};
use crate::command::{Args, Cell, Group, Kind, Links, Operand, Reply, Spec, Table, blank, columns};
use crate::engine::cics::{Code, OpenStatus, RlsAccess, base_name};
use crate::model::{
    Applid, Ddname, Dsname, Enablement, File, Keyword, OpenedObject, Region, Service, Sysplex,
};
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
    |session, args| issue(session, |session| list(session, args)),
)
.operands(&[FILE, DSNAME, REGIONS, FILTER, SECOND_FILTER])
.example("INQUIRE FILE DSNAME(BANK.ACCOUNT) REGION(*)");

pub struct FileRow {
    region: Applid,
    file: File,
    dsname: Option<Dsname>,
    /// What the region's opens of the data set have found it to be.
    object: Option<OpenedObject>,
}

fn list(session: &Session, args: &Args) -> Result<Reply, Stop> {
    let sysplex = session.sysplex();
    let scope = Scope::read(sysplex, args)?;
    let (names, dsnames) = (
        Names::<Ddname>::read(args, &FILE)?,
        Names::<Dsname>::read(args, &DSNAME)?,
    );
    let filter = Filter::read::<FileRow>(
        args,
        &[
            OpenStatus::WORDS,
            Enablement::WORDS,
            RlsAccess::WORDS,
            ACCESS_METHODS,
        ],
    )?;
    if let Some(name) = names.unknown(|name| {
        scope
            .regions
            .iter()
            .any(|region| region.files.get(name).is_some())
    }) {
        return Err(Code::FileUnknown
            .because(format!("There is no file {name} {}", scope.subject()))
            .into());
    }
    let on_dataset = |row: &FileRow| {
        let matches =
            |dsname| dsnames.matches(&dsname) || dsnames.matches(&base_name(sysplex, dsname));
        dsnames.is_all() || row.dsname.is_some_and(matches)
    };
    let rows = (scope.regions.iter())
        .flat_map(|region| {
            names
                .among(&region.files)
                .map(move |file| FileRow::new(sysplex, region, file))
        })
        .filter(|row| on_dataset(row) && filter.admits(row));
    let subject = if dsnames.is_all() {
        scope.subject()
    } else {
        format!("on {dsnames} {}", scope.subject())
    };
    Ok(Table::new(subject, rows.collect()).into())
}

const ACCESS_METHODS: &[&str] = &["VSAM", "BDAM", "REMOTE"];

impl FileRow {
    fn new(sysplex: &Sysplex, region: &Region, file: &File) -> Self {
        let dsname = sysplex.file_dsname(region, file);
        let object =
            dsname.and_then(|dsname| Some(region.blocks.get(&dsname)?.opened.as_ref()?.object));
        Self {
            region: region.applid,
            file: file.clone(),
            dsname,
            object,
        }
    }

    fn access_method(&self) -> &'static str {
        match (self.file.remote_system, self.object) {
            (Some(_), _) => "REMOTE",
            (None, Some(OpenedObject::Bdam)) => "BDAM",
            (None, _) => "VSAM",
        }
    }

    fn is_barred(&self) -> bool {
        self.file.enablement != Enablement::Enabled
    }

    fn disposition(&self) -> &'static str {
        if self.file.exclusive { "OLD" } else { "SHARE" }
    }

    fn service(&self, service: Service) -> Cell {
        blank(
            self.file
                .services
                .contains(&service)
                .then(|| token(service.word(), false)),
        )
    }
}

columns! {
    "files" for FileRow as row, label: row.file.name.as_str(),
        links: Links { dsname: row.dsname, region: Some(row.region), ddname: Some(row.file.name), ..Links::default() };
    /// The file's name, which is also its ddname.
    name "File" 8 main => row.file.name,
    /// The region in which it is installed.
    region "Region" 8 main => row.region,
    /// Its data set, from a DD of its name or else from its definition.
    dsname "Data Set Name" 44 main => blank(row.dsname),
    /// OPEN or CLOSED.
    openstatus "Open" 6 main => OpenStatus::of(&row.file),
    /// ENABLED, DISABLED by an operator, or UNENABLED by a close or a quiesce.
    enablestatus "Enabled" 9 main => Cell::alert_if(row.is_barred(), row.file.enablement),
    /// Whether it opens its data set with record-level sharing.
    rlsaccess "Mode" 6 main => RlsAccess::from(row.file.rls),
    /// VSAM, BDAM or REMOTE.
    accessmethod "Access" 6 => row.access_method(),
    /// The recovery that its definition asks for. LOG in the catalog overrides it.
    recovery "Recovery" 11 main => row.file.recovery.recovery,
    /// The forward recovery journal that its definition names.
    fwdrecovlog "Frlog" -5 => blank(row.file.recovery.forward_log),
    /// DYNAMIC if its definition allows backup while open.
    backuptype "Backup" 7 => row.file.recovery.backup,
    /// The kind of data table that it is, if any.
    table "Table" 5 => blank(row.file.table),
    /// The requests that it allows.
    services "Services" 29 => Cell::list(&row.file.services),
    /// OLD if it takes its data set for the region alone.
    disposition "Disp" 5 => row.disposition(),
    /// The region that owns a remote file.
    remotesystem "Remote" 8 => blank(row.file.remote_system),
    /// The CSD group that defines it.
    group "Group" 8 => blank(row.file.group.as_deref()),
    /// CEMT's token for the access method: Vsa, Bda or Rem.
    cemt_access "Acc" 3 => token(row.access_method(), false),
    /// CEMT's token for the open status: Ope or Clo.
    cemt_open "Ope" 3 => token(OpenStatus::of(&row.file).word(), false),
    /// CEMT's token for the enable status: Ena, Dis or Une.
    cemt_enable "Ena" 3 => token(row.file.enablement.word(), row.is_barred()),
    /// Rea if records may be read.
    cemt_read "Rea" 3 => row.service(Service::Read),
    /// Upd if records may be updated.
    cemt_update "Upd" 3 => row.service(Service::Update),
    /// Add if records may be added.
    cemt_add "Add" 3 => row.service(Service::Add),
    /// Bro if records may be browsed.
    cemt_browse "Bro" 3 => row.service(Service::Browse),
    /// Del if records may be deleted.
    cemt_delete "Del" 3 => row.service(Service::Delete),
    /// CEMT's token for the disposition: Sha or Old.
    cemt_disposition "Dsp" 3 => token(row.disposition(), false),
    /// Rls if it uses record-level sharing.
    cemt_rls "Rls" 3 => blank(row.file.rls.then_some("Rls")),
}
