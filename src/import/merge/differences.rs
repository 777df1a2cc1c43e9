//! Filling in one account of a thing from another, and noting where the two disagree.

use std::fmt::Display;

use crate::model::Classes;

/// A fact on which two accounts disagree, with both values as a message shows them.
pub struct Difference {
    pub fact: &'static str,
    pub kept: String,
    pub dropped: String,
}

#[derive(Default)]
pub struct Differences(Vec<Difference>);

impl Differences {
    pub fn add(&mut self, fact: &'static str, kept: impl Display, dropped: impl Display) {
        self.0.push(Difference {
            fact,
            kept: kept.to_string(),
            dropped: dropped.to_string(),
        });
    }

    /// Notes a difference if both accounts know a fact, and disagree on it.
    pub fn compare<T: PartialEq + Display>(
        &mut self,
        fact: &'static str,
        kept: Option<T>,
        other: Option<T>,
    ) {
        if let Some(kept) = kept
            && let Some(other) = other
            && kept != other
        {
            self.add(fact, kept, other);
        }
    }

    /// Fills in a fact that is unknown, or notes that the other account disagrees on it.
    pub fn fill<T: PartialEq + Display>(
        &mut self,
        fact: &'static str,
        kept: &mut Option<T>,
        other: Option<T>,
    ) {
        if kept.is_none() {
            *kept = other;
        } else {
            self.compare(fact, kept.as_ref(), other.as_ref());
        }
    }

    pub fn fill_classes(&mut self, kept: &mut Classes, other: Classes) {
        self.fill("storage class", &mut kept.storage, other.storage);
        self.fill("management class", &mut kept.management, other.management);
        self.fill("data class", &mut kept.data, other.data);
    }

    pub fn into_list(self) -> Vec<Difference> {
        self.0
    }
}

/// Fills in an unknown fact on which sources may differ without either being wrong.
pub fn fill_quietly<T: Clone>(kept: &mut Option<T>, other: &Option<T>) {
    if kept.is_none() {
        kept.clone_from(other);
    }
}
