//! D SMS: storage groups and their volumes.

use super::subject::{GROUP, VOLUME, check_active, first_value, managed_volume, no_such_group};
use crate::command::console::response::{console_command, first_line};
use crate::command::language::{Args, CommandError, Group, Operand, Spec};
use crate::command::reply::Reply;
use crate::engine::inspect::{self, GroupTotals};
use crate::model::{Geometry, SmsName, SmsStatus, Sysplex, Volume, VolumeStatus};
use crate::session::Session;
use crate::wording::joined;

const LISTVOL: Operand = Operand::flag("LISTVOL", "Add the volumes of each group.");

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

fn display(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let sysplex = session.sysplex();
    check_active(sysplex)?;
    // SMS alone writes the time with colons.
    let mut lines = vec![first_line(session, "IGD002I", "DISPLAY SMS").replace('.', ":")];
    let mut volumes = Vec::new();
    if let Some(volser) = first_value(args, &VOLUME)? {
        volumes.push(managed_volume(sysplex, volser)?);
    } else {
        for totals in &chosen_groups(sysplex, args)? {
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
        let numbers = system_numbers(sysplex);
        lines.push(format!(
            "VOLUME UNIT MVS  SYSTEM= {numbers:18} STORGRP NAME"
        ));
        lines.extend(volumes.iter().map(|volume| volume_line(sysplex, volume)));
    }
    lines.extend(LEGEND.map(String::from));
    for (number, system) in (1..).zip(&sysplex.site.systems) {
        lines.push(format!("SYSTEM {number:2} = {}", system.name));
    }
    Ok(Reply::new(0).print(lines))
}

fn chosen_groups(sysplex: &Sysplex, args: &Args) -> Result<Vec<GroupTotals>, CommandError> {
    let named: Option<SmsName> = first_value(args, &GROUP)?;
    let mut groups = inspect::storage_groups(sysplex);
    groups.retain(|totals| totals.group.is_some());
    if let Some(name) = named
        && name.as_str() != "ALL"
    {
        groups.retain(|totals| totals.group == Some(name));
        if groups.is_empty() {
            return Err(no_such_group(name));
        }
    }
    Ok(groups)
}

/// The last digit of each system's number.
fn system_numbers(sysplex: &Sysplex) -> String {
    let numbers = 1..=sysplex.site.systems.len();
    joined(numbers.map(|number| number % 10))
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
fn group_status(members: &[&Volume]) -> SmsStatus {
    let Some(first) = members.first() else {
        return SmsStatus::Enabled;
    };
    let status = first.sms_status;
    let is_shared = members.iter().all(|volume| volume.sms_status == status);
    if is_shared {
        status
    } else {
        SmsStatus::Enabled
    }
}

fn group_lines(sysplex: &Sysplex, totals: &GroupTotals, members: &[&Volume]) -> Vec<String> {
    const MEGABYTE: u64 = 1 << 20;
    let name = inspect::group_name(totals.group.as_ref());
    let statuses = symbols(sysplex, group_status(members));
    let mut lines = vec![
        format!("STORGRP  TYPE    SYSTEM= {}", system_numbers(sysplex)),
        format!("{name:9}{:16}{statuses}", "POOL"),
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
    let volser = volume.volser;
    let unit = match volume.device_number {
        Some(number) if is_online => number.to_string(),
        _ => String::new(),
    };
    let access = if is_online { "ONRW" } else { "" };
    let statuses = symbols(sysplex, volume.sms_status);
    let group = inspect::group_name(volume.storage_group.as_ref());
    format!("{volser:7}{unit:5}{access:13}{statuses:20} {group}")
}
