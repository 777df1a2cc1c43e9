//! One use of a command, from a line of text or from values.

mod confine;
mod invocation;
mod parse;
mod rexx_string;
mod verb;

pub use invocation::Call;
pub use verb::{
    LeadIn, find_spec, is_console_command, is_for_console, is_not_simulated, split_lead_in,
};
