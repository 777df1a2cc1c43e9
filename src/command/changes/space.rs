//! The commands that take, give back and move space: EXTEND, HMIGRATE, HRECALL, VARY and DEFRAG.

use super::{absolute, chosen, messages, tso_names};
use crate::command::layout::counted;
use crate::command::{Args, Field, Group, Kind, Links, Operand, Refusal, Reply, Spec};
use crate::engine::Session;
use crate::engine::storage::{self, Abend, Extended, Obstacle};
use crate::model::{
    DeviceNumber, Dsname, FreeFigures, Migration, Sysplex, Tracks, Volser, VolumeStatus,
};

const NAME: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set; for a cluster, its data grows.",
)
.required();
const ONTO: Operand = Operand::keyword(
    "VOLume",
    Kind::Volser,
    "Grow onto this volume, and leave the catalog entry as it is. Not for an SMS-managed data set.",
);
const NAMES: Operand = Operand::positional(
    "name",
    Kind::TsoName,
    "The data set; several go in brackets.",
)
.required();
const LEVEL2: Operand = Operand::flag(
    "ML2|MIGRATIONLEVEL2",
    "To tape, and not to level 1 on disk.",
);
const WAIT: Operand =
    Operand::flag("WAIT", "Changes nothing: the work always finishes at once.").choice("Wait");
const NOWAIT: Operand = Operand::flag("NOWAIT", "Changes nothing either.").choice("Wait");
const DEVICE: Operand =
    Operand::positional("volser", Kind::Volser, "The volume, or its device number.").required();
const ONLINE: Operand =
    Operand::flag("ONline", "Make it available, and mount it.").choice("Status");
const OFFLINE: Operand = Operand::flag(
    "OFFline",
    "Take it away at once, whatever is allocated on it.",
)
.choice("Status");
const VOLSER: Operand =
    Operand::positional("volser", Kind::Volser, "The volume, which must be mapped.").required();

pub const EXTEND: Spec = Spec::new(
    Group::Changes,
    "EXTEND",
    "Take one secondary allocation, as a program that writes would.",
    extend,
)
.operands(&[NAME, ONTO])
.example("EXTEND 'PAY.HISTORY'");
pub const HMIGRATE: Spec = Spec::new(
    Group::Changes,
    "HMIGrate",
    "Migrate data sets, which frees their space.",
    hmigrate,
)
.operands(&[NAMES, LEVEL2, WAIT, NOWAIT])
.example("HMIGRATE 'PAY.HISTORY' ML2");
pub const HRECALL: Spec = Spec::new(
    Group::Changes,
    "HRECall",
    "Bring migrated data sets back to disk.",
    hrecall,
)
.operands(&[NAMES, WAIT, NOWAIT])
.example("HRECALL 'PAY.YEAREND.Y2024'");
pub const VARY: Spec = Spec::new(
    Group::Changes,
    "VARY",
    "Put a volume online or offline.",
    vary,
)
.operands(&[DEVICE, ONLINE, OFFLINE])
.example("VARY PRD003 OFFLINE");
pub const DEFRAG: Spec = Spec::new(
    Group::Changes,
    "DEFRAG",
    "Pack a volume's extents to its low end, which joins its free space.",
    defrag,
)
.operands(&[VOLSER])
.example("DEFRAG PRD003");

