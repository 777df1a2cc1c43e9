//! Which panel opens for a reply, or for a name.

use std::sync::Arc;

use super::browse::BrowsePanel;
use super::detail::DetailPanel;
use super::form::FormPanel;
use super::list::{ListPanel, default_definition};
use super::map::MapPanel;
use super::menu::MenuPanel;
use super::page::PagePanel;
use crate::command::{Call, Group, Reply, Table};
use crate::progress::Progress;
use crate::tui::calls;
use crate::tui::definition::{Definition, PanelKind};
use crate::tui::display::theme::Role;
use crate::tui::error::PanelError;
use crate::tui::library::{ListView, ViewStyle};
use crate::tui::message::Message;
use crate::tui::panel::Panel;
use crate::tui::rows::RECORDS;
use crate::tui::shared::SharedState;
use crate::tui::template::Variables;

/// How a reply is put before the user.
pub enum Presentation {
    Panel {
        panel: Box<dyn Panel>,
        message: Option<Message>,
    },
    Message(Message),
    /// A list that is not worth opening, since it is empty.
    EmptyList(Message),
}

/// Presents the reply to a call. A list, a report or a service has a panel, and a change only a
/// message.
pub fn present(call: &Call, reply: Reply, shared: &SharedState) -> Presentation {
    if reply.output.is_report() {
        return present_as_page(call, reply, shared);
    }
    if let Some(list) = present_as_list(call, &reply, shared) {
        return list;
    }
    let has_details = match call.spec.group {
        Group::Lists => !reply.sections.is_empty(),
        Group::Services => !reply.codes.is_empty(),
        _ => false,
    };
    if reply.syntax_error || !has_details {
        return Presentation::Message(Message::of_reply(&reply));
    }
    Presentation::Panel {
        panel: detail_panel(call, reply, shared),
        message: None,
    }
}

/// Does the same, except that a service's codes are only a message too.
pub fn present_briefly(call: &Call, reply: Reply, shared: &SharedState) -> Presentation {
    if call.spec.group != Group::Services {
        return present(call, reply, shared);
    }
    match present_as_list(call, &reply, shared) {
        Some(list) => list,
        None => Presentation::Message(Message::of_reply(&reply)),
    }
}

fn present_as_page(call: &Call, reply: Reply, shared: &SharedState) -> Presentation {
    let own = shared.library.opened_by(&call.spec.title());
    let definition = match own {
        Some(own) if matches!(own.kind, PanelKind::Page | PanelKind::Console) => Arc::clone(own),
        _ => shared.library.built_in("page", PanelKind::Page),
    };
    let message = Message::beside_output(&reply);
    let panel = Box::new(PagePanel::new(definition, reply, shared));
    Presentation::Panel { panel, message }
}

/// `None` if the reply has no rows to show.
fn present_as_list(call: &Call, reply: &Reply, shared: &SharedState) -> Option<Presentation> {
    if let Some(table) = &reply.table {
        return Some(present_table(call, reply, table.clone(), shared));
    }
    if calls::is_cemt(call) && call.spec.group == Group::Services {
        return present_as_cemt_list(reply, shared);
    }
    None
}

/// CEMT shows a list even of one name, so this lists the data set that a reply is about.
fn present_as_cemt_list(reply: &Reply, shared: &SharedState) -> Option<Presentation> {
    let inquiry = calls::cemt_list_of(reply.links)?;
    let list = inquiry.look(&shared.session, &Progress::default());
    let table = list.table.clone()?;
    Some(present_table(inquiry.as_call()?, &list, table, shared))
}

fn present_table(call: &Call, reply: &Reply, table: Table, shared: &SharedState) -> Presentation {
    let message = Message::of_list(reply);
    if table.kind.name == RECORDS {
        let panel = Box::new(BrowsePanel::new(table, reply.links, shared));
        return Presentation::Panel { panel, message };
    }

    let view = view_for(call, &table, shared);
    if table.len() == 0 && view.definition.stay_if_empty {
        let empty = view.definition.empty.as_deref().unwrap_or("Nothing found");
        let message = message.unwrap_or_else(|| Message::from_text(Role::Warning, empty));
        return Presentation::EmptyList(message);
    }
    let panel = Box::new(ListPanel::of_reply(view, call, table, reply.links, shared));
    Presentation::Panel { panel, message }
}

fn view_for(call: &Call, table: &Table, shared: &SharedState) -> ListView {
    let style = if calls::is_cemt(call) {
        ViewStyle::Cemt
    } else {
        ViewStyle::Plain
    };
    let from_file = shared.library.view_for(table.kind, style);
    from_file.unwrap_or_else(|| ListView {
        definition: Arc::new(default_definition(table.kind)),
        view: 0,
    })
}

fn detail_panel(call: &Call, reply: Reply, shared: &SharedState) -> Box<dyn Panel> {
    let definition = match shared.library.opened_by(&call.spec.title()) {
        Some(definition) => Arc::clone(definition),
        None => shared.library.built_in("reply", PanelKind::Detail),
    };
    match definition.kind {
        PanelKind::Map => Box::new(MapPanel::new(definition, call.clone(), reply, shared)),
        _ => Box::new(DetailPanel::of_reply(
            definition,
            call.clone(),
            reply,
            shared,
        )),
    }
}

/// Opens a panel by its definition. `about` is what the panel before it stood for.
pub fn open_by_name(
    definition: Arc<Definition>,
    about: Variables,
    shared: &SharedState,
) -> Result<Box<dyn Panel>, PanelError> {
    match definition.kind {
        PanelKind::Menu => Ok(Box::new(MenuPanel::new(definition, shared))),
        PanelKind::Form => Ok(Box::new(FormPanel::new(definition, about, shared))),
        PanelKind::List if definition.command.is_some() => {
            Ok(Box::new(ListPanel::new(definition, about)))
        }
        _ => {
            let name = &definition.name;
            let detail = format!("{name} opens to show a command's reply, and not by name");
            Err(PanelError::new("Panel needs a command", detail))
        }
    }
}
