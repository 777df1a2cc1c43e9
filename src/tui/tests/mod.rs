//! Keys in, screen out.

mod customising;
mod docs;
mod formats;
mod habits;
mod lists;
mod monkey;
mod pages;
mod panels;
mod questions;
mod recovery;
mod row_objects;
mod staging;
mod support;
mod values;
