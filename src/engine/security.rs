//! RACF's protection of data sets.

use std::iter;

use super::actor::Actor;
use super::shared::SharedSystem;
use super::smf::{Event, Violation};
use crate::model::{Access, Dsname, Profile, Sysplex, User, UserId};

/// The profile that protects a name: a discrete one, or else the most specific generic one.
pub fn profile<'a>(sysplex: &'a Sysplex, dsname: &Dsname) -> Option<&'a Profile> {
    let name = protected_name(sysplex, dsname);
    let covering = sysplex
        .site
        .profiles
        .iter()
        .filter(|profile| profile.name.matches(&name));
    covering.max_by_key(|profile| (!profile.generic, specificity(&profile.name.to_string())))
}

/// What a user may do with a data set. One that no profile covers is open to all.
pub fn access(sysplex: &Sysplex, user: &User, dsname: &Dsname) -> Access {
    let is_own = protected_name(sysplex, dsname).qualifiers().next() == Some(user.id.as_str());
    let Some(profile) = profile(sysplex, dsname).filter(|_| !is_own) else {
        return Access::Alter;
    };
    let best = |applies: &dyn Fn(Option<UserId>) -> bool| {
        profile
            .permits
            .iter()
            .filter(|permit| applies(permit.id))
            .map(|permit| permit.access)
            .max()
    };
    best(&|id| id == Some(user.id))
        .or_else(|| best(&|id| id.is_some_and(|id| user.groups.contains(&id))))
        .or_else(|| best(&|id| id.is_none()))
        .unwrap_or(profile.uacc)
}

/// Asks RACF for an access on behalf of an actor. A refusal is audited in SMF.
pub fn check(
    shared: &mut SharedSystem,
    actor: Actor,
    dsname: &Dsname,
    intent: Access,
) -> Result<(), Box<Violation>> {
    let Some(user_id) = actor.user else {
        return Ok(());
    };
    let sysplex = &shared.sysplex;
    let user = sysplex.site.user(user_id);
    let allowed = access(sysplex, &user, dsname);
    if allowed >= intent {
        return Ok(());
    }
    let first_piece = sysplex
        .catalog
        .get(dsname)
        .and_then(|entry| entry.datasets.first()?.pieces.first());
    let generic = profile(sysplex, dsname).filter(|profile| profile.generic);
    let violation = Violation {
        user: user.id,
        group: user.groups.first().copied(),
        dsname: *dsname,
        volser: first_piece.map(|piece| piece.volser),
        generic_profile: generic.map(|profile| profile.name.to_string()),
        intent,
        allowed,
    };
    if actor.system_in(sysplex).smf_active {
        shared.write_smf(actor.system, user_id, Event::Violation(violation.clone()));
    }
    Err(Box::new(violation))
}

/// RACF knows an alias by its data set's name, and any part of a VSAM sphere by its base cluster's.
fn protected_name(sysplex: &Sysplex, dsname: &Dsname) -> Dsname {
    let real = sysplex
        .catalog
        .resolve(dsname)
        .map_or(*dsname, |entry| entry.name);
    sysplex
        .catalog
        .base_cluster(&real)
        .map_or(real, |base| base.name)
}

/// A key that orders the profiles which cover one name: at the first difference, the less generic is the greater.
fn specificity(profile: &str) -> Vec<u8> {
    const ANY_QUALIFIERS: &str = "\0";
    const END: u8 = 2;
    let rank = |byte| match byte {
        0 => 0,
        b'*' => 1,
        b'%' => 3,
        _ => 4,
    };
    profile
        .replace(".**", ANY_QUALIFIERS)
        .bytes()
        .map(rank)
        .chain(iter::once(END))
        .collect()
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::model::{Permit, Site};

    fn guarded(profiles: Vec<Profile>) -> Sysplex {
        Sysplex {
            site: Arc::new(Site {
                profiles,
                ..Site::default()
            }),
            ..Sysplex::default()
        }
    }

    fn closed(name: &str) -> Profile {
        Profile {
            name: name.parse().unwrap(),
            generic: name.contains(['*', '%']),
            uacc: Access::None,
            permits: vec![],
        }
    }

    #[test]
    fn the_most_specific_profile_counts() {
        let best_first = [
            "A.BC.D",
            "A.BC.D.**",
            "A.BC.*",
            "A.BC.**",
            "A.B%.D",
            "A.B*.D",
            "A.*.D",
            "A.**.D",
            "A.**",
        ];
        for skipped in 0..best_first.len() {
            let sysplex = guarded(
                best_first[skipped..]
                    .iter()
                    .map(|name| closed(name))
                    .collect(),
            );
            assert_eq!(
                profile(&sysplex, &"A.BC.D".parse().unwrap())
                    .unwrap()
                    .name
                    .to_string(),
                best_first[skipped]
            );
        }
    }

    #[test]
    fn a_user_entry_beats_groups_which_beat_everyone() {
        let permit = |id: &str, access| Permit {
            id: id.parse().ok(),
            access,
        };
        let permits = vec![
            permit("*", Access::Execute),
            permit("READERS", Access::Read),
            permit("WRITERS", Access::Update),
            permit("BARRED", Access::None),
        ];
        let sysplex = guarded(vec![Profile {
            permits,
            uacc: Access::Control,
            ..closed("OWNER.**")
        }]);
        for (id, groups, name, expected) in [
            ("BARRED", &["WRITERS"][..], "OWNER.X", Access::None),
            ("BOTH", &["READERS", "WRITERS"], "OWNER.X", Access::Update),
            ("OTHER", &[], "OWNER.X", Access::Execute),
            ("OWNER", &[], "OWNER.X", Access::Alter),
            ("BARRED", &[], "OPEN.X", Access::Alter),
        ] {
            let groups = groups.iter().map(|group| group.parse().unwrap()).collect();
            let user = User {
                groups,
                ..User::new(id.parse().unwrap())
            };
            assert_eq!(
                access(&sysplex, &user, &name.parse().unwrap()),
                expected,
                "{id} on {name}"
            );
        }
    }
}
