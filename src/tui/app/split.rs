//! SPLIT and SWAP: two screens on the same state.

use super::screen::Screen;
use super::state::App;
use crate::tui::display::theme::Role;
use crate::tui::message::Message;
use crate::tui::panel::Focus;

/// The fewest rows that each half of a split needs.
const MIN_SCREEN_HEIGHT: u16 = 9;
/// The fewest rows of a terminal that is split in the middle if it cannot be at the cursor.
const MIN_HEIGHT_TO_HALVE: u16 = 40;

impl App {
    /// Opens a second screen, or moves the line between the two.
    pub(super) fn split(&mut self) {
        self.split_row = self.row_to_split_at();
        if self.other_screen.is_some() {
            return;
        }
        let mut second = Screen::new(&self.shared);
        second.is_second = true;
        self.other_screen = Some(second);
        self.swap();
        let detail = "F9 swaps between the two, and F3 on this menu closes it";
        self.show_message(Message::info("Second screen", detail));
    }

    /// The cursor's row, if it is in the body and leaves both screens enough room. Otherwise the
    /// middle of a tall terminal, or `None` on a short one, where each screen takes all of it.
    fn row_to_split_at(&self) -> Option<u16> {
        let height = self.size.height;
        let possible_rows = MIN_SCREEN_HEIGHT..=height.saturating_sub(MIN_SCREEN_HEIGHT);
        if self.screen.top().focus == Focus::Body
            && let Some(cursor) = self.render().cursor
            && possible_rows.contains(&cursor.y)
        {
            return Some(cursor.y);
        }
        if height < MIN_HEIGHT_TO_HALVE {
            return None;
        }
        Some(height / 2)
    }

    /// The row between two screens, if both are in sight.
    pub(super) fn divider(&self) -> Option<u16> {
        let row = self.split_row?;
        if self.other_screen.is_none() || row + MIN_SCREEN_HEIGHT > self.size.height {
            return None;
        }
        Some(row)
    }

    pub(super) fn swap(&mut self) {
        if let Some(other) = &mut self.other_screen {
            std::mem::swap(&mut self.screen, other);
        }
    }

    /// Says what each screen shows, as ISPF's SWAP LIST does.
    pub(super) fn list_screens(&mut self) {
        let here = self.screen.base().panel.title();
        let text = match &self.other_screen {
            Some(other) => {
                let there = other.base().panel.title();
                format!("This screen: {here}. The other, which F9 goes to: {there}.")
            }
            None => format!("There is one screen: {here}. F2 opens a second."),
        };
        self.show_message(Message::long_only(Role::Good, text));
    }

    /// Closes the screen that has the cursor, if there is another to go to.
    pub(super) fn close_screen(&mut self) {
        if let Some(other) = self.other_screen.take() {
            self.screen = other;
            self.screen.is_second = false;
        }
    }
}
