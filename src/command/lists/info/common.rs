//! The lines that the information on a data set and on a cluster both have.

use crate::command::lists::values::{UNKNOWN, text_field};
use crate::command::reply::Field;
use crate::model::{Classes, Date, History, SmsName};

pub const GENERAL_DATA: &str = "General Data";
pub const NO_DATE: &str = "***None***";

pub fn creation_date(date: Option<Date>) -> Field {
    text_field("Creation date", date.map(Date::slashed))
}

pub fn last_backup(history: Option<&History>) -> Option<Field> {
    Some(Field::new("Last backup", history?.last_backup?.slashed()))
}

pub fn expiration_date(date: Option<Date>, is_known: bool) -> Field {
    let text = match date {
        None if !is_known => UNKNOWN.to_owned(),
        None => NO_DATE.to_owned(),
        Some(Date::PERMANENT) => "***Perm***".to_owned(),
        Some(date) => date.slashed(),
    };
    Field::new("Expiration date", text)
}

/// The class lines, which only an SMS-managed data set has.
pub fn class_fields(classes: Classes) -> Vec<Field> {
    if classes.storage.is_none() {
        return Vec::new();
    }
    vec![
        class_field("Management class", classes.management),
        class_field("Storage class", classes.storage),
        class_field("Data class", classes.data),
    ]
}

fn class_field(name: &str, class: Option<SmsName>) -> Field {
    Field::new(name, class.as_ref().map_or("**None**", SmsName::as_str))
}
