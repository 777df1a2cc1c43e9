//! Holding a call to the very data set that a row stands for, where its name alone would lead to
//! another.

use super::invocation::Call;
use crate::command::language::{Group, Kind, Operand, read_dataset_ref, read_member_pattern};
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
    /// Makes a call that names the data set of `links` reach that very one, by adding its volume
    /// if the catalog does not lead there. A call that would still reach another is refused, unless
    /// it only lists.
    pub fn confine_to(&mut self, links: Links, session: &Session) -> Result<(), WrongDatasetError> {
        let Some(dsname) = links.dsname else {
            return Ok(());
        };
        let Some(named_by) = self.operand_naming(dsname, session) else {
            return Ok(());
        };
        let reach_on = |volser| lookup::reach(session.sysplex(), &dsname, volser, session.sysres());
        let only_lists = self.spec.group == Group::Lists;
        let volume_operand = self.spec.volume_operand_for(named_by);

        // A volume that the call already gives is checked, and never replaced.
        if let Some(given) = volume_operand.and_then(|operand| self.volume_in(operand)) {
            let is_cataloged_on = |volser| reach_on(volser) == Reach::Cataloged;
            // Links without a volume stand for the cataloged data set.
            let is_cataloged = links.volser.is_none_or(is_cataloged_on);
            // A cataloged data set may lie on several volumes, and any of them finds it.
            let is_same = links.volser == Some(given) || (is_cataloged && is_cataloged_on(given));
            if is_same || only_lists {
                return Ok(());
            }
            return Err(WrongDatasetError::OtherVolume {
                dsname,
                volser: given,
            });
        }

        let Some(volser) = links.volser else {
            return Ok(());
        };
        match (reach_on(volser), volume_operand) {
            (Reach::Uncataloged | Reach::Shadowed, Some(operand)) => {
                self.set(operand, vec![Value::unquoted(volser.as_str())]);
                Ok(())
            }
            (Reach::Shadowed, None) if !only_lists => Err(WrongDatasetError::ByCatalog {
                command: self.spec.title(),
                dsname,
                volser,
            }),
            _ => Ok(()),
        }
    }

    /// The data set that the call's first TSO name stands for, with the user's prefix added and a
    /// relative generation resolved.
    pub fn first_dataset(&self, session: &Session) -> Option<Dsname> {
        let mut operands = self.spec.operands.iter();
        let operand = operands.find(|operand| operand.kind == Kind::TsoName)?;
        let value = self.values_of(operand).first()?;
        let name = read_dataset_ref(value, session.user().prefix).ok()?;
        lookup::absolute_name(session.sysplex(), name).ok()
    }

    /// The first operand that has this data set among its values.
    fn operand_naming(&self, dsname: Dsname, session: &Session) -> Option<&'static Operand> {
        for given in self.operands() {
            let prefix = match given.operand.kind {
                Kind::TsoName => session.user().prefix,
                Kind::FullName => None,
                _ => continue,
            };
            for value in &given.values {
                if read_member_pattern(value, prefix).is_ok_and(|(name, _)| name.dsname == dsname) {
                    return Some(given.operand);
                }
            }
        }
        None
    }

    fn volume_in(&self, operand: &Operand) -> Option<Volser> {
        self.values_of(operand).first()?.text.parse().ok()
    }
}
