//! A row of HEALTH: a fault, a data set with space to win back, or all the findings of a kind.

use super::commands::{cure_command, cure_risk, remedy_command, remedy_risk, show_command};
use super::identity::{kind, links};
use super::wording::{effect, problem, waste_effect, waste_problem, waste_summary};
use crate::command::reply::{Cell, Links, blank, columns};
use crate::engine::health::{Cure, Finding, Remedy, Severity, Waste, WasteKind, WasteList};
use crate::engine::inspect::{Fact, ListedDataset};
use crate::model::{Geometry, Keyword};
use crate::wording::counted;

pub enum FindingRow<'a> {
    Fault(&'a Finding),
    Waste {
        waste: &'a Waste,
        dataset: ListedDataset<'a>,
        list: &'a WasteList,
    },
    Summary(&'a Summary),
}

/// All the findings of one kind and severity.
#[derive(Clone)]
pub struct Summary {
    pub count: usize,
    kind: &'static str,
    severity: Severity,
    effect: &'static str,
    /// For a fault, the object of the first.
    example: String,
    waste: Option<WasteKind>,
    tracks: Fact<u64>,
    bytes: Fact<u64>,
    /// How many of its data sets have a size that is not known.
    unknown: usize,
}

impl Summary {
    /// A summary that has yet to count anything.
    pub fn of_fault(fault: &Finding) -> Self {
        Self {
            count: 0,
            kind: kind(fault),
            severity: fault.severity(),
            effect: effect(fault),
            example: FindingRow::Fault(fault).name(),
            waste: None,
            tracks: Fact::NotApplicable,
            bytes: Fact::NotApplicable,
            unknown: 0,
        }
    }

    pub fn is_of(&self, fault: &Finding) -> bool {
        self.kind == kind(fault) && self.severity == fault.severity()
    }

    /// `None` if there is nothing in `of_one_kind`.
    pub fn of_waste(of_one_kind: &[Waste]) -> Option<Self> {
        let kind = of_one_kind.first()?.kind;
        let mut tracks = 0;
        let mut bytes = 0;
        let mut unknown = 0;
        for waste in of_one_kind {
            match waste.tracks {
                Fact::Known(amount) => {
                    tracks += u64::from(amount.0);
                    bytes += waste.bytes.known().unwrap_or(0);
                }
                Fact::Unknown => unknown += 1,
                Fact::NotApplicable => {}
            }
        }
        let is_known = tracks > 0 || unknown == 0;
        Some(Self {
            count: of_one_kind.len(),
            kind: kind.word(),
            severity: Severity::Info,
            effect: waste_effect(kind),
            example: String::new(),
            waste: Some(kind),
            tracks: Fact::known_or_unknown(is_known.then_some(tracks)),
            bytes: Fact::known_or_unknown(is_known.then_some(bytes)),
            unknown,
        })
    }

    fn problem(&self) -> String {
        match self.waste {
            Some(kind) => waste_summary(kind, self.count, self.bytes.known(), self.unknown),
            None => format!(
                "{}, the first on {}.",
                counted(self.count, "such finding"),
                self.example
            ),
        }
    }

    fn show_command(&self) -> String {
        match self.waste {
            Some(_) => format!("HEALTH WHERE('kind=\"{}\"')", self.kind),
            None => format!(
                "HEALTH WHERE('kind=\"{}\" severity={}')",
                self.kind, self.severity
            ),
        }
    }
}

impl<'a> FindingRow<'a> {
    pub fn of_waste(list: &'a WasteList, position: usize) -> Option<Self> {
        let waste = list.found.get(position)?;
        Some(Self::Waste {
            waste,
            dataset: list.dataset(waste)?,
            list,
        })
    }

    fn name(&self) -> String {
        match (self, self.leads_to()) {
            (Self::Summary(summary), _) => format!("({})", summary.kind),
            (
                _,
                Links {
                    dsname: Some(dsname),
                    ..
                },
            ) => dsname.to_string(),
            (
                _,
                Links {
                    volser: Some(volser),
                    ..
                },
            ) => volser.to_string(),
            _ => String::new(),
        }
    }

    fn leads_to(&self) -> Links {
        match self {
            Self::Fault(fault) => links(fault),
            // The serial tells it from a fault of the same data set.
            Self::Waste { dataset, .. } => Links {
                serial: u32::MAX,
                ..Links::dataset(dataset.entry.name)
            },
            Self::Summary(summary) => Links {
                serial: summary.severity as u32,
                ..Links::default()
            },
        }
    }

    fn severity(&self) -> Cell {
        let severity = match self {
            Self::Fault(fault) => fault.severity(),
            Self::Waste { .. } => Severity::Info,
            Self::Summary(summary) => summary.severity,
        };
        Cell::alert_if(severity == Severity::Error, severity)
    }

    fn kind(&self) -> &'static str {
        match self {
            Self::Fault(fault) => kind(fault),
            Self::Waste { waste, .. } => waste.kind.word(),
            Self::Summary(summary) => summary.kind,
        }
    }

    fn problem(&self) -> String {
        match self {
            Self::Fault(fault) => problem(fault),
            Self::Waste { waste, dataset, .. } => waste_problem(waste.kind, dataset),
            Self::Summary(summary) => summary.problem(),
        }
    }

    fn effect(&self) -> &'static str {
        match self {
            Self::Fault(fault) => effect(fault),
            Self::Waste { waste, .. } => waste_effect(waste.kind),
            Self::Summary(summary) => summary.effect,
        }
    }

    fn remedy(&self) -> Option<Remedy> {
        match self {
            Self::Waste { waste, list, .. } => list.remedy(waste),
            Self::Fault(_) | Self::Summary(_) => None,
        }
    }

    fn cure(&self) -> Option<Cell> {
        let command = match self {
            Self::Fault(fault) => cure_command(Cure::of(fault)?),
            _ => remedy_command(self.remedy()?),
        };
        Some(Cell::command(command))
    }

    fn risk(&self) -> Option<&'static str> {
        match self {
            Self::Fault(fault) => cure_risk(Cure::of(fault)?),
            _ => remedy_risk(self.remedy()?),
        }
    }

    fn show(&self) -> String {
        match self {
            Self::Fault(fault) => show_command(fault),
            Self::Waste { dataset, .. } => format!("INFO '{}'", dataset.entry.name),
            Self::Summary(summary) => summary.show_command(),
        }
    }

    fn count(&self) -> usize {
        match self {
            Self::Fault(_) | Self::Waste { .. } => 1,
            Self::Summary(summary) => summary.count,
        }
    }

    fn tracks(&self) -> Fact<u64> {
        match self {
            Self::Fault(_) => Fact::NotApplicable,
            Self::Waste { waste, .. } => waste.tracks.derive(|tracks| Some(tracks.0.into())),
            Self::Summary(summary) => summary.tracks,
        }
    }

    fn bytes(&self) -> Fact<u64> {
        match self {
            Self::Fault(_) => Fact::NotApplicable,
            Self::Waste { waste, .. } => waste.bytes,
            Self::Summary(summary) => summary.bytes,
        }
    }

    fn unknown(&self) -> usize {
        match self {
            Self::Summary(summary) => summary.unknown,
            _ => usize::from(self.tracks() == Fact::Unknown),
        }
    }

    fn disk(&self) -> Geometry {
        match self {
            Self::Waste { dataset, .. } => dataset.geometry(),
            Self::Fault(_) | Self::Summary(_) => Geometry::D3390,
        }
    }
}

