//! The storage group or volume that a command to SMS is about.

use std::fmt::Display;
use std::str::FromStr;

use crate::command::language::{Args, CommandError, Kind, Operand};
use crate::engine;
use crate::model::{SmsName, Subsystem, Sysplex, Volser, Volume};
use crate::wording::sentence;

pub const GROUP: Operand = Operand::keyword(
    "STORGRP|SG",
    Kind::Other,
    "A storage group. D SMS also takes ALL, which is its default.",
)
.choice("Subject");
pub const VOLUME: Operand = Operand::keyword("VOLume", Kind::Volser, "A volume.").choice("Subject");

/// The first value of an operand. A second one names systems, and here they all agree.
pub fn first_value<T: FromStr<Err: Display>>(
    args: &Args,
    operand: &Operand,
) -> Result<Option<T>, CommandError> {
    let Some(value) = args.values(operand).first() else {
        return Ok(None);
    };
    match value.text.parse() {
        Ok(parsed) => Ok(Some(parsed)),
        Err(error) => Err(CommandError::invalid(operand, error)),
    }
}

pub fn check_active(sysplex: &Sysplex) -> Result<(), CommandError> {
    engine::check_running(sysplex, Subsystem::Sms)
        .map_err(|error| CommandError::explained("IGD001I SMS IS NOT ACTIVE", sentence(&error)))
}

pub fn managed_volume(sysplex: &Sysplex, volser: Volser) -> Result<&Volume, CommandError> {
    if let Some(volume) = sysplex.volumes.get(&volser)
        && volume.storage_group.is_some()
    {
        return Ok(volume);
    }
    let system = format!("IGD005I COMMAND REJECTED, VOLUME {volser} IS NOT DEFINED");
    let explanation =
        "No storage group is known to have that volume; VOLUMES shows each one's group";
    Err(CommandError::explained(system, explanation))
}

pub fn no_such_group(group: SmsName) -> CommandError {
    let system = format!("IGD004I COMMAND REJECTED, STORAGE GROUP {group} IS NOT DEFINED");
    CommandError::explained(system, "GROUPS lists the storage groups that are known")
}
