//! Reading and writing the records of a sequential data set or a member, as a program does.

mod format;
mod read;
mod write;

pub use read::read_records;
pub use write::{
    MOST_BYTES, WriteMode, WriteRequest, Written, check_size, forget_records, write_records,
};
