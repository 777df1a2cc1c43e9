//! IDCAMS, against the workshop.

mod defining;
mod listing;
mod records;

#[test]
fn the_manuals_examples_hold() {
    crate::command::testing::pages::check_page("docs/system-commands.md");
}
