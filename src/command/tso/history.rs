//! The columns that HISTORY adds to LISTALC and LISTDS.

use crate::engine::security;
use crate::model::{Dataset, Date, Dsname, Dsorg, Keyword, Password, Sysplex};

pub const HISTORY_HEADING: &str = "-CREATED---EXPIRES---SECURITY";

/// What TSO prints for a value that a data set does not have. Here it is also one that is unknown.
pub const NO_VALUE: &str = "**";

pub fn organization(dsorg: Option<Dsorg>) -> &'static str {
    match dsorg {
        Some(Dsorg::Vs) => "VSAM",
        Some(other) => other.word(),
        None => NO_VALUE,
    }
}

/// The values under [`HISTORY_HEADING`], from the column of CREATED on.
pub fn columns(sysplex: &Sysplex, name: &Dsname, dataset: &Dataset) -> String {
    let protection = match dataset.attributes.password {
        _ if security::profile(sysplex, name).is_some() => "RACF",
        Some(Password::Read) => "PROTECTED",
        Some(Password::Write) => "WRITE",
        // No report gives the profiles, and only a whole description leaves none out.
        None if sysplex.catalog.knowledge.has_all_volumes => "NONE",
        None => NO_VALUE,
    };
    format!("{}{protection}", dates(dataset))
}

pub fn dates(dataset: &Dataset) -> String {
    let created = dataset.created.map_or(NO_VALUE.to_owned(), Date::dotted);
    let expires = match dataset.expires {
        Some(date) => date.dotted(),
        None if dataset.is_expiry_known() => "00.000".to_owned(),
        None => NO_VALUE.to_owned(),
    };
    format!("{created:10}{expires:10}")
}
