//! LISTDS: a data set's attributes, in TSO's columns.

use super::history::{self, HISTORY_HEADING, NO_VALUE};
use super::members::member_lines;
use crate::command::language::{
    Args, CommandError, Dialect, Group, Kind, Operand, Spec, is_generic_name, read_dataset_ref,
    read_generic_name,
};
use crate::command::messages;
use crate::command::reply::{Links, Message, Reply};
use crate::engine::catalog::listing::{EntryFilter, Matching};
use crate::engine::{Actor, DatasetRef, StorageError, lookup, storage};
use crate::model::{Dataset, Dsname, Entry, EntryKind, Keyword, Level, MemberName, Sysplex};
use crate::operands::Value;
use crate::session::Session;

const NOT_LISTED_RC: i32 = 8;

const NAMES: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set or member; several go in parentheses. A * stands for one qualifier.",
)
.required();
const STATUS: Operand = Operand::flag("STatus", "Add its ddname and disposition.");
const HISTORY: Operand = Operand::flag("History", "Add its dates and its protection.");
const MEMBERS: Operand = Operand::flag("Members", "Add a library's members.");
const LABEL: Operand = Operand::flag(
    "LAbel",
    "Say that its label is not available, since zplex keeps no DSCB as bytes.",
);
const LEVEL: Operand = Operand::flag("LEvel", "List all that is cataloged under the name.");

pub const LISTDS: Spec = Spec::new(
    Group::Reports,
    "LISTDs",
    "List a data set's attributes as TSO does. One that is named in full is recalled.",
    listds,
)
.operands(&[NAMES, STATUS, HISTORY, MEMBERS, LABEL, LEVEL])
.ignoring(&["CATalog"])
.dialect(Dialect::System)
.example("LISTDS 'PAY.PROD.JCL' MEMBERS");

/// What each data set's lines are to hold.
#[derive(Clone, Copy)]
struct Listing {
    actor: Actor,
    status: bool,
    history: bool,
    members: bool,
    label: bool,
}

fn listds(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let listing = Listing {
        actor: session.logon.actor(),
        status: args.has(&STATUS),
        history: args.has(&HISTORY),
        members: args.has(&MEMBERS),
        label: args.has(&LABEL),
    };
    let prefix = session.user().prefix;
    let mut reply = Reply::new(0);
    for value in args.values(&NAMES) {
        if args.has(&LEVEL) {
            let level = read_generic_name(value, prefix)?.with_more_qualifiers();
            reply = listing.add_matching(reply, session.sysplex(), value, &level);
        } else if is_generic_name(value) {
            reply = listing.add_matching(
                reply,
                session.sysplex(),
                value,
                &read_generic_name(value, prefix)?,
            );
        } else {
            reply = listing.add_named(reply, session, read_dataset_ref(value, prefix)?);
        }
    }
    Ok(reply)
}

impl Listing {
    fn add_matching(
        self,
        reply: Reply,
        sysplex: &Sysplex,
        typed: &Value,
        pattern: &Level,
    ) -> Reply {
        let entries = match Matching::new(sysplex, pattern, &EntryFilter::default()).entries() {
            Ok(entries) if entries.len() > 0 => entries,
            Ok(_) => {
                let typed = typed.text.to_uppercase();
                let system = format!("IKJ58518I NO DATA SETS FOUND TO MATCH * IN {typed}");
                let explanation = messages::nothing_in_level(sysplex, pattern);
                return reply
                    .failed(NOT_LISTED_RC)
                    .message(Message::system(system))
                    .message(explanation);
            }
            Err(error) => {
                return not_listed(
                    reply,
                    "IKJ58517I UNABLE TO LIST * NAME OR LEVEL+".to_owned(),
                    &error,
                );
            }
        };
        let sysplex = sysplex.clone();
        reply.print_blocks(entries.len(), move |position| match entries.get(position) {
            Some(entry) => self.lines(&sysplex, entry.name, entry, None),
            None => Vec::new(),
        })
    }

