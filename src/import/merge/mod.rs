//! Joining reports, and a description, by name and volume.
//!
//! Each source fills in what the others leave unknown. Where two disagree, the one with more authority stands, and
//! the other gets a warning. Authority follows from a report's kind and path, never from the order of the arguments.

mod cataloging;
mod datasets;
mod entries;
mod spheres;
mod volumes;
mod work;

use std::cmp::Reverse;
use std::fmt::Display;
use std::path::PathBuf;

use super::Imported;
use super::kind::Kind;
use super::report::Report;
use crate::model::{AttributePool, Classes, Parts, SourceId};

pub fn merge(mut parts: Parts, mut reports: Vec<Report>) -> Imported {
    let summary = reports.iter().map(Report::summary).collect();
    reports.sort_by_key(|report| Reverse(report.kind));
    let described = parts.site.sources.len();
    parts
        .site
        .sources
        .extend(reports.iter().map(|report| report.notes.path().to_owned()));
    let mut sources = Sources {
        paths: parts.site.sources.clone(),
        described,
        reports,
        pool: AttributePool::default(),
    };

    let mapped_by_description = volumes::merge(&mut parts, &mut sources);
    entries::merge(&mut parts.entries, &mapped_by_description, &mut sources);
    cataloging::complete(&mut parts, &sources);
    spheres::link(&mut parts.entries, &mut sources);
    work::merge(&mut parts, &mut sources);
    let warnings = sources
        .reports
        .into_iter()
        .flat_map(|report| report.notes.into_warnings())
        .collect();
    Imported {
        parts,
        warnings,
        summary,
    }
}

/// The description's files and then the reports, in falling order of authority.
struct Sources {
    paths: Vec<PathBuf>,
    /// How many of the paths are the description's.
    described: usize,
    reports: Vec<Report>,
    pool: AttributePool,
}

/// A source; the description where it is none of the reports.
type Source = Option<SourceId>;

impl Sources {
    fn id(&self, report: usize) -> Source {
        u16::try_from(self.described + report).ok().map(SourceId)
    }

    fn position(&self, source: Source) -> Option<usize> {
        usize::from(source?.0).checked_sub(self.described)
    }

    fn report(&self, source: Source) -> Option<&Report> {
        self.reports.get(self.position(source)?)
    }

    fn kind(&self, source: Source) -> Option<Kind> {
        self.report(source).map(|report| report.kind)
    }

    fn name(&self, source: Source) -> String {
        let path = source.and_then(|SourceId(position)| self.paths.get(usize::from(position)));
        path.map_or_else(
            || "the description".to_owned(),
            |path| path.display().to_string(),
        )
    }

    fn conflict(&mut self, source: Source, message: impl Display) {
        if let Some(report) = self
            .position(source)
            .and_then(|position| self.reports.get_mut(position))
        {
            report.notes.warn(format_args!("conflict: {message}"));
        }
    }

    /// Warns `loser` of how it differs on some subject from the sources that outrank it.
    fn overrule(
        &mut self,
        loser: Source,
        subject: impl Display,
        differences: Differences,
        winners: &[Source],
    ) {
        for Difference {
            fact,
            kept,
            dropped,
        } in differences.0
        {
            let mut names: Vec<String> = winners
                .iter()
                .take(3)
                .map(|&winner| self.name(winner))
                .collect();
            names.dedup();
            let names = names.join(" or ");
            self.conflict(
                loser,
                format_args!(
                    "{subject} has {fact} {dropped} here, but {kept} in {names}, which stands"
                ),
            );
        }
    }
}

struct Difference {
    fact: &'static str,
    kept: String,
    dropped: String,
}

/// The facts on which two accounts of one thing disagree.
#[derive(Default)]
struct Differences(Vec<Difference>);

impl Differences {
    fn note(&mut self, fact: &'static str, kept: impl Display, dropped: impl Display) {
        self.0.push(Difference {
            fact,
            kept: kept.to_string(),
            dropped: dropped.to_string(),
        });
    }

    /// Fills in an unknown fact, or notes that it is known otherwise.
    fn fill<T: PartialEq + Display>(
        &mut self,
        fact: &'static str,
        kept: &mut Option<T>,
        other: Option<T>,
    ) {
        match (&*kept, other) {
            (None, other) => *kept = other,
            (Some(kept), Some(other)) if *kept != other => self.note(fact, kept, other),
            _ => {}
        }
    }

    fn fill_classes(&mut self, kept: &mut Classes, other: Classes) {
        self.fill("storage class", &mut kept.storage, other.storage);
        self.fill("management class", &mut kept.management, other.management);
        self.fill("data class", &mut kept.data, other.data);
    }
}

/// Fills in the unknown fields on which sources may differ without either being wrong.
macro_rules! fill_quietly {
    ($kept:expr, $other:expr; $($field:ident),+) => {
        $(if $kept.$field.is_none() {
            $kept.$field.clone_from(&$other.$field);
        })+
    };
}
use fill_quietly;
