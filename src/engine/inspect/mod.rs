//! The queries that only look. None of them recalls a data set, touches a date, writes an SMF
//! record or heeds a staged fault of the catalog.

mod absence;
mod allocations;
mod concatenations;
mod contents;
mod dataset_list;
mod error;
mod fact;
mod find;
mod generations;
mod groups;
mod holders;
mod in_use;
mod information;
mod jobs;
mod list_query;
mod listed_dataset;
mod locations;
mod map;
mod names;
mod relatives;
mod search;
mod viewpoint;
mod volumes;
mod vtoc;

pub use allocations::{DdRecord, ListedAllocation, allocations, dd_records};
pub use concatenations::{
    MemberCopy, MemberSearch, Precedence, duplicate_members, find_members, find_members_in_jobs,
};
pub use contents::{Readable, cluster_records, line_count, may_read, member_records, readable};
pub use dataset_list::{DatasetList, Omissions};
pub use error::{BrokenLink, InspectError};
pub use fact::Fact;
pub use find::DatasetQuery;
pub use generations::Generation;
pub use groups::{GroupTotals, storage_groups};
pub use holders::{Holder, Holders, holders};
pub use in_use::{Enqueue, enqueues, volume_users};
pub use information::{
    ClusterDetails, ComponentSpace, DatasetDetails, Details, Information, information,
};
pub use jobs::{ListedJob, jobs};
pub use list_query::{DatasetListQuery, VolumeChoice};
pub use listed_dataset::{DiskSpace, ListedDataset, Organization};
pub use locations::{Location, Locations, locations};
pub use map::{ExtentUse, MappedExtent, volume_map};
pub use names::{NameIndex, Named};
pub use relatives::{Relation, Relative, relatives};
pub use search::{
    MemberHit, RecordHit, SearchResult, SearchTarget, Skipped, search_libraries, search_members,
    search_records,
};
pub use volumes::{ListedVolume, VolumeQuery, group_name, volumes};
pub use vtoc::{FreeSummary, SpaceAmount, VtocSummary, vtoc_summary};
