//! What is wrong with a description that parses. A problem notes the keys that lead to it, and gets its line later.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::hash::Hash;

use super::files::SourceFile;
use crate::diagnostic::{Diagnostic, Severity};
use crate::yaml;

/// Beyond this many, problems are only counted.
const MOST_REPORTED: usize = 1000;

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

/// The record that something came from, in few enough bytes to keep for every data set.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Origin {
    pub file: u16,
    pub list: List,
    position: u32,
    alternate_index: Option<u16>,
    component: Option<Component>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Component {
    Data,
    Index,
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

    pub fn path(&self) -> String {
        let mut path = format!("{:?}/{}", self.list, self.position);
        if let Some(position) = self.alternate_index {
            path += &format!("/alternate_indexes/{position}");
        }
        if let Some(component) = self.component {
            path += &format!("/{component:?}");
        }
        path.to_ascii_lowercase()
    }
}

/// A value in a file, by the path that [`yaml::lines_of`] takes.
#[derive(Debug, Clone)]
pub struct Place {
    pub file: u16,
    pub path: String,
}

#[derive(Debug)]
struct Problem {
    severity: Severity,
    place: Place,
    message: String,
    remedy: String,
    /// The other party to a clash.
    other: Option<Place>,
}

#[derive(Debug, Default)]
pub struct Problems {
    found: Vec<Problem>,
    errors: usize,
    unlisted: usize,
}

impl Problems {
    pub fn at(&mut self, origin: Origin) -> Notes<'_> {
        Notes {
            problems: self,
            origin,
            items: Default::default(),
        }
    }

    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    /// Notes an error at a place, and the other place that has a part in it.
    pub fn error(
        &mut self,
        place: Place,
        other: Option<Place>,
        message: String,
        remedy: impl Into<String>,
    ) {
        self.push(Problem {
            severity: Severity::Error,
            place,
            message,
            remedy: remedy.into(),
            other,
        });
    }

    fn push(&mut self, problem: Problem) {
        let is_error = problem.severity == Severity::Error;
        self.errors += usize::from(is_error);
        // Warnings, however many, do not crowd out errors.
        if (if is_error {
            self.errors
        } else {
            self.found.len()
        }) <= MOST_REPORTED
        {
            self.found.push(problem);
        } else {
            self.unlisted += 1;
        }
    }

    pub fn absorb(&mut self, other: Self) {
        self.unlisted += other.unlisted;
        other
            .found
            .into_iter()
            .for_each(|problem| self.push(problem));
    }

    /// Reads again each file that has a problem, to find the lines.
    pub fn into_diagnostics(self, files: &[SourceFile]) -> Vec<Diagnostic> {
        let mut wanted: BTreeMap<u16, Vec<&str>> = BTreeMap::new();
        for place in self
            .found
            .iter()
            .flat_map(|problem| [&problem.place].into_iter().chain(&problem.other))
        {
            wanted.entry(place.file).or_default().push(&place.path);
        }
        let mut lines = BTreeMap::new();
        for (file, paths) in wanted {
            let text = files[usize::from(file)].text().unwrap_or_default();
            let quoted: Vec<&str> = text.lines().collect();
            for (path, line) in paths.iter().zip(yaml::lines_of(&text, &paths)) {
                let line = quoted
                    .get(line - 1)
                    .map(|quoted| (line, quoted.chars().take(200).collect()));
                lines.insert((file, *path), line);
            }
        }
        let line_of = |place: &Place| -> Option<(usize, String)> {
            lines.get(&(place.file, place.path.as_str()))?.clone()
        };
        let path_of = |place: &Place| files[usize::from(place.file)].path();
        let diagnostic = |problem: &Problem| {
            let other = problem.other.as_ref().map(|other| match line_of(other) {
                Some((line, _)) => format!(" (see {}:{line})", path_of(other).display()),
                None => format!(" (see {})", path_of(other).display()),
            });
            let message = format!("{}{}", problem.message, other.unwrap_or_default());
            let diagnostic =
                Diagnostic::error(path_of(&problem.place), message).remedy(&problem.remedy);
            let diagnostic = Diagnostic {
                severity: problem.severity,
                ..diagnostic
            };
            line_of(&problem.place)
                .into_iter()
                .fold(diagnostic, |it, (line, quoted)| it.at(line, &quoted))
        };
        let mut diagnostics: Vec<Diagnostic> = self.found.iter().map(diagnostic).collect();
        diagnostics.sort_by(|a, b| (&a.file, &a.line).cmp(&(&b.file, &b.line)));
        diagnostics.dedup();
        if let Some(last) = self.found.last().filter(|_| self.unlisted > 0) {
            let message = format!(
                "{} more problems, here and in other files, are not listed",
                self.unlisted
            );
            diagnostics.push(Diagnostic::warning(path_of(&last.place), message));
        }
        diagnostics
    }
}

