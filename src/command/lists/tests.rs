//! The lists, command in and cells out.
