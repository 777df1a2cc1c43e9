//! LSPACE: the free space on a volume, and the parameter lists of the macro's list and execute
//! forms.

mod data_area;
mod error;
mod figures;
mod format4;
mod message_area;
mod parameters;
mod service;
mod type19;

pub use error::LspaceError;
pub use parameters::{
    DataType, Form, ListName, MacroOperands, ParameterError, ParameterLists, Parameters, Smf, Ucb,
};
pub use service::{Answer, expanded_message, lspace};
pub use type19::volume_record;
