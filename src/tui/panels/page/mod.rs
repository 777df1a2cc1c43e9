//! A page of the system's own output, and the console, which is such a page of its log.

mod find;
mod names;
mod panel;
mod window;

pub use panel::PagePanel;
