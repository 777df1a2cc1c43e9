//! Which rows of the terminal each screen and each panel has.

use std::ops::Range;

use ratatui::layout::Size;

use super::screen::Screen;
use super::state::App;
use crate::tui::definition::PanelKind;

pub const MIN_SIZE: Size = Size::new(80, 24);
/// The title line and the command line.
pub const HEADER_HEIGHT: usize = 2;

impl App {
    pub(super) fn is_too_small(&self) -> bool {
        self.size.width < MIN_SIZE.width || self.size.height < MIN_SIZE.height
    }

    /// The rows of a screen; `None` if the other one covers it.
    pub(super) fn rows_of(&self, screen: &Screen) -> Option<Range<usize>> {
        let mut end = usize::from(self.size.height);
        if let Some(player) = &self.player {
            end = end.saturating_sub(player.narration_height(self.size.width.into()));
        }
        let is_active = screen.is_second == self.screen.is_second;
        match self.divider().map(usize::from) {
            Some(divider) if screen.is_second => Some(divider + 1..end),
            Some(divider) => Some(0..divider.min(end)),
            None if is_active => Some(0..end),
            None => None,
        }
    }

    /// A tour needs the legend's row for its narration.
    pub(super) fn shows_legend(&self) -> bool {
        self.shared.settings.value.legend && self.player.is_none()
    }

    /// The hint line, and the legend.
    pub(super) fn footer_height(&self) -> usize {
        if self.shows_legend() { 2 } else { 1 }
    }

    /// Tells each panel in sight its size.
    pub(super) fn fit_panels(&mut self) {
        let width = usize::from(self.size.width);
        let header_and_footer = HEADER_HEIGHT + self.footer_height();
        if let Some(rows) = self.rows_of(&self.screen) {
            fit_screen(&mut self.screen, width, rows.len(), header_and_footer);
        }
        let other_rows = self
            .other_screen
            .as_ref()
            .and_then(|other| self.rows_of(other));
        if let Some(rows) = other_rows
            && let Some(other) = &mut self.other_screen
        {
            fit_screen(other, width, rows.len(), header_and_footer);
        }
    }
}

/// A popup may use the whole height. Any other panel leaves `header_and_footer` rows free.
fn fit_screen(screen: &mut Screen, width: usize, height: usize, header_and_footer: usize) {
    for layer in screen.shown_mut() {
        let room = match layer.kind() {
            PanelKind::Popup => height,
            _ => height.saturating_sub(header_and_footer),
        };
        layer.panel.resize(width, room);
    }
}
