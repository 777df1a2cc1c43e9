//! The two rows at the foot of a screen: the hint line and the legend. Each is drawn on a canvas
//! of one row.

use super::screen::{Layer, Screen};
use crate::tui::actions::{Action, BINDINGS, Binding};
use crate::tui::definition::PanelKind;
use crate::tui::display::canvas::{Area, Canvas, MARGIN, truncate, within_margins};
use crate::tui::display::frame::ClickTarget;
use crate::tui::display::theme::Role;
use crate::tui::message::Message;
use crate::tui::panel::Focus;
use crate::tui::shared::SharedState;
use crate::tui::width::cells;

/// What follows a long message that is cut.
const MORE: &str = " F1=More";
/// A caption is not worth its room unless this much is left for a command after it.
const ROOM_AFTER_CAPTION: usize = 10;
/// On a screen no wider than this, a legend of at least this many keys has one blank between them
/// in place of two.
const CROWDED_WIDTH: usize = 100;
const CROWDED_KEY_COUNT: usize = 9;

/// The blanks after a key or a caption, and those after a whole hint.
const KEY_GAP: usize = 1;
const HINT_GAP: usize = 2;

/// Something that can be typed, with a word or two for it. One without a key is a caption.
struct Hint {
    key: String,
    name: String,
}

impl Hint {
    fn new(key: impl Into<String>, name: impl Into<String>) -> Self {
        Self {
            key: key.into(),
            name: name.into(),
        }
    }

    fn caption(text: &str) -> Self {
        Self::new("", text)
    }

    fn is_caption(&self) -> bool {
        self.key.is_empty()
    }

    fn room_needed(&self) -> usize {
        let width = self.key.len() + KEY_GAP + self.name.len() + HINT_GAP;
        if self.is_caption() {
            width + ROOM_AFTER_CAPTION
        } else {
            width
        }
    }

    /// Returns the column at which the next one starts.
    fn draw(&self, canvas: &mut Canvas, x: usize) -> usize {
        if self.is_caption() {
            return canvas.put(x, 0, &self.name, Role::Dim) + KEY_GAP;
        }
        let name_x = canvas.put(x, 0, &self.key, Role::Key) + KEY_GAP;
        canvas.put(name_x, 0, &self.name, Role::Dim) + HINT_GAP
    }
}

/// Draws the long message, or else the panel's hint, or else its commands.
pub fn draw_hint_line(canvas: &mut Canvas, screen: &Screen, shared: &SharedState) {
    let layer = screen.base();
    if let Some(message) = &screen.message
        && !message.long.is_empty()
    {
        draw_long_message(canvas, message);
    } else if let Some(hint) = layer.panel.hint(layer.focus) {
        let room = within_margins(canvas.width());
        canvas.put(MARGIN, 0, &truncate(&hint, room), Role::Dim);
    } else {
        draw_commands(canvas, layer, shared);
    }
}

fn draw_long_message(canvas: &mut Canvas, message: &Message) {
    let room = within_margins(canvas.width());
    let text = message.long.join(" ");
    if cells(&text) <= room {
        canvas.put(MARGIN, 0, &text, message.role);
    } else {
        let end = canvas.put(MARGIN, 0, &truncate(&text, room - MORE.len()), message.role);
        canvas.put(end, 0, MORE, Role::Key);
    }
}

/// Draws as many of the panel's own commands as fit, and then a last hint such as `F1 More`.
fn draw_commands(canvas: &mut Canvas, layer: &Layer, shared: &SharedState) {
    let hints = hints_of(layer, shared);
    let last = match layer.kind() {
        PanelKind::List if layer.focus == Focus::Body => Hint::new("/", "More"),
        PanelKind::List => Hint::new("/text", "Filter"),
        _ if hints.is_empty() => return,
        _ => Hint::new("F1", "More"),
    };
    // Nothing follows the last hint, so it needs no gap.
    let last_width = last.room_needed() - HINT_GAP;
    let end = canvas.width().saturating_sub(last_width + MARGIN);
    let mut x = MARGIN;
    for hint in &hints {
        if x + hint.room_needed() > end {
            break;
        }
        x = hint.draw(canvas, x);
    }
    last.draw(canvas, x);
}

/// A hint for each line command. While the cursor is above a list's rows, the list's own commands
/// come first.
fn hints_of(layer: &Layer, shared: &SharedState) -> Vec<Hint> {
    let mut line_commands = layer.panel.line_commands(shared);
    line_commands.retain(|choice| !choice.hidden);
    let mut hints = Vec::new();
    if layer.kind() == PanelKind::List && layer.focus != Focus::Body {
        for option in layer.panel.definition().visible_options() {
            hints.push(Hint::new(option.full_key(), &option.name));
        }
        if !line_commands.is_empty() {
            hints.push(Hint::caption("On a row:"));
        }
    }
    for choice in &line_commands {
        hints.push(Hint::new(choice.shortest_key(), &choice.name));
    }
    hints
}

pub fn draw_legend(canvas: &mut Canvas, layer: &Layer, is_split: bool) {
    canvas.highlight(Area::row(0, 0, canvas.width()), Role::Legend);
    let bindings: Vec<&Binding> = BINDINGS
        .iter()
        .filter(|binding| is_in_legend(binding, layer, is_split))
        .collect();
    let is_crowded = canvas.width() <= CROWDED_WIDTH && bindings.len() >= CROWDED_KEY_COUNT;
    let gap = if is_crowded { 1 } else { 2 };
    let mut x = MARGIN;
    for binding in bindings {
        let key = binding.keys.first().copied().unwrap_or_default();
        let name = format!("={}", binding.legend);
        if x + key.len() + name.len() <= canvas.width() {
            let target = ClickTarget::Key(binding.action);
            x = canvas.put_link(x, 0, key, Role::Key, target.clone());
            x = canvas.put_link(x, 0, &name, Role::Legend, target) + gap;
        }
    }
}

fn is_in_legend(binding: &Binding, layer: &Layer, is_split: bool) -> bool {
    match binding.action {
        Action::Split => !is_split,
        Action::Swap => is_split,
        Action::Up | Action::Down => layer.panel.is_scrollable(),
        // RFIND is listed for a list and Browse, which are the panels with a scroll field.
        Action::RepeatFind => layer.scroll_field.is_some(),
        _ => !binding.legend.is_empty() && binding.is_active_on(layer.kind()),
    }
}
