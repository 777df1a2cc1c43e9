//! A tour that is playing, and the window with its narration.

use crate::session::Session;
use crate::tour::Tour;
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::display::canvas::{Area, Canvas, WINDOW_EXTRA_HEIGHT, WINDOW_EXTRA_WIDTH};
use crate::tui::display::frame::ClickTarget;
use crate::tui::display::theme::Role;
use crate::tui::request::Command;
use crate::tui::settings::{Remembered, Settings, Stored};
use crate::wording::joined;

const MAX_NARRATION_LINES: usize = 7;
/// The column of the first control, and the cells of border that show between two controls.
const CONTROLS_X: usize = 2;
const CONTROL_GAP: usize = 1;

/// What the user had before a tour, which comes back when it ends.
pub struct SavedState {
    pub session: Session,
    pub settings: Stored<Settings>,
    pub remembered: Stored<Remembered>,
}

pub struct Player {
    pub tour: Tour,
    /// The position of the step on show.
    pub step: usize,
    /// Whether the presenter has done anything since that step.
    pub is_on_detour: bool,
    pub saved: SavedState,
}

struct NarrationLine {
    text: String,
    role: Role,
}

impl Player {
    pub fn is_at_last_step(&self) -> bool {
        self.step + 1 >= self.tour.steps.len()
    }

    /// The step's command, and then what it says.
    fn narration(&self, screen_width: usize) -> Vec<NarrationLine> {
        let Some(step) = self.tour.steps.get(self.step) else {
            return Vec::new();
        };
        let width = screen_width.saturating_sub(WINDOW_EXTRA_WIDTH).max(1);
        let mut lines = Vec::new();
        if let Some(command) = &step.command {
            lines.extend(wrapped(&format!("===> {command}"), Role::Value, width));
        }
        if let Some(text) = &step.say {
            let paragraph = joined(text.split_whitespace());
            lines.extend(wrapped(&paragraph, Role::Name, width));
        }
        lines.truncate(MAX_NARRATION_LINES);
        lines
    }

    /// The height of the window, with its border.
    pub fn narration_height(&self, screen_width: usize) -> usize {
        self.narration(screen_width).len() + WINDOW_EXTRA_HEIGHT
    }

    pub fn draw_narration(&self, canvas: &mut Canvas) {
        let width = canvas.width();
        let height = self.narration_height(width);
        let area = Area {
            x: 0,
            y: canvas.height().saturating_sub(height),
            width,
            height,
        };
        let step_count = self.tour.steps.len();
        let title = format!("{}/{step_count}  {}", self.step + 1, self.tour.title);
        let mut window = canvas.window(area, &title, Role::Key);
        for (y, line) in self.narration(width).iter().enumerate() {
            window.put(0, y, &line.text, line.role);
        }
        self.draw_controls(canvas);
    }

    /// They stand in the window's lower border.
    fn draw_controls(&self, canvas: &mut Canvas) {
        let next = if self.is_at_last_step() {
            " F6 or Space: finish "
        } else if self.is_on_detour {
            " F6 or Space: drop this detour, go on "
        } else {
            " F6 or Space: next "
        };
        let end_tour = Command::Action(Action::Tour, Arguments::typed("END"));
        let controls = [
            (next, ClickTarget::Key(Action::Next)),
            (" <: back ", ClickTarget::Key(Action::Back)),
            (" TOUR END: leave ", ClickTarget::Command(end_tour)),
        ];
        let y = canvas.height() - 1;
        let mut x = CONTROLS_X;
        for (text, target) in controls {
            x = canvas.put_link(x, y, text, Role::Key, target) + CONTROL_GAP;
        }
    }
}

fn wrapped(text: &str, role: Role, width: usize) -> Vec<NarrationLine> {
    let mut lines = Vec::new();
    for line in textwrap::wrap(text, width) {
        if !line.is_empty() {
            let text = line.into_owned();
            lines.push(NarrationLine { text, role });
        }
    }
    lines
}