columns! {
    "findings" for FindingRow<'_> as row, label: row.name(), links: row.leads_to(),
        geometry: row.disk();
    /// The volume or data set. A kind in parentheses stands for all the findings of that kind.
    name "Object" 24 main => row.name(),
    /// ERROR if something fails now, WARNING if something will, and INFO for space to win back.
    severity "Severity" 8 main => row.severity(),
    /// The kind of finding.
    kind "Finding" 14 main => row.kind(),
    /// What is wrong.
    problem "What is wrong" 62 main => row.problem(),
    /// What it will cause.
    effect "What it will cause" 70 => row.effect(),
    /// The command that cures it, where one does.
    cure "Cure" 60 main => blank(row.cure()),
    /// The command that shows the object.
    show "To look at it" 50 => Cell::command(row.show()),
    /// What the cure may lose.
    risk "Risk" 60 => blank(row.risk()),
    /// How many findings the row stands for.
    findings "Count" -7 [Count] => row.count(),
    /// The tracks that could be won back.
    tracks "Tracks" -9 [Tracks] => row.tracks(),
    /// The capacity of those tracks, in bytes.
    bytes "Size" -8 [Bytes] => row.bytes(),
    /// How many of its data sets have a size that is not known.
    unknown "Unknown" -7 [Count] => row.unknown(),
}
