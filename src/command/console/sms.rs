//! D SMS and V SMS: storage groups and their volumes.

use std::fmt::Display;
use std::str::FromStr;

use super::response::{console_command, first_line, refusal};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::{Message, Reply};
use crate::engine::inspect::{self, GroupTotals};
use crate::engine::{self, storage};
use crate::model::{
    Geometry, SmsName, SmsStatus, Subsystem, Sysplex, Volser, Volume, VolumeStatus,
};
use crate::session::Session;
use crate::wording::{joined, sentence};

const GROUP: Operand = Operand::keyword(
    "STORGRP|SG",
    Kind::Other,
    "A storage group. D SMS also takes ALL, which is its default.",
)
.choice("Subject");
const VOLUME: Operand = Operand::keyword("VOLume", Kind::Volser, "A volume.").choice("Subject");
const LISTVOL: Operand = Operand::flag("LISTVOL", "Add the volumes of each group.");
const ENABLE: Operand = Operand::flag("ENABLE|E", "Let SMS use it freely.").choice("Status");
const QUIESCE: Operand = Operand::flag(
    "QUIESCE|Q",
    "Put new data sets there only if no other volume takes them.",
)
.choice("Status");
const DISABLE: Operand =
    Operand::flag("DISABLE|D", "Let nothing on it be allocated.").choice("Status");
const NEW: Operand = Operand::flag("NEW|N", "Only as far as new data sets go.");

const LEGEND: [&str; 6] = [
    "***************************** LEGEND *****************************",
    "+ THE STORAGE GROUP OR VOLUME IS ENABLED",
    "- THE STORAGE GROUP OR VOLUME IS DISABLED",
    "* THE STORAGE GROUP OR VOLUME IS QUIESCED",
    "D THE STORAGE GROUP OR VOLUME IS DISABLED FOR NEW ALLOCATIONS ONLY",
    "Q THE STORAGE GROUP OR VOLUME IS QUIESCED FOR NEW ALLOCATIONS ONLY",
];

pub const DISPLAY_SMS: Spec = console_command(
    Group::Reports,
    "D|DISPLAY SMS",
    "Show storage groups and their volumes, as the console does.",
    display,
)
.operands(&[GROUP, VOLUME, LISTVOL])
.ignoring(&["DETAIL", "STATUS"])
.lacking(&[
    "SMSVSAM", "OPTIONS", "ACTIVE", "CACHE", "CFCACHE", "CFLS", "CFVOL", "DSNAME", "DRIVE",
    "LIBrary", "LOG", "OAM", "PDSE", "PDSE1", "SHCDS", "SEP", "TRACE", "TRANVSAM", "URID",
])
.example("D SMS,SG(ALL),LISTVOL");

pub const VARY_SMS: Spec = console_command(
    Group::Changes,
    "V SMS",
    "Tell SMS whether to use a volume, or all the volumes of a storage group, on every system.",
    vary,
)
.operands(&[GROUP, VOLUME, ENABLE, QUIESCE, DISABLE, NEW])
.lacking(&[
    "SMSVSAM", "CFCACHE", "CFVOL", "DRIVE", "LIBrary", "LOG", "MONDS", "OSMC", "PDSE", "PDSE1",
    "SHCDS", "TRANVSAM",
])
.example("V SMS,VOL(SMS001),DISABLE,NEW");

/// The first value of an operand. A second one names systems, and here they all agree.
fn first_value<T: FromStr<Err: Display>>(
    args: &Args,
    operand: &Operand,
) -> Result<Option<T>, CommandError> {
    let Some(value) = args.values(operand).first() else {
        return Ok(None);
    };
    value
        .text
        .parse()
        .map(Some)
        .map_err(|error| CommandError::invalid(operand, error))
}

fn check_active(sysplex: &Sysplex) -> Result<(), CommandError> {
    engine::check_running(sysplex, Subsystem::Sms)
        .map_err(|error| refusal("IGD001I SMS IS NOT ACTIVE", sentence(&error)))
}

fn managed_volume(sysplex: &Sysplex, volser: Volser) -> Result<&Volume, CommandError> {
    let volume = sysplex
        .volumes
        .get(&volser)
        .filter(|volume| volume.storage_group.is_some());
    volume.ok_or_else(|| {
        let system = format!("IGD005I COMMAND REJECTED, VOLUME {volser} IS NOT DEFINED");
        refusal(
            system,
            "No storage group is known to have that volume; VOLUMES shows each one's group",
        )
    })
}

fn no_such_group(group: SmsName) -> CommandError {
    let system = format!("IGD004I COMMAND REJECTED, STORAGE GROUP {group} IS NOT DEFINED");
    refusal(system, "GROUPS lists the storage groups that are known")
}

