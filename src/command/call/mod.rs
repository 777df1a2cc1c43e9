//! One use of a command, from a line of text or from values.

mod invocation;
mod parse;
mod suggest;
mod verb;

pub use invocation::Call;
pub use verb::{LeadIn, find_spec};
