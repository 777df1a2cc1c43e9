//! SEARCH: a fuzzy search over the names of everything.

use std::borrow::Cow;

use super::allocations::DDLIST;
use super::dslist::DSLIST;
use super::volumes::VOLUMES;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec, abbreviates};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Notice, Reply, Row, Source, Table, blank, columns};
use crate::engine::inspect::{NameIndex, Named};
use crate::fuzzy::Query;
use crate::session::Session;

const TEXT: Operand = Operand::positional(
    "text",
    Kind::Rest,
    "Letters that come in this order in the name. With none, everything is listed.",
);

pub const SEARCH: Spec = Spec::new(
    Group::Lists,
    "SEArch",
    "Find data sets, members, volumes, jobs, ddnames and CICS files by a fuzzy match, best first.",
    search,
)
.operands(&[TEXT, WHERE, SORT, LIMIT])
.example("SEARCH paymast");

fn search(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let text: String = args.get(&TEXT)?.unwrap_or_default();
    let names = NameIndex::new(session.sysplex(), session.logon.actor());
    let ranking = if text.is_empty() {
        None
    } else {
        let name_at = |position| Cow::from(names.name(position).unwrap_or_default());
        Some(Query::new(&text).rank(names.count(), name_at, args.progress))
    };
    let table = Table::from_source(Named::KIND, &text, Hits { names, ranking });
    let nothing_found = || {
        Notice::new(
            "Nothing found",
            format!("no name has the letters `{text}` in that order"),
        )
    };
    Ok(Reply::of_list(table, nothing_found))
}

struct Hits {
    names: NameIndex,
    /// The positions of the names that match, best first. Without it, all are listed in order.
    ranking: Option<Vec<u32>>,
}

impl Hits {
    /// The position in `names` of the row with some index.
    fn position(&self, index: usize) -> Option<usize> {
        match &self.ranking {
            Some(ranking) => Some(*ranking.get(index)? as usize),
            None => Some(index),
        }
    }

    fn row(&self, index: usize) -> Option<Named> {
        self.names.get(self.position(index)?)
    }
}

impl Source for Hits {
    fn len(&self) -> usize {
        match &self.ranking {
            Some(ranking) => ranking.len(),
            None => self.names.count(),
        }
    }

    fn cell(&self, index: usize, column: usize) -> Cell {
        self.row(index).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, index: usize) -> Links {
        self.row(index).map(|row| row.links()).unwrap_or_default()
    }

    fn label(&self, index: usize) -> Cow<'_, str> {
        let position = self.position(index);
        let name = position.and_then(|position| self.names.name(position));
        name.unwrap_or_default().into()
    }
}

columns! {
    "hits" for Named as row,
    label: row.name(),
    links: links(row);
    /// The name that matches.
    name "Name" 44 main => row.name(),
    /// What it names: a dataset, member, volume, job, ddname or file.
    kind "Kind" 8 main => kind(row),
    /// The library of a member, the job of a ddname, the region of a file, or the volume of an
    /// uncataloged data set.
    within "In" 8 main => within(row),
    /// The command that shows it.
    show "Shown by" 40 => Cell::command(command_to_show(row)),
}

fn links(named: &Named) -> Links {
    let mut links = Links::default();
    match *named {
        Named::Dataset {
            name,
            uncataloged_on,
        } => {
            links.dsname = Some(name);
            links.volser = uncataloged_on;
        }
        Named::Member { library, name } => {
            links.dsname = Some(library);
            links.member = Some(name);
        }
        Named::Volume(volser) => links.volser = Some(volser),
        Named::Job(job) => links.job = Some(job),
        Named::Dd { job, ddname } => {
            links.job = Some(job);
            links.ddname = Some(ddname);
        }
        Named::File { region, name } => {
            links.region = Some(region);
            links.ddname = Some(name);
        }
    }
    links
}

fn kind(named: &Named) -> &'static str {
    match named {
        Named::Dataset { .. } => "dataset",
        Named::Member { .. } => "member",
        Named::Volume(_) => "volume",
        Named::Job(_) => "job",
        Named::Dd { .. } => "ddname",
        Named::File { .. } => "file",
    }
}

fn within(named: &Named) -> Cell {
    match *named {
        Named::Dataset { uncataloged_on, .. } => blank(uncataloged_on),
        Named::Member { library, .. } => library.into(),
        Named::Dd { job, .. } => job.into(),
        Named::File { region, .. } => region.into(),
        Named::Volume(_) | Named::Job(_) => Cell::Blank,
    }
}

fn command_to_show(named: &Named) -> String {
    let name = named.name();
    match named {
        Named::Dataset {
            uncataloged_on: Some(volser),
            ..
        } => format!("{} VOLUME({volser})", command_on(&DSLIST, name)),
        Named::Dataset { .. } => command_on(&DSLIST, name),
        Named::Member { library, .. } => format!("BROWSE '{library}({name})'"),
        Named::Volume(_) => command_on(&VOLUMES, name),
        Named::Job(job) => format!("DDLIST JOB({job})"),
        Named::Dd { job, .. } => format!("{} JOB({job})", command_on(&DDLIST, name)),
        Named::File { region, .. } => format!("EXPLAIN FILE({name}) REGION({region})"),
    }
}

/// A command with a name as its operand. The name is quoted if it would be taken for a keyword.
fn command_on(spec: &Spec, name: &str) -> String {
    let command = spec.title();
    let mut keywords = spec.keywords();
    if keywords.any(|keyword| abbreviates(keyword.word, name)) {
        format!("{command} '{name}'")
    } else {
        format!("{command} {name}")
    }
}
