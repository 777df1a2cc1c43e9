//! How a command and its operands are declared, and how a command reads what it was given.

mod args;
mod error;
mod names;
mod operand;
mod spec;
mod word;

pub use args::{Args, Given, ValueError};
pub use error::{CommandError, FAILED_RC, SyntaxError};
pub use names::{read_dataset_ref, read_member_pattern, split_parentheses};
pub use operand::{Kind, Operand, Shape};
pub use spec::{Group, Nature, Spec};
pub use word::{abbreviates, in_full};
