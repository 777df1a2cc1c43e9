//! The variables in which LISTDSI describes a data set.

use std::fmt::Display;

use crate::command::Field;
use crate::engine::listdsi::{Details, Found, Location};
use crate::model::{
    Attributes, Dataset, Date, Dsntype, Dsorg, Geometry, SpaceUnit, Tracks, Unit, Used, percent,
};

/// What the variables are read from.
pub struct Facts<'a> {
    location: &'a Location,
    details: &'a Details,
    dataset: &'a Dataset,
    attributes: &'a Attributes,
    geometry: Option<Geometry>,
}

/// A name, what it means, and its value where it has one.
type Variable = (&'static str, &'static str, fn(&Facts) -> Option<String>);

pub const VARIABLES: &[Variable] = &[
    (
        "SYSDSNAME",
        "Data set name; for an alias, the real name",
        |it| text(it.location.name),
    ),
    ("SYSVOLUME", "First volume, or the one asked for", |it| {
        text(it.location.volser?)
    }),
    ("SYSUNIT", "Generic device type", |it| {
        text(it.location.unit?)
    }),
    ("SYSDSORG", "Organization", |it| {
        or(it.attributes.dsorg, "???")
    }),
    ("SYSRECFM", "Record format", |it| {
        or(it.attributes.recfm, "??????")
    }),
    ("SYSLRECL", "Record length", |it| {
        text(
            it.attributes
                .lrecl
                .or_else(|| it.attributes.recfm?.is_undefined().then_some(0))?,
        )
    }),
    ("SYSBLKSIZE", "Block size", |it| {
        text(it.attributes.blksize?)
    }),
    ("SYSKEYLEN", "Key length", |it| {
        or(it.attributes.key_length, "0")
    }),
    ("SYSALLOC", "Space allocated, in SYSUNITS", |it| {
        text(it.in_units(it.details.tracks()?)?)
    }),
    ("SYSUSED", "Space used, in SYSUNITS", |it| {
        it.unless_pdse(it.used_tracks().and_then(|used| it.in_units(used)))
    }),
    ("SYSUSEDPAGES", "PDSE: 4 KiB pages used", |it| {
        text(it.used_pages()?)
    }),
    ("SYSPRIMARY", "Primary quantity, in SYSUNITS", |it| {
        text(it.primary()?)
    }),
    ("SYSSECONDS", "Secondary quantity, in SYSUNITS", |it| {
        text(
            it.attributes
                .space
                .secondary
                .or(it.attributes.space.primary.and(Some(0)))?,
        )
    }),
    ("SYSUNITS", "Unit of space", |it| text(it.unit_of_space())),
    ("SYSEXTENTS", "Extents allocated", |it| {
        text(it.details.total(Dataset::extent_count)?)
    }),
    ("SYSUSEDEXTENTS", "Extents used", |it| {
        it.unless_pdse(it.details.total(Dataset::used_extents))
    }),
    ("SYSCREATE", "Creation date, as year/day", |it| {
        it.dataset.created.map(Date::julian)
    }),
    ("SYSREFDATE", "Date last referenced", |it| {
        it.dataset.referenced.map(Date::julian)
    }),
    ("SYSEXDATE", "Expiry date; 0 for none", |it| {
        or(it.dataset.expires.map(Date::julian), "0")
    }),
    ("SYSPASSWORD", "What a password protects against", |it| {
        or(it.attributes.password, "NONE")
    }),
    ("SYSRACFA", "Kind of RACF profile", |it| {
        or(
            it.details
                .generic_profile
                .map(|generic| if generic { "GENERIC" } else { "DISCRETE" }),
            "NONE",
        )
    }),
    ("SYSUPDATED", "Changed since the last backup", |it| {
        yes_or_no(it.attributes.changed?)
    }),
    ("SYSTRKSCYL", "Tracks a cylinder", |it| {
        text(it.geometry?.tracks_per_cylinder)
    }),
    ("SYSBLKSTRK", "Blocks a track", |it| {
        it.unless_pdse(
            it.geometry
                .and_then(|shape| it.attributes.blocks_per_track(shape)),
        )
    }),
    (
        "SYSADIRBLK",
        "DIRECTORY: directory blocks allocated",
        |it| {
            let it = it.with_directory()?;
            if it.attributes.is_pdse() {
                text("NO_LIM")
            } else {
                text(it.attributes.directory_blocks?)
            }
        },
    ),
    ("SYSUDIRBLK", "DIRECTORY: directory blocks used", |it| {
        if it.with_directory()?.attributes.is_pdse() {
            text("N/A")
        } else {
            text(it.dataset.contents.used_directory_blocks()?)
        }
    }),
    ("SYSMEMBERS", "DIRECTORY: members, aliases included", |it| {
        text(it.with_directory()?.dataset.contents.members()?.len())
    }),
    ("SYSDSSMS", "Type of data set", |it| text(it.kind()?)),
    ("SYSDATACLASS", "SMSINFO: data class", |it| {
        text(
            it.attributes
                .classes
                .data
                .filter(|_| it.details.classes_read)?,
        )
    }),
    ("SYSSTORCLASS", "SMSINFO: storage class", |it| {
        text(
            it.attributes
                .classes
                .storage
                .filter(|_| it.details.classes_read)?,
        )
    }),
    ("SYSMGMTCLASS", "SMSINFO: management class", |it| {
        text(
            it.attributes
                .classes
                .management
                .filter(|_| it.details.classes_read)?,
        )
    }),
    ("SYSSEQDSNTYPE", "Format of a sequential data set", |it| {
        or(it.attributes.dsntype, "BASIC")
            .filter(|_| it.attributes.dsorg.is_some_and(Dsorg::is_sequential))
    }),
    ("SYSEATTR", "EATTR, if it was specified", |it| {
        text(it.attributes.eattr?)
    }),
    (
        "SYSEADSCB",
        "Has extended attributes (format-8 and -9 DSCBs)",
        |it| yes_or_no(it.details.extended_attributes),
    ),
    ("SYSALLOCPAGES", "PDSE: pages allocated", |it| {
        text(it.pages(it.details.tracks()?)?)
    }),
    (
        "SYSUSEDPERCENT",
        "PDSE: share of pages used, rounded down",
        |it| text(it.used_percent()?),
    ),
    ("SYSNUMVOLS", "Number of volumes", |it| {
        it.location.volser.and(text(it.location.volumes.len()))
    }),
    ("SYSVOLUMES", "All the volumes", |it| {
        text(
            it.location
                .volumes
                .iter()
                .map(|volser| format!("{volser:6} "))
                .collect::<String>()
                .trim_end(),
        )
    }),
    (
        "SYSCREATETIME",
        "With extended attributes: time of creation",
        |it| text(it.attributes.creator.time?),
    ),
    (
        "SYSCREATESTEP",
        "With extended attributes: creating step",
        |it| text(it.attributes.creator.step?),
    ),
    (
        "SYSCREATEJOB",
        "With extended attributes: creating job",
        |it| text(it.attributes.creator.job?),
    ),
    ("SYSDSVERSION", "PDSE: version", |it| {
        or(it.pdse()?.pdse_version, "1")
    }),
    ("SYSMAXGENS", "PDSE: most generations of a member", |it| {
        or(it.pdse()?.max_generations, "0")
    }),
    ("SYSENCRYPT", "Is encrypted", |it| {
        yes_or_no(it.attributes.key_label.is_some())
    }),
    ("SYSKEYLABEL", "Label of its encryption key", |it| {
        text(it.attributes.key_label.as_ref()?)
    }),
];

