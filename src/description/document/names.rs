//! The records of catalog entries that take no space: GDG bases, aliases and paths.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::model::{Date, Dsname, Gdg};

/// The base of a generation data group.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "GDG")]
pub struct GdgRecord {
    /// Its name.
    pub name: Dsname,
    /// How many generations it keeps.
    limit: Option<u16>,
    /// Whether a generation that rolls off is deleted.
    scratch: Option<bool>,
    /// Whether passing the limit rolls off all generations.
    empty: Option<bool>,
    /// When it was defined.
    created: Option<Date>,
}

impl GdgRecord {
    pub fn new(name: Dsname, gdg: &Gdg) -> Self {
        Self {
            name,
            limit: gdg.limit,
            scratch: gdg.scratch,
            empty: gdg.empty,
            created: gdg.created,
        }
    }

    pub fn to_gdg(&self) -> Gdg {
        Gdg {
            limit: self.limit,
            scratch: self.scratch,
            empty: self.empty,
            created: self.created,
        }
    }
}

/// A catalog entry that stands for another.
#[derive(Debug, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[schemars(rename = "AliasOrPath")]
pub struct RelatedRecord {
    /// Its name.
    pub name: Dsname,
    /// An alias's data set or user catalog; a path's alternate index or cluster.
    pub relates_to: Option<Dsname>,
}
