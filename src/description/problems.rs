//! What is wrong with a description that parses. A problem holds the keys that lead to it, and
//! gets its line later.

use std::fmt::Display;
use std::hash::Hash;

use smallvec::SmallVec;

use super::origin::{Located, Origin, Place, WHOLE_RECORD};
use crate::diagnostic::Severity;

/// Beyond this many, problems are only counted.
const MOST_LISTED: usize = 1000;
const RENAME_OR_REMOVE: &str = "rename or remove one of them";

#[derive(Debug)]
pub struct Problem {
    pub severity: Severity,
    pub place: Place,
    pub message: String,
    pub remedy: String,
    /// The other party to a clash.
    pub other: Option<Place>,
}

impl Problem {
    pub fn error(place: Place, message: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            place,
            message: message.into(),
            remedy: remedy.into(),
            other: None,
        }
    }

    /// Names the other place that has a part in the problem.
    pub fn clashing_with(self, other: Place) -> Self {
        Self {
            other: Some(other),
            ..self
        }
    }
}

/// A remedy, with a guess in front if a declared name is like the one that was written.
pub fn remedy_with_guess(guess: Option<&str>, remedy: &str) -> String {
    match guess {
        Some(guess) => format!("did you mean `{guess}`? If not, {remedy}"),
        None => remedy.to_owned(),
    }
}

#[derive(Debug, Default)]
pub struct Problems {
    listed: Vec<Problem>,
    unlisted: usize,
    error_count: usize,
}

impl Problems {
    pub fn listed(&self) -> &[Problem] {
        &self.listed
    }

    /// How many problems were only counted.
    pub fn unlisted(&self) -> usize {
        self.unlisted
    }

    pub fn has_errors(&self) -> bool {
        self.error_count > 0
    }

    /// A reporter for the problems of one record.
    pub fn at(&mut self, origin: Origin) -> Reporter<'_> {
        Reporter {
            problems: self,
            origin,
            items: SmallVec::new(),
        }
    }

    pub fn push(&mut self, problem: Problem) {
        // Warnings, however many, do not crowd out errors.
        let has_room = match problem.severity {
            Severity::Error => {
                self.error_count += 1;
                self.error_count <= MOST_LISTED
            }
            Severity::Warning => self.listed.len() < MOST_LISTED,
        };
        if has_room {
            self.listed.push(problem);
        } else {
            self.unlisted += 1;
        }
    }

    pub fn append(&mut self, other: Self) {
        self.unlisted += other.unlisted;
        for problem in other.listed {
            self.push(problem);
        }
    }

    /// Keeps the first record of each name, and reports any later one as an error. `kind` is what
    /// the message calls a record, such as "volume".
    pub fn distinct<T, K: Hash + Eq + Display>(
        &mut self,
        kind: &str,
        records: impl Iterator<Item = Located<T>>,
        name_of: impl Fn(&T) -> K,
    ) -> Vec<Located<T>> {
        let mut first_origins = foldhash::HashMap::default();
        let mut distinct = Vec::new();
        for record in records {
            let name = name_of(&record.value);
            let first_origin = *first_origins.entry(name).or_insert(record.origin);
            if first_origin == record.origin {
                distinct.push(record);
                continue;
            }
            let place = record.origin.place().key(WHOLE_RECORD);
            let other = first_origin.place().key(WHOLE_RECORD);
            let message = format!("{kind} {} is declared twice", name_of(&record.value));
            self.push(Problem::error(place, message, RENAME_OR_REMOVE).clashing_with(other));
        }
        distinct
    }
}

/// Reports the problems within one record, each by the key at fault.
pub struct Reporter<'a> {
    problems: &'a mut Problems,
    origin: Origin,
    /// The items that lead further into the record. They become a path only if there is a problem.
    items: SmallVec<[Item; 2]>,
}

#[derive(Clone, Copy)]
struct Item {
    list: &'static str,
    position: usize,
}

impl Reporter<'_> {
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// A reporter for another record.
    pub fn at(&mut self, origin: Origin) -> Reporter<'_> {
        self.problems.at(origin)
    }

    /// A reporter for an item of a list in this record.
    pub fn item(&mut self, list: &'static str, position: usize) -> Reporter<'_> {
        let mut items = self.items.clone();
        items.push(Item { list, position });
        Reporter {
            problems: self.problems,
            origin: self.origin,
            items,
        }
    }

    fn place(&self, key: &str) -> Place {
        let mut place = self.origin.place();
        for item in &self.items {
            place = place.item(item.list, item.position);
        }
        place.key(key)
    }

    pub fn error(&mut self, key: &str, message: impl Into<String>, remedy: impl Into<String>) {
        let error = Problem::error(self.place(key), message, remedy);
        self.problems.push(error);
    }

    pub fn warning(&mut self, key: &str, message: impl Into<String>, remedy: impl Into<String>) {
        let warning = Problem {
            severity: Severity::Warning,
            ..Problem::error(self.place(key), message, remedy)
        };
        self.problems.push(warning);
    }

    /// Keeps the first item of each name, with its position in the list, and reports any later one
    /// as an error.
    pub fn distinct<T, K: Hash + Eq + Display>(
        &mut self,
        list: &'static str,
        items: Vec<T>,
        name_of: impl Fn(&T) -> K,
    ) -> Vec<(usize, T)> {
        let mut first_positions = foldhash::HashMap::default();
        let mut distinct = Vec::with_capacity(items.len());
        for (position, item) in items.into_iter().enumerate() {
            let first = *first_positions.entry(name_of(&item)).or_insert(position);
            if first == position {
                distinct.push((position, item));
                continue;
            }
            let place = self.item(list, position).place(WHOLE_RECORD);
            let other = self.item(list, first).place(WHOLE_RECORD);
            let message = format!("{} is listed twice", name_of(&item));
            let error = Problem::error(place, message, RENAME_OR_REMOVE).clashing_with(other);
            self.problems.push(error);
        }
        distinct
    }

    /// The one value that is given by keys that exclude each other. None or several is an error.
    pub fn exactly_one<T>(
        &mut self,
        values: impl IntoIterator<Item = Option<T>>,
        subject: &str,
        remedy: &str,
    ) -> Option<T> {
        let mut given = values.into_iter().flatten();
        let Some(value) = given.next() else {
            let message = format!("{subject} does not say what it is");
            self.error(WHOLE_RECORD, message, remedy);
            return None;
        };
        if given.next().is_some() {
            let message = format!("{subject} is two things at once");
            self.error(WHOLE_RECORD, message, remedy);
            return None;
        }
        Some(value)
    }
}
