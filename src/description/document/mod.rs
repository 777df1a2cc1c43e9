//! The keys of format 1, and how each kind of record becomes the model's value and back.
//!
//! The doc comments on the keys are what the JSON Schema and the manual's tables say.

mod cics_file;
mod cluster;
mod cluster_draft;
mod dataset;
mod dataset_draft;
mod defaults;
mod fault;
mod job;
mod known;
mod member;
mod name_block;
mod names;
mod region;
mod root;
mod scalars;
mod site;
mod volume;
mod vtoc;

pub use cluster::{AssociationsRecord, ClusterRecord, implies_index};
pub use dataset::{ComponentKind, DatasetRecord, ExtentRecord, is_blank};
pub use defaults::{if_false, if_true, unless_default, unless_inherited};
pub use known::{KnownRecord, implied_knowledge, stated_knowledge};
pub use member::{ContentsRecord, MemberRecord};
pub use names::{GdgRecord, RelatedRecord};
pub use region::{RegionDraft, RegionRecord};
pub use root::{Document, schema};
pub use scalars::{CatalogDevice, Format, Hex, Ttr};
pub use site::{LogonRecord, ProfileRecord, SystemRecord, UserRecord};
pub use volume::VolumeRecord;
