//! How much of a system its sources cover, and so whether what the model lacks does not exist or is
//! merely unknown.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Dsname, Keyed, Level, SharedMap};

/// By default nothing is known.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Knowledge {
    levels: Arc<LevelSet>,
    /// Names outside those levels that are known not to be cataloged, such as one that was deleted.
    pub missing_names: SharedMap<Dsname>,
    /// Whether the system has no volume besides those of the model.
    pub has_all_volumes: bool,
}

impl Knowledge {
    /// The knowledge given by a description that leaves nothing out.
    pub fn whole() -> Self {
        let mut knowledge = Self {
            has_all_volumes: true,
            ..Self::default()
        };
        knowledge.add_level(Level::everything());
        knowledge
    }

    /// Notes that every catalog entry in and under a level is in the model.
    pub fn add_level(&mut self, level: Level) {
        Arc::make_mut(&mut self.levels).insert(level.with_more_qualifiers());
    }

    /// The wholly known levels, in order. Each ends in `**`.
    pub fn levels(&self) -> impl Iterator<Item = &Level> {
        self.levels.0.values().flat_map(BTreeMap::values)
    }

    pub fn has_all_names(&self) -> bool {
        self.covers_level(&Level::everything())
    }

    /// Whether the model would have a catalog entry of this name if the system had one.
    pub fn covers_name(&self, name: &Dsname) -> bool {
        let mut levels = self.levels.candidates(name.qualifiers().next());
        levels.any(|level| level.matches(name)) || self.missing_names.get(name).is_some()
    }

    /// Whether the model has every catalog entry that matches a level.
    pub fn covers_level(&self, level: &Level) -> bool {
        let mut levels = self.levels.candidates(level.high_level_qualifier());
        levels.any(|known| known.includes(level))
    }
}

/// Levels by their high-level qualifier and then by their text, since a site may list thousands.
/// Those that start with a wildcard stand under [`ANY_HIGH_LEVEL`].
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
struct LevelSet(BTreeMap<String, BTreeMap<String, Level>>);

const ANY_HIGH_LEVEL: &str = "*";

impl LevelSet {
    fn insert(&mut self, level: Level) {
        let high_level = level.high_level_qualifier().unwrap_or(ANY_HIGH_LEVEL);
        let levels = self.0.entry(high_level.to_owned()).or_default();
        levels.insert(level.to_string(), level);
    }

    /// The levels that start with a wildcard, and those that start with `high_level`.
    fn candidates(&self, high_level: Option<&str>) -> impl Iterator<Item = &Level> + use<'_> {
        let generic = self.0.get(ANY_HIGH_LEVEL);
        let specific = high_level.and_then(|high_level| self.0.get(high_level));
        let groups = generic.into_iter().chain(specific);
        groups.flat_map(BTreeMap::values)
    }
}

impl Keyed for Dsname {
    type Key = Self;

    fn key(&self) -> &Self {
        self
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn knowing(levels: &[&str]) -> Knowledge {
        let mut knowledge = Knowledge::default();
        for level in levels {
            knowledge.add_level(level.parse().unwrap());
        }
        knowledge
    }

    #[test]
    fn a_level_covers_the_names_in_and_under_it() {
        let knowledge = knowing(&["PAY.PROD", "SYS%.*.LOAD"]);
        for name in ["PAY.PROD", "PAY.PROD.A.B", "SYS2.X.LOAD"] {
            assert!(knowledge.covers_name(&name.parse().unwrap()), "{name}");
        }
        for name in ["PAY", "PAY.PRODS", "PAY.TEST.A", "SYS2.LOAD"] {
            assert!(!knowledge.covers_name(&name.parse().unwrap()), "{name}");
        }
        assert!(!knowledge.has_all_names());
        assert!(Knowledge::whole().has_all_names());
    }

    #[test]
    fn a_level_is_covered_only_if_every_name_that_it_matches_is() {
        let knowledge = knowing(&["PAY.PROD", "BANK.*.LOAD"]);
        let covers = |text: &str| {
            let level: Level = text.parse().unwrap();
            knowledge.covers_level(&level.with_more_qualifiers())
        };
        for level in [
            "PAY.PROD",
            "PAY.PROD.**.X*",
            "BANK.A.LOAD",
            "BANK.A%.LOAD.B",
        ] {
            assert!(covers(level), "{level}");
        }
        for level in ["PAY", "PAY.PROD*", "PAY.*", "BANK.**.LOAD", "BANK.A", "**"] {
            assert!(!covers(level), "{level}");
        }
    }
}
