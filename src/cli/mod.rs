//! The command line: one file a subcommand.

mod check;
mod completions;
mod console;
mod dispatch;
mod generate;
mod import;
mod init;
mod outcome;
mod panels;
mod run;
mod schema;
mod screen;
mod source;
mod test;

pub use dispatch::main;
