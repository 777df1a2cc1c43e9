//! One use of a command, from a line of text or from values.

mod confine;
mod invocation;
mod parse;
mod rexx_string;
mod suggest;
mod verb;

pub use invocation::Call;
pub use verb::{LeadIn, find_spec, split_lead_in};