fn extend(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let (typed, onto) = (args.tso_name(&NAME, session)?, args.get(&ONTO)?);
    let extended =
        absolute(&session.sysplex, typed).and_then(|name| storage::extend(session, name, onto));
    let Extended {
        name,
        volser,
        outcome,
    } = extended.map_err(|obstacle| {
        let own = match obstacle {
            Obstacle::Denied(_) => vec![format!(
                "IEC150I 913-38,{},{}",
                session.logon.job(),
                typed.dsname
            )],
            _ => messages::not_available(&typed.dsname, &obstacle),
        };
        messages::refusal(12, own, &obstacle)
    })?;
    let reply = match outcome {
        Ok(growth) => {
            let (tracks, extents, limit) = (
                counted(growth.tracks.0 as usize, "track"),
                growth.extents,
                growth.extent_limit,
            );
            let mut reply = Reply::new(0).message(format!(
                "{name} took {tracks} on {volser}, and has {extents} of {limit} extents there"
            ));
            let stale =
                || format!("The catalog entry does not list {volser}; CATALOG RECAT mends that");
            reply.messages.extend(growth.needs_recatalog.then(stale));
            reply
        }
        Err((abend, obstacle)) => {
            let (id, code, meaning) = match abend {
                Abend::B37 => (
                    "IEC030I",
                    "B37-04",
                    "It cannot grow on this volume, and has no other.",
                ),
                Abend::D37 => (
                    "IEC031I",
                    "D37-04",
                    "Its space is used up, and no secondary quantity was given.",
                ),
                Abend::E37 => (
                    "IEC032I",
                    "E37-04",
                    "A library cannot grow on its one volume.",
                ),
                Abend::Vsam => ("IEC070I", "104-204", "VSAM could not extend the component."),
            };
            let messages = vec![
                format!("{id} {code},{},{volser},{name}", session.logon.job()),
                messages::sentence(&obstacle),
            ];
            let label = if abend == Abend::Vsam {
                "Error"
            } else {
                "Abend"
            };
            Reply {
                messages,
                ..Reply::new(12)
            }
            .code(label, code, meaning)
            .key("abend", (abend != Abend::Vsam).then_some(code))
        }
    };
    Ok(reply.about(Links {
        dsname: Some(name),
        volser: Some(volser),
        ..Links::default()
    }))
}

fn hmigrate(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let level = if args.has(&LEVEL2) {
        Migration::Level2
    } else {
        Migration::Level1
    };
    let code = |obstacle: &Obstacle| match obstacle {
        Obstacle::NotCataloged | Obstacle::Catalog(_) => 30,
        Obstacle::InUse(..) => 19,
        Obstacle::Denied(_) => 39,
        _ => 45,
    };
    ask_hsm(session, args, ("MIGRATE", 12), code, |session, name| {
        storage::migrate(session, name, level)
    })
}

fn hrecall(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let code = |obstacle: &Obstacle| match obstacle {
        Obstacle::NotMigrated | Obstacle::NotCataloged => 2,
        Obstacle::Catalog(_) => 14,
        Obstacle::NoSpace { .. } | Obstacle::VtocFull(_) => 24,
        Obstacle::Denied(_) => 39,
        _ => 4,
    };
    ask_hsm(
        session,
        args,
        ("RECALL", 11),
        code,
        storage::recall_on_command,
    )
}

/// Has DFSMShsm work on each name. A failure's message is ARC, the function's series and then its code.
fn ask_hsm(
    session: &mut Session,
    args: &Args,
    (function, series): (&str, u8),
    code: impl Fn(&Obstacle) -> u8,
    work: impl Fn(&mut Session, &Dsname) -> Result<Dsname, Obstacle>,
) -> Result<Reply, Refusal> {
    let mut reply = Reply::new(0);
    for typed in tso_names(args, &NAMES, session)? {
        if typed.member.is_some() {
            return Err(Refusal::invalid(
                &NAMES,
                "DFSMShsm works on whole data sets, not on members",
            ));
        }
        let done = absolute(&session.sysplex, typed)
            .and_then(|name| work(session, &name))
            .map_err(|obstacle| {
                let (name, code) = (typed.dsname, code(&obstacle));
                let own = match obstacle {
                    Obstacle::Down(_) => vec!["ARC0050A DFSMSHSM IS NOT ACTIVE".to_owned()],
                    _ => vec![
                        format!("ARC1001I {name} {function} FAILED, RC={code:04}, REAS=0000"),
                        format!("ARC{series}{code:02}I {}", hsm_text(code)),
                    ],
                };
                messages::refusal(12, own, &obstacle)
            })?;
        reply = reply.message(format!("ARC1000I {done} {function} PROCESSING ENDED"));
        reply.links.dsname = Some(done);
    }
    Ok(reply)
}

