//! What the user does: keys, clicks and pastes, and the fields that they are typed into.

mod event;
mod key;
mod text_field;

pub use event::{Input, Wheel};
pub use key::Key;
pub use text_field::{TextField, TypingMode};
