//! What a CICS command applies to: its regions, its names, and the values that rows must have.

use std::fmt::Display;
use std::str::FromStr;

use crate::command::language::ValueError;
use crate::command::{Args, Cell, CommandError, Kind, Operand, Row};
use crate::model::{Applid, Keyed, Region, SharedMap, Sysplex, Wildcard};

pub const REGION: Operand = Operand::keyword(
    "REGion",
    Kind::Region,
    "The region; the first by name by default.",
);
pub const REGIONS: Operand = Operand::keyword(
    "REGion",
    Kind::Region,
    "The region, the first by name by default; * is every region.",
);
pub const FILTER: Operand = Operand::positional(
    "filter",
    Kind::Other,
    "In a list, a value or its first letters that each row must have.",
);
pub const SECOND_FILTER: Operand = Operand::positional(
    "and",
    Kind::Other,
    "Another such value, or several in brackets.",
);

/// The names that an operand gives, each in full or generic. None given means all.
pub struct Names<K> {
    exact: Vec<K>,
    generic: Vec<Wildcard>,
}

pub trait Name: FromStr<Err: ValueError> + AsRef<[u8]> + Display + Eq + Copy {}

impl<K: FromStr<Err: ValueError> + AsRef<[u8]> + Display + Eq + Copy> Name for K {}

impl<K: Name> Names<K> {
    pub fn read(args: &Args, operand: &Operand) -> Result<Self, CommandError> {
        let mut names = Self {
            exact: Vec::new(),
            generic: Vec::new(),
        };
        for value in args.values(operand) {
            match Wildcard::new(value.text.trim()) {
                pattern if pattern.is_generic() => names.generic.push(pattern),
                _ => names.exact.push(
                    value
                        .text
                        .parse()
                        .map_err(|error| CommandError::invalid(operand, error))?,
                ),
            }
        }
        Ok(names)
    }

    /// The name, if just one is given and in full.
    pub fn single(&self) -> Option<K> {
        match (&self.exact[..], &self.generic[..]) {
            (&[name], []) => Some(name),
            _ => None,
        }
    }

    pub fn is_all(&self) -> bool {
        self.exact.is_empty() && self.generic.is_empty()
    }

    pub fn matches(&self, name: &K) -> bool {
        self.is_all()
            || self.exact.contains(name)
            || self.generic.iter().any(|pattern| pattern.matches(name))
    }

    pub fn among<'a, T: Keyed<Key = K>>(
        &'a self,
        map: &'a SharedMap<T>,
    ) -> impl Iterator<Item = &'a T> {
        map.iter().filter(|item| self.matches(item.key()))
    }

    /// The first name in full that is not `known`.
    pub fn unknown(&self, known: impl Fn(&K) -> bool) -> Option<K> {
        self.exact.iter().copied().find(|name| !known(name))
    }
}

impl<K: Display> Display for Names<K> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let all = self
            .exact
            .iter()
            .map(K::to_string)
            .chain(self.generic.iter().map(Wildcard::to_string));
        f.write_str(&all.collect::<Vec<_>>().join(" "))
    }
}

/// The regions that a command names.
pub struct Scope {
    pub regions: Vec<Region>,
    /// Whether it could have named more than one.
    pub wide: bool,
}

impl Scope {
    pub fn read(sysplex: &Sysplex, args: &Args) -> Result<Self, CommandError> {
        let names = Names::read(args, &REGIONS)?;
        if let Some(applid) = names.unknown(|applid| sysplex.regions.get(applid).is_some()) {
            return Err(CommandError::failed(
                12,
                format!("REGION({applid}) NOT FOUND; REGIONS lists those that there are"),
            ));
        }
        let most = if names.is_all() { 1 } else { usize::MAX };
        let regions = names.among(&sysplex.regions).take(most).cloned().collect();
        Ok(Self {
            regions,
            wide: !names.is_all() && names.single().is_none(),
        })
    }

    pub fn only(&self) -> Result<&Region, CommandError> {
        match &self.regions[..] {
            _ if self.wide => Err(CommandError::invalid(
                &REGION,
                "this command takes one region, named in full",
            )),
            [region] => Ok(region),
            _ => Err(CommandError::failed(
                12,
                "The sysplex has no CICS region; describe one, or load a CSD as well",
            )),
        }
    }

    /// Each region's items that go by some names. The error is a name, or a pattern, that no region has.
    pub fn targets<T: Keyed<Key: Name>>(
        &self,
        names: &Names<T::Key>,
        items: fn(&Region) -> &SharedMap<T>,
    ) -> Result<Vec<(Applid, T::Key)>, String> {
        let of = |region| {
            names
                .among(items(region))
                .map(|item| (region.applid, *item.key()))
        };
        let targets: Vec<_> = self.regions.iter().flat_map(of).collect();
        match names.unknown(|name| targets.iter().any(|(_, found)| found == name)) {
            Some(name) => Err(name.to_string()),
            None if targets.is_empty() => Err(names.to_string()),
            None => Ok(targets),
        }
    }

    /// For a list's title.
    pub fn subject(&self) -> String {
        match &self.regions[..] {
            [region] => format!("in {}", region.applid),
            regions => format!("in {}", crate::wording::counted(regions.len(), "region")),
        }
    }
}

/// The values typed after a list command, as in `I DSN VS NOT`.
pub struct Filter(Vec<Vec<&'static str>>);

impl Filter {
    /// `known` holds every value that a row can have.
    pub fn read<R: Row>(args: &Args, known: &[&[&'static str]]) -> Result<Self, CommandError> {
        let known = || {
            known
                .iter()
                .copied()
                .flatten()
                .copied()
                .filter(|&word| word != "NOTAPPLIC")
        };
        let typed = args
            .values(&FILTER)
            .iter()
            .chain(args.values(&SECOND_FILTER));
        let meant = |typed: String| match known()
            .filter(|word| word.starts_with(&typed))
            .collect::<Vec<_>>()
        {
            words if words.is_empty() => Err(CommandError::syntax(format!(
                "IKJ56712I INVALID KEYWORD, {typed}; a name goes in brackets, and a filter is a value such as {}",
                known().next().unwrap_or_default()
            ))),
            words => Ok(words),
        };
        // An option, as a program would name it, asks for what every row has anyway.
        let is_option = |word: &str| R::KIND.position(&word.to_lowercase()).is_some();
        let words = typed
            .map(|value| value.text.to_uppercase())
            .filter(|word| word != "ALL" && !is_option(word));
        words.map(meant).collect::<Result<_, _>>().map(Self)
    }

    pub fn admits<R: Row>(&self, row: &R) -> bool {
        let has = |words: &Vec<&str>| {
            let mut cells = (1..R::KIND.columns.len()).map(|column| row.cell(column));
            cells.any(|cell| matches!(cell, Cell::Text(text) | Cell::Alert(text) if words.contains(&text.as_str())))
        };
        self.0.iter().all(has)
    }
}

/// CEMT's three-letter form of a value; blank where it does not apply.
pub fn token(word: &str, alert: bool) -> Cell {
    match (word.get(..1), word.get(1..3)) {
        (Some(first), Some(rest)) if word != "NOTAPPLIC" => {
            Cell::alert_if(alert, format_args!("{first}{}", rest.to_ascii_lowercase()))
        }
        _ => Cell::Blank,
    }
}
