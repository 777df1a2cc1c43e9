//! The message areas MSG, EXPMSG and XEXPMSG.

use super::error::LspaceError;
use super::figures::Figures;
use super::parameters::Form;
use crate::engine::area::Area;
use crate::model::Usage;

/// How many digits each of the five figures has.
type Widths = [usize; 5];

const SHORT_WIDTHS: Widths = [4; 5];
const EXPANDED_WIDTHS: Widths = [6; 5];
const EXTENDED_WIDTHS: Widths = [9, 10, 10, 9, 2];
const PUNCTUATION_BEFORE: [&str; 5] = ["", ",", ",", "/", ","];

pub fn short(usage: &Usage) -> Area {
    message(usage, SHORT_WIDTHS)
}

pub fn expanded(usage: &Usage) -> Area {
    message(usage, EXPANDED_WIDTHS)
}

pub fn extended(usage: &Usage) -> Area {
    let mut area = message(usage, EXTENDED_WIDTHS);
    area.literal(",");
    let track_managed = Figures::of_track_managed_space(&usage.track_managed);
    add_figures(&mut area, track_managed, EXTENDED_WIDTHS);
    area
}

/// The area after a call that failed. A data area has no room for a text, and is all zeros.
pub fn status(form: Form, error: LspaceError) -> Area {
    let mut area = Area::default();
    if !form.is_data()
        && let Some(text) = error.status()
    {
        area.field("Status", "").text(form.length(), text);
    }
    area.reserve_to(form.length());
    area
}

fn message(usage: &Usage, widths: Widths) -> Area {
    let mut area = Area::default();
    area.literal("SPACE=");
    add_figures(&mut area, Figures::of_volume(&usage.free), widths);
    area
}

fn add_figures(area: &mut Area, figures: Figures, widths: Widths) {
    for (index, figure) in figures.in_message_order().into_iter().enumerate() {
        area.literal(PUNCTUATION_BEFORE[index]);
        area.field(figure.meaning, "")
            .digits(widths[index], figure.value);
    }
}
