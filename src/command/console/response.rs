//! What the console's commands have in common.

use crate::command::language::{Args, CommandError, Dialect, Group, Spec, SyntaxError};
use crate::command::reply::Reply;
use crate::model::{JobName, Sysplex};
use crate::session::Session;

/// The ids below this belong to the system's own address spaces.
const FIRST_ADDRESS_SPACE: usize = 0x20;
/// The numbers of messages have three digits, and then start again.
const MESSAGE_NUMBERS: usize = 1000;

pub const fn console_command(
    group: Group,
    words: &'static str,
    summary: &'static str,
    run: fn(&mut Session, &Args) -> Result<Reply, CommandError>,
) -> Spec {
    Spec::new(group, words, summary, run)
        .dialect(Dialect::Console)
        .on_syntax_error(invalid_parameter)
}

/// The console says only that a parameter is wrong. What TSO would say of it is the explanation.
fn invalid_parameter(_: &mut Session, error: &SyntaxError) -> Reply {
    let in_tso_words = error.to_string();
    let (_, explanation) = in_tso_words.split_once(' ').unwrap_or_default();
    CommandError::explained("IEE535I INVALID PARAMETER", explanation).into()
}

/// The first line of a message of several. Its number ties the others to it in a log.
pub fn first_line(session: &Session, id: &str, title: &str) -> String {
    let time = session.sysplex().site.time.dotted();
    let number = session.console.written() % MESSAGE_NUMBERS;
    format!("{id} {time} {title} {number:03}")
}

/// A job's address space id. No source gives one, so it is the job's place among all jobs.
pub fn asid(sysplex: &Sysplex, job: JobName) -> String {
    let position = sysplex
        .jobs
        .iter()
        .take_while(|other| other.name < job)
        .count();
    format!("{:04X}", FIRST_ADDRESS_SPACE + position)
}