fn hsm_text(code: u8) -> &'static str {
    match code {
        2 => "DATA SET IS NOT MIGRATED",
        4 => "NO VOLUME AVAILABLE",
        14 | 30 => "CATALOG LOCATE ERROR",
        19 => "DATA SET IN USE BY ANOTHER USER OR JOB",
        24 => "NO SPACE ON THE VOLUME",
        39 => "RACF PROTECTED DATA SET",
        _ => "DATA SET NOT ELIGIBLE FOR MIGRATION",
    }
}

fn vary(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let status = chosen(
        args,
        &[
            (ONLINE, VolumeStatus::Online),
            (OFFLINE, VolumeStatus::Offline),
        ],
    );
    let status =
        status.ok_or_else(|| Refusal::Syntax("IKJ56701I MISSING ONLINE OR OFFLINE".to_owned()))?;
    let (typed, volumes): (Volser, _) = (args.require(&DEVICE)?, &session.sysplex.volumes);
    let number = typed.as_str().parse::<DeviceNumber>().ok();
    let volume = volumes.get(&typed).or_else(|| {
        volumes
            .iter()
            .find(|it| number.is_some() && it.device_number == number)
    });
    let volser = volume.map_or(typed, |volume| volume.volser);
    let device = volume
        .and_then(|volume| volume.device_number)
        .map_or(volser.to_string(), |number| format!("{number} ({volser})"));
    storage::vary(&mut session.sysplex, volser, status).map_err(|obstacle| {
        messages::refusal(
            12,
            [format!("IEE313I {typed} UNIT REF. INVALID")],
            &obstacle,
        )
    })?;
    let id = if status == VolumeStatus::Online {
        "IEE302I"
    } else {
        "IEE303I"
    };
    Ok(Reply::new(0)
        .message(format!("{id} {device} {status}"))
        .about(Links {
            volser: Some(volser),
            ..Links::default()
        }))
}

fn defrag(session: &mut Session, args: &Args) -> Result<Reply, Refusal> {
    let volser = args.require(&VOLSER)?;
    let figures = |sysplex: &Sysplex| -> [Option<u32>; 3] {
        let Some(volume) = sysplex.volumes.get(&volser) else {
            return [None; 3];
        };
        let FreeFigures {
            extents,
            fragmentation,
            ..
        } = sysplex.usage(volume).free;
        let largest = sysplex
            .free_space(volume)
            .and_then(|free| free.extents().iter().map(|hole| hole.tracks).max());
        [extents, largest.map(|Tracks(tracks)| tracks), fragmentation]
    };
    let before = figures(&session.sysplex);
    let done = storage::defragment(session, volser).map_err(|obstacle| {
        messages::refusal(12, [format!("DEFRAG of {volser} was not done")], &obstacle)
    })?;
    let names = ["Free extents", "Largest, in tracks", "Fragmentation index"];
    let changes = names.into_iter().zip(before).zip(figures(&session.sysplex));
    let fields = changes.map(|((name, before), after)| {
        Field::new(name, after.unwrap_or(0)).meaning(format!("was {}", before.unwrap_or(0)))
    });
    Ok(Reply::new(0)
        .message(format!(
            "DEFRAG of {volser} moved {}",
            counted(done.extents_moved, "extent")
        ))
        .fields("Free space", fields.collect())
        .lines(
            "Not moved: unmovable, or held exclusively by another job",
            done.left.iter().map(Dsname::to_string).collect(),
        )
        .about(Links {
            volser: Some(volser),
            ..Links::default()
        }))
}
