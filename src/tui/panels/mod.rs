//! One module a kind of panel, and the choice of panel for a reply.

mod browse;
mod detail;
pub mod dialog;
mod form;
mod go_to;
mod list;
mod map;
mod menu;
mod search;
mod service;

use std::sync::Arc;

pub use browse::BrowsePanel;
pub use detail::DetailPanel;
pub use go_to::GoToPanel;
pub use list::ListPanel;
pub use menu::MenuPanel;
pub use service::form_for;

use super::definition::{Definition, PanelKind};
use super::message::Message;
use super::panel::{Panel, World};
use super::template::Variables;
use crate::command::{self, Group, Reply, Spec, find_spec};
use crate::progress::Progress;

/// How a reply is put before the user.
pub enum Shown {
    /// A panel, and perhaps a message on it.
    Panel(Box<dyn Panel>, Option<Message>),
    Message(Message),
    /// A list that is not worth opening, since it is empty.
    Nothing(Message),
}

/// With `brief`, a service's reply is only a message, as a change's always is.
pub fn show(reply: Reply, brief: bool, world: &World) -> Shown {
    let spec = find_spec(&reply.command).ok();
    let cemt = reply
        .command
        .get(..4)
        .is_some_and(|lead_in| lead_in.eq_ignore_ascii_case("CEMT"));
    if let (Some(name), Some(region), None) = (reply.links.dsname, reply.links.region, &reply.table)
        && cemt
        && spec.is_some_and(|spec| spec.group == Group::Services)
    {
        // CEMT shows a list even of one name, and the language lists when it is given several.
        let list = command::look_at_line(
            &world.session,
            &format!("CEMT INQUIRE DSNAME({name} {name}) REGION({region})"),
            &Progress::default(),
        );
        if list.table.is_some() {
            return show(list, brief, world);
        }
    }
    if let Some(table) = &reply.table {
        let remark =
            (!reply.messages.is_empty()).then(|| Message::warning(reply.messages.join(" ")));
        if table.kind.name == "records" {
            return Shown::Panel(
                Box::new(BrowsePanel::new(world, table.clone(), reply.links)),
                remark,
            );
        }
        let (definition, view) = world
            .library
            .for_rows(table.kind, cemt)
            .unwrap_or_else(|| (Arc::new(list::plain(table.kind)), 0));
        if table.len() == 0 && definition.stay_if_empty {
            return Shown::Nothing(remark.unwrap_or_else(|| {
                Message::warning(definition.empty.as_deref().unwrap_or("Nothing found"))
            }));
        }
        return Shown::Panel(
            Box::new(ListPanel::of_reply(
                definition,
                view,
                &reply,
                table.clone(),
                world,
            )),
            remark,
        );
    }
    let needs_panel = match spec.map(|spec| spec.group) {
        Some(Group::Lists) => !reply.sections.is_empty(),
        Some(Group::Services) => !brief && !reply.codes.is_empty(),
        _ => false,
    };
    if reply.syntax_error || !needs_panel {
        return Shown::Message(Message::of_reply(&reply));
    }
    let title = spec.map(Spec::title).unwrap_or_default();
    let named = world.library.panels().iter().find(|panel| {
        panel
            .opens
            .iter()
            .any(|command| command.eq_ignore_ascii_case(&title))
    });
    let definition = named
        .cloned()
        .unwrap_or_else(|| world.library.built_in("reply", PanelKind::Detail));
    let panel: Box<dyn Panel> = match definition.kind {
        PanelKind::Map => Box::new(map::MapPanel::new(definition, reply, world)),
        _ => Box::new(DetailPanel::of_reply(definition, reply, world)),
    };
    Shown::Panel(panel, None)
}

/// Opens a panel by its definition. `about` is what the panel before it stood for.
pub fn open(
    definition: Arc<Definition>,
    about: Variables,
    world: &World,
) -> Result<Box<dyn Panel>, String> {
    match definition.kind {
        PanelKind::Menu => Ok(Box::new(MenuPanel::new(definition))),
        PanelKind::Form => Ok(Box::new(form::FormPanel::new(definition, about, world))),
        PanelKind::List if definition.command.is_some() => {
            Ok(Box::new(ListPanel::new(definition, about)))
        }
        _ => Err(format!(
            "Panel needs a command: {} opens to show a command's reply, and not by name",
            definition.name
        )),
    }
}
