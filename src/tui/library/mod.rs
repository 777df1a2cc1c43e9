//! The panels and themes on hand: those built in, and the user's own over them.

mod check;
mod load;
mod lookup;
mod source_file;

pub use lookup::{EXIT_OPTION, Library, ListView, PRIMARY_MENU, ViewStyle};
