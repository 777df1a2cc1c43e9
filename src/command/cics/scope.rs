//! Reading what a CICS command applies to: its regions and its names.

use std::fmt::Display;
use std::str::FromStr;

use crate::command::language::{Args, CommandError, FAILED_RC, Kind, Operand, ValueError};
use crate::command::reply::{Notice, Reply, Table};
use crate::engine::cics::{self, Name, Names, Selection};
use crate::model::{Applid, Region, Sysplex, Wildcard};
use crate::wording::{counted, joined};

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

pub const ALL: Operand = Operand::flag("ALL", "All of them, as the name * does.");

/// The regions that a command names.
pub struct Scope {
    applids: Vec<Applid>,
    /// Whether it gives several names or a generic one, however many regions they match.
    pub is_wide: bool,
}

impl Scope {
    pub fn read(sysplex: &Sysplex, args: &Args) -> Result<Self, CommandError> {
        let names = read_names(args, &REGIONS)?;
        let applids = cics::select_regions(sysplex, &names).map_err(|unknown| {
            let message =
                format!("REGION({unknown}) NOT FOUND; REGIONS lists those that there are");
            CommandError::failed(FAILED_RC, message)
        })?;
        // Without REGION the command goes to the first region, and not to all of them.
        let is_default = names.is_all();
        let is_one_full_name = names.single().is_some();
        Ok(Self {
            applids,
            is_wide: !is_default && !is_one_full_name,
        })
    }

    /// The region of a command that takes just one.
    pub fn only<'a>(&self, sysplex: &'a Sysplex) -> Result<&'a Region, CommandError> {
        if self.is_wide {
            let reason = "this command takes one region, named in full";
            return Err(CommandError::invalid(&REGION, reason));
        }
        let first = self.applids.first();
        let region = first.and_then(|applid| sysplex.regions.get(applid));
        region.ok_or_else(|| {
            let message = "The sysplex has no CICS region; describe one, or load a CSD as well";
            CommandError::failed(FAILED_RC, message)
        })
    }

    /// The names that an operand gives, in these regions.
    pub fn select<K>(&self, args: &Args, operand: &Operand) -> Result<Selection<K>, CommandError>
    where
        K: Name + FromStr<Err: ValueError>,
    {
        Ok(Selection {
            regions: self.applids.clone(),
            names: read_names(args, operand)?,
        })
    }

    /// The same for a command that must be given either names or ALL.
    pub fn select_or_all<K>(
        &self,
        args: &Args,
        operand: &Operand,
    ) -> Result<Selection<K>, CommandError>
    where
        K: Name + FromStr<Err: ValueError>,
    {
        let mut selection = self.select(args, operand)?;
        match (args.has(operand), args.has(&ALL)) {
            (true, true) => return Err(CommandError::exclusive(operand, &ALL)),
            (false, false) => return Err(CommandError::missing(operand)),
            (false, true) => selection.names.generic.push(Wildcard::new("*")),
            (true, false) => {}
        }
        Ok(selection)
    }
}

/// The names that an operand gives, each in full or generic.
pub fn read_names<K>(args: &Args, operand: &Operand) -> Result<Names<K>, CommandError>
where
    K: FromStr<Err: ValueError>,
{
    let mut exact = Vec::new();
    let mut generic = Vec::new();
    for value in args.values(operand) {
        let pattern = Wildcard::new(value.text.trim());
        if pattern.is_generic() {
            generic.push(pattern);
        } else {
            let name = value.text.parse();
            exact.push(name.map_err(|error| CommandError::invalid(operand, error))?);
        }
    }
    Ok(Names { exact, generic })
}

/// The names with a blank between them.
pub fn written<K: Display>(names: &Names<K>) -> String {
    let exact = names.exact.iter().map(K::to_string);
    let generic = names.generic.iter().map(Wildcard::to_string);
    joined(exact.chain(generic))
}

/// `in CICSA1`, or `in 3 regions`
pub fn in_regions(applids: &[Applid]) -> String {
    match applids {
        [applid] => format!("in {applid}"),
        _ => format!("in {}", counted(applids.len(), "region")),
    }
}

/// The reply for a list. If it has no rows, it says where it looked, and what it looked for.
pub fn list_reply<K: Name + Display>(
    table: Table,
    sought: &str,
    selection: &Selection<K>,
) -> Reply {
    Reply::of_list(table, || nothing_found(sought, selection))
}

fn nothing_found<K: Name + Display>(sought: &str, selection: &Selection<K>) -> Notice {
    let mut explanation = format!(
        "no {sought} {} fits the command",
        in_regions(&selection.regions)
    );
    if !selection.names.is_all() {
        explanation += &format!(" for {}", written(&selection.names));
    }
    if selection.regions.len() == 1 {
        explanation += "; REGION(*) asks every region";
    }
    Notice::new("Nothing found", explanation)
}
