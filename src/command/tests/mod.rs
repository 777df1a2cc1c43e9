//! Tests that cut across the folders of commands.

mod health;
mod knowledge;
mod properties;
pub mod reference;
mod staging;
