//! The record that says how much of a system a description covers.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::defaults::unless_default;
use crate::model::{Dsname, Knowledge, Level, Volume};

/// What a description of a part of a system covers. Any other name that it lacks is unknown, and
/// not missing.
#[derive(Debug, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
#[schemars(rename = "Known")]
pub struct KnownRecord {
    /// The levels of the catalog whose every entry is described. `"**"` is the whole catalog.
    pub levels: Vec<Level>,
    /// Names outside those levels that are known not to be cataloged.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub missing: Vec<Dsname>,
    /// Whether every volume is described. Default: true if the whole catalog is.
    all_volumes: Option<bool>,
}

/// What the records of several files say together.
pub fn stated_knowledge(records: Vec<KnownRecord>) -> Knowledge {
    let mut knowledge = Knowledge::default();
    // If the files disagree, `all_volumes: false` wins.
    let statements = records.iter().filter_map(|record| record.all_volumes);
    let stated_all_volumes = statements.reduce(|left, right| left && right);
    for record in records {
        for level in record.levels {
            knowledge.add_level(level);
        }
        for name in record.missing {
            knowledge.missing_names.insert(name);
        }
    }
    knowledge.has_all_volumes = stated_all_volumes.unwrap_or(knowledge.has_all_names());
    knowledge
}

/// What a description without the key `known` covers when it is loaded alone.
///
/// If it maps a volume, it covers everything. Otherwise it is taken for an import of reports that
/// predates the key, which has all the volumes but no complete level of the catalog.
pub fn implied_knowledge<'a>(volumes: impl IntoIterator<Item = &'a Volume>) -> Knowledge {
    if volumes.into_iter().any(|volume| volume.layout().is_some()) {
        return Knowledge::whole();
    }
    let mut knowledge = Knowledge::default();
    knowledge.has_all_volumes = true;
    knowledge
}

impl From<&Knowledge> for KnownRecord {
    fn from(knowledge: &Knowledge) -> Self {
        let levels = knowledge.levels().cloned();
        Self {
            levels: levels.map(Level::without_more_qualifiers).collect(),
            missing: knowledge.missing_names.iter().copied().collect(),
            all_volumes: unless_default(knowledge.has_all_volumes, knowledge.has_all_names()),
        }
    }
}
