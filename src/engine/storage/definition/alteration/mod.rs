//! Changing the attributes of a catalog entry.

mod alter;
mod apply;
mod check;
mod kinds;

pub use alter::{AlterError, alter};
pub use kinds::Alteration;
