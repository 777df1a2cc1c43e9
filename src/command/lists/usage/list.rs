//! The command USAGE, and its rows.

use std::sync::Arc;

use super::steps::Steps;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::lists::dslist::{self, LEVEL, VOLUME};
use crate::command::refine::{self, LIMIT, SORT, WHERE};
use crate::command::reply::{Cell, Links, Notice, Reply, Row, Table, columns};
use crate::engine::inspect::{DatasetList, DatasetListQuery, ListedDataset};
use crate::engine::space_use::{GroupBy, GroupKey, GroupUse, Grouping, Survey};
use crate::model::{CatalogVolser, Keyword, Level, percent};
use crate::session::Session;

const BY: Operand = Operand::keyword(
    "BY",
    Kind::OneOf(GroupBy::WORDS),
    "What the data sets of a row have in common: QUALIFIER (the default), VOLUME, GROUP, STORCLAS, \
     MGMTCLAS, DSORG or AGE.",
);

const DEPTH: Operand = Operand::keyword(
    "DEPTH",
    Kind::Number,
    "With BY(QUALIFIER), how many qualifiers make a row; by default, one more than the level has.",
);

const DATASETS_WHERE: Operand = Operand {
    help: "Add up only the data sets that meet these terms, which name the columns of DSLIST.",
    ..WHERE
};

pub const USAGE: Spec = Spec::new(
    Group::Lists,
    "USAGE",
    "Add up the space of data sets by qualifier, volume, class or age, largest first.",
    usage,
)
.operands(&[LEVEL, VOLUME, BY, DEPTH, DATASETS_WHERE, SORT, LIMIT])
.example("USAGE PAY");

fn usage(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let query = dslist::read_query(args)?;
    let grouping = read_grouping(args, &query)?;
    let condition = refine::condition(args, &DATASETS_WHERE, ListedDataset::KIND)?;
    let list = DatasetList::new(session.sysplex(), session.logon.actor(), &query)?;
    let baseline = baseline_list(session, &query);
    let survey = Survey {
        list: &list,
        baseline: baseline.as_ref(),
        grouping,
        is_wanted: &|row| {
            condition
                .as_ref()
                .is_none_or(|condition| condition.is_met_by(row))
        },
    };
    let groups = survey.groups();

    let mut notices = dslist::notices(&query, &list);
    let terms = condition.is_some().then(|| refine::terms(args));
    if groups.is_empty() && list.row_count() > 0 {
        notices.insert(0, nothing_to_add_up(terms.as_deref()));
    }
    let follows_growth = is_sorted_by_growth(args)?;
    if follows_growth && baseline.is_none() && !session.has_other_load() {
        let detail = "this compares with the state as loaded; start zplex with --baseline and an earlier export";
        notices.push(Notice::new("Nothing has grown yet", detail));
    }
    let subject = subject(&query, terms.as_deref());
    let steps = Steps {
        query,
        grouping,
        terms,
        follows_growth,
    };
    let reply = Reply::from(Table::new(subject, rows(groups, steps)));
    Ok(reply.notices(notices))
}

fn read_grouping(args: &Args, query: &DatasetListQuery) -> Result<Grouping, CommandError> {
    let by = args.get(&BY)?.unwrap_or(GroupBy::Qualifier);
    let depth = match args.get::<u8>(&DEPTH)? {
        None => query.level.as_ref().map_or(0, Level::least_qualifiers) + 1,
        Some(0) => return Err(CommandError::invalid(&DEPTH, "the least is 1")),
        Some(depth) => depth.into(),
    };
    Ok(Grouping { by, depth })
}

/// The same list in the baseline; `None` if nothing can have changed.
fn baseline_list(session: &Session, query: &DatasetListQuery) -> Option<DatasetList> {
    let baseline = session.baseline();
    if !session.has_other_load() && baseline.catalog == session.sysplex().catalog {
        return None;
    }
    DatasetList::as_far_as_known(baseline, session.logon.actor(), query)
}

fn is_sorted_by_growth(args: &Args) -> Result<bool, CommandError> {
    let keys = refine::sort_keys(args, UsageRow::KIND)?;
    Ok(keys.first().map(|key| key.column) == UsageRow::KIND.position("growth"))
}

fn nothing_to_add_up(terms: Option<&str>) -> Notice {
    let detail = match terms {
        Some(terms) => format!("no data set meets {terms}"),
        None => "only entries without space match, such as aliases and GDG bases".to_owned(),
    };
    Notice::new("Nothing to add up", detail)
}

fn subject(query: &DatasetListQuery, terms: Option<&str>) -> String {
    let mut subject = dslist::subject(query);
    if let Some(terms) = terms {
        subject += &format!(" where {terms}");
    }
    subject
}

fn rows(groups: Vec<GroupUse>, steps: Steps) -> Vec<UsageRow> {
    let all_tracks = groups.iter().filter_map(GroupUse::tracks).sum();
    let steps = Arc::new(steps);
    let row = |group| UsageRow {
        group,
        all_tracks,
        steps: Arc::clone(&steps),
    };
    groups.into_iter().map(row).collect()
}

pub struct UsageRow {
    group: GroupUse,
    all_tracks: u64,
    steps: Arc<Steps>,
}

impl UsageRow {
    fn share(&self) -> Option<u32> {
        Some(percent(self.group.tracks()?, self.all_tracks).unwrap_or(0))
    }

    fn leads_to(&self) -> Links {
        match self.group.key {
            GroupKey::Volume(serial) if serial != CatalogVolser::MIGRATED => Links {
                volser: serial.direct(),
                ..Links::default()
            },
            _ => Links::default(),
        }
    }
}

columns! {
    "usage" for UsageRow as row, label: row.group.key.to_string(), links: row.leads_to(),
        geometry: row.group.average_geometry();
    /// What the row's data sets have in common. - stands for those that have no such value, or
    /// whose value is not known. An age is a range of idle days.
    name "Name" 30 main => row.group.key.to_string(),
    /// How many non-VSAM data sets and VSAM components it has.
    datasets "Data sets" -9 main [Count] => row.group.datasets,
    /// The tracks that they have on disk, as far as their sizes are known.
    tracks "Tracks" -11 main [Tracks] => row.group.tracks(),
    /// The capacity of those tracks, in bytes.
    bytes "Size" -8 main [Bytes] => row.group.bytes(),
    /// Its percentage of the tracks of all rows.
    share "Share" -5 main => row.share(),
    /// The tracks that hold no data, as far as that is known.
    unused_tracks "Unused" -11 main [Tracks] => row.group.unused_tracks(),
    /// How many of its data sets are migrated. They take no space here.
    migrated "Migrated" -8 main [Count] => row.group.migrated,
    /// How many are on disk with a size that is not known, and so are missing from the tracks.
    unknown "Unknown" -7 main [Count] => row.group.unknown,
    /// The tracks gained since the baseline; negative for a loss.
    growth "Growth" -11 main [Tracks] => row.group.growth,
    /// How many of its data sets are new since the baseline.
    new "New" -6 [Count] => row.group.new,
    /// How many have gone since the baseline.
    gone "Gone" -6 [Count] => row.group.gone,
    /// The command that goes one step down: to the next qualifier, or at last to the data sets.
    show "Shown by" 40 => Cell::command(row.steps.down(&row.group)),
    /// The command that lists its data sets, largest first.
    list "Listed by" 40 => Cell::command(row.steps.to_datasets(&row.group)),
}
