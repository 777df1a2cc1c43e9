//! Views that differ in some operands of one command, as those of USAGE do in BY.

use crate::command::{Call, Given};
use crate::tui::definition::{Definition, View};

/// A call with nothing but a view's operands; `None` if it has none, or they do not parse.
fn operands_of(view: &View, like: &Call) -> Option<Call> {
    let operands = view.operands.as_ref()?;
    Call::parse(&format!("{} {operands}", like.spec.title())).ok()
}

/// The call with a view's operands in the place of those of all the panel's views.
pub fn for_view(mut call: Call, panel: &Definition, view: &View) -> Call {
    let Some(own) = operands_of(view, &call) else {
        return call;
    };
    for other in &panel.views {
        for given in operands_of(other, &own).iter().flat_map(Call::operands) {
            call.remove(given.operand);
        }
    }
    for given in own.operands() {
        call.set(given.operand, given.values.clone());
    }
    call
}

/// The position of the view that has most of a call's operands, and no others.
pub fn view_of(call: &Call, panel: &Definition) -> Option<usize> {
    let mut best = None;
    for (position, view) in panel.views.iter().enumerate() {
        let Some(own) = operands_of(view, call) else {
            continue;
        };
        let count = own.operands().len();
        if has_operands_of(call, &own) && best.is_none_or(|(_, most)| count > most) {
            best = Some((position, count));
        }
    }
    best.map(|(position, _)| position)
}

/// Only the first value counts, so that `SORT(growth D)` has `SORT(growth)`.
fn has_operands_of(call: &Call, other: &Call) -> bool {
    let first_value = |given: &Given| given.values.first().map(|value| value.text.to_uppercase());
    other.operands().iter().all(|wanted| {
        let mut operands = call.operands().iter();
        operands.any(|given| {
            given.operand == wanted.operand && first_value(given) == first_value(wanted)
        })
    })
}
