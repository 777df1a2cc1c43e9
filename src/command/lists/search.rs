//! SEARCH: a fuzzy search over the names of everything.

use std::borrow::Cow;

use super::allocations::DDLIST;
use super::dslist::DSLIST;
use super::notes::list_reply;
use super::volumes::VOLUMES;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec, abbreviates};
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
    "Find data sets, volumes, jobs, ddnames and CICS files by a fuzzy match, best first.",
    search,
)
.operands(&[TEXT])
.example("SEARCH paymast");

fn search(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let text: String = args.get(&TEXT)?.unwrap_or_default();
    let names = NameIndex::new(session.sysplex());
    let ranking = if text.is_empty() {
        None
    } else {
        let name = |position| Cow::from(names.name(position).unwrap_or_default());
        Some(Query::new(&text).rank(names.count(), name, args.progress))
    };
    let table = Table::from_source(Named::KIND, &text, Hits { names, ranking });
    let nothing_found = || {
        Notice::new(
            "Nothing found",
            format!("no name has the letters `{text}` in that order"),
        )
    };
    Ok(list_reply(table, nothing_found))
}

struct Hits {
    names: NameIndex,
    /// The positions of the names that match, best first. Without it, all are listed in order.
    ranking: Option<Vec<u32>>,
}

impl Hits {
    fn position(&self, row: usize) -> Option<usize> {
        match &self.ranking {
            Some(ranking) => Some(*ranking.get(row)? as usize),
            None => Some(row),
        }
    }

    fn row(&self, row: usize) -> Option<Named> {
        self.names.get(self.position(row)?)
    }
}

impl Source for Hits {
    fn len(&self) -> usize {
        self.ranking.as_ref().map_or(self.names.count(), Vec::len)
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        self.row(row).map_or(Cell::Blank, |row| row.cell(column))
    }

    fn links(&self, row: usize) -> Links {
        self.row(row).map(|row| row.links()).unwrap_or_default()
    }

    fn label(&self, row: usize) -> Cow<'_, str> {
        let position = self.position(row);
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
    /// What it names: a dataset, volume, job, ddname or file.
    kind "Kind" 8 main => kind(row),
    /// The job of a ddname, the region of a file, or the volume of an uncataloged data set.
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
        Named::Volume(_) => "volume",
        Named::Job(_) => "job",
        Named::Dd { .. } => "ddname",
        Named::File { .. } => "file",
    }
}

fn within(named: &Named) -> Cell {
    match *named {
        Named::Dataset { uncataloged_on, .. } => blank(uncataloged_on),
        Named::Dd { job, .. } => job.into(),
        Named::File { region, .. } => region.into(),
        Named::Volume(_) | Named::Job(_) => Cell::Blank,
    }
}

fn command_to_show(named: &Named) -> String {
    let start = |spec: &Spec| format!("{} {}", spec.title(), as_value(spec, named.name()));
    match named {
        Named::Dataset {
            uncataloged_on: Some(volser),
            ..
        } => format!("{} VOLUME({volser})", start(&DSLIST)),
        Named::Dataset { .. } => start(&DSLIST),
        Named::Volume(_) => start(&VOLUMES),
        Named::Job(job) => format!("DDLIST JOB({job})"),
        Named::Dd { job, .. } => format!("{} JOB({job})", start(&DDLIST)),
        Named::File { region, name } => format!("INQUIRE FILE({name}) REGION({region})"),
    }
}

/// A name in quotes, if the command would otherwise take it for one of its keywords.
fn as_value(spec: &Spec, name: &str) -> String {
    if spec
        .keywords()
        .any(|keyword| abbreviates(keyword.word, name))
    {
        return format!("'{name}'");
    }
    name.to_owned()
}
