//! The data of a sysplex and its invariants. Nothing here reads a file or makes a message.
//!
//! Throughout, `None` means that a fact is unknown or not set, and never stands for zero.

pub mod as_text;
mod attachment;
mod attributes;
mod catalog;
mod cluster;
mod contents;
mod dataset;
mod date;
mod device;
mod entry;
mod extent;
mod fault;
mod file;
mod free_space;
mod history;
mod job;
mod keyword;
mod knowledge;
mod name_block;
mod names;
mod occupancy;
mod padded;
mod particulars;
mod patch;
mod pattern;
mod percent;
mod recfm;
mod region;
mod shared_list;
mod shared_map;
mod shunted;
mod site;
mod sysplex;
mod time;
mod usage;
mod volume;

pub use attachment::Attachment;
pub use attributes::{
    AttributePool, Attributes, Classes, Creator, Dsntype, Dsorg, Eattr, Password, Space, SpaceUnit,
};
pub use catalog::Catalog;
pub use cluster::{Cluster, Log, RecordShape, VsamKind};
pub use contents::{Contents, Member, Records, Statistics};
pub use dataset::{Dataset, Migration, Piece, Size, Used};
pub use date::{Date, DateError};
pub use device::{Device, DeviceCode, DeviceNumber, Geometry, Unit};
pub use entry::{Cataloged, Component, Entry, EntryKind, Gdg, NonVsam, SourceId, VolumePointer};
pub use extent::{CylindersAndTracks, Extent, Tracks};
pub use fault::{CatalogFault, Fault, Subsystem, VolumeFault};
pub use file::{Backup, DataTable, Enablement, File, FileRecovery, JOURNALS, Recovery, Service};
pub use free_space::{FreeSpace, MOST_PIECES, Request};
pub use history::History;
pub use job::{Allocation, Dd, Disposition, Job, JobKind, Status, Target};
pub(crate) use keyword::keywords;
pub use keyword::{Keyword, KeywordError};
pub use knowledge::Knowledge;
pub use name_block::{CatalogRecovery, Found, NameBlock, Opened, OpenedBy, OpenedObject};
pub use names::{
    Applid, CatalogVolser, Ddname, Dsname, JobName, LogStream, MemberName, NameError, SmsName,
    SystemName, UserId, Volser,
};
pub use occupancy::Occupancy;
pub use particulars::{
    ClusterSettings, ComponentDetails, LinkDetails, VsamOption, boxed_unless_blank,
};
pub use patch::Patch;
pub use pattern::{Level, LevelError, Wildcard};
pub use percent::percent;
pub use recfm::Recfm;
pub use region::Region;
pub use shared_list::SharedList;
pub use shared_map::{Keyed, Selection, SharedMap};
pub use shunted::{Cause, Reason, Shunted};
pub use site::{Access, Permit, Profile, Site, System, User};
pub use sysplex::{Hold, Parts, Sysplex};
pub use time::Time;
pub use usage::{FreeFigures, Usage};
pub use volume::{
    Layout, MOST_CYLINDERS, MULTICYLINDER_UNIT, Reported, ReportedFree, SmsStatus,
    TRACK_MANAGED_CYLINDERS, Volume, VolumeSpace, VolumeStatus,
};
