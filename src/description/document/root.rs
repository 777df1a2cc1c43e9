//! The record that is a whole file, and its JSON Schema.

use schemars::transform::{RecursiveTransform, Transform};
use schemars::{JsonSchema, Schema};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::cluster::ClusterRecord;
use super::dataset::DatasetRecord;
use super::fault::FaultRecord;
use super::job::JobRecord;
use super::known::KnownRecord;
use super::member::ContentsRecord;
use super::names::{GdgRecord, RelatedRecord};
use super::region::RegionRecord;
use super::scalars::Format;
use super::site::{LogonRecord, ProfileRecord, SystemRecord, UserRecord};
use super::volume::VolumeRecord;
use crate::model::{Date, Dsname, SystemName, Time, Volser};

/// One file of a description. Any file may hold any key, and lists from several files join.
#[derive(Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
#[schemars(title = "zplex description, format 1", rename = "File")]
pub struct Document {
    /// The version of the format. At least one file must say `format: 1`.
    pub format: Option<Format>,
    /// The name of the sysplex. Default: LOCAL.
    pub name: Option<SystemName>,
    /// Pins the date. Default: the real date.
    pub today: Option<Date>,
    /// The time of day, which moves only on command. Default: 09:00.
    pub time: Option<Time>,
    /// Who is logged on at the start, and where.
    pub logon: Option<LogonRecord>,
    /// What is covered, if that is only a part of the system. Default: all of it.
    pub known: Option<KnownRecord>,
    /// The catalog of the names that no alias sends to a user catalog. While its volume is offline
    /// they cannot be located. Default: not known.
    pub master_catalog: Option<Dsname>,
    /// The volumes of migration level 1. While all are offline, nothing migrates to that level or
    /// is recalled from it. Default: not known.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ml1_volumes: Vec<Volser>,
    /// The systems. Default: one, SYS1.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub systems: Vec<SystemRecord>,
    /// The users who differ from the defaults. Any other id can log on too.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub users: Vec<UserRecord>,
    /// RACF data set profiles. A data set that none covers is open to all.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub profiles: Vec<ProfileRecord>,
    /// Disks and tapes.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub volumes: Vec<VolumeRecord>,
    /// Non-VSAM data sets and their catalog entries.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub datasets: Vec<DatasetRecord>,
    /// More members or records for data sets, so that a large one can be spread over several files.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub contents: Vec<ContentsRecord>,
    /// The bases of generation data groups. A generation is a data set named `base.GnnnnVnn`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub gdgs: Vec<GdgRecord>,
    /// Other names for data sets and user catalogs.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub aliases: Vec<RelatedRecord>,
    /// VSAM clusters, with their components, alternate indexes and paths.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub clusters: Vec<ClusterRecord>,
    /// Paths that are described apart from their cluster.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub paths: Vec<RelatedRecord>,
    /// Jobs, started tasks and TSO sessions, with what they have allocated.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub jobs: Vec<JobRecord>,
    /// CICS regions.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub regions: Vec<RegionRecord>,
    /// Failures that are staged from the start.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub faults: Vec<FaultRecord>,
}

/// The JSON Schema of one file of a description.
pub fn schema() -> Schema {
    let mut schema = schemars::schema_for!(Document);
    RecursiveTransform(join_description_lines).transform(&mut schema);
    schema
}

/// Where a doc comment wraps in the source means nothing to a reader of the schema.
fn join_description_lines(schema: &mut Schema) {
    if let Some(Value::String(description)) = schema.get_mut("description") {
        *description = description.replace('\n', " ");
    }
}
