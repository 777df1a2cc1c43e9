//! Every rule of the domain, behind typed requests and results. The engine knows no terminal and no
//! command text.
//!
//! A call that acts is given the [`SharedSystem`] and the [`Actor`] on whose behalf it acts. It may
//! fail half way through its work, so its caller keeps a copy of the sysplex to go back to.

mod actor;
pub mod area;
mod availability;
pub mod baseline;
pub mod catalog;
pub mod cics;
pub mod clock;
pub mod differences;
mod enqueue;
mod error;
pub mod faults;
pub mod happenings;
pub mod health;
pub mod inspect;
pub mod knowledge;
pub mod lista;
pub mod listdsi;
pub mod lookup;
pub mod lspace;
pub mod security;
mod shared;
pub mod smf;
pub mod space_use;
pub mod sphere;
pub mod storage;
pub mod variables;
pub mod vsam;

pub use actor::Actor;
pub use availability::check_running;
pub use error::{StorageError, VsamOpenError};
pub use lookup::DatasetRef;
pub use shared::SharedSystem;
