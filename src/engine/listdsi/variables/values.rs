//! How LISTDSI spells the values of its variables.

use std::fmt::Display;

use crate::engine::listdsi::facts::Facts;
use crate::model::{Dsorg, SpaceUnit};

pub const UNKNOWN: &str = "????????";
pub const UNKNOWN_RECFM: &str = "??????";
const NOT_APPLICABLE: &str = "N/A";

/// A value as text, which is empty if there is no value.
pub fn text(value: Option<impl Display>) -> String {
    text_or(value, "")
}

pub fn text_or(value: Option<impl Display>, default: &str) -> String {
    match value {
        Some(value) => value.to_string(),
        None => default.to_owned(),
    }
}

pub fn yes_or_no(is_so: bool) -> String {
    let word = if is_so { "YES" } else { "NO" };
    word.to_owned()
}

/// The usual value of a field of the DSCB. A source that lacks even the size says nothing of it.
pub fn if_dscb_known(facts: &Facts, usual: &'static str) -> &'static str {
    match facts.dataset.tracks(None) {
        Some(_) => usual,
        None => "",
    }
}

pub fn dscb_flag(facts: &Facts, is_set: bool) -> String {
    let word = if is_set {
        "YES"
    } else {
        if_dscb_known(facts, "NO")
    };
    word.to_owned()
}

pub fn if_pdse(facts: &Facts, figure: Option<impl Display>) -> String {
    if facts.is_pdse() {
        text(figure)
    } else {
        String::new()
    }
}

pub fn unless_pdse(facts: &Facts, figure: Option<impl Display>) -> String {
    if facts.is_pdse() {
        NOT_APPLICABLE.to_owned()
    } else {
        text(figure)
    }
}

pub fn space_unit(facts: &Facts) -> String {
    let word = match facts.space_unit() {
        Some(SpaceUnit::Cylinders) => "CYLINDER",
        Some(SpaceUnit::Tracks) => "TRACK",
        Some(SpaceUnit::Blocks) => "BLOCK",
        None => UNKNOWN,
    };
    word.to_owned()
}

pub fn reference_date(facts: &Facts) -> String {
    match facts.dataset.referenced {
        Some(date) => date.julian(),
        None if facts.attributes().never_referenced => "0".to_owned(),
        None => String::new(),
    }
}

pub fn profile_kind(facts: &Facts) -> String {
    let word = match facts.generic_profile {
        Some(true) => "GENERIC",
        Some(false) => "DISCRETE",
        None => if_dscb_known(facts, "NONE"),
    };
    word.to_owned()
}

pub fn allocated_directory_blocks(facts: &Facts) -> String {
    if !facts.directory_read {
        String::new()
    } else if facts.is_pdse() {
        "NO_LIM".to_owned()
    } else {
        text(facts.attributes().directory_blocks)
    }
}

pub fn used_directory_blocks(facts: &Facts) -> String {
    if !facts.directory_read {
        return String::new();
    }
    // `unless_pdse` would count the blocks first, by a pass over what may be very many members.
    if facts.is_pdse() {
        return NOT_APPLICABLE.to_owned();
    }
    text(facts.dataset.contents.used_directory_blocks())
}

pub fn member_count(facts: &Facts) -> String {
    match facts.dataset.contents.members() {
        Some(members) if facts.directory_read => members.len().to_string(),
        _ => String::new(),
    }
}

pub fn dataset_type(facts: &Facts) -> Option<&'static str> {
    let dsorg = facts.attributes().dsorg?;
    if facts.is_pdse() {
        pdse_type(facts)
    } else if dsorg.is_partitioned() {
        Some("PDS")
    } else if dsorg.is_sequential() {
        Some("SEQ")
    } else {
        None
    }
}

/// What a PDSE holds, if LISTDSI has looked into it. An empty one may yet hold programs or data.
fn pdse_type(facts: &Facts) -> Option<&'static str> {
    if !facts.library_examined {
        return Some("PDSE");
    }
    let members = facts.dataset.contents.members();
    if members.is_some_and(|members| members.is_empty()) {
        return Some("LIBRARY");
    }
    let recfm = facts.attributes().recfm?;
    if recfm.is_undefined() {
        Some("PROGRAM_LIBRARY")
    } else {
        Some("DATA_LIBRARY")
    }
}

pub fn sequential_format(facts: &Facts) -> String {
    let attributes = facts.attributes();
    if !attributes.dsorg.is_some_and(Dsorg::is_sequential) {
        return String::new();
    }
    text_or(attributes.dsntype, if_dscb_known(facts, "BASIC"))
}

/// Empty rather than 0 if no volume of the data set is known.
pub fn volume_count(facts: &Facts) -> String {
    match facts.location.volser {
        Some(_) => facts.location.volumes.len().to_string(),
        None => String::new(),
    }
}

/// Each serial takes six places, and a blank stands between them.
pub fn volume_serials(facts: &Facts) -> String {
    let volumes = facts.location.volumes.iter();
    let padded: Vec<String> = volumes.map(|volser| format!("{volser:6}")).collect();
    padded.join(" ").trim_end().to_owned()
}
