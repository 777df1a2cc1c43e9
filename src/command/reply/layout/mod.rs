//! A reply laid out for a person. The panels colour the lines; `zplex run` prints them plain.

mod line;
mod plain_text;
mod sections;

pub use line::{Line, Span, Tone, hang, leader, put_beside, stacked, text_of, width_of, wrap};
