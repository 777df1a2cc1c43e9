//! Tests that cut across the folders of commands.

mod health;
mod knowledge;
mod operand_effects;
mod operand_trials;
mod properties;
pub mod reference;
mod staging;
