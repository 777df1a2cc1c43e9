//! How the paths and numbers on the command line are read.

use std::any::TypeId;
use std::fmt::Display;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::str::FromStr;

use clap::builder::{PathBufValueParser, TypedValueParser};
use clap::{Arg, Command};

use crate::folders;

/// Makes `~` the home folder in every path of a command and its subcommands. A shell leaves it as
/// it is in quotes and after `=`, and on Windows always.
pub fn with_home_in_paths(command: Command) -> Command {
    command
        .mut_args(with_home_if_path)
        .mut_subcommands(with_home_in_paths)
}

fn with_home_if_path(arg: Arg) -> Arg {
    if arg.get_value_parser().type_id() == TypeId::of::<PathBuf>() {
        arg.value_parser(PathBufValueParser::new().try_map(folders::expand_home))
    } else {
        arg
    }
}

/// A parser of the numbers in a range. Its error message always gives the range.
pub fn number_in<T>(range: RangeInclusive<T>) -> impl Fn(&str) -> Result<T, String> + Clone
where
    T: FromStr + PartialOrd + Display + Clone,
{
    move |text| match text.parse() {
        Ok(number) if range.contains(&number) => Ok(number),
        _ => Err(format!(
            "write a whole number from {} to {}, in digits alone",
            range.start(),
            range.end()
        )),
    }
}
