//! The state of the panels, and the loop that takes it from one input to the next. It knows no
//! terminal.
//!
//! `state` declares [`App`], and each file that imports it adds the methods for one job.

mod act;
mod advance;
mod dispatch;
mod draw;
mod editing;
mod footer;
mod journaling;
mod keyboard;
mod layout;
mod load_warnings;
mod mouse;
mod options;
mod player;
mod reload;
mod retrieve;
mod screen;
mod search;
mod source;
mod split;
mod state;
mod touring;
mod watcher;

pub use options::Options;
pub use state::App;
