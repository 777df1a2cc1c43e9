//! SEARCH: a fuzzy search over the names of everything.

use std::borrow::Cow;

use crate::command::reply::Source;
use crate::command::{
    Args, Cell, CommandError, Group, Kind, Links, Operand, Reply, Row, Spec, Table, blank, columns,
};
use crate::fuzzy::Query;
use crate::model::{Applid, Ddname, Entry, JobName, Level, Selection, Volser};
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
    let sysplex = session.sysplex();
    let mut others: Vec<Other> = sysplex
        .volumes
        .iter()
        .map(|volume| Other::Volume(volume.volser))
        .collect();
    for job in sysplex.jobs.iter() {
        others.push(Other::Job(job.name));
        others.extend(job.dds.iter().map(|dd| Other::Dd(job.name, dd.ddname)));
    }
    for region in sysplex.regions.iter() {
        others.extend(
            region
                .files
                .iter()
                .map(|file| Other::File(region.applid, file.name)),
        );
    }
    let mut names = Names {
        entries: sysplex.catalog.select(&Level::everything(), |_| true),
        others,
        hits: None,
    };
    let text = args.get::<String>(&TEXT)?.unwrap_or_default();
    if !text.is_empty() {
        names.hits =
            Some(Query::new(&text).rank(names.len(), |row| names.label(row), args.progress));
    }
    Ok(Table::from_source(Hit::KIND, text, names).into())
}

pub enum Other {
    Volume(Volser),
    Job(JobName),
    Dd(JobName, Ddname),
    File(Applid, Ddname),
}

struct Names {
    entries: Selection<Entry>,
    others: Vec<Other>,
    /// Positions among the entries and then the others; `None` is all.
    hits: Option<Vec<u32>>,
}

pub enum Hit<'a> {
    Entry(&'a Entry),
    Other(&'a Other),
}

impl Names {
    fn hit(&self, row: usize) -> Option<Hit<'_>> {
        let position = self.hits.as_ref().map_or(Some(row), |hits| {
            hits.get(row).map(|&position| position as usize)
        })?;
        match position.checked_sub(self.entries.len()) {
            Some(other) => self.others.get(other).map(Hit::Other),
            None => self.entries.get(position).map(Hit::Entry),
        }
    }
}

impl Source for Names {
    fn len(&self) -> usize {
        self.hits
            .as_ref()
            .map_or(self.entries.len() + self.others.len(), Vec::len)
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        self.hit(row).map_or(Cell::Blank, |hit| hit.cell(column))
    }

    fn links(&self, row: usize) -> Links {
        self.hit(row).map(|hit| hit.links()).unwrap_or_default()
    }

    fn label(&self, row: usize) -> Cow<'_, str> {
        self.hit(row).map_or("", |hit| hit.name()).into()
    }
}

impl<'a> Hit<'a> {
    fn name(&self) -> &'a str {
        match *self {
            Self::Entry(entry) => entry.name.as_str(),
            Self::Other(Other::Volume(volser)) => volser.as_str(),
            Self::Other(Other::Job(job)) => job.as_str(),
            Self::Other(Other::Dd(_, ddname) | Other::File(_, ddname)) => ddname.as_str(),
        }
    }

    /// The volume of a data set that only its volume leads to.
    fn uncataloged_on(entry: &Entry) -> Option<Volser> {
        Some(
            entry
                .datasets
                .first()
                .filter(|_| entry.catalog.is_none())?
                .pieces
                .first()?
                .volser,
        )
    }

    fn show(&self) -> String {
        match *self {
            Self::Entry(entry) => format!(
                "DSLIST {}{}",
                entry.name,
                Self::uncataloged_on(entry)
                    .map(|on| format!(" VOLUME({on})"))
                    .unwrap_or_default()
            ),
            Self::Other(Other::Volume(volser)) => format!("VOLUMES {volser}"),
            Self::Other(Other::Job(job)) => format!("DDLIST JOB({job})"),
            Self::Other(Other::Dd(job, ddname)) => format!("DDLIST {ddname} JOB({job})"),
            Self::Other(Other::File(region, file)) => {
                format!("INQUIRE FILE({file}) REGION({region})")
            }
        }
    }
}

columns! {
    "hits" for Hit<'_> as row, label: row.name(),
    links: match *row {
        Hit::Entry(entry) => Links { dsname: Some(entry.name), volser: Hit::uncataloged_on(entry), ..Links::default() },
        Hit::Other(&Other::Volume(volser)) => Links { volser: Some(volser), ..Links::default() },
        Hit::Other(&Other::Job(job)) => Links { job: Some(job), ..Links::default() },
        Hit::Other(&Other::Dd(job, ddname)) => Links { job: Some(job), ddname: Some(ddname), ..Links::default() },
        Hit::Other(&Other::File(region, file)) => Links { region: Some(region), ddname: Some(file), ..Links::default() },
    };
    /// The name that matches.
    name "Name" 44 main => row.name(),
    /// What it names: a dataset, volume, job, ddname or file.
    kind "Kind" 8 main => match row {
        Hit::Entry(_) => "dataset",
        Hit::Other(Other::Volume(_)) => "volume",
        Hit::Other(Other::Job(_)) => "job",
        Hit::Other(Other::Dd(..)) => "ddname",
        Hit::Other(Other::File(..)) => "file",
    },
    /// The job of a ddname, the region of a file, or the volume of an uncataloged data set.
    within "In" 8 main => match *row {
        Hit::Entry(entry) => blank(Hit::uncataloged_on(entry)),
        Hit::Other(&Other::Dd(job, _)) => job.into(),
        Hit::Other(&Other::File(region, _)) => region.into(),
        Hit::Other(_) => Cell::Blank,
    },
    /// The command that shows it.
    show "Shown by" 40 => Cell::command(row.show()),
}
