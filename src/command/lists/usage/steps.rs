//! The commands that lead from a row of USAGE to what it adds up.

use crate::engine::inspect::DatasetListQuery;
use crate::engine::space_use::{GroupBy, GroupKey, GroupUse, Grouping};
use crate::model::{CatalogVolser, Dsname, Level};
use crate::operands::quote;

/// What a list of USAGE was asked for.
pub struct Steps {
    pub query: DatasetListQuery,
    pub grouping: Grouping,
    /// The text of its WHERE.
    pub terms: Option<String>,
    /// Whether it is in order of growth, as the steps down from it then are too.
    pub follows_growth: bool,
}

/// The operands that pick some data sets, for USAGE and DSLIST alike.
struct Scope {
    level: Option<String>,
    volume: Option<String>,
    terms: Vec<String>,
}

impl Steps {
    pub fn down(&self, group: &GroupUse) -> String {
        let scope = self.scope_of(group);
        let order = if self.follows_growth {
            " SORT(growth)"
        } else {
            ""
        };
        let GroupKey::Level(level) = group.key else {
            return format!("USAGE{}{order}", scope.operands());
        };
        let levels_below = group.most_qualifiers.saturating_sub(self.grouping.depth);
        // A list of data sets would show neither growth nor those that have gone.
        if self.follows_growth && levels_below == 0 {
            return format!("CHANGES WHERE('name={level}')");
        }
        if !self.follows_growth && (levels_below <= 1 || group.datasets == 1) {
            return self.to_datasets(group);
        }
        let mut command = format!("USAGE{}", scope.operands());
        if !self.can_be_level(level) {
            command += &format!(" DEPTH({})", self.grouping.depth + 1);
        }
        command + order
    }

    pub fn to_datasets(&self, group: &GroupUse) -> String {
        format!("DSLIST{} SORT(tracks)", self.scope_of(group).operands())
    }

    /// Whether all that is under some qualifiers belongs to their row.
    fn can_be_level(&self, qualifiers: Dsname) -> bool {
        let is_within_query = match &self.query.level {
            Some(level) => level
                .clone()
                .with_more_qualifiers()
                .includes(&Level::under(qualifiers)),
            None => true,
        };
        is_within_query && qualifiers.qualifier_count() == self.grouping.depth
    }

    fn scope_of(&self, group: &GroupUse) -> Scope {
        let mut scope = Scope {
            level: self.query.level.as_ref().map(Level::to_string),
            volume: self.query.volumes.as_ref().map(ToString::to_string),
            terms: self.terms.iter().cloned().collect(),
        };
        match group.key {
            GroupKey::Level(level) if self.can_be_level(level) => {
                scope.level = Some(level.to_string())
            }
            GroupKey::Volume(serial) if self.is_vtoc_of(serial, group) => {
                scope.volume = Some(serial.to_string());
            }
            key => scope.terms.push(self.term_for(key)),
        }
        scope
    }

    /// Whether a volume's row can be listed from its VTOC, which gives each data set's share of it.
    /// A tape has none, and a volume that is offline gives no sizes.
    fn is_vtoc_of(&self, serial: CatalogVolser, group: &GroupUse) -> bool {
        let has_sizes = group.tracks().is_some_and(|tracks| tracks > 0);
        serial.direct().is_some()
            && (has_sizes || group.growth != 0)
            && serial != CatalogVolser::MIGRATED
    }

    /// The term that the data sets of a group meet.
    fn term_for(&self, key: GroupKey) -> String {
        match key {
            GroupKey::Level(level) if level.qualifier_count() < self.grouping.depth => {
                format!("name={level}")
            }
            GroupKey::Level(level) => format!("name={level},{level}.*"),
            GroupKey::Age(band) => match band.last_day {
                Some(last_day) => format!("idle_days>={} idle_days<={last_day}", band.first_day),
                None => format!("idle_days>={}", band.first_day),
            },
            _ => format!("{}={key}", column_of(self.grouping.by)),
        }
    }
}

/// The column of a data set list that has what the groups go by.
fn column_of(by: GroupBy) -> &'static str {
    match by {
        GroupBy::Qualifier => "name",
        GroupBy::Volume => "volume",
        GroupBy::StorageGroup => "storage_group",
        GroupBy::StorageClass => "storage_class",
        GroupBy::ManagementClass => "management_class",
        GroupBy::Organization => "dsorg",
        GroupBy::Age => "idle_days",
    }
}

impl Scope {
    /// Each has a blank in front.
    fn operands(&self) -> String {
        let mut text = String::new();
        if let Some(level) = &self.level {
            // The quotes keep a level such as EXACT from being taken for a keyword.
            text += &format!(" {}", quote(level));
        }
        if let Some(volume) = &self.volume {
            text += &format!(" VOLUME({volume})");
        }
        let terms = match &self.terms[..] {
            [] => return text,
            [only] => only.clone(),
            several => format!("({})", several.join(") (")),
        };
        text + &format!(" WHERE({})", quote(&terms))
    }
}
