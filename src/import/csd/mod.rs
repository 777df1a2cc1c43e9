//! CICS file definitions: DFHCSDUP decks and extracts, bare or inside JCL, and the output of its
//! LIST command.
//!
//! `cards` turns lines into words and operands, `deck` gathers those into a `Command`, and
//! `definitions` carries the commands out.

mod attribute;
mod cards;
mod command;
mod deck;
mod definitions;
mod evidence;
mod keywords;
mod placeholder;

pub use self::deck::read;
pub use self::evidence::evidence;
