//! Each rule of each change: commands in, keys of the reply out.

mod allocations;
mod datasets;
mod properties;
mod space;