/// Takes note of problems within one record.
pub struct Notes<'a> {
    problems: &'a mut Problems,
    origin: Origin,
    /// The lists, and the positions in them, that lead further in.
    items: smallvec::SmallVec<[(&'static str, usize); 2]>,
}

impl Notes<'_> {
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// For an item of a list in this record.
    pub fn item(&mut self, list: &'static str, position: usize) -> Notes<'_> {
        let mut items = self.items.clone();
        items.push((list, position));
        Notes {
            problems: self.problems,
            origin: self.origin,
            items,
        }
    }

    pub fn alternate_index(&mut self, position: usize) -> Notes<'_> {
        self.problems.at(Origin {
            alternate_index: position.try_into().ok(),
            ..self.origin
        })
    }

    /// For a cluster's `data` or `index`.
    pub fn component(&mut self, key: &str) -> Notes<'_> {
        let component = Some(if key == "data" {
            Component::Data
        } else {
            Component::Index
        });
        self.problems.at(Origin {
            component,
            ..self.origin
        })
    }

    /// The place of a key, or with an empty key that of the record.
    pub fn place(&self, key: &str) -> Place {
        let items = self
            .items
            .iter()
            .map(|(list, position)| format!("/{list}/{position}"));
        Place {
            file: self.origin.file,
            path: format!("{}{}/{key}", self.origin.path(), items.collect::<String>()),
        }
    }

    pub fn error(&mut self, key: &str, message: impl Into<String>, remedy: impl Into<String>) {
        self.problems
            .error(self.place(key), None, message.into(), remedy);
    }

    /// An error in which another place has a part.
    pub fn clash(&mut self, key: &str, other: Place, message: String, remedy: &str) {
        self.problems
            .error(self.place(key), Some(other), message, remedy);
    }

    pub fn warning(&mut self, key: &str, message: impl Into<String>, remedy: impl Into<String>) {
        let (place, message, remedy) = (self.place(key), message.into(), remedy.into());
        self.problems.push(Problem {
            severity: Severity::Warning,
            place,
            message,
            remedy,
            other: None,
        });
    }

    /// The items of a list with their positions, but for those that repeat a name, which are errors.
    pub fn distinct<T, K>(
        &mut self,
        list: &'static str,
        items: Vec<T>,
        name: impl Fn(&T) -> K,
    ) -> Vec<(usize, T)>
    where
        K: Hash + Eq + Display,
    {
        let mut first = foldhash::HashMap::default();
        let is_new = |(position, item): &(usize, T)| {
            let earlier = *first.entry(name(item)).or_insert(*position);
            if earlier != *position {
                let (other, message) = (
                    self.item(list, earlier).place(""),
                    format!("{} is listed twice", name(item)),
                );
                self.item(list, *position).clash(
                    "",
                    other,
                    message,
                    "rename or remove one of them",
                );
            }
            earlier == *position
        };
        items.into_iter().enumerate().filter(is_new).collect()
    }

    /// The one value out of keys that exclude each other.
    pub fn only_one<T>(
        &mut self,
        values: impl IntoIterator<Item = Option<T>>,
        what: &str,
        remedy: &str,
    ) -> Option<T> {
        let mut given = values.into_iter().flatten();
        match (given.next(), given.next()) {
            (Some(value), None) => return Some(value),
            (None, _) => self.error("", format!("{what} does not say what it is"), remedy),
            (Some(_), Some(_)) => self.error("", format!("{what} is two things at once"), remedy),
        }
        None
    }
}
