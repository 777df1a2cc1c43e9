//! One module for each kind of panel, and the choice of a panel for a reply.

mod browse;
mod cells;
mod detail;
mod dialog;
mod form;
mod glance;
mod go_to;
mod list;
mod map;
mod menu;
mod open;
mod page;
mod preview;
mod search;

pub use browse::BrowsePanel;
pub use detail::DetailPanel;
pub use dialog::{Answer, Dialog};
pub use form::form_for;
pub use go_to::GoToPanel;
pub use list::ListPanel;
pub use menu::{MAX_MENU_WIDTH, MenuPanel};
pub use open::{Presentation, open_by_name, present, present_briefly};