    fn add_named(self, mut reply: Reply, session: &mut Session, named: DatasetRef) -> Reply {
        let found = storage::obtain(&mut session.shared.sysplex, self.actor, named);
        let obtained = match found {
            Ok(obtained) => obtained,
            Err(error) => {
                let reply = reply.print(vec![named.to_string()]);
                return not_listed(reply, why_not_listed(&named.dsname, &error), &error);
            }
        };
        let lines = self.lines(
            session.sysplex(),
            obtained.asked,
            &obtained.entry,
            named.member,
        );
        reply.links = Links::dataset(obtained.entry.name);
        reply = reply
            .messages(obtained.recalled.iter().map(messages::recalled))
            .print(lines);
        match (
            named.member,
            obtained
                .entry
                .dataset(None, self.actor.sysres(session.sysplex())),
        ) {
            (Some(member), Some(dataset)) => add_member(reply, dataset, member),
            _ => reply,
        }
    }

    /// `name` is the one that led to the entry, and may be an alias.
    fn lines(
        self,
        sysplex: &Sysplex,
        name: Dsname,
        entry: &Entry,
        member: Option<MemberName>,
    ) -> Vec<String> {
        let entry = sysplex.catalog.resolve(&entry.name).unwrap_or(entry);
        let mut lines = vec![
            DatasetRef {
                dsname: name,
                member,
                generation: None,
            }
            .to_string(),
        ];
        let holder = lookup::space_holders(sysplex, entry).first().copied();
        let dataset = holder.and_then(|holder| holder.dataset(None, self.actor.sysres(sysplex)));
        let unknown = Dataset::default();
        if matches!(
            entry.kind(),
            EntryKind::NonVsam | EntryKind::Gdg | EntryKind::Alias
        ) {
            lines.extend(self.non_vsam_lines(sysplex, entry, dataset.unwrap_or(&unknown)));
        } else {
            lines.extend(self.vsam_lines(sysplex, entry, dataset.unwrap_or(&unknown)));
        }
        if self.label {
            lines.push("IKJ58505I LABEL INFORMATION NOT AVAILABLE+".to_owned());
        }
        if self.members
            && let Some(library) = dataset.filter(|dataset| dataset.migrated.is_none())
        {
            lines.extend(member_lines(sysplex, self.actor, &entry.name, library));
        }
        lines
    }

    fn non_vsam_lines(self, sysplex: &Sysplex, entry: &Entry, dataset: &Dataset) -> Vec<String> {
        let attributes = &dataset.attributes;
        let mut heading = "--RECFM-LRECL-BLKSIZE-DSORG".to_owned();
        let mut values = format!(
            "  {:6}{:6}{:8}{:6}",
            or_no_value(attributes.recfm),
            or_no_value(attributes.lrecl.filter(|&length| length > 0)),
            or_no_value(attributes.blksize.filter(|&size| size > 0)),
            history::organization(attributes.dsorg),
        );
        if self.history {
            heading += HISTORY_HEADING;
            values += &history::columns(sysplex, &entry.name, dataset);
        }
        let mut lines = self.with_status(sysplex, entry, heading, &values);
        lines.push("--VOLUMES--".to_owned());
        lines.extend(volume_lines(sysplex, self.actor, entry, dataset));
        lines
    }

    /// Only a component has volumes of its own.
    fn vsam_lines(self, sysplex: &Sysplex, entry: &Entry, data: &Dataset) -> Vec<String> {
        let mut heading = "--LRECL--DSORG-".to_owned();
        let mut values = format!("  {NO_VALUE:7}{:7}", "VSAM");
        if self.history {
            heading += "-CREATED---EXPIRES";
            values += &history::dates(data);
        }
        let mut lines = self.with_status(sysplex, entry, heading, &values);
        lines.push("--VOLUMES-BLKSIZE".to_owned());
        if entry.kind().has_space() {
            let volumes = volume_lines(sysplex, self.actor, entry, data);
            lines.extend(volumes.iter().map(|line| format!("{line:10}{NO_VALUE}")));
        } else {
            lines.push(format!("{:10}{NO_VALUE}", ""));
        }
        lines
    }

