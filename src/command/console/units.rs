//! D U: the devices and their volumes.

use std::collections::BTreeMap;

use super::response::{asid, console_command, first_line};
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::{Message, Reply};
use crate::engine::inspect;
use crate::model::{DeviceNumber, JobName, Sysplex, Volser, Volume, VolumeStatus};
use crate::session::Session;

/// How many devices are listed from a given one on.
const DEFAULT_COUNT: usize = 16;
const JOBS_PER_LINE: usize = 4;

const DEVICE: Operand = Operand::positional(
    "device",
    Kind::Other,
    "The first device number. Left out, all devices are listed.",
);
const COUNT: Operand = Operand::positional(
    "count",
    Kind::Number,
    "How many devices from there on; 16 by default.",
);
const VOLUME: Operand = Operand::keyword(
    "VOL",
    Kind::Volser,
    "The device of this volume, as in VOL=PRD001.",
);
const DASD: Operand = Operand::flag("DASD", "Only disks.").choice("Type");
const TAPE: Operand = Operand::flag("TAPE", "Only tapes.").choice("Type");
const ALL: Operand = Operand::flag("ALL", "Both. The default.").choice("Type");
const ONLINE: Operand = Operand::flag("ONLINE", "Only those that are online.").choice("Status");
const OFFLINE: Operand = Operand::flag("OFFLINE", "Only those that are offline.").choice("Status");
const ALLOC: Operand = Operand::flag(
    "ALLOC",
    "Only those that are allocated, each with its jobs.",
)
.choice("Status");

pub const DISPLAY_UNITS: Spec = console_command(
    Group::Reports,
    "D|DISPLAY U",
    "Show devices as the console does: O is online, A allocated, S a system's residence, and PND pending offline.",
    display,
)
.operands(&[DEVICE, COUNT, VOLUME, DASD, TAPE, ALL, ONLINE, OFFLINE, ALLOC])
.lacking(&["IPLVOL", "AUTOSWITCH|AS", "UNAVAILABLE|UNAVAIL", "CTC", "GRAPHIC", "TP", "UR"])
.example("D U,DASD,ONLINE");

type Users = BTreeMap<Volser, Vec<JobName>>;

fn display(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let sysplex = session.sysplex();
    let users = inspect::volume_users(sysplex);
    let volumes = chosen_volumes(sysplex, args, &users)?;
    if volumes.is_empty() {
        let system = Message::system("IEE455I UNIT STATUS NO DEVICES WITH REQUESTED ATTRIBUTES");
        return Ok(Reply::new(0)
            .message(system)
            .message("VOLUMES lists all volumes, those that are offline too"));
    }
    let mut lines = Vec::new();
    if args.has(&ALLOC) {
        lines.push(first_line(session, "IEE106I", "UNITS ALLOCATED"));
        let job_headings = " JOBNAME  ASID".repeat(JOBS_PER_LINE);
        lines.push(format!("UNIT    {job_headings}"));
        for volume in volumes {
            lines.extend(allocation_lines(sysplex, volume, &users));
        }
    } else {
        lines.push(first_line(session, "IEE457I", "UNIT STATUS"));
        lines.push("UNIT TYPE STATUS        VOLSER     VOLSTATE      SS".to_owned());
        for volume in volumes {
            lines.push(status_line(sysplex, volume, &users));
        }
    }
    Ok(Reply::new(0).print(lines))
}

/// In the order of their devices, and last those whose devices are not known.
fn chosen_volumes<'a>(
    sysplex: &'a Sysplex,
    args: &Args,
    users: &Users,
) -> Result<Vec<&'a Volume>, CommandError> {
    let (first, count) = device_range(args)?;
    let volser: Option<Volser> = args.get(&VOLUME)?;
    let wants_tape = args.switch(&TAPE, &DASD);
    let mut wants_offline = args.switch(&OFFLINE, &ONLINE);
    // The system does not know which volume an offline device has.
    if wants_offline.is_none() && volser.is_some() {
        wants_offline = Some(false);
    }
    let mut volumes: Vec<&Volume> = sysplex.volumes.iter().collect();
    if let Some(first) = first {
        volumes.retain(|volume| volume.device_number.is_some_and(|own| own.0 >= first.0));
    }
    if let Some(volser) = volser {
        volumes.retain(|volume| volume.volser == volser);
    }
    if let Some(wanted) = wants_tape {
        volumes.retain(|volume| volume.is_tape() == wanted);
    }
    if let Some(wanted) = wants_offline {
        volumes.retain(|volume| (volume.status == VolumeStatus::Offline) == wanted);
    }
    if args.has(&ALLOC) {
        volumes.retain(|volume| users.contains_key(&volume.volser));
    }
    volumes.sort_by_key(|volume| match volume.device_number {
        Some(number) => u32::from(number.0),
        None => u32::MAX,
    });
    volumes.truncate(count);
    Ok(volumes)
}

/// The first device and how many to list. A number too short for a device's is the count, as in
/// `D U,DASD,ONLINE,,4`.
fn device_range(args: &Args) -> Result<(Option<DeviceNumber>, usize), CommandError> {
    const SHORTEST_DEVICE: usize = 3;
    let Some(typed) = args.value(&DEVICE)? else {
        return Ok((None, usize::MAX));
    };
    let count = args.get(&COUNT)?;
    if count.is_none()
        && typed.text.len() < SHORTEST_DEVICE
        && let Ok(count) = typed.text.parse()
    {
        return Ok((None, count));
    }
    Ok((args.get(&DEVICE)?, count.unwrap_or(DEFAULT_COUNT)))
}

fn unit_of(volume: &Volume) -> String {
    volume
        .device_number
        .map(|number| number.to_string())
        .unwrap_or_default()
}

fn status_line(sysplex: &Sysplex, volume: &Volume, users: &Users) -> String {
    let systems = &sysplex.site.systems;
    let is_sysres = systems
        .iter()
        .any(|system| system.sysres == Some(volume.volser));
    let mut status = match volume.status {
        VolumeStatus::Offline => "OFFLINE",
        VolumeStatus::Unmounted => "O-NRD",
        VolumeStatus::Online if is_sysres => "S",
        VolumeStatus::Online if users.contains_key(&volume.volser) => "A",
        VolumeStatus::Online => "O",
    }
    .to_owned();
    if volume.pending_offline {
        status += "-PND";
    }
    let (volser, used_as) = match volume.status {
        VolumeStatus::Offline => ("", ""),
        VolumeStatus::Online | VolumeStatus::Unmounted => (volume.volser.as_str(), "PRIV"),
    };
    let mounted_as = if volume.is_tape() { "REMOV" } else { "RSDNT" };
    let device_type = volume
        .device
        .map(|device| device.unit().to_string())
        .unwrap_or_default();
    let unit = unit_of(volume);
    format!("{unit:4} {device_type:4.4} {status:13} {volser:10} {used_as:4}/{mounted_as}     0")
}

fn allocation_lines(sysplex: &Sysplex, volume: &Volume, users: &Users) -> Vec<String> {
    let jobs = users.get(&volume.volser).into_iter().flatten();
    let mut fields: Vec<String> = jobs
        .map(|&job| format!(" {job:8} {}", asid(sysplex, job)))
        .collect();
    if fields.is_empty() {
        fields.push(" *MASTER* 0001".to_owned());
    }
    let unit = unit_of(volume);
    fields
        .chunks(JOBS_PER_LINE)
        .map(|of_line| format!("{unit:8}{}", of_line.concat()))
        .collect()
}
