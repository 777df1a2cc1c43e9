//! V SMS: whether SMS uses a volume, or those of a storage group.

use super::subject::{GROUP, VOLUME, check_active, first_value, managed_volume, no_such_group};
use crate::command::console::response::console_command;
use crate::command::language::{Args, CommandError, Group, Operand, Spec};
use crate::command::reply::{Message, Reply};
use crate::engine::storage;
use crate::model::{SmsStatus, Sysplex, Volser};
use crate::session::Session;

const ENABLE: Operand = Operand::flag("ENABLE|E", "Let SMS use it freely.").choice("Status");
const QUIESCE: Operand = Operand::flag(
    "QUIESCE|Q",
    "Put new data sets there only if no other volume takes them.",
)
.choice("Status");
const DISABLE: Operand =
    Operand::flag("DISABLE|D", "Let nothing on it be allocated.").choice("Status");
const NEW: Operand = Operand::flag("NEW|N", "Only as far as new data sets go.");

pub const VARY_SMS: Spec = console_command(
    Group::Changes,
    "V SMS",
    "Tell SMS whether to use a volume, or all the volumes of a storage group, on every system.",
    vary,
)
.operands(&[GROUP, VOLUME, ENABLE, QUIESCE, DISABLE, NEW])
.lacking(&[
    "SPACE", "SMSVSAM", "CFCACHE", "CFVOL", "DRIVE", "LIBrary", "LOG", "MONDS", "OSMC", "PDSE",
    "PDSE1", "SHCDS", "TRANVSAM",
])
.example("V SMS,VOL(SMS001),DISABLE,NEW");

fn vary(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    check_is_for_all_systems(session.sysplex(), args)?;
    let status = read_status(args)?;
    let sysplex = &mut session.shared.sysplex;
    check_active(sysplex)?;
    let (subject, volsers) = read_subject(sysplex, args)?;
    storage::set_sms_status(sysplex, &volsers, status);
    let message = format!("IGD010I {subject} STATUS IS NOW {}", status_word(status));
    Ok(Reply::new(0).message(Message::system(message)))
}

/// The values after the first of VOLUME or STORGRP name the systems.
fn check_is_for_all_systems(sysplex: &Sysplex, args: &Args) -> Result<(), CommandError> {
    let is_all = |name: &str| match &sysplex.site.systems[..] {
        [only] if only.name.as_str().eq_ignore_ascii_case(name) => true,
        _ => name.eq_ignore_ascii_case("ALL"),
    };
    for operand in [&VOLUME, &GROUP] {
        let mut systems = args.values(operand).iter().skip(1);
        if !systems.all(|system| is_all(&system.text)) {
            let rule = "a status of one system is not simulated; give ALL, or no system";
            return Err(CommandError::invalid(operand, rule));
        }
    }
    Ok(())
}

fn read_status(args: &Args) -> Result<SmsStatus, CommandError> {
    let statuses = if args.has(&NEW) {
        [
            (QUIESCE, SmsStatus::QuiescedForNew),
            (DISABLE, SmsStatus::DisabledForNew),
        ]
    } else {
        [
            (QUIESCE, SmsStatus::Quiesced),
            (DISABLE, SmsStatus::Disabled),
        ]
    };
    match args.chosen(&statuses) {
        Some(status) => Ok(status),
        None if args.has(&ENABLE) => Ok(SmsStatus::Enabled),
        None => Err(CommandError::syntax(
            "IKJ56701I MISSING ENABLE, QUIESCE OR DISABLE",
        )),
    }
}

fn status_word(status: SmsStatus) -> &'static str {
    match status {
        SmsStatus::Enabled => "ENABLED",
        SmsStatus::Quiesced => "QUIESCED",
        SmsStatus::QuiescedForNew => "QUIESCED,NEW",
        SmsStatus::Disabled => "DISABLED",
        SmsStatus::DisabledForNew => "DISABLED,NEW",
    }
}

/// What the answer calls the volume or the group, and the volumes that it stands for.
fn read_subject(sysplex: &Sysplex, args: &Args) -> Result<(String, Vec<Volser>), CommandError> {
    if let Some(volser) = first_value(args, &VOLUME)? {
        let volume = managed_volume(sysplex, volser)?;
        return Ok((format!("VOLUME ({volser},ALL)"), vec![volume.volser]));
    }
    let Some(group) = first_value(args, &GROUP)? else {
        return Err(CommandError::missing(&VOLUME));
    };
    let volsers = storage::volumes_of_group(sysplex, group);
    if volsers.is_empty() {
        return Err(no_such_group(group));
    }
    Ok((format!("STORAGE GROUP ({group},ALL)"), volsers))
}
