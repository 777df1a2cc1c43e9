//! YAML text in, values and errors out, and the way back.

mod limits;
mod reading;
mod slicing;
mod support;
mod writing;
