mod answers;
mod fixture;
mod operands;
mod questions;
mod rows;