    /// A heading and its values, with the ddname under which the job has the data set or would get it.
    fn with_status(
        self,
        sysplex: &Sysplex,
        entry: &Entry,
        heading: String,
        values: &str,
    ) -> Vec<String> {
        let values = values.trim_end();
        if !self.status {
            return vec![heading, values.to_owned()];
        }
        let ddname = storage::ddname_for(sysplex, self.actor, &entry.name);
        let job = self.actor.job_in(sysplex);
        let allocations = ddname
            .and_then(|ddname| job.dd(ddname))
            .into_iter()
            .flat_map(|dd| &dd.allocations);
        let mut of_dataset =
            allocations.filter(|allocation| allocation.dsname() == Some(&entry.name));
        let disposition = of_dataset
            .find_map(|allocation| allocation.normal)
            .map_or("KEEP", Keyword::word);
        let width = heading.len();
        vec![
            format!("{heading}--DDNAME---DISP"),
            format!("{values:width$}  {:9}{disposition}", or_no_value(ddname)),
        ]
    }
}

fn or_no_value(value: Option<impl ToString>) -> String {
    value.map_or(NO_VALUE.to_owned(), |value| value.to_string())
}

/// The volumes that the catalog lists, or else those that the data set is on.
fn volume_lines(sysplex: &Sysplex, actor: Actor, entry: &Entry, dataset: &Dataset) -> Vec<String> {
    if dataset.migrated.is_some() {
        return vec!["  MIGRAT".to_owned()];
    }
    let pointers = entry
        .non_vsam()
        .into_iter()
        .flat_map(|non_vsam| &non_vsam.volumes);
    let mut volumes: Vec<_> = pointers
        .filter_map(|pointer| pointer.volser.direct().or(actor.sysres(sysplex)))
        .collect();
    if volumes.is_empty() {
        volumes = dataset.volumes().into_vec();
    }
    if volumes.is_empty() {
        return vec![format!("  {NO_VALUE}")];
    }
    volumes.iter().map(|volser| format!("  {volser}")).collect()
}

/// Adds a member's directory entry. Where in the library it lies is not known.
fn add_member(reply: Reply, library: &Dataset, name: MemberName) -> Reply {
    /// The halfwords that ISPF's statistics take.
    const STATISTICS_LENGTH: u8 = 15;
    let member = match storage::directory(library) {
        Ok(directory) => directory.get(&name).ok_or(StorageError::NoMember(name)),
        Err(error) => Err(error),
    };
    match member {
        Ok(member) => {
            let is_alias = if member.alias_of.is_some() {
                "YES"
            } else {
                "NO"
            };
            let user_data = if member.statistics.is_some() {
                STATISTICS_LENGTH
            } else {
                0
            };
            reply.print(vec![
                "--MEMBER---TTR----ALIAS-TTRN-CNT-DATA".to_owned(),
                format!("  {name:9}{NO_VALUE:7}{is_alias:6}0    {user_data:02}"),
            ])
        }
        Err(error) => {
            let mut system = vec!["IKJ58502I DIRECTORY INFORMATION NOT AVAILABLE+"];
            match error {
                StorageError::NoMember(_) => system.push("IKJ58502I MEMBER NAME NOT FOUND"),
                StorageError::NotALibrary => {
                    system.push("IKJ58502I DATA SET IS NOT A PARTITIONED DATA SET")
                }
                _ => {}
            }
            let own = system.into_iter().map(Message::system);
            reply
                .failed(NOT_LISTED_RC)
                .messages(messages::explanation(own, &error))
        }
    }
}

fn not_listed(reply: Reply, system: String, error: &StorageError) -> Reply {
    let own = [Message::system(system)];
    reply
        .failed(NOT_LISTED_RC)
        .messages(messages::explanation(own, error))
}

fn why_not_listed(name: &Dsname, error: &StorageError) -> String {
    match error {
        StorageError::NotCataloged(_) => format!("IKJ58503I DATA SET '{name}' NOT IN CATALOG"),
        StorageError::Offline(_)
        | StorageError::NoSuchVolume(_)
        | StorageError::UnknownVolume(_) => {
            format!("IKJ58507I DATA SET '{name}' NOT ALLOCATED, REQUIRED VOLUME NOT MOUNTED+")
        }
        _ => "IKJ58500I DATA SET ATTRIBUTES NOT AVAILABLE+".to_owned(),
    }
}
