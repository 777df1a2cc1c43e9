//! GROUPS: free space by storage group.

use crate::command::language::{Args, CommandError, Group, Spec};
use crate::command::refine::{LIMIT, SORT, WHERE};
use crate::command::reply::{Links, Notice, Reply, Table, columns};
use crate::engine::inspect::{self, GroupTotals, group_name};
use crate::session::Session;

pub const GROUPS: Spec = Spec::new(
    Group::Lists,
    "GROUPS|STORGRPS",
    "List storage groups with their totals.",
    groups,
)
.operands(&[WHERE, SORT, LIMIT])
.example("GROUPS");

fn groups(session: &mut Session, _: &Args) -> Result<Reply, CommandError> {
    let groups = inspect::storage_groups(session.sysplex());
    let nothing_found = || Notice::new("No storage groups found", "no disk volume is known");
    Ok(Reply::of_list(Table::new("", groups), nothing_found))
}

columns! {
    "groups" for GroupTotals as row,
    label: group_name(row.group.as_ref()),
    links: Links::default();
    /// The storage group; - stands for the disks that are not known to be in one.
    name "Group" 8 main => group_name(row.group.as_ref()),
    /// The volumes in it.
    volumes "Volumes" -7 main [Count] => row.volumes,
    /// The volumes that the totals cover: those online whose space is known.
    counted "Counted" -7 main => row.counted_volumes,
    /// The share of their tracks that are allocated.
    used_percent "Used" -4 main => row.used_percent(),
    /// Their size in tracks.
    tracks "Tracks" -13 main [Tracks] => row.tracks(),
    /// Their free tracks.
    free_tracks "Free trk" -13 main [Tracks] => row.free_tracks(),
    /// The whole cylinders in the largest free extent of any of them.
    largest_cylinders "Largest cyl" -11 main [LargestCylinders] => row.largest_free_cylinders(),
    /// The data sets that are known to be on the group's volumes, each counted once.
    datasets "Data sets" -9 main [Count] => row.datasets,
}
