//! The system's own messages for what stood in the way of a change. A line in plain words follows them.

use std::fmt::Display;

use crate::command::Refusal;
use crate::engine::security::Violation;
use crate::engine::storage::{Blocked, Obstacle};
use crate::model::{Dsname, UserId};

/// A reason, with a capital letter in front.
pub fn sentence(reason: &impl Display) -> String {
    let mut text = reason.to_string();
    text.get_mut(..1)
        .into_iter()
        .for_each(str::make_ascii_uppercase);
    text
}

pub fn recalled(name: &Dsname) -> String {
    format!("ARC1000I {name} RECALL PROCESSING ENDED")
}

fn ich408i(violation: &Violation) -> Vec<String> {
    let Violation {
        user,
        dsname,
        intent,
        allowed,
        ..
    } = violation;
    let group = violation.group.as_ref().map_or("", UserId::as_str);
    let volume = violation
        .volser
        .map(|volser| format!(" VOL({volser})"))
        .unwrap_or_default();
    let lines = [
        Some(format!(
            "ICH408I USER({user:8}) GROUP({group:8}) NAME({user:20})"
        )),
        Some(format!("  {dsname} CL(DATASET ){volume}")),
        Some("  INSUFFICIENT ACCESS AUTHORITY".to_owned()),
        violation
            .generic_profile
            .as_ref()
            .map(|profile| format!("  FROM {profile} (G)")),
        Some(format!(
            "  ACCESS INTENT({intent:7})  ACCESS ALLOWED({allowed:7})"
        )),
    ];
    lines.into_iter().flatten().collect()
}

/// A failure in full: what RACF says if it refused, then a command's own messages, then the reason in plain words.
pub fn explanation(own: impl IntoIterator<Item = String>, obstacle: &Obstacle) -> Vec<String> {
    let racf = if let Obstacle::Denied(violation) = obstacle {
        ich408i(violation)
    } else {
        Vec::new()
    };
    racf.into_iter()
        .chain(own)
        .chain([sentence(obstacle)])
        .collect()
}

pub fn refusal(rc: i32, own: impl IntoIterator<Item = String>, obstacle: &Obstacle) -> Refusal {
    Refusal::Failed {
        rc,
        messages: explanation(own, obstacle),
    }
}

/// What TSO says when it cannot allocate a data set that it needs; nothing if that was not the trouble.
pub fn not_available(name: &Dsname, obstacle: &Obstacle) -> Vec<String> {
    match obstacle {
        Obstacle::InUse(..) => vec![
            format!("IKJ56225I DATA SET {name} ALREADY IN USE, TRY LATER+"),
            "IKJ56225I DATA SET IS ALLOCATED TO ANOTHER JOB OR USER".to_owned(),
        ],
        Obstacle::NotCataloged | Obstacle::Catalog(_) => {
            vec![format!(
                "IKJ56228I DATA SET {name} NOT IN CATALOG OR CATALOG CAN NOT BE ACCESSED"
            )]
        }
        Obstacle::NotOnVolume(_) => {
            vec![format!(
                "IKJ56232I DATA SET {name} NOT ON VOLUME AS INDICATED IN THE CATALOG OR VOL PARAMETER"
            )]
        }
        Obstacle::NoSuchVolume(_) | Obstacle::Offline(_) | Obstacle::Unmounted(_) => {
            vec![format!(
                "IKJ56221I DATA SET {name} NOT ALLOCATED, VOLUME NOT AVAILABLE+"
            )]
        }
        _ => Vec::new(),
    }
}

/// The failure of dynamic allocation. `verb` is ALLOCATED or FREED.
pub fn dynalloc(
    verb: &str,
    Blocked {
        dsname,
        ddname,
        obstacle,
    }: &Blocked,
) -> Refusal {
    let subject = match (dsname, ddname) {
        (Some(dsname), _) => format!("DATA SET {dsname}"),
        (None, Some(ddname)) => format!("FILE {ddname}"),
        (None, None) => "FILE".to_owned(),
    };
    // A missing volume has a message below, which says what was being attempted.
    let lacks_volume = matches!(
        obstacle,
        Obstacle::NoSuchVolume(_) | Obstacle::Offline(_) | Obstacle::Unmounted(_)
    );
    let general = dsname
        .map(|name| not_available(&name, obstacle))
        .filter(|lines| !lacks_volume && !lines.is_empty());
    let (id, cause) = match obstacle {
        Obstacle::DdnameTaken(_) => ("IKJ56246I", "FILE IN USE".to_owned()),
        Obstacle::DdnameReserved(_) => ("IKJ56236I", "FILENAME RESTRICTED".to_owned()),
        Obstacle::DdOpen(_) => ("IKJ56861I", "DATA SET IS OPEN".to_owned()),
        Obstacle::NotAllocated => ("IKJ56247I", "IS NOT ALLOCATED".to_owned()),
        Obstacle::SharedDelete => (
            "IKJ56860I",
            "DISPOSITION OF DELETE INVALID FOR A SHARED DATA SET".to_owned(),
        ),
        Obstacle::NoSpace { .. } => ("IKJ56245I", "NOT ENOUGH SPACE ON VOLUMES+".to_owned()),
        Obstacle::DirectoryTooLarge => (
            "IKJ56244I",
            "DIRECTORY LARGER THAN PRIMARY QUANTITY".to_owned(),
        ),
        Obstacle::NoVolume => ("IKJ56241I", "NO UNIT AVAILABLE".to_owned()),
        _ if lacks_volume => ("IKJ56221I", "VOLUME NOT AVAILABLE+".to_owned()),
        Obstacle::DuplicateOnVolume(volser) => (
            "IKJ56229I",
            format!("DUPLICATE DATA SET NAME ON VOLUME {volser}"),
        ),
        Obstacle::VtocFull(volser) => ("IKJ56229I", format!("VOLUME {volser} VTOC IS FULL")),
        Obstacle::NameTaken(_) => (
            "IKJ56229I",
            "CATALOG ERROR, DUPLICATE DATA SET NAME".to_owned(),
        ),
        Obstacle::Denied(_) | Obstacle::Down(_) => ("IKJ56893I", "REQUEST REFUSED".to_owned()),
        _ => ("IKJ56231I", "SYSTEM OR INSTALLATION ERROR+".to_owned()),
    };
    refusal(
        12,
        general.unwrap_or_else(|| vec![format!("{id} {subject} NOT {verb}, {cause}")]),
        obstacle,
    )
}

/// What IDCAMS says before it gives up on an entry.
pub fn idcams(name: &Dsname, obstacle: &Obstacle) -> Vec<String> {
    let (heading, code) = match obstacle {
        Obstacle::NotCataloged => (
            format!("IDC3012I ENTRY {name} NOT FOUND"),
            "8 - REASON CODE IS IGG0CLEG-42",
        ),
        Obstacle::NameTaken(_) => (
            "IDC3013I DUPLICATE DATA SET NAME".to_owned(),
            "8 - REASON CODE IS IGG0CLEH-38",
        ),
        Obstacle::Denied(_) => ("IDC3018I SECURITY VERIFICATION FAILED".to_owned(), "56"),
        Obstacle::WrongKind(..) => ("IDC3014I CATALOG ERROR".to_owned(), "60"),
        Obstacle::Unexpired(_) => ("IDC3014I CATALOG ERROR".to_owned(), "84"),
        _ => return not_available(name, obstacle),
    };
    vec![
        heading,
        format!("IDC3009I ** VSAM CATALOG RETURN CODE IS {code}"),
    ]
}
