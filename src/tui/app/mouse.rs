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
        if let Some(divider) = self.divider() {
            let is_on_second = position.y >= divider;
            if is_on_second != self.screen.is_second {
                // A question is about the present state, which must not change before its answer.
                if self.screen.has_popup() {
                    return;
                }
                self.swap();
            }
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
