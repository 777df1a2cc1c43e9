//! Validated names. Each is upper case, `Copy`, and sorts in EBCDIC order.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use thiserror::Error;

use super::as_text::{self, scalar_schema};
use crate::ebcdic;

/// Text that breaks the rules of its kind of name.
#[derive(Debug, Clone, PartialEq, Eq, Error)]
#[error("`{found}` is not a valid {kind}: {rule}")]
pub struct NameError {
    pub found: String,
    pub kind: &'static str,
    pub rule: &'static str,
}

/// Up to `N` ASCII characters, padded with zeros.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Padded<const N: usize>([u8; N]);

impl<const N: usize> Padded<N> {
    fn new(text: &[u8]) -> Option<Self> {
        let mut bytes = [0; N];
        bytes.get_mut(..text.len())?.copy_from_slice(text);
        Some(Self(bytes))
    }

    /// The padding is checked as well, since a check of fixed length is the quicker one.
    fn as_str(&self) -> &str {
        str::from_utf8(&self.0)
            .ok()
            .and_then(|text| text.get(..self.as_bytes().len()))
            .unwrap_or_default()
    }

    fn as_bytes(&self) -> &[u8] {
        // The characters are counted a word at a time, which needs no branch that depends on the name.
        let (words, rest) = self.0.as_chunks::<8>();
        let in_words: u32 = words
            .iter()
            .map(|&word| 8 - u64::from_le_bytes(word).leading_zeros() / 8)
            .sum();
        &self.0[..in_words as usize + rest.iter().filter(|&&byte| byte != 0).count()]
    }
}

impl<const N: usize> Ord for Padded<N> {
    fn cmp(&self, other: &Self) -> Ordering {
        // Eight bytes are compared at once, and only the first that differs is translated.
        let word = |bytes: &[u8]| {
            let mut word = [0; 8];
            word[..bytes.len()].copy_from_slice(bytes);
            u64::from_le_bytes(word)
        };
        for start in (0..N).step_by(8) {
            let [a, b] = [self, other].map(|name| word(&name.0[start..N.min(start + 8)]));
            if a != b {
                let shift = (a ^ b).trailing_zeros() / 8 * 8;
                return ebcdic::from_latin1((a >> shift) as u8)
                    .cmp(&ebcdic::from_latin1((b >> shift) as u8));
            }
        }
        Ordering::Equal
    }
}

impl<const N: usize> PartialOrd for Padded<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A check of a name's characters; the error states the rule that is broken.
type Verdict = Result<(), &'static str>;

fn is_initial(byte: u8) -> bool {
    byte.is_ascii_uppercase() || matches!(byte, b'$' | b'#' | b'@')
}

fn is_alphanumeric(byte: u8) -> bool {
    is_initial(byte) || byte.is_ascii_digit()
}

fn require(holds: bool, rule: &'static str) -> Verdict {
    if holds { Ok(()) } else { Err(rule) }
}

fn simple(name: &[u8]) -> Verdict {
    require(
        name.first().copied().is_some_and(is_initial),
        "it must start with a letter, $, # or @",
    )?;
    alphanumeric(name)
}

fn alphanumeric(name: &[u8]) -> Verdict {
    require(
        name.iter().copied().all(is_alphanumeric),
        "use letters, digits, $, # and @ only",
    )
}

/// System libraries hold members that end in X'C0', which prints as `{`.
fn member(name: &[u8]) -> Verdict {
    simple(name.get(..1).unwrap_or_default())?;
    name.split(|&byte| byte == b'{').try_for_each(alphanumeric)
}

fn serial(name: &[u8]) -> Verdict {
    require(
        name.iter()
            .all(|&byte| is_alphanumeric(byte) || byte == b'-'),
        "use letters, digits, $, #, @ and - only",
    )
}

fn catalog_serial(name: &[u8]) -> Verdict {
    match name {
        b"******" => Ok(()),
        [b'&', symbol @ ..] => simple(symbol),
        _ => serial(name),
    }
}

