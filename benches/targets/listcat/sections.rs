//! The sections and values that several kinds of entry have.

use std::fmt::Display;
use std::io;

use zplex::internals::model::{Classes, Date, Dsname};

use super::printer::Printer;

pub const NULL: &str = "(NULL)";
/// The code of a 3390.
pub const DEVICE_TYPE: &str = "X'3010200F'";
const NO_DATE: &str = "0000.000";

/// Another entry that an entry is tied to.
pub struct Association {
    kind: &'static str,
    name: Dsname,
}

impl Association {
    pub fn new(kind: &'static str, name: Dsname) -> Self {
        Self { kind, name }
    }
}

pub fn or_null(value: Option<impl Display>) -> String {
    match value {
        Some(value) => value.to_string(),
        None => NULL.to_owned(),
    }
}

pub fn print_history(printer: &mut Printer, created: Option<Date>) -> io::Result<()> {
    let created = match created {
        Some(date) => date.julian().replace('/', "."),
        None => NO_DATE.to_owned(),
    };
    printer.section("HISTORY")?;
    printer.fields(&[("DATASET-OWNER", &NULL), ("CREATION", &created)])?;
    printer.fields(&[("RELEASE", &2), ("EXPIRATION", &NO_DATE)])
}

/// Prints nothing for an entry that is not SMS-managed.
pub fn print_sms_data(printer: &mut Printer, classes: Classes) -> io::Result<()> {
    let Some(storage) = classes.storage else {
        return Ok(());
    };
    let management = or_null(classes.management);
    let data = or_null(classes.data);
    printer.section("SMSDATA")?;
    printer.fields(&[
        ("STORAGECLASS ", &storage),
        ("MANAGEMENTCLASS", &management),
    ])?;
    printer.fields(&[("DATACLASS ", &data), ("LBACKUP ", &"0000.000.0000")])
}

pub fn print_associations(printer: &mut Printer, associations: &[Association]) -> io::Result<()> {
    if associations.is_empty() {
        return printer.section(&format!("ASSOCIATIONS--------{NULL}"));
    }
    printer.section("ASSOCIATIONS")?;
    for Association { kind, name } in associations {
        printer.detail(&format!("{kind:-<9}{name}"))?;
    }
    Ok(())
}
