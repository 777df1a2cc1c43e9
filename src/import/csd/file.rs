//! The attributes of a FILE definition.

use super::scan::abbreviates;
use crate::model::{Ddname, File, Keyword, Service};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Attribute {
    Group,
    Dsname,
    Rls,
    Status,
    Disposition,
    RemoteSystem,
    Table,
    Recovery,
    ForwardLog,
    Backup,
    Allows(Service),
}

/// Each keyword with the length of its shortest form.
const ATTRIBUTES: [(&str, usize, Attribute); 15] = [
    ("GROUP", 1, Attribute::Group),
    ("DSNAME", 3, Attribute::Dsname),
    ("RLSACCESS", 2, Attribute::Rls),
    ("STATUS", 3, Attribute::Status),
    ("DISPOSITION", 2, Attribute::Disposition),
    ("REMOTESYSTEM", 7, Attribute::RemoteSystem),
    ("TABLE", 1, Attribute::Table),
    ("RECOVERY", 5, Attribute::Recovery),
    ("FWDRECOVLOG", 2, Attribute::ForwardLog),
    ("BACKUPTYPE", 2, Attribute::Backup),
    ("ADD", 1, Attribute::Allows(Service::Add)),
    ("BROWSE", 2, Attribute::Allows(Service::Browse)),
    ("DELETE", 3, Attribute::Allows(Service::Delete)),
    ("READ", 3, Attribute::Allows(Service::Read)),
    ("UPDATE", 1, Attribute::Allows(Service::Update)),
];

/// A definition with CICS's defaults, which allow reading only.
pub fn with_defaults(name: Ddname) -> File {
    File {
        services: vec![Service::Read],
        ..File::new(name, None)
    }
}

impl Attribute {
    /// `None` for the many attributes that the model does not hold.
    pub fn named(keyword: &str) -> Option<Self> {
        ATTRIBUTES
            .iter()
            .find(|(name, shortest, _)| abbreviates(keyword, name, *shortest))
            .map(|&(.., found)| found)
    }

    /// Sets it; the error says why the value will not do. A listing shows an attribute that is not set as `NAME()`.
    pub fn set(self, file: &mut File, value: &str) -> Result<(), String> {
        let value = value.trim_matches('\'');
        match self {
            _ if value.is_empty() => {}
            Self::Group => file.group = Some(value.to_owned()),
            Self::Dsname => {
                file.dsname = Some(
                    value
                        .parse()
                        .map_err(|error| unusable_name(value, &error))?,
                )
            }
            Self::RemoteSystem => {
                file.remote_system = Some(
                    value
                        .parse()
                        .map_err(|error| unusable_name(value, &error))?,
                )
            }
            Self::Rls => file.rls = choose(value, &["NO", "YES"])? == 1,
            Self::Disposition => file.exclusive = choose(value, &["SHARE", "OLD"])? == 1,
            Self::Status => file.enablement = keyword(value)?,
            Self::Recovery => file.recovery.recovery = keyword(value)?,
            Self::Backup => file.recovery.backup = keyword(value)?,
            Self::Table if "NO".starts_with(value) => file.table = None,
            Self::Table => file.table = Some(keyword(value)?),
            Self::ForwardLog if "NO".starts_with(value) => file.recovery.forward_log = None,
            Self::ForwardLog => {
                let journal = value
                    .parse()
                    .ok()
                    .filter(|journal| (1..=99).contains(journal));
                file.recovery.forward_log =
                    Some(journal.ok_or_else(|| format!("`{value}` is neither NO nor 1 to 99"))?);
            }
            Self::Allows(service) => {
                let allowed = choose(value, &["NO", "YES"])? == 1;
                file.services.retain(|&other| other != service);
                file.services.extend(allowed.then_some(service));
                file.services.sort();
            }
        }
        Ok(())
    }
}

/// Whether a name holds something that was meant to be replaced: `&HLQ`, `<hlq>`, `{{hlq}}`, `@hlq@` and the like.
pub fn has_placeholder(name: &str) -> bool {
    let is_fenced = |qualifier: &str| {
        qualifier.len() > 2 && qualifier.starts_with('@') && qualifier[1..].contains('@')
    };
    name.contains(['&', '<', '>', '}', '[', '%', '?', '!', '_', '*'])
        || name.split('.').any(is_fenced)
}

fn unusable_name(value: &str, error: &impl ToString) -> String {
    if has_placeholder(value) {
        format!("`{value}` holds a placeholder")
    } else {
        error.to_string()
    }
}

/// Which of some words a value abbreviates.
fn choose(value: &str, words: &[&str]) -> Result<usize, String> {
    let found = words.iter().position(|word| word.starts_with(value));
    found.ok_or_else(|| format!("`{value}` is none of {}", words.join(", ")))
}

fn keyword<K: Keyword>(value: &str) -> Result<K, String> {
    choose(value, K::WORDS).map(|index| K::ALL[index])
}
