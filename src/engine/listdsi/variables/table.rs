//! Each variable once: its name, what it means, and where its value comes from.

use super::values::{
    UNKNOWN, UNKNOWN_RECFM, allocated_directory_blocks, dataset_type, dscb_flag, if_dscb_known,
    if_pdse, member_count, profile_kind, reference_date, sequential_format, space_unit, text,
    text_or, unless_pdse, used_directory_blocks, volume_count, volume_serials, yes_or_no,
};
use crate::engine::listdsi::examine::Found;
use crate::engine::listdsi::facts::Facts;
use crate::engine::listdsi::locate::Location;
use crate::engine::listdsi::reason::Reason;
use crate::model::{Dataset, Date, Dsorg};

// What a PDSE has unless its attributes say otherwise.
const DEFAULT_PDSE_VERSION: u8 = 1;
const DEFAULT_MAX_GENERATIONS: u32 = 0;

/// A variable with the value that a call gives it, which is empty where it has none.
#[derive(Debug, Clone)]
pub struct Assignment {
    pub name: &'static str,
    pub meaning: &'static str,
    pub value: String,
    pub names: Option<Names>,
}

/// What a variable's value is the name of.
#[derive(Debug, Clone, Copy)]
pub enum Names {
    Dataset,
    Volume,
}

struct Variable {
    name: &'static str,
    meaning: &'static str,
    value: fn(&Facts) -> String,
    value_for_vsam: fn(&Location) -> String,
    names: Option<Names>,
}

const VARIABLES: &[Variable] = &[
    Variable::new(
        "SYSDSNAME",
        "Data set name; for an alias, the real name",
        |facts| facts.location.name.to_string(),
    )
    .for_vsam(|location| location.name.to_string())
    .naming(Names::Dataset),
    Variable::new("SYSVOLUME", "First volume, or the one asked for", |facts| {
        text(facts.location.volser)
    })
    .for_vsam(|location| text(location.volser))
    .naming(Names::Volume),
    Variable::new("SYSUNIT", "Generic device type", |facts| {
        text(facts.location.unit)
    })
    .for_vsam(|location| text(location.unit)),
    Variable::new("SYSDSORG", "Organization", |facts| {
        text_or(facts.attributes().dsorg, "???")
    })
    .for_vsam(|_| Dsorg::Vs.to_string()),
    Variable::new("SYSRECFM", "Record format", |facts| {
        text_or(facts.attributes().recfm, UNKNOWN_RECFM)
    })
    .for_vsam(|_| UNKNOWN_RECFM.to_owned()),
    Variable::new("SYSLRECL", "Record length", |facts| {
        text(facts.record_length())
    }),
    Variable::new("SYSBLKSIZE", "Block size", |facts| {
        text(facts.attributes().blksize)
    }),
    Variable::new("SYSKEYLEN", "Key length", |facts| {
        text_or(facts.attributes().key_length, if_dscb_known(facts, "0"))
    }),
    Variable::new("SYSALLOC", "Space allocated, in SYSUNITS", |facts| {
        text(facts.allocated_units())
    }),
    Variable::new("SYSUSED", "Space used, in SYSUNITS", |facts| {
        unless_pdse(facts, facts.used_units())
    }),
    Variable::new("SYSUSEDPAGES", "PDSE: 4 KiB pages used", |facts| {
        if_pdse(facts, facts.used_pages())
    }),
    Variable::new("SYSPRIMARY", "Primary quantity, in SYSUNITS", |facts| {
        text(facts.primary())
    }),
    Variable::new("SYSSECONDS", "Secondary quantity, in SYSUNITS", |facts| {
        text(facts.secondary())
    }),
    Variable::new("SYSUNITS", "Unit of space", space_unit),
    Variable::new("SYSEXTENTS", "Extents allocated", |facts| {
        text(facts.total(Dataset::extent_count))
    }),
    Variable::new("SYSUSEDEXTENTS", "Extents used", |facts| {
        unless_pdse(facts, facts.total(Dataset::used_extents))
    }),
    Variable::new("SYSCREATE", "Creation date, as year/day", |facts| {
        text(facts.dataset.created.map(Date::julian))
    }),
    Variable::new(
        "SYSREFDATE",
        "Date last referenced; 0 if it has never been opened",
        reference_date,
    ),
    Variable::new("SYSEXDATE", "Expiry date; 0 for none", |facts| {
        let date = facts.dataset.expires.map(Date::julian);
        if facts.dataset.is_expiry_known() {
            text_or(date, "0")
        } else {
            text(date)
        }
    }),
    Variable::new("SYSPASSWORD", "What a password protects against", |facts| {
        text_or(facts.attributes().password, if_dscb_known(facts, "NONE"))
    }),
    Variable::new("SYSRACFA", "Kind of RACF profile", profile_kind),
    Variable::new("SYSUPDATED", "Changed since the last backup", |facts| {
        text(facts.attributes().changed.map(yes_or_no))
    }),
    Variable::new("SYSTRKSCYL", "Tracks a cylinder", |facts| {
        text(
            facts
                .geometry()
                .map(|geometry| geometry.tracks_per_cylinder),
        )
    }),
    Variable::new("SYSBLKSTRK", "Blocks a track", |facts| {
        unless_pdse(facts, facts.blocks_per_track())
    }),
    Variable::new(
        "SYSADIRBLK",
        "DIRECTORY: directory blocks allocated",
        allocated_directory_blocks,
    ),
    Variable::new(
        "SYSUDIRBLK",
        "DIRECTORY: directory blocks used",
        used_directory_blocks,
    ),
    Variable::new(
        "SYSMEMBERS",
        "DIRECTORY: members, aliases included",
        member_count,
    ),
    Variable::new("SYSDSSMS", "Type of data set", |facts| {
        text(dataset_type(facts))
    }),
    Variable::new("SYSDATACLASS", "SMSINFO: data class", |facts| {
        text(facts.classes().data)
    }),
    Variable::new("SYSSTORCLASS", "SMSINFO: storage class", |facts| {
        text(facts.classes().storage)
    }),
    Variable::new("SYSMGMTCLASS", "SMSINFO: management class", |facts| {
        text(facts.classes().management)
    }),
    Variable::new(
        "SYSSEQDSNTYPE",
        "Format of a sequential data set",
        sequential_format,
    ),
    Variable::new("SYSEATTR", "EATTR, if it was specified", |facts| {
        text(facts.attributes().eattr)
    }),
    Variable::new(
        "SYSEADSCB",
        "Has extended attributes (format-8 and -9 DSCBs)",
        |facts| dscb_flag(facts, facts.extended_attributes),
    ),
    Variable::new("SYSALLOCPAGES", "PDSE: pages allocated", |facts| {
        if_pdse(facts, facts.allocated_pages())
    }),
    Variable::new(
        "SYSUSEDPERCENT",
        "PDSE: share of pages used, rounded down",
        |facts| if_pdse(facts, facts.used_percent_of_pages()),
    ),
    Variable::new("SYSNUMVOLS", "Number of volumes", volume_count),
    Variable::new("SYSVOLUMES", "All the volumes", volume_serials),
    Variable::new(
        "SYSCREATETIME",
        "With extended attributes: time of creation",
        |facts| text(facts.attributes().creator.time),
    ),
    Variable::new(
        "SYSCREATESTEP",
        "With extended attributes: creating step",
        |facts| text(facts.attributes().creator.step),
    ),
    Variable::new(
        "SYSCREATEJOB",
        "With extended attributes: creating job",
        |facts| text(facts.attributes().creator.job),
    ),
    Variable::new("SYSDSVERSION", "PDSE: version", |facts| {
        let version = facts.attributes().pdse_version;
        if_pdse(facts, version.or(Some(DEFAULT_PDSE_VERSION)))
    }),
    Variable::new(
        "SYSMAXGENS",
        "PDSE: most generations of a member",
        |facts| {
            let most = facts.attributes().max_generations;
            if_pdse(facts, most.or(Some(DEFAULT_MAX_GENERATIONS)))
        },
    ),
    Variable::new("SYSENCRYPT", "Is encrypted", |facts| {
        dscb_flag(facts, facts.attributes().key_label.is_some())
    }),
    Variable::new("SYSKEYLABEL", "Label of its encryption key", |facts| {
        text(facts.attributes().key_label.as_ref())
    }),
];

