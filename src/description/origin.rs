//! Where in a description something was said, by the keys and positions that lead to it.

/// A top-level list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum List {
    Systems,
    Users,
    Volumes,
    Gdgs,
    Aliases,
    Clusters,
    Paths,
    Datasets,
    Contents,
    Jobs,
    Regions,
    Faults,
}

impl List {
    fn key(self) -> &'static str {
        match self {
            Self::Systems => "systems",
            Self::Users => "users",
            Self::Volumes => "volumes",
            Self::Gdgs => "gdgs",
            Self::Aliases => "aliases",
            Self::Clusters => "clusters",
            Self::Paths => "paths",
            Self::Datasets => "datasets",
            Self::Contents => "contents",
            Self::Jobs => "jobs",
            Self::Regions => "regions",
            Self::Faults => "faults",
        }
    }
}

/// The key of a cluster's record under which one of its components is described.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ComponentKey {
    Data,
    Index,
}

impl ComponentKey {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Data => "data",
            Self::Index => "index",
        }
    }
}

/// The record that something came from, in few enough bytes to keep for every data set.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Origin {
    /// The position of the file among the description's files.
    pub file: u16,
    pub list: List,
    position: u32,
    /// Set for a record in a cluster's `alternate_indexes`.
    alternate_index: Option<u16>,
    /// Set for the record of a component within that of its cluster.
    component: Option<ComponentKey>,
}

impl Origin {
    pub fn new(file: u16, list: List, position: usize) -> Self {
        Self {
            file,
            list,
            position: position as u32,
            alternate_index: None,
            component: None,
        }
    }

    /// The origin of one of this cluster's alternate indexes.
    pub fn alternate_index(self, position: usize) -> Self {
        Self {
            alternate_index: u16::try_from(position).ok(),
            ..self
        }
    }

    /// The origin of one of this cluster's components.
    pub fn component(self, key: ComponentKey) -> Self {
        Self {
            component: Some(key),
            ..self
        }
    }

    /// The place of the record itself.
    pub fn place(self) -> Place {
        let mut place = Place::new(self.file, format!("{}/{}", self.list.key(), self.position));
        if let Some(position) = self.alternate_index {
            place = place.item("alternate_indexes", position.into());
        }
        if let Some(component) = self.component {
            place = place.key(component.as_str());
        }
        place
    }
}

/// A value in a file.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Place {
    /// The position of the file among the description's files.
    pub file: u16,
    /// In the form that [`crate::yaml::lines_of`] takes.
    pub path: String,
}

/// In place of a key, this stands for the record as a whole.
pub const WHOLE_RECORD: &str = "";

impl Place {
    pub fn new(file: u16, path: impl Into<String>) -> Self {
        Self {
            file,
            path: path.into(),
        }
    }

    /// The place of a key of the record that is here.
    pub fn key(self, key: &str) -> Self {
        Self::new(self.file, format!("{}/{key}", self.path))
    }

    /// The place of an item in a list of the record that is here.
    pub fn item(self, list: &str, position: usize) -> Self {
        Self::new(self.file, format!("{}/{list}/{position}", self.path))
    }
}

/// A value, with the record that it came from.
pub struct Located<T> {
    pub origin: Origin,
    pub value: T,
}

/// The values alone.
pub fn without_origins<T>(values: Vec<Located<T>>) -> impl Iterator<Item = T> {
    values.into_iter().map(|located| located.value)
}
