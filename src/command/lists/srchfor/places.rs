//! Where to search: data sets and levels by name, or the rows of a list.

use foldhash::HashSet;

use crate::command::language::{
    Args, CommandError, Kind, Operand, read_member_pattern, split_parentheses,
};
use crate::command::lists::failure::FAILURE_RC;
use crate::command::reply::{Links, Notice};
use crate::engine::inspect::{self, DatasetList, DatasetListQuery, DatasetQuery, SearchTarget};
use crate::model::{Dsname, EntryKind, Level, Sysplex, Wildcard};
use crate::operands::Value;
use crate::session::Session;

pub const NAMES: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "Data sets, levels, or members as in 'LIB(PAY*)'. By default it is the list on the panel, or \
     else the whole catalog.",
)
.repeats();

/// The data sets that one name stands for.
pub struct Place {
    datasets: Datasets,
    members: Option<Wildcard>,
}

enum Datasets {
    One(Dsname),
    Level(Box<DatasetList>),
}

impl Place {
    /// The places that [`NAMES`] gives.
    pub fn all(session: &Session, args: &Args) -> Result<Vec<Self>, CommandError> {
        let values = args.values(&NAMES);
        if values.is_empty() {
            let catalog = DatasetList::of_catalog(session.sysplex(), session.logon.actor());
            return Ok(vec![Self {
                datasets: Datasets::Level(Box::new(catalog)),
                members: None,
            }]);
        }
        values
            .iter()
            .map(|value| Self::read(session, value))
            .collect()
    }

    /// A name without quotes takes the prefix, unless only the name as typed leads anywhere: a
    /// level is written without quotes everywhere else.
    fn read(session: &Session, value: &Value) -> Result<Self, CommandError> {
        let with_prefix = Self::under(session, value, session.user().prefix);
        if with_prefix.is_ok() || value.quoted {
            return with_prefix;
        }
        Self::under(session, value, None).or(with_prefix)
    }

    fn under(
        session: &Session,
        value: &Value,
        prefix: Option<Dsname>,
    ) -> Result<Self, CommandError> {
        let sysplex = session.sysplex();
        let actor = session.logon.actor();
        let named = read_member_pattern(value, prefix);
        if let Ok((name, pattern)) = &named
            && (name.generation.is_some() || is_dataset(sysplex, &name.dsname))
        {
            let dataset = inspect::readable(
                sysplex,
                actor,
                DatasetQuery {
                    name: *name,
                    volume: None,
                },
            )?;
            let member = name.member.map(|member| Wildcard::new(member.as_str()));
            let members = pattern.clone().or(member);
            return Ok(Self {
                datasets: Datasets::One(dataset.name),
                members,
            });
        }
        let (name, members) = split_parentheses(&value.text);
        let level = match prefix {
            Some(prefix) if !value.quoted => format!("{prefix}.{name}"),
            _ => name.to_owned(),
        };
        let level: Level = level
            .parse()
            .map_err(|error| CommandError::invalid(&NAMES, error))?;
        let query = DatasetListQuery {
            level: Some(level),
            ..DatasetListQuery::default()
        };
        let list = DatasetList::new(sysplex, actor, &query)?;
        if list.row_count() == 0 {
            return Err(nothing_there(&query, &list));
        }
        Ok(Self {
            datasets: Datasets::Level(Box::new(list)),
            members: members.map(Wildcard::new),
        })
    }
}

fn is_dataset(sysplex: &Sysplex, name: &Dsname) -> bool {
    let entry = sysplex.catalog.resolve(name);
    entry.is_some_and(|entry| entry.kind() == EntryKind::NonVsam)
}

fn nothing_there(query: &DatasetListQuery, list: &DatasetList) -> CommandError {
    let level = query
        .level
        .as_ref()
        .map(Level::to_string)
        .unwrap_or_default();
    let detail = match &list.omissions.unknown {
        Some(unknown) => unknown.to_string(),
        None => format!("the catalog has no data set or level {level}"),
    };
    CommandError::Refused {
        rc: FAILURE_RC,
        notice: Notice::new("Nothing to search", detail),
    }
}

/// The data sets of some places. One that two places name in the same way comes once.
pub fn targets_in<'a>(sysplex: &'a Sysplex, places: &'a [Place]) -> Vec<SearchTarget<'a>> {
    let mut targets = Vec::new();
    for place in places {
        let target = |entry| SearchTarget {
            entry,
            volume: None,
            members: place.members.as_ref(),
        };
        match &place.datasets {
            Datasets::One(name) => targets.extend(sysplex.catalog.get(name).map(target)),
            Datasets::Level(list) => targets.extend(list.entries().iter().map(target)),
        }
    }
    if places.len() > 1 {
        let mut seen = HashSet::default();
        targets.retain(|target| {
            seen.insert((target.entry.name, target.members.map(Wildcard::to_string)))
        });
    }
    targets
}

/// The data set for which a row stands.
pub fn target_of<'a>(
    sysplex: &'a Sysplex,
    row: &Links,
    members: Option<&'a Wildcard>,
) -> Option<SearchTarget<'a>> {
    Some(SearchTarget {
        entry: sysplex.catalog.get(&row.dsname?)?,
        volume: row.volser,
        members,
    })
}
