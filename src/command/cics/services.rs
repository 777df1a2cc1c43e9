//! The operands of SET FILE that allow or forbid a kind of request.

use super::cvda_operands::without_dfhvalue;
use crate::command::language::{Args, CommandError, Kind, Operand, abbreviates};
use crate::engine::cics::DefinitionChange;
use crate::model::Service;

/// The two operands of one kind of request, such as READ and NOREAD.
#[derive(Clone, Copy)]
pub struct ServiceOperands {
    service: Service,
    pub allow: Operand,
    pub forbid: Operand,
}

pub const READ: ServiceOperands =
    ServiceOperands::new(Service::Read, "Read", "REAd|READABLE", "NOREAd|NOTREADABLE");
pub const UPDATE: ServiceOperands = ServiceOperands::new(
    Service::Update,
    "Update",
    "UPdate|UPDATABLE",
    "NOUPdate|NOTUPDATABLE",
);
pub const ADD: ServiceOperands =
    ServiceOperands::new(Service::Add, "Add", "ADd|ADDABLE", "NOADd|NOTADDABLE");
pub const BROWSE: ServiceOperands = ServiceOperands::new(
    Service::Browse,
    "Browse",
    "BRowse|BROWSABLE",
    "NOBRowse|NOTBROWSABLE",
);
pub const DELETE: ServiceOperands = ServiceOperands::new(
    Service::Delete,
    "Delete",
    "DElete|DELETABLE",
    "NODElete|NOTDELETABLE",
);

#[derive(Clone, Copy)]
enum Permission {
    Allowed,
    Forbidden,
}

impl ServiceOperands {
    const fn new(
        service: Service,
        choice: &'static str,
        allow: &'static str,
        forbid: &'static str,
    ) -> Self {
        let allow_help = "Allow this request, unless the value begins with NO.";
        Self {
            service,
            allow: Operand::either(allow, Kind::Other, allow_help).choice(choice),
            forbid: Operand::flag(forbid, "Forbid this request.").choice(choice),
        }
    }

    /// What the command asks for, with a bare word such as `NOREAD` or with a value, as in
    /// `READ(NO)`. `None` if it does not mention the service.
    fn read(&self, args: &Args) -> Result<Option<Permission>, CommandError> {
        let Some(value) = args.value(&self.allow)? else {
            return Ok(args.chosen(&[
                (self.allow, Permission::Allowed),
                (self.forbid, Permission::Forbidden),
            ]));
        };
        if args.has(&self.forbid) {
            return Err(CommandError::exclusive(&self.allow, &self.forbid));
        }
        let word = without_dfhvalue(&value.text);
        if word == "YES" || abbreviates(self.allow.word, &word) {
            return Ok(Some(Permission::Allowed));
        }
        if word == "NO" || abbreviates(self.forbid.word, &word) {
            return Ok(Some(Permission::Forbidden));
        }
        let reason = format!("`{word}` is not allowed here; use YES or NO");
        Err(CommandError::invalid(&self.allow, reason))
    }
}

/// Adds to a change the services that are to be allowed or forbidden.
pub fn read_services(args: &Args, change: &mut DefinitionChange) -> Result<(), CommandError> {
    for operands in [READ, UPDATE, ADD, BROWSE, DELETE] {
        match operands.read(args)? {
            Some(Permission::Allowed) => change.allowed.push(operands.service),
            Some(Permission::Forbidden) => change.forbidden.push(operands.service),
            None => {}
        }
    }
    Ok(())
}