/// The variables that say how the call ended, and what each means.
pub const OUTCOME: [(&str, &str); 3] = [
    ("SYSREASON", "Reason code, in four digits"),
    (
        "SYSMSGLVL1",
        "First-level message, unless the function code is 0",
    ),
    ("SYSMSGLVL2", "Second-level message, which gives the reason"),
];

/// Every variable that describes the data set, empty where it has no value.
pub fn values(found: Option<&Found>) -> Vec<Field> {
    let value = |&(name, _, read): &Variable| {
        let Found {
            location, details, ..
        } = found?;
        let Some(details) = details else {
            return of_vsam(name, location);
        };
        let (dataset, geometry) = (&details.dataset, location.unit.and_then(Unit::geometry));
        read(&Facts {
            location,
            details,
            dataset,
            attributes: &dataset.attributes,
            geometry,
        })
    };
    VARIABLES
        .iter()
        .map(|variable| {
            Field::new(variable.0, value(variable).unwrap_or_default()).meaning(variable.1)
        })
        .collect()
}

fn of_vsam(variable: &str, location: &Location) -> Option<String> {
    match variable {
        "SYSDSNAME" => text(location.name),
        "SYSVOLUME" => text(location.volser?),
        "SYSUNIT" => text(location.unit?),
        "SYSDSORG" => text(Dsorg::Vs),
        "SYSRECFM" => text("??????"),
        _ => text("????????"),
    }
}

