//! The CICS commands on a small shop, as scripts of commands and what each must answer.

mod dsnames;
mod files;
mod inquiring;
mod lists;
mod locks;
mod recovery;

use crate::command::testing::check_scripts;
use crate::command::testing::pages::{check_operands, check_page};
use crate::description::from_text;
use crate::session::Session;

pub fn shop() -> Session {
    Session::new(from_text(include_str!("shop.yaml")))
}

fn scripts(scripts: &[&str]) {
    check_scripts(&shop(), scripts);
}

#[test]
fn the_docs_are_true() {
    check_operands("docs/inquire-dsname.md", &["INQUIRE DSNAME", "SET DSNAME"]);
    check_page("docs/inquire-dsname.md");
}
