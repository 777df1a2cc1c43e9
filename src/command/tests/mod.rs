//! Tests that cut across the folders of commands.

mod health;
mod properties;
pub mod reference;
mod staging;
