//! The changes of attributes that the operands of ALTER ask for.

use super::cluster_operands::*;
use crate::command::language::{Args, CommandError, Kind, Operand, abbreviates};
use crate::engine::storage::Alteration;
use crate::model::VsamOption;

pub const ADDVOLUMES: Operand = Operand::keyword(
    "ADDVOLumes|AVOL",
    Kind::Volser,
    "More volumes that it may grow onto. Under SMS, give a * for each.",
);
pub const REMOVEVOLUMES: Operand = Operand::keyword(
    "REMOVEVOLumes|RVOL",
    Kind::Volser,
    "Volumes that it may no longer grow onto. Under SMS, * is all of them.",
);
pub const INHIBIT: Operand =
    Operand::flag("INHIBIT|INH", "Let REPRO only read it.").choice("Inhibit");
pub const UNINHIBIT: Operand =
    Operand::flag("UNINHIBIT|UNINH", "Let it be written again.").choice("Inhibit");
pub const ROLLIN: Operand = Operand::flag(
    "ROLLIN|ROL",
    "Put a generation that has rolled off back in its group.",
);
pub const NULLIFY: Operand = Operand::keyword(
    "NULLify",
    Kind::Other,
    "Take away any of LOG, LOGSTREAMID, BWO, OWNER, MANAGEMENTCLASS and RETENTION.",
);

/// The alterations that were asked for, and the operand of each.
#[derive(Default)]
pub struct Asked {
    pub operands: Vec<Operand>,
    pub alterations: Vec<Alteration>,
}

impl Asked {
    fn add(&mut self, operand: Operand, alteration: Alteration) {
        self.operands.push(operand);
        self.alterations.push(alteration);
    }

    fn add_switch(
        &mut self,
        args: &Args,
        on: Operand,
        off: Operand,
        alteration: impl Fn(bool) -> Alteration,
    ) {
        match args.switch(&on, &off) {
            Some(true) => self.add(on, alteration(true)),
            Some(false) => self.add(off, alteration(false)),
            None => {}
        }
    }
}

/// They are applied in the order in which they are read here.
pub fn read_alterations(args: &Args) -> Result<Asked, CommandError> {
    let mut asked = Asked::default();
    for value in args.values(&NULLIFY) {
        asked.add(NULLIFY, nullification(&value.text)?);
    }
    add_volumes(&mut asked, args)?;
    add_shape(&mut asked, args)?;
    add_options(&mut asked, args);
    add_recovery(&mut asked, args)?;
    add_generations(&mut asked, args)?;
    add_management(&mut asked, args)?;
    Ok(asked)
}

fn nullification(word: &str) -> Result<Alteration, CommandError> {
    let known = [
        (LOG.word, Alteration::Log(None)),
        (LOGSTREAMID.word, Alteration::LogStream(None)),
        (BWO.word, Alteration::Bwo(false)),
        (OWNER.word, Alteration::Owner(None)),
        (MANAGEMENTCLASS.word, Alteration::ManagementClass(None)),
        ("RETENTION|RETN", Alteration::Expiry(None)),
    ];
    for (keyword, alteration) in known {
        if abbreviates(keyword, word) {
            return Ok(alteration);
        }
    }
    let reason = format!("`{word}`. {}", NULLIFY.help);
    Err(CommandError::invalid(&NULLIFY, reason))
}

fn add_volumes(asked: &mut Asked, args: &Args) -> Result<(), CommandError> {
    let added = read_volumes(args, &ADDVOLUMES)?;
    if !added.is_empty() {
        asked.add(ADDVOLUMES, Alteration::AddVolumes(added));
    }
    let removed = read_volumes(args, &REMOVEVOLUMES)?;
    if !removed.is_empty() {
        asked.add(REMOVEVOLUMES, Alteration::RemoveVolumes(removed));
    }
    Ok(())
}

