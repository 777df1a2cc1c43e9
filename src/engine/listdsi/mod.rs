//! LISTDSI: a data set's allocation, protection and directory, and the side effects of asking.

mod error;
mod examine;
mod facts;
mod locate;
mod reason;
mod request;
pub mod variables;

pub use examine::{Found, listdsi};
pub use reason::Reason;
pub use request::{Recall, Request, Subject};
