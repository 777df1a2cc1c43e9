//! RACF's protection of data sets.

use super::actor::Actor;
use super::shared::SharedSystem;
use super::smf::{Event, Violation};
use crate::model::{Access, Dsname, Profile, Sysplex, User, UserId};

/// The profile that protects a name: a discrete one, or else the most specific generic one.
pub fn profile<'a>(sysplex: &'a Sysplex, dsname: &Dsname) -> Option<&'a Profile> {
    let name = protected_name(sysplex, dsname);
    let profiles = sysplex.site.profiles.iter();
    let covering = profiles.filter(|profile| profile.name.matches(&name));
    covering.max_by_key(|profile| {
        let is_discrete = !profile.generic;
        (is_discrete, specificity(&profile.name.to_string()))
    })
}

/// What a user may do with a data set. One that no profile covers is open to all.
pub fn access(sysplex: &Sysplex, user: &User, dsname: &Dsname) -> Access {
    let protected = protected_name(sysplex, dsname);
    let high_level_qualifier = protected.qualifiers().next();
    let is_users_own = high_level_qualifier == Some(user.id.as_str());
    if is_users_own {
        return Access::Alter;
    }
    match profile(sysplex, dsname) {
        Some(profile) => permitted_access(profile, user).unwrap_or(profile.uacc),
        None => Access::Alter,
    }
}

/// What the access list gives: the user's own entry, or the best of the groups', or that of ID(*).
fn permitted_access(profile: &Profile, user: &User) -> Option<Access> {
    if let Some(own) = access_of(profile, Some(user.id)) {
        return Some(own);
    }
    let groups = user.groups.iter();
    let best_of_groups = groups
        .filter_map(|&group| access_of(profile, Some(group)))
        .max();
    best_of_groups.or_else(|| access_of(profile, None))
}

/// The entry for one id, where `None` is ID(*).
fn access_of(profile: &Profile, id: Option<UserId>) -> Option<Access> {
    let entries = profile.permits.iter().filter(|permit| permit.id == id);
    entries.map(|permit| permit.access).max()
}

/// Asks RACF for an access on behalf of an actor. A refusal is audited in SMF. An actor whose user
/// is not known is allowed everything.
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
    let catalog = &sysplex.catalog;
    let real = catalog.resolve(dsname).map_or(*dsname, |entry| entry.name);
    catalog.base_cluster(&real).map_or(real, |base| base.name)
}

/// What may stand at one place in a profile's name, from the most generic to the least.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum NamePart {
    AnyQualifiers,
    AnyCharacters,
    End,
    AnyCharacter,
    Literal,
}

/// A key that orders the profiles which cover one name. At the first difference, the less generic
/// is the greater.
fn specificity(profile: &str) -> Vec<NamePart> {
    let mut parts = Vec::new();
    for (index, run) in profile.split(".**").enumerate() {
        let follows_double_asterisk = index > 0;
        if follows_double_asterisk {
            parts.push(NamePart::AnyQualifiers);
        }
        parts.extend(run.chars().map(|character| match character {
            '*' => NamePart::AnyCharacters,
            '%' => NamePart::AnyCharacter,
            _ => NamePart::Literal,
        }));
    }
    parts.push(NamePart::End);
    parts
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
            let remaining = &best_first[skipped..];
            let sysplex = guarded(remaining.iter().map(|name| closed(name)).collect());
            let chosen = profile(&sysplex, &"A.BC.D".parse().unwrap()).unwrap();
            assert_eq!(chosen.name.to_string(), remaining[0]);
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
