//! Validated names. Each is upper case, `Copy`, and sorts in EBCDIC order.

use std::fmt;
use std::str::FromStr;

use thiserror::Error;

use super::as_text::{self, scalar_schema};
use super::padded::Padded;

/// Text that breaks the rules of its kind of name.
#[derive(Debug, Clone, PartialEq, Eq, Error)]
#[error("`{found}` is not a valid {kind}: {rule}")]
pub struct NameError {
    pub found: String,
    pub kind: &'static str,
    pub rule: &'static str,
}

/// The outcome of checking a name. The error states the rule that is broken.
type CheckResult = Result<(), &'static str>;

/// How X'C0' prints. System libraries hold members whose names end in it.
const LEFT_BRACE: u8 = b'{';

/// Whether a name may start with this character.
fn is_initial(byte: u8) -> bool {
    byte.is_ascii_uppercase() || matches!(byte, b'$' | b'#' | b'@')
}

/// As z/OS counts them, which is with `$`, `#` and `@`.
fn is_alphanumeric(byte: u8) -> bool {
    is_initial(byte) || byte.is_ascii_digit()
}

fn check_initial(name: &[u8]) -> CheckResult {
    if !name.first().copied().is_some_and(is_initial) {
        return Err("it must start with a letter, $, # or @");
    }
    Ok(())
}

fn check_alphanumeric(name: &[u8]) -> CheckResult {
    if !name.iter().copied().all(is_alphanumeric) {
        return Err("use letters, digits, $, # and @ only");
    }
    Ok(())
}

fn check_simple_name(name: &[u8]) -> CheckResult {
    check_initial(name)?;
    check_alphanumeric(name)
}

/// A simple name, which may also have left braces after its first character.
fn check_member_name(name: &[u8]) -> CheckResult {
    check_initial(name)?;
    for between_braces in name.split(|&byte| byte == LEFT_BRACE) {
        check_alphanumeric(between_braces)?;
    }
    Ok(())
}

fn check_alphanumeric_or_hyphen(name: &[u8]) -> CheckResult {
    if !name
        .iter()
        .all(|&byte| is_alphanumeric(byte) || byte == b'-')
    {
        return Err("use letters, digits, $, #, @ and - only");
    }
    Ok(())
}

fn check_catalog_serial(name: &[u8]) -> CheckResult {
    match name {
        b"******" => Ok(()),
        [b'&', symbol @ ..] => check_simple_name(symbol),
        _ => check_alphanumeric_or_hyphen(name),
    }
}

fn check_qualified_name(name: &[u8]) -> CheckResult {
    for qualifier in name.split(|&byte| byte == b'.') {
        check_qualifier(qualifier)?;
    }
    Ok(())
}

/// Like a member name, but it may also have hyphens.
fn check_qualifier(qualifier: &[u8]) -> CheckResult {
    if !(1..=8).contains(&qualifier.len()) {
        return Err("each qualifier between periods has 1 to 8 characters");
    }
    if !is_initial(qualifier[0]) {
        return Err("each qualifier must start with a letter, $, # or @");
    }
    for between_braces in qualifier.split(|&byte| byte == LEFT_BRACE) {
        check_alphanumeric_or_hyphen(between_braces)?;
    }
    Ok(())
}

/// Declares kinds of name, each with its greatest length, what messages call it, and its check.
macro_rules! names {
    ($($(#[$meta:meta])* $name:ident($length:literal, $kind:literal, $check:ident);)+) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(Padded<$length>);

        impl $name {
            pub fn as_str(&self) -> &str {
                self.0.as_str()
            }
        }

        impl AsRef<[u8]> for $name {
            fn as_ref(&self) -> &[u8] {
                self.0.as_bytes()
            }
        }

        impl FromStr for $name {
            type Err = NameError;

            fn from_str(text: &str) -> Result<Self, NameError> {
                const LENGTH_RULE: &str = concat!("it must have 1 to ", $length, " characters");
                let error = |rule| NameError { found: text.to_owned(), kind: $kind, rule };

                let bytes = text.trim().as_bytes();
                if bytes.is_empty() {
                    return Err(error(LENGTH_RULE));
                }
                let Some(mut padded) = Padded::<$length>::new(bytes) else {
                    return Err(error(LENGTH_RULE));
                };
                padded.0.make_ascii_uppercase();
                // Not `as_bytes`, which would take a NUL in the text for padding.
                $check(&padded.0[..bytes.len()]).map_err(error)?;
                Ok(Self(padded))
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl fmt::Debug for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                as_text::serialize(self, self.0.as_bytes(), serializer)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                as_text::deserialize(deserializer, |bytes: &[u8]| Padded::new(bytes).map(Self))
            }
        }

        scalar_schema!($name, concat!("A ", $kind, " of at most ", $length, " characters."));
    )+};
}

names! {
    /// A fully qualified data set name.
    Dsname(44, "data set name", check_qualified_name);
    /// The serial of a volume.
    Volser(6, "volume serial", check_alphanumeric_or_hyphen);
    /// A serial as a catalog entry holds it: a real one, `******` or a system symbol.
    CatalogVolser(6, "volume serial", check_catalog_serial);
    /// A member of a library.
    MemberName(8, "member name", check_member_name);
    /// The name under which a job has data sets allocated. A CICS file's name is its ddname.
    Ddname(8, "ddname", check_simple_name);
    /// A job, started task or TSO session; also a job step.
    JobName(8, "job name", check_simple_name);
    /// A CICS region.
    Applid(8, "applid", check_simple_name);
    /// A system, or the sysplex.
    SystemName(8, "system name", check_alphanumeric);
    /// A RACF user or group.
    UserId(8, "user or group id", check_alphanumeric);
    /// An SMS class or storage group.
    SmsName(8, "SMS name", check_alphanumeric);
    /// A log stream.
    LogStream(26, "log stream name", check_qualified_name);
}

impl Dsname {
    pub fn qualifiers(&self) -> std::str::Split<'_, char> {
        self.as_str().split('.')
    }

    pub fn qualifier_count(&self) -> usize {
        let periods = self.0.0.iter().filter(|&&byte| byte == b'.');
        periods.count() + 1
    }

    /// Its first `count` qualifiers: one at least, and all if it has no more.
    pub fn leading(&self, count: usize) -> Self {
        let mut leading = *self;
        let mut periods = memchr::memchr_iter(b'.', self.as_ref());
        if let Some(end) = periods.nth(count.saturating_sub(1)) {
            leading.0.0[end..].fill(0);
        }
        leading
    }

    /// This name with more qualifiers after it.
    pub fn join(&self, qualifiers: &str) -> Result<Self, NameError> {
        format!("{self}.{qualifiers}").parse()
    }

    /// The base and generation number of a name that ends in `GnnnnVnn`.
    pub fn generation(&self) -> Option<(Self, u16)> {
        let (base, last_qualifier) = self.as_str().rsplit_once('.')?;
        let (number, version) = last_qualifier.strip_prefix('G')?.split_once('V')?;
        if !is_digits(number, 4) || !is_digits(version, 2) {
            return None;
        }
        let base = Self(Padded::new(base.as_bytes())?);
        let number = number.parse().ok()?;
        Some((base, number))
    }

    /// Whether this name sorts before every name that starts with `prefix`.
    pub(super) fn precedes(&self, prefix: &str) -> bool {
        match Padded::new(prefix.as_bytes()) {
            Some(prefix) => self.0 < prefix,
            // The prefix is too long for any name to start with it.
            None => true,
        }
    }
}

