//! Who may issue the CICS system commands.

use super::error::CicsError;
use crate::engine::actor::Actor;
use crate::model::Sysplex;

/// The command security check, which comes before all else.
pub fn authorize(sysplex: &Sysplex, actor: Actor) -> Result<(), CicsError> {
    if let Some(user) = actor.user
        && !sysplex.site.user(user).cics_commands
    {
        return Err(CicsError::NotAuthorized(user));
    }
    Ok(())
}