fn add_shape(asked: &mut Asked, args: &Args) -> Result<(), CommandError> {
    if let Some(options) = read_share_options(args)? {
        asked.add(SHAREOPTIONS, Alteration::ShareOptions(options));
    }
    if let Some(percents) = read_free_space(args)? {
        asked.add(FREESPACE, Alteration::FreeSpace(percents));
    }
    if let Some(bytes) = args.get(&BUFFERSPACE)? {
        asked.add(BUFFERSPACE, Alteration::BufferSpace(bytes));
    }
    if let Some(key) = read_key(args)? {
        asked.add(KEYS, Alteration::Key(key));
    }
    if let Some(size) = read_record_size(args)? {
        asked.add(RECORDSIZE, Alteration::RecordSize(size));
    }
    Ok(())
}

fn add_options(asked: &mut Asked, args: &Args) {
    use VsamOption::{Erase, Inhibit, NoErase, NoReuse, NonUniqueKey, Reuse, UniqueKey};
    let pairs = [
        (ERASE, NOERASE, Some(Erase), Some(NoErase)),
        (REUSE, NOREUSE, Some(Reuse), Some(NoReuse)),
        (UNIQUEKEY, NONUNIQUEKEY, Some(UniqueKey), Some(NonUniqueKey)),
        (INHIBIT, UNINHIBIT, Some(Inhibit), None),
    ];
    for (flag, opposite_flag, option, opposite) in pairs {
        if args.has(&flag) {
            asked.add(flag, replacement(opposite, option));
        } else if args.has(&opposite_flag) {
            asked.add(opposite_flag, replacement(option, opposite));
        }
    }
    asked.add_switch(args, UPGRADE, NOUPGRADE, Alteration::Upgrade);
    asked.add_switch(args, UPDATE, NOUPDATE, Alteration::PathUpdate);
}

fn replacement(old: Option<VsamOption>, new: Option<VsamOption>) -> Alteration {
    Alteration::Option { on: new, off: old }
}

fn add_recovery(asked: &mut Asked, args: &Args) -> Result<(), CommandError> {
    if let Some(log) = args.get(&LOG)? {
        asked.add(LOG, Alteration::Log(Some(log)));
    }
    if let Some(stream) = args.get(&LOGSTREAMID)? {
        asked.add(LOGSTREAMID, Alteration::LogStream(Some(stream)));
    }
    asked.add_switch(args, LOGREPLICATE, NOLOGREPLICATE, Alteration::Replicate);
    if let Some(is_allowed) = read_bwo(args)? {
        asked.add(BWO, Alteration::Bwo(is_allowed));
    }
    Ok(())
}

fn add_generations(asked: &mut Asked, args: &Args) -> Result<(), CommandError> {
    // These two decide what a lower limit does, and so come before it.
    asked.add_switch(args, SCRATCH, NOSCRATCH, Alteration::Scratch);
    asked.add_switch(args, EMPTY, NOEMPTY, Alteration::Empty);
    if let Some(limit) = args.get(&LIMIT)? {
        asked.add(LIMIT, Alteration::Limit(limit));
    }
    if args.has(&ROLLIN) {
        asked.add(ROLLIN, Alteration::RollIn);
    }
    Ok(())
}

fn add_management(asked: &mut Asked, args: &Args) -> Result<(), CommandError> {
    if let Some(class) = args.get(&STORAGECLASS)? {
        asked.add(STORAGECLASS, Alteration::StorageClass(class));
    }
    if let Some(class) = args.get(&MANAGEMENTCLASS)? {
        asked.add(MANAGEMENTCLASS, Alteration::ManagementClass(Some(class)));
    }
    if let Some(owner) = args.get(&OWNER)? {
        asked.add(OWNER, Alteration::Owner(Some(owner)));
    }
    if let Some(expiry) = read_expiry(args)? {
        let operand = if args.has(&TO) { TO } else { FOR };
        asked.add(operand, Alteration::Expiry(Some(expiry)));
    }
    Ok(())
}