impl Variable {
    const fn new(name: &'static str, meaning: &'static str, value: fn(&Facts) -> String) -> Self {
        Self {
            name,
            meaning,
            value,
            value_for_vsam: |_| UNKNOWN.to_owned(),
            names: None,
        }
    }

    const fn for_vsam(self, value_for_vsam: fn(&Location) -> String) -> Self {
        Self {
            value_for_vsam,
            ..self
        }
    }

    const fn naming(self, names: Names) -> Self {
        Self {
            names: Some(names),
            ..self
        }
    }

    /// LISTDSI gathers no facts of a VSAM data set.
    fn value_for(&self, found: &Found) -> String {
        match &found.facts {
            Some(facts) => (self.value)(facts),
            None => (self.value_for_vsam)(&found.location),
        }
    }
}

/// The variables that describe the data set. A call that found none empties them all.
pub fn describing(found: Option<&Found>) -> Vec<Assignment> {
    let assignments = VARIABLES.iter().map(|variable| Assignment {
        name: variable.name,
        meaning: variable.meaning,
        value: text(found.map(|found| variable.value_for(found))),
        names: variable.names,
    });
    assignments.collect()
}

/// The variables that say how the call ended.
pub fn of_outcome(reason: Reason) -> Vec<Assignment> {
    vec![
        Assignment {
            name: "SYSREASON",
            meaning: "Reason code, in four digits",
            value: reason.code(),
            names: None,
        },
        Assignment {
            name: "SYSMSGLVL1",
            meaning: "First-level message, unless the function code is 0",
            value: reason.first_level_message().to_owned(),
            names: None,
        },
        Assignment {
            name: "SYSMSGLVL2",
            meaning: "Second-level message, which gives the reason",
            value: reason.second_level_message(),
            names: None,
        },
    ]
}
