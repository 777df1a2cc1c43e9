//! The services, and the commands that change what they report. All take and return typed values.

pub mod area;
pub mod catalog;
pub mod changes;
pub mod cics;
pub mod clock;
pub mod faults;
pub mod health;
pub mod lista;
pub mod listdsi;
pub mod lspace;
pub mod security;
mod session;
pub mod smf;
pub mod storage;
pub mod variables;

pub use session::{Logged, Logon, Session};
