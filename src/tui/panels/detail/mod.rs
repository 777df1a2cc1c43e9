//! A reply on a panel of its own: information, a service's codes and bytes, or help.

mod panel;
mod two_columns;

pub use panel::DetailPanel;
