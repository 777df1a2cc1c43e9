//! The one scanner for operands in the style of TSO: `KEYWORD(value ...)`, with parentheses to any
//! depth, quotes, comments and continuation lines.
//!
//! Commands, IDCAMS statements and DFHCSDUP's input all have this form, and differ only in their
//! [`Rules`]. The scanner knows no keyword; it finds where each term begins and ends.

mod continuation;
mod scanner;
mod value;

pub use continuation::{Statements, is_blank_or_comment, statements_of};
pub use scanner::{Rules, ScanError, Scanner, Term, Unclosed, first_word, split};
pub use value::{Value, quote};
