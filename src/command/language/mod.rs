//! How a command and its operands are declared, and how a command reads what it was given.

pub mod absent;
mod args;
mod error;
pub mod given;
mod names;
mod operand;
mod reader;
mod spec;
mod suggest;
mod word;

pub use args::{Args, ValueError};
pub use error::{CommandError, FAILED_RC, SyntaxError};
pub use given::Given;
pub use names::{
    is_generic_name, read_dataset_ref, read_generic_name, read_member_pattern, split_parentheses,
};
pub use operand::{Kind, Operand, Shape};
pub use reader::OperandReader;
pub use spec::{Dialect, Group, Nature, Spec};
pub use suggest::did_you_mean;
pub use word::{abbreviates, in_full};
