//! Clicks and the wheel.

use ratatui::layout::Position;

use super::state::App;
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::display::frame::ClickTarget;
use crate::tui::input::Wheel;
use crate::tui::panel::{Focus, Motion};
use crate::tui::request::{Command, Request};

/// The rows that one notch of the wheel scrolls.
const ROWS_PER_NOTCH: usize = 3;

impl App {
    pub(super) fn click(&mut self, position: Position) {
        if self.is_on_other_screen(position) {
            // A popup may be asking about the present state, which a command on the other screen
            // could change before the answer.
            if self.screen.has_popup() {
                return;
            }
            self.swap();
        }
        let Some(hit) = self.render().hit_at(position) else {
            return;
        };
        match hit.target {
            ClickTarget::CommandLine => {
                self.screen.top_mut().focus = Focus::CommandLine;
                self.screen.command_line.move_to_cell(hit.offset);
            }
            ClickTarget::ScrollField => self.screen.top_mut().focus = Focus::ScrollField,
            ClickTarget::Key(action) => self.press(action),
            ClickTarget::Command(command) => {
                self.screen.message = None;
                self.requests.push_back(Request::new(command));
            }
            ClickTarget::Panel(target) => {
                self.screen.message = None;
                self.with_panel(|panel, context| panel.click(target, context));
            }
        }
    }

    fn is_on_other_screen(&self, position: Position) -> bool {
        let Some(divider) = self.divider() else {
            return false;
        };
        let is_on_second = position.y >= divider;
        is_on_second != self.screen.is_second
    }

    pub(super) fn turn_wheel(&mut self, wheel: Wheel) {
        if self.screen.top().panel.is_scrollable() {
            let action = match wheel {
                Wheel::Up => Action::Up,
                Wheel::Down => Action::Down,
            };
            let scroll = Command::Action(action, Arguments::of_value(ROWS_PER_NOTCH));
            self.requests.push_back(Request::new(scroll));
        } else if self.screen.has_popup() {
            self.move_cursor(match wheel {
                Wheel::Up => Motion::Up,
                Wheel::Down => Motion::Down,
            });
        }
    }
}
