//! Holding a call to the very data set that a row stands for, where its name alone would lead to
//! another.

use super::invocation::Call;
use crate::command::language::{Group, Kind, Operand, read_dataset_ref};
use crate::command::reply::Links;
use crate::engine::lookup::{self, Reach};
use crate::model::{Dsname, Volser};
use crate::operands::Value;
use crate::session::Session;

/// A call would work on another data set of the same name.
#[derive(Debug, thiserror::Error)]
pub enum WrongDatasetError {
    #[error("{command} goes by the catalog, which does not lead to the {dsname} on {volser}")]
    ByCatalog {
        command: String,
        dsname: Dsname,
        volser: Volser,
    },
    #[error("the {dsname} that is shown here is not the one on {volser}")]
    OtherVolume { dsname: Dsname, volser: Volser },
}

impl Call {
    /// If the call names the data set of some links, sees to it that it reaches that one: it gets
    /// the volume where the catalog does not lead there, and is refused if it can take none.
    pub fn confine_to(&mut self, links: Links, session: &Session) -> Result<(), WrongDatasetError> {
        let Some(dsname) = links.dsname else {
            return Ok(());
        };
        let Some(named_by) = self.operand_naming(dsname, session) else {
            return Ok(());
        };
        let reach_on = |volser| lookup::reach(session.sysplex(), &dsname, volser, session.sysres());
        let reach = links.volser.map_or(Reach::Cataloged, reach_on);
        let only_looks = self.spec.group == Group::Lists;
        let locator = self.spec.locator_of(named_by);

        if let Some(volser) = locator.and_then(|operand| self.volume_in(operand)) {
            let is_same = links.volser == Some(volser)
                || (reach == Reach::Cataloged && reach_on(volser) == Reach::Cataloged);
            if !is_same && !only_looks {
                return Err(WrongDatasetError::OtherVolume { dsname, volser });
            }
        } else if let Some(volser) = links.volser
            && reach != Reach::Cataloged
        {
            if let Some(operand) = locator {
                self.set(operand, vec![Value::unquoted(volser.as_str())]);
            } else if reach == Reach::Shadowed && !only_looks {
                let command = self.spec.title();
                return Err(WrongDatasetError::ByCatalog {
                    command,
                    dsname,
                    volser,
                });
            }
        }
        Ok(())
    }

    /// The data set that its first TSO name stands for, with the prefix and the generation settled.
    pub fn first_dataset(&self, session: &Session) -> Option<Dsname> {
        let mut operands = self.spec.operands.iter();
        let operand = operands.find(|operand| operand.kind == Kind::TsoName)?;
        let value = self.values_of(operand).first()?;
        let name = read_dataset_ref(value, session.user().prefix).ok()?;
        lookup::absolute_name(session.sysplex(), name).ok()
    }

    fn operand_naming(&self, dsname: Dsname, session: &Session) -> Option<&'static Operand> {
        for given in self.operands() {
            let prefix = match given.operand.kind {
                Kind::TsoName => session.user().prefix,
                Kind::FullName => None,
                _ => continue,
            };
            let names = given.values.iter();
            let mut names = names.filter_map(|value| read_dataset_ref(value, prefix).ok());
            if names.any(|name| name.dsname == dsname) {
                return Some(given.operand);
            }
        }
        None
    }

    fn volume_in(&self, operand: &Operand) -> Option<Volser> {
        self.values_of(operand).first()?.text.parse().ok()
    }
}
