//! The commands of the language that the panels give of their own accord, and the few that they
//! treat differently from the rest.

use super::request::{Command, Request};
use super::template::Variables;
use crate::command::{Call, Kind, LeadIn, Links, Reply, Spec, find_spec, is_for_console};
use crate::model::Volser;

/// A command from a template that is written as in a panel file.
fn about(links: Links, template: &str) -> Command {
    // The templates are the constants in this file, all of which parse.
    let template = template.parse().unwrap_or_default();
    Command::first_of(&template, &Variables::of_links(links))
}

/// The information on the data set that some links name, or else the summary of their volume.
pub fn details_of(links: Links) -> Option<Command> {
    if links.dsname.is_some() {
        Some(about(links, "INFO '{dsname}'[ VOLUME({volser})]"))
    } else if links.volser.is_some() {
        Some(about(links, "VTOC {volser}"))
    } else {
        None
    }
}

/// If BROWSE has found an entry that has no records to show, its information is shown instead.
pub fn information_instead(command: &Command, reply: &Reply) -> Option<Request> {
    let is_browse = find_spec("BROWSE") == Ok(command.as_call()?.spec);
    if !is_browse || reply.ok {
        return None;
    }
    Some(Request {
        note: Some(reply.summary()),
        ..Request::new(details_of(reply.links)?)
    })
}

pub fn map_of(volser: Volser) -> Command {
    about(Links::volume(volser), "MAP '{volser}'")
}

pub fn storage_groups() -> Command {
    Command::of_language("GROUPS")
}

pub fn health() -> Command {
    Command::of_language("HEALTH GROUPED")
}

pub fn all_datasets() -> Command {
    Command::of_language("DSLIST")
}

pub fn all_names() -> Command {
    Command::of_language("SEARCH")
}

pub fn faults() -> Command {
    Command::of_language("FAULT")
}

pub fn changes() -> Command {
    Command::of_language("CHANGES")
}

/// A line that was typed on the console.
pub fn for_console(line: &str) -> Command {
    Command::of_language(&format!("{} {line}", LeadIn::Console.words()))
}

pub fn is_answered_on_console(command: &Command) -> bool {
    is_for_console(&command.to_string())
}

pub fn is_cemt(call: &Call) -> bool {
    call.lead_in == Some(LeadIn::Cemt)
}

/// CEMT's list of the one data set that some links name in their region.
pub fn cemt_list_of(links: Links) -> Option<Command> {
    if links.dsname.is_none() || links.region.is_none() {
        return None;
    }
    let template = "CEMT INQUIRE DSNAME({dsname}) REGION({region}) LIST";
    Some(about(links, template))
}

/// CEMT answers a SET with the list in its new state. This is the inquiry that gives that list.
pub fn cemt_inquiry_after(call: &Call) -> Option<Command> {
    if !is_cemt(call) {
        return None;
    }
    let mut inquiry = Call::new(inquiry_for(call.spec)?);
    inquiry.lead_in = call.lead_in;
    let object = call.spec.object()?;
    // The inquiry gets the operands that say what was set, and not those that say how.
    for given in call.operands() {
        let selects_rows = given.operand == object || given.operand.kind == Kind::Region;
        if !selects_rows {
            continue;
        }
        let mut keywords = inquiry.spec.keywords();
        if let Some(operand) = keywords.find(|operand| operand.name() == given.operand.name()) {
            inquiry.set(operand, given.values.clone());
        }
    }
    Some(Command::Call(inquiry))
}

/// The INQUIRE command for the resource that a command works on; `None` if it is that INQUIRE
/// itself.
fn inquiry_for(command: &Spec) -> Option<&'static Spec> {
    let resource = command.object()?.name();
    let inquiry = find_spec(&format!("INQUIRE {resource}")).ok()?;
    (inquiry != command).then_some(inquiry)
}