fn display(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let sysplex = session.sysplex();
    check_active(sysplex)?;
    // SMS alone writes the time with colons.
    let mut lines = vec![first_line(session, "IGD002I", "DISPLAY SMS").replace('.', ":")];
    let mut volumes = Vec::new();
    if let Some(volser) = first_value(args, &VOLUME)? {
        volumes.push(managed_volume(sysplex, volser)?);
    } else {
        let wanted = first_value::<SmsName>(args, &GROUP)?.filter(|name| name.as_str() != "ALL");
        let mut groups = inspect::storage_groups(sysplex);
        groups.retain(|totals| {
            totals.group.is_some() && wanted.is_none_or(|wanted| totals.group == Some(wanted))
        });
        if let Some(missing) = wanted.filter(|_| groups.is_empty()) {
            return Err(no_such_group(missing));
        }
        for totals in &groups {
            let members: Vec<&Volume> = sysplex
                .volumes
                .iter()
                .filter(|volume| volume.storage_group == totals.group)
                .collect();
            lines.extend(group_lines(sysplex, totals, &members));
            if args.has(&LISTVOL) {
                volumes.extend(members);
            }
        }
    }
    if !volumes.is_empty() {
        lines.push(format!(
            "VOLUME UNIT MVS  SYSTEM= {:18} STORGRP NAME",
            system_numbers(sysplex)
        ));
        lines.extend(volumes.iter().map(|volume| volume_line(sysplex, volume)));
    }
    lines.extend(LEGEND.map(String::from));
    lines.extend(
        (1..)
            .zip(&sysplex.site.systems)
            .map(|(number, system)| format!("SYSTEM {number:2} = {}", system.name)),
    );
    Ok(Reply::new(0).print(lines))
}

fn system_numbers(sysplex: &Sysplex) -> String {
    joined((1..=sysplex.site.systems.len()).map(|number| number % 10))
}

/// A status's symbol, once for each system.
fn symbols(sysplex: &Sysplex, status: SmsStatus) -> String {
    let symbol = match status {
        SmsStatus::Enabled => '+',
        SmsStatus::Disabled => '-',
        SmsStatus::Quiesced => '*',
        SmsStatus::DisabledForNew => 'D',
        SmsStatus::QuiescedForNew => 'Q',
    };
    joined(sysplex.site.systems.iter().map(|_| symbol))
}

/// A group has the status that all its volumes share, and is otherwise enabled.
fn group_lines(sysplex: &Sysplex, totals: &GroupTotals, members: &[&Volume]) -> Vec<String> {
    const MEGABYTE: u64 = 1 << 20;
    let first_status = members
        .first()
        .map_or(SmsStatus::Enabled, |first| first.sms_status);
    let is_shared = members
        .iter()
        .all(|volume| volume.sms_status == first_status);
    let status = if is_shared {
        first_status
    } else {
        SmsStatus::Enabled
    };
    let mut lines = vec![
        format!("STORGRP  TYPE    SYSTEM= {}", system_numbers(sysplex)),
        format!(
            "{:9}{:16}{}",
            inspect::group_name(totals.group.as_ref()),
            "POOL",
            symbols(sysplex, status)
        ),
    ];
    if let (Some(tracks), Some(used)) = (totals.tracks(), totals.used_percent()) {
        let megabytes = tracks * u64::from(Geometry::D3390.largest_block) / MEGABYTE;
        lines.push("  SPACE INFORMATION:".to_owned());
        lines.push(format!("  TOTAL SPACE = {megabytes}MB USAGE% = {used}"));
    }
    lines
}

fn volume_line(sysplex: &Sysplex, volume: &Volume) -> String {
    let is_online = volume.status == VolumeStatus::Online;
    let unit = volume
        .device_number
        .filter(|_| is_online)
        .map(|number| number.to_string());
    format!(
        "{:7}{:5}{:13}{:20} {}",
        volume.volser,
        unit.unwrap_or_default(),
        if is_online { "ONRW" } else { "" },
        symbols(sysplex, volume.sms_status),
        inspect::group_name(volume.storage_group.as_ref()),
    )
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

fn vary(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    check_is_for_all_systems(session.sysplex(), args)?;
    let for_new = args.has(&NEW);
    let (status, word) = match (args.switch(&QUIESCE, &DISABLE), for_new) {
        (Some(true), false) => (SmsStatus::Quiesced, "QUIESCED"),
        (Some(true), true) => (SmsStatus::QuiescedForNew, "QUIESCED,NEW"),
        (Some(false), false) => (SmsStatus::Disabled, "DISABLED"),
        (Some(false), true) => (SmsStatus::DisabledForNew, "DISABLED,NEW"),
        (None, _) if args.has(&ENABLE) => (SmsStatus::Enabled, "ENABLED"),
        (None, _) => {
            return Err(CommandError::syntax(
                "IKJ56701I MISSING ENABLE, QUIESCE OR DISABLE",
            ));
        }
    };
    let sysplex = &mut session.shared.sysplex;
    check_active(sysplex)?;
    let (subject, volsers) = if let Some(volser) = first_value(args, &VOLUME)? {
        (
            format!("VOLUME ({volser},ALL)"),
            vec![managed_volume(sysplex, volser)?.volser],
        )
    } else {
        let group = first_value(args, &GROUP)?.ok_or_else(|| CommandError::missing(&VOLUME))?;
        let volsers = storage::volumes_of_group(sysplex, group);
        if volsers.is_empty() {
            return Err(no_such_group(group));
        }
        (format!("STORAGE GROUP ({group},ALL)"), volsers)
    };
    storage::set_sms_status(sysplex, &volsers, status);
    Ok(Reply::new(0).message(Message::system(format!(
        "IGD010I {subject} STATUS IS NOW {word}"
    ))))
}