fn qualified(name: &[u8]) -> Verdict {
    name.split(|&byte| byte == b'.').try_for_each(|qualifier| {
        require(
            (1..=8).contains(&qualifier.len()),
            "each qualifier between periods has 1 to 8 characters",
        )?;
        require(
            is_initial(qualifier[0]),
            "each qualifier must start with a letter, $, # or @",
        )?;
        qualifier.split(|&byte| byte == b'{').try_for_each(serial)
    })
}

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
                let refuse = |rule| NameError { found: text.to_owned(), kind: $kind, rule };
                let bytes = text.trim().as_bytes();
                let padded = Padded::<$length>::new(bytes).filter(|_| !bytes.is_empty());
                let mut padded = padded.ok_or_else(|| refuse(concat!("it must have 1 to ", $length, " characters")))?;
                padded.0.make_ascii_uppercase();
                $check(&padded.0[..bytes.len()]).map_err(refuse)?;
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
    Dsname(44, "data set name", qualified);
    /// The serial of a volume.
    Volser(6, "volume serial", serial);
    /// A serial as a catalog entry holds it: a real one, `******` or a system symbol.
    CatalogVolser(6, "volume serial", catalog_serial);
    /// A member of a library.
    MemberName(8, "member name", member);
    /// The name under which a job has data sets allocated. A CICS file's name is its ddname.
    Ddname(8, "ddname", simple);
    /// A job, started task or TSO session; also a job step.
    JobName(8, "job name", simple);
    /// A CICS region.
    Applid(8, "applid", simple);
    /// A system, or the sysplex.
    SystemName(8, "system name", alphanumeric);
    /// A RACF user or group.
    UserId(8, "user or group id", alphanumeric);
    /// An SMS class or storage group.
    SmsName(8, "SMS name", alphanumeric);
    /// A log stream.
    LogStream(26, "log stream name", qualified);
}

impl Dsname {
    pub fn qualifiers(&self) -> std::str::Split<'_, char> {
        self.as_str().split('.')
    }

    /// This name with more qualifiers after it.
    pub fn join(&self, qualifiers: &str) -> Result<Self, NameError> {
        format!("{self}.{qualifiers}").parse()
    }

    /// The base and generation number of a name that ends in `GnnnnVnn`.
    pub fn generation(&self) -> Option<(Self, u16)> {
        let (base, last) = self.as_str().rsplit_once('.')?;
        let (number, version) = last.strip_prefix('G')?.split_once('V')?;
        let digits = |text: &str, count| {
            text.len() == count && text.bytes().all(|byte| byte.is_ascii_digit())
        };
        if !(digits(number, 4) && digits(version, 2)) {
            return None;
        }
        Some((Self(Padded::new(base.as_bytes())?), number.parse().ok()?))
    }

    /// Whether this name sorts before every name that starts with `prefix`.
    pub(super) fn precedes(&self, prefix: &str) -> bool {
        Padded::new(prefix.as_bytes()).is_none_or(|prefix| self.0 < prefix)
    }
}

impl CatalogVolser {
    /// The serial, unless the entry is indirect and means the system residence volume.
    pub fn direct(self) -> Option<Volser> {
        (!matches!(self.0.0[0], b'*' | b'&')).then_some(Volser(self.0))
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
        let mut names: Vec<Dsname> = sorted
            .iter()
            .rev()
            .map(|name| name.parse().unwrap())
            .collect();
        names.sort();
        assert_eq!(names.iter().map(Dsname::as_str).collect::<Vec<_>>(), sorted);
    }

    #[test]
    fn a_bad_data_set_name_is_told_its_rule() {
        for (name, rule) in [
            ("", "1 to 44"),
            ("A2345678.B2345678.C2345678.D2345678.E2345678.F", "1 to 44"),
            ("A..B", "1 to 8"),
            ("ABCDEFGHI", "1 to 8"),
            ("A.1B", "must start"),
            ("A.B_C", "letters, digits"),
            ("A.É", "must start"),
            ("A\0", "letters, digits"),
        ] {
            assert!(
                name.parse::<Dsname>().unwrap_err().rule.contains(rule),
                "{name}"
            );
        }
    }

    #[test]
    fn only_a_catalog_serial_may_be_indirect() {
        assert!("******".parse::<Volser>().is_err());
        assert_eq!("******".parse::<CatalogVolser>().unwrap().direct(), None);
        assert_eq!(
            "vol-1"
                .parse::<CatalogVolser>()
                .unwrap()
                .direct()
                .unwrap()
                .as_str(),
            "VOL-1"
        );
    }

    #[test]
    fn a_generation_knows_its_base() {
        let generation = |name: &str| name.parse::<Dsname>().unwrap().generation();
        assert_eq!(
            generation("A.B.G0012V00"),
            Some(("A.B".parse().unwrap(), 12))
        );
        assert_eq!(generation("A.G12V00"), None);
    }
}
