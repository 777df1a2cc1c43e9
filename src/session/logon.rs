//! A TSO logon.

use std::collections::BTreeMap;

use thiserror::Error;

use crate::engine::Actor;
use crate::engine::cics::Browses;
use crate::engine::lspace::ParameterLists;
use crate::engine::storage::DatasetRequest;
use crate::engine::variables::Variables;
use crate::model::{Ddname, Dsname, Sysplex, SystemName, UserId};

/// What belongs to the user rather than to the sysplex. UNDO leaves it alone.
#[derive(Debug, Clone)]
pub struct Logon {
    pub user: UserId,
    pub system: SystemName,
    /// False under CONTROL NOMSG.
    pub messages: bool,
    pub variables: Variables,
    pub parameter_lists: ParameterLists,
    pub browses: Browses,
    pub profile: Profile,
    /// What ATTRIB has defined, for ALLOCATE's USING.
    pub attribute_lists: BTreeMap<Ddname, DatasetRequest>,
}

/// What PROFILE has changed.
#[derive(Debug, Clone, Default)]
pub struct Profile {
    /// In the place of the user's own. `Some(None)` is NOPREFIX.
    pub prefix: Option<Option<Dsname>>,
    /// The switches that have been set, by the word that turns each on.
    pub switches: BTreeMap<&'static str, bool>,
}

impl Logon {
    pub fn new(user: UserId, system: SystemName) -> Self {
        Self {
            user,
            system,
            messages: true,
            variables: Variables::default(),
            parameter_lists: ParameterLists::default(),
            browses: Browses::default(),
            profile: Profile::default(),
            attribute_lists: BTreeMap::new(),
        }
    }

    /// The user's TSO session, as a caller of the engine.
    pub fn actor(&self) -> Actor {
        Actor::tso(self.user, self.system)
    }
}

#[derive(Debug, Error)]
#[error("`{system}` is not in this sysplex; use one of {known}")]
pub struct UnknownSystemError {
    system: SystemName,
    known: String,
}

/// Checks that a system can be logged on to.
pub fn check_system(sysplex: &Sysplex, system: SystemName) -> Result<(), UnknownSystemError> {
    if sysplex.site.system(system).is_some() {
        return Ok(());
    }
    let systems = sysplex.site.systems.iter();
    let names: Vec<&str> = systems.map(|known| known.name.as_str()).collect();
    Err(UnknownSystemError {
        system,
        known: names.join(", "),
    })
}
