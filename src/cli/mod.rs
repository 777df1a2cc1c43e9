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
mod printer;
mod run;
mod schema;
mod screen;
#[cfg(unix)]
mod signals;
mod source;
mod test;
mod values;

pub use dispatch::main;
