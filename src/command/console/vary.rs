//! V: putting devices online or offline, as the console does.

use super::response::console_command;
use crate::command::language::{Args, CommandError, Group, Kind, Operand, Spec};
use crate::command::reply::{Links, Message, Reply};
use crate::engine::inspect;
use crate::engine::storage::{self, VaryOutcome, VaryRequest};
use crate::model::{DeviceNumber, Sysplex, Volser, Volume};
use crate::session::Session;
use crate::wording::joined;

const DEVICES: Operand = Operand::positional(
    "device",
    Kind::Volser,
    "A device number, a range such as 0A01-0A05, or several in parentheses. A volume serial does too.",
)
.required();
const ONLINE: Operand =
    Operand::flag("ONLINE", "Make it available, and mount it.").choice("Status");
const OFFLINE: Operand = Operand::flag(
    "OFFLINE",
    "Take it away once no job has it allocated. Until then it is pending.",
)
.choice("Status");
const FORCE: Operand = Operand::flag("FORCE", "With OFFLINE, do not wait.");

pub const VARY_DEVICE: Spec = console_command(
    Group::Changes,
    "V",
    "Put devices online or offline, as the console does. After CONSOLE it may be spelt VARY.",
    vary,
)
.operands(&[DEVICES, ONLINE, OFFLINE, FORCE])
.ignoring(&["UNCONDitional", "SHR"])
.lacking(&[
    "XCF",
    "NET",
    "PATH",
    "TCPIP",
    "WLM",
    "CN",
    "CU",
    "GRS",
    "SWITCH",
    "CONSOLE",
    "HARDCPY",
    "AUTOSWITCH|AS",
    "UNAVAILABLE",
])
.example("V PRD003,OFFLINE");

fn vary(session: &mut Session, args: &Args) -> Result<Reply, CommandError> {
    let request = match args.switch(&ONLINE, &OFFLINE) {
        Some(true) => VaryRequest::Online,
        Some(false) if args.has(&FORCE) => VaryRequest::Force,
        Some(false) => VaryRequest::Offline,
        None => return Err(CommandError::syntax("IKJ56701I MISSING ONLINE OR OFFLINE")),
    };
    let sysplex = &mut session.shared.sysplex;
    let mut volsers = Vec::new();
    for value in args.values(&DEVICES) {
        volsers.extend(volumes_named(sysplex, &value.text.to_uppercase())?);
    }
    let mut reply = Reply::new(0);
    if let Some(&first) = volsers.first() {
        reply = reply.about(Links::volume(first));
    }
    for (volume, outcome) in storage::vary_on_console(sysplex, &volsers, request) {
        let text = answer(&device_of(&volume), outcome);
        reply = reply.message(Message::system(text));
        if outcome == VaryOutcome::Pending {
            reply = reply.message(why_pending(sysplex, volume.volser));
        }
    }
    Ok(reply)
}

/// The volumes on a device or on a range of them, or else the volume with that serial.
fn volumes_named(sysplex: &Sysplex, typed: &str) -> Result<Vec<Volser>, CommandError> {
    let (low, high) = typed.split_once('-').unwrap_or((typed, typed));
    let number = |text: &str| text.trim_start_matches('/').parse::<DeviceNumber>().ok();
    if let (Some(low), Some(high)) = (number(low), number(high)) {
        let volsers = storage::volumes_at(sysplex, &(low.0..=high.0));
        if !volsers.is_empty() {
            return Ok(volsers);
        }
    }
    if let Ok(volser) = typed.parse::<Volser>()
        && sysplex.volumes.get(&volser).is_some()
    {
        return Ok(vec![volser]);
    }
    let system = format!("IEE313I {typed} UNIT REF. INVALID");
    let explanation = "No volume is known to be on that device; D U lists the devices";
    Err(CommandError::explained(system, explanation))
}

/// Its device number or, if that is not known, its serial.
pub fn device_of(volume: &Volume) -> String {
    match volume.device_number {
        Some(number) => number.to_string(),
        None => volume.volser.to_string(),
    }
}

pub fn now_offline(device: &str) -> String {
    format!("IEF281I {device} NOW OFFLINE")
}

fn answer(device: &str, outcome: VaryOutcome) -> String {
    match outcome {
        VaryOutcome::Online => format!("IEE302I {device} ONLINE"),
        VaryOutcome::Offline => now_offline(device),
        VaryOutcome::AlreadyOffline => format!("IEE303I {device} OFFLINE"),
        VaryOutcome::Pending => format!("IEE794I {device} PENDING OFFLINE"),
        VaryOutcome::Boxed => format!("IEE793I {device} PENDING OFFLINE AND BOXED"),
    }
}

fn why_pending(sysplex: &Sysplex, volser: Volser) -> String {
    let jobs = inspect::volume_users(sysplex)
        .remove(&volser)
        .unwrap_or_default();
    if jobs.is_empty() {
        return format!("{volser} is a system's residence volume, so only FORCE takes it away");
    }
    let users = joined(jobs);
    format!("{volser} goes offline when it is freed by {users}; FORCE does not wait")
}
