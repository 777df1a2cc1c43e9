//! A z/OS sysplex on a laptop: ISPF-like panels over a simulated catalog, volumes, jobs and CICS
//! regions.
//!
//! The product is the `zplex` program, whose command line and file formats are the stable
//! interface. The library exports its entry point and nothing else. `docs/architecture.md` is the
//! map of what is inside.

mod cli;
mod command;
mod description;
mod diagnostic;
#[cfg(test)]
mod doc_sync;
mod ebcdic;
mod engine;
mod folders;
mod fuzzy;
mod generate;
mod import;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
mod journal;
mod load;
mod model;
mod operands;
mod output;
mod progress;
mod sanitize;
mod session;
mod text;
mod tour;
mod tui;
mod wording;
mod yaml;

pub use cli::main;
