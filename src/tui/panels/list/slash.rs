//! The slash that stands for the row in a command, as in `LISTDSI / DIR` or `SET FILE(/) CLOSED`.
//!
//! It takes its value from what its operand names, so a volume's serial is never taken for a data
//! set's name, nor a library for its member.

use crate::command::{Call, Group, Kind, Links};
use crate::model::JobName;
use crate::operands::{Value, quote};
use crate::tui::error::PanelError;

/// What follows the slash in a value that is `/` or `/(member)`.
fn after_slash(value: &Value) -> Option<&str> {
    let rest = value.text.strip_prefix('/')?;
    if value.quoted || !(rest.is_empty() || rest.starts_with('(')) {
        return None;
    }
    Some(rest)
}

pub fn has_slash(call: &Call) -> bool {
    let mut values = call.operands().iter().flat_map(|given| &given.values);
    values.any(|value| after_slash(value).is_some())
}

/// The row for which a slash stands.
pub struct SlashRow<'a> {
    pub links: Links,
    /// What the row is called, for a list that takes any text.
    pub name: &'a str,
}

impl SlashRow<'_> {
    /// Gives each slash of a parsed call its value, and returns the last of those values.
    pub fn fill(&self, call: &mut Call) -> Result<String, PanelError> {
        let typed = call.to_string();
        let mut filled_kinds = Vec::new();
        let mut last_filled = String::new();
        for mut given in call.operands().to_vec() {
            for value in &mut given.values {
                if let Some(suffix) = after_slash(value) {
                    last_filled = self.text_for(call.spec.group, given.operand.kind, suffix)?;
                    filled_kinds.push(given.operand.kind);
                    value.text.clone_from(&last_filled);
                    value.quoted = true;
                }
            }
            call.set(given.operand, given.values);
        }
        self.fill_owner(call, &filled_kinds)?;
        // The log then shows the command as it was typed, with the value in place of the slash.
        call.prefer_spelling(&typed.replace('/', &quote(&last_filled)));
        Ok(last_filled)
    }

    /// Gives a call the row's job or region. `filled_kinds` are the kinds of the operands that had
    /// a slash.
    fn fill_owner(&self, call: &mut Call, filled_kinds: &[Kind]) -> Result<(), PanelError> {
        // A ddname means nothing without its job, nor a name in CICS without its region.
        if let Some(job) = self.links.job
            && filled_kinds.contains(&Kind::Ddname)
        {
            pin(call, Kind::Job, job.as_str())?;
        }
        if let Some(region) = self.links.region {
            pin(call, Kind::Region, region.as_str())?;
        }
        if call.spec.group == Group::Changes {
            default_to_owner(call, self.links);
        }
        Ok(())
    }

    /// The value of a slash in an operand of some kind. On the row of a data set or a ddname, only
    /// a list or a service may take the volume, job or region that the row belongs to.
    fn text_for(&self, group: Group, kind: Kind, suffix: &str) -> Result<String, PanelError> {
        let links = self.links;
        let is_dataset_or_dd = links.dsname.is_some() || links.ddname.is_some();
        let may_take_owner = !is_dataset_or_dd || matches!(group, Group::Lists | Group::Services);
        match kind {
            Kind::TsoName => self.dataset(suffix),
            Kind::FullName if links.member.is_some() && group != Group::Lists => {
                Err(PanelError::not_available(
                    "this row is a member, and the command takes a whole data set",
                ))
            }
            Kind::FullName => Ok(required(links.dsname, "data set")? + suffix),
            Kind::Ddname if links.job.is_some() => required(links.ddname, "ddname"),
            Kind::File if links.region.is_some() => required(links.ddname, "CICS file"),
            Kind::Volser if may_take_owner => required(links.volser, "volume"),
            Kind::Job if may_take_owner => required(links.job, "job"),
            Kind::Region if may_take_owner => required(links.region, "region"),
            _ if group == Group::Lists => Ok(self.name.to_owned()),
            _ => Err(PanelError::not_available(
                "/ cannot stand for this row there",
            )),
        }
    }

    /// The row's data set with its member, or with what is typed in parentheses after the slash.
    fn dataset(&self, suffix: &str) -> Result<String, PanelError> {
        let dsname = required(self.links.dsname, "data set")?;
        match self.links.member {
            Some(member) if suffix.is_empty() => Ok(format!("{dsname}({member})")),
            _ => Ok(dsname + suffix),
        }
    }
}

/// The job or the region to which a row belongs. A region has the name of its job.
pub fn owner_of(row: Links) -> Option<JobName> {
    row.job.or(row.region.map(JobName::from))
}

/// Gives a call the row's job or region, if it takes one and names none.
pub fn default_to_owner(call: &mut Call, row: Links) {
    let Some(owner) = owner_of(row) else {
        return;
    };
    for operand in call.spec.operands {
        let takes_owner = matches!(operand.kind, Kind::Job | Kind::Region);
        if takes_owner && call.values_of(operand).is_empty() {
            call.set(operand, vec![Value::unquoted(owner.as_str())]);
        }
    }
}

/// Sets a call's operand of some kind to `name`, if it has such an operand. If the user has typed a
/// different name there, a list keeps that, and any other command is refused.
fn pin(call: &mut Call, kind: Kind, name: &str) -> Result<(), PanelError> {
    let mut operands = call.spec.operands.iter();
    let Some(operand) = operands.find(|operand| operand.kind == kind) else {
        return Ok(());
    };
    match call.values_of(operand) {
        [] => call.set(operand, vec![Value::unquoted(name)]),
        [given] if given.text.eq_ignore_ascii_case(name) => {}
        _ if call.spec.group == Group::Lists => {}
        _ => {
            return Err(PanelError::not_available(format!(
                "this row belongs to {name}"
            )));
        }
    }
    Ok(())
}

fn required(link: Option<impl ToString>, what: &str) -> Result<String, PanelError> {
    match link {
        Some(link) => Ok(link.to_string()),
        None => Err(PanelError::not_available(format!("this row has no {what}"))),
    }
}