fn text(value: impl Display) -> Option<String> {
    Some(value.to_string())
}

fn or(value: Option<impl Display>, default: &str) -> Option<String> {
    value.map_or_else(|| text(default), text)
}

fn yes_or_no(yes: bool) -> Option<String> {
    text(if yes { "YES" } else { "NO" })
}

impl Facts<'_> {
    fn pdse(&self) -> Option<&Attributes> {
        Some(self.attributes).filter(|attributes| attributes.is_pdse())
    }

    fn unless_pdse(&self, figure: Option<u32>) -> Option<String> {
        if self.attributes.is_pdse() {
            text("N/A")
        } else {
            text(figure?)
        }
    }

    fn with_directory(&self) -> Option<&Self> {
        self.details.directory_read.then_some(self)
    }

    fn in_units(&self, tracks: Tracks) -> Option<u32> {
        match self.attributes.space.unit {
            None | Some(SpaceUnit::Tracks) => Some(tracks.0),
            _ => self.attributes.to_units(tracks, self.geometry?),
        }
    }

    fn unit_of_space(&self) -> &'static str {
        match self
            .attributes
            .space
            .unit
            .or(self.details.tracks().map(|_| SpaceUnit::Tracks))
        {
            Some(SpaceUnit::Cylinders) => "CYLINDER",
            Some(SpaceUnit::Tracks) => "TRACK",
            Some(SpaceUnit::Blocks) => "BLOCK",
            None => "????????",
        }
    }

    /// What was asked for, or else the size of the first extent, which is all that a VTOC keeps.
    fn primary(&self) -> Option<u32> {
        self.attributes
            .space
            .primary
            .or_else(|| self.in_units(self.dataset.pieces.first()?.extent()?.tracks))
    }

    fn used_tracks(&self) -> Option<Tracks> {
        self.details.total(Dataset::used_tracks)
    }

    fn pages(&self, tracks: Tracks) -> Option<u32> {
        self.pdse().and(Some(
            tracks.0.saturating_mul(self.geometry?.pages_per_track()),
        ))
    }

    fn used_pages(&self) -> Option<u32> {
        match self.pdse().and(self.dataset.used)? {
            Used::Pages(pages) => Some(pages),
            Used::Tracks(tracks) => self.pages(tracks),
            Used::Percent(_) => None,
        }
    }

    fn used_percent(&self) -> Option<u32> {
        match self.pdse().and(self.dataset.used)? {
            Used::Percent(share) => Some(share.into()),
            _ => percent(
                self.used_pages()?.into(),
                self.pages(self.details.tracks()?)?.into(),
            ),
        }
    }

    /// Only an open tells what a PDSE holds.
    fn kind(&self) -> Option<&'static str> {
        let is_empty = self
            .dataset
            .contents
            .members()
            .is_some_and(|members| members.is_empty());
        Some(match (self.attributes.dsorg?, self.attributes.dsntype) {
            (_, Some(Dsntype::Library)) if !self.details.library_examined => "PDSE",
            (_, Some(Dsntype::Library)) if is_empty => "LIBRARY",
            (_, Some(Dsntype::Library)) if self.attributes.recfm?.is_undefined() => {
                "PROGRAM_LIBRARY"
            }
            (_, Some(Dsntype::Library)) => "DATA_LIBRARY",
            (dsorg, _) if dsorg.is_partitioned() => "PDS",
            (dsorg, _) => dsorg.is_sequential().then_some("SEQ")?,
        })
    }
}
