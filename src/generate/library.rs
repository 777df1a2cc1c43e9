//! Members: a few for an ordinary library, and very many for the big one.

use super::dice::{Dice, days_ago};
use super::names;

pub const NAME: &str = "SCM.ARCHIVE.SOURCE";
const MEMBERS_A_FILE: u32 = 10_000;

/// The files that hold the big library's members, each with ISPF's statistics.
pub fn contents(members: u32, dice: &mut Dice) -> impl Iterator<Item = String> {
    (0..members)
        .step_by(MEMBERS_A_FILE as usize)
        .map(move |first| {
            let mut text = format!("contents:\n  - name: {NAME}\n    members:\n");
            for number in first..members.min(first + MEMBERS_A_FILE) {
                text += &format!(
                    "      - {{ name: {}, statistics: {} }}\n",
                    names::member(number),
                    statistics(dice)
                );
            }
            text
        })
}

/// What an ordinary library says of its members. As in a site's own description, most leave them unknown.
pub fn few_members(dice: &mut Dice) -> String {
    if !dice.one_in(10) {
        return ", members_known: false".into();
    }
    let first = dice.roll(0..=4000);
    let members = (first..first + dice.roll(1..=8))
        .map(|number| format!("{{ name: {} }}", names::member(number)));
    format!(", members: [{}]", members.collect::<Vec<_>>().join(", "))
}

fn statistics(dice: &mut Dice) -> String {
    let (changed, lines, user) = (
        days_ago(dice.roll(0..=5000)),
        dice.roll(8..=4000),
        dice.roll(1..=60),
    );
    format!("{{ changed: {changed}, lines: {lines}, user: DEV{user:03} }}")
}
