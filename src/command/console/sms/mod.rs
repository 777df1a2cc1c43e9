//! D SMS and V SMS: storage groups and their volumes.

mod display;
mod subject;
mod vary;

pub use display::DISPLAY_SMS;
pub use vary::VARY_SMS;
