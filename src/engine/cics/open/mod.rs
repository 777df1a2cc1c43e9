//! Opening a file: allocation, security, the rules for RLS and non-RLS access, and the agreement on
//! recovery.

mod allocation;
mod modes;
mod opening;
mod recovery;

pub use opening::{note_earlier_open, open};
