//! LISTDS: a data set's attributes, in TSO's columns.

use super::history::NO_VALUE;
use super::listds_entry::Listing;
use crate::command::language::{
    Args, CommandError, Dialect, Group, Kind, Operand, Spec, is_generic_name, read_dataset_ref,
    read_generic_name,
};
use crate::command::messages;
use crate::command::reply::{Links, Message, Reply};
use crate::engine::catalog::listing::{EntryFilter, Matching};
use crate::engine::{DatasetRef, StorageError, storage};
use crate::model::{Dataset, Dsname, Level, Member, MemberName, Sysplex};
use crate::operands::Value;
use crate::session::Session;
use crate::wording::yes_or_no;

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
            let pattern = read_generic_name(value, prefix)?;
            reply = listing.add_matching(reply, session.sysplex(), value, &pattern);
        } else {
            let named = read_dataset_ref(value, prefix)?;
            reply = listing.add_named(reply, session, named);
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
        let matching = Matching::new(sysplex, pattern, &EntryFilter::default());
        let entries = match matching.entries() {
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
                let system = "IKJ58517I UNABLE TO LIST * NAME OR LEVEL+".to_owned();
                return not_listed(reply, system, &error);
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
        let sysplex = session.sysplex();
        let lines = self.lines(sysplex, obtained.asked, &obtained.entry, named.member);
        reply.links = Links::dataset(obtained.entry.name);
        reply = reply.messages(obtained.recalled.iter().map(messages::recalled));
        reply = reply.print(lines);
        if let Some(member) = named.member
            && let Some(library) = obtained.entry.dataset(None, self.actor.sysres(sysplex))
        {
            return add_member(reply, library, member);
        }
        reply
    }
}

fn add_member(reply: Reply, library: &Dataset, name: MemberName) -> Reply {
    let directory = match storage::directory(library) {
        Ok(directory) => directory,
        Err(error) => return member_not_listed(reply, &error),
    };
    match directory.get(&name) {
        Some(member) => reply.print(directory_entry_lines(member)),
        None => member_not_listed(reply, &StorageError::NoMember(name)),
    }
}

/// Where in the library a member lies is not known.
fn directory_entry_lines(member: &Member) -> Vec<String> {
    /// The halfwords that ISPF's statistics take.
    const STATISTICS_LENGTH: u8 = 15;
    let name = member.name;
    let is_alias = yes_or_no(member.alias_of.is_some());
    let user_data = if member.statistics.is_some() {
        STATISTICS_LENGTH
    } else {
        0
    };
    vec![
        "--MEMBER---TTR----ALIAS-TTRN-CNT-DATA".to_owned(),
        format!("  {name:9}{NO_VALUE:7}{is_alias:6}0    {user_data:02}"),
    ]
}

fn member_not_listed(reply: Reply, error: &StorageError) -> Reply {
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
        .messages(messages::explanation(own, error))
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
