//! Binary reports for the tests.
//!
//! The offsets of fields are given here a second time, and not taken from the readers, so that a
//! wrong one in a reader fails a test.

pub mod dcollect;
pub mod disk;
pub mod image;
pub mod record;
pub mod shop_disk;
