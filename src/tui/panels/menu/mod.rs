//! Menus. The primary one has the sysplex's status beside it and, on a large screen, tiles.

mod dashboard;
mod panel;
mod status;

pub use panel::{MAX_MENU_WIDTH, MenuPanel};
