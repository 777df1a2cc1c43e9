//! The records of catalog entries that take no space: GDG bases, aliases and paths.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::model::{Date, Dsname, Gdg, LinkDetails};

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
    /// When a generation last came or went.
    altered: Option<Date>,
    /// Whether the whole group is read oldest first.
    fifo: Option<bool>,
    /// Whether a generation that rolls off is deleted even if it has not expired.
    purge: Option<bool>,
    /// Whether its limit may pass 255.
    extended: Option<bool>,
}

impl GdgRecord {
    pub fn new(name: Dsname, gdg: &Gdg) -> Self {
        Self {
            name,
            limit: gdg.limit,
            scratch: gdg.scratch,
            empty: gdg.empty,
            created: gdg.created,
            altered: gdg.altered,
            fifo: gdg.fifo,
            purge: gdg.purge,
            extended: gdg.extended,
        }
    }

    pub fn to_gdg(&self) -> Gdg {
        Gdg {
            limit: self.limit,
            scratch: self.scratch,
            empty: self.empty,
            created: self.created,
            altered: self.altered,
            fifo: self.fifo,
            purge: self.purge,
            extended: self.extended,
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
    /// When it was defined.
    created: Option<Date>,
    /// Whether opening a path opens the other alternate indexes of its base too.
    update: Option<bool>,
}

impl RelatedRecord {
    pub fn new(name: Dsname, target: Option<&Dsname>, details: LinkDetails) -> Self {
        Self {
            name,
            relates_to: target.copied(),
            created: details.created,
            update: details.update,
        }
    }

    pub fn details(&self) -> LinkDetails {
        LinkDetails {
            created: self.created,
            update: self.update,
        }
    }
}
