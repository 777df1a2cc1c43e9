//! DEFINE and ALTER: making catalog entries, and changing them.

mod alteration;
mod checks;
mod cluster;
mod cluster_model;
mod cluster_plan;
mod components;
mod error;
mod other_entries;
mod quantities;
mod request;

pub use alteration::{AlterError, Alteration, alter};
pub use cluster::define_cluster;
pub use components::{Defined, DefinedComponent};
pub use error::DefinitionError;
pub use other_entries::{GroupRequest, define_alias, define_group, define_non_vsam, define_path};
pub use request::{
    ClusterRequest, ComponentRequest, FreeSpacePercents, RecordSize, VsamSpace, VsamUnit,
};