/// Whether a text is exactly `count` digits.
fn is_digits(text: &str, count: usize) -> bool {
    text.len() == count && text.bytes().all(|byte| byte.is_ascii_digit())
}

impl Volser {
    /// Where a library from a folder lies, if no source says.
    pub const FOLDER: Self = Self(Padded(*b"FOLDER"));
}

impl CatalogVolser {
    /// What the catalog gives as the volume of a migrated data set.
    pub const MIGRATED: Self = Self(Padded(*b"MIGRAT"));

    /// The serial, unless the entry is indirect and means the system residence volume.
    pub fn direct(self) -> Option<Volser> {
        let Padded([first, ..]) = self.0;
        match first {
            b'*' | b'&' => None,
            _ => Some(Volser(self.0)),
        }
    }
}

impl From<Volser> for CatalogVolser {
    fn from(volser: Volser) -> Self {
        Self(volser.0)
    }
}

impl From<Applid> for JobName {
    fn from(applid: Applid) -> Self {
        Self(applid.0)
    }
}

impl From<UserId> for JobName {
    fn from(user: UserId) -> Self {
        Self(user.0)
    }
}

impl From<JobName> for Applid {
    fn from(job: JobName) -> Self {
        Self(job.0)
    }
}

impl From<JobName> for UserId {
    fn from(job: JobName) -> Self {
        Self(job.0)
    }
}

impl UserId {
    /// Who is logged on when a description names nobody.
    pub const IBMUSER: Self = Self(Padded(*b"IBMUSER\0"));
}

impl SystemName {
    /// The system of a description that names none.
    pub const DEFAULT_SYSTEM: Self = Self(Padded(*b"SYS1\0\0\0\0"));
    /// The sysplex of a description that names none.
    pub const DEFAULT_SYSPLEX: Self = Self(Padded(*b"LOCAL\0\0\0"));
}

#[cfg(test)]
mod tests {
    use super::*;

    fn dsname(text: &str) -> Dsname {
        text.parse().unwrap()
    }

    #[test]
    fn names_sort_in_ebcdic_order() {
        let sorted = [
            "O.A",
            "O.A.B",
            "O.A$",
            "O.A-B",
            "O.A#",
            "O.A@",
            "O.AZ",
            "O.A1",
            "OVERLONG.PREFIX.A",
            "O1",
        ];
        let mut names = sorted.map(dsname);
        names.reverse();
        names.sort();
        let texts: Vec<&str> = names.iter().map(Dsname::as_str).collect();
        assert_eq!(texts, sorted);
    }

    #[test]
    fn a_bad_data_set_name_is_told_its_rule() {
        let cases = [
            ("", "1 to 44"),
            ("A2345678.B2345678.C2345678.D2345678.E2345678.F", "1 to 44"),
            ("A..B", "1 to 8"),
            ("ABCDEFGHI", "1 to 8"),
            ("A.1B", "must start"),
            ("A.B_C", "letters, digits"),
            ("A.É", "must start"),
            ("A\0", "letters, digits"),
        ];
        for (name, rule) in cases {
            let error = name.parse::<Dsname>().unwrap_err();
            assert!(error.rule.contains(rule), "{name}");
        }
    }

    #[test]
    fn only_a_catalog_serial_may_be_indirect() {
        assert!("******".parse::<Volser>().is_err());

        let indirect: CatalogVolser = "******".parse().unwrap();
        assert_eq!(indirect.direct(), None);

        let ordinary: CatalogVolser = "vol-1".parse().unwrap();
        assert_eq!(ordinary.direct().unwrap().as_str(), "VOL-1");
    }

    #[test]
    fn a_generation_knows_its_base() {
        let generation = dsname("A.B.G0012V00").generation();
        assert_eq!(generation, Some((dsname("A.B"), 12)));
        assert_eq!(dsname("A.G12V00").generation(), None);
    }
}
