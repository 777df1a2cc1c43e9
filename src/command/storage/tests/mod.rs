//! Each rule of each change: commands in, keys of the reply out.

mod allocations;
mod consequences;
mod datasets;
mod generations;
mod held;
mod properties;
mod records;
mod refusals;
mod space;
mod unmapped;

use crate::command::testing::{pages, sample};
use crate::command::{run, services};

#[test]
fn the_page_on_changes_is_true() {
    pages::check_page("docs/changes.md");
}

#[test]
fn the_examples_in_the_help_work_on_the_sample() {
    let specs = super::COMMANDS.iter().chain(services::COMMANDS);
    for spec in specs.filter(|spec| !spec.operands.is_empty()) {
        let reply = run(&mut sample(), spec.example);
        assert_eq!(reply.rc, 0, "{}: {:?}", spec.example, reply.messages);
    }
}
