//! The real panels without a terminal: keys in, screen out.

use std::time::Duration;

use ratatui::buffer::Buffer;
use ratatui::layout::Size;
use unicode_width::UnicodeWidthStr;

use super::app::{App, Options};
use super::input::Input;
use super::panel::Activity;
use crate::session::Session;
use crate::tour::Step;

pub struct Driver(App);

impl Driver {
    /// With the built-in panels and theme, and nothing of the user's.
    pub fn new(session: Session, width: u16, height: u16) -> Result<Self, String> {
        Self::with_options(session, Options::default(), width, height)
    }

    pub fn with_options(
        session: Session,
        options: Options,
        width: u16,
        height: u16,
    ) -> Result<Self, String> {
        let mut driver = Self(App::new(session, options, Size::new(width, height))?);
        driver.settle();
        Ok(driver)
    }

    /// Types keys, and waits for background work after each, so that the outcome is always the same.
    pub fn type_keys(&mut self, notation: &str) -> Result<(), String> {
        for input in Input::parse_all(notation)? {
            self.0.push(input);
            self.settle();
        }
        Ok(())
    }

    /// Types keys as the terminal's loop does, without waiting.
    #[cfg(any(test, feature = "internals"))]
    pub fn press(&mut self, notation: &str) -> Result<(), String> {
        Input::parse_all(notation)?
            .into_iter()
            .for_each(|input| self.0.push(input));
        self.0.advance(Duration::ZERO);
        Ok(())
    }

    /// Plays a tour's step, without its narration. From then on nothing can write a file.
    pub fn play(&mut self, step: &Step) -> Result<(), String> {
        step.keys.as_deref().map(Input::parse_all).transpose()?;
        self.0.cue_step(step);
        self.settle();
        Ok(())
    }

    pub fn settle(&mut self) {
        while self.0.advance(Duration::from_secs(1)) != Activity::Idle {}
    }

    pub fn session(&self) -> &Session {
        self.0.session()
    }

    /// Draws a frame.
    pub fn draw(&self) -> Buffer {
        self.0.render().0
    }

    /// The screen, a line a row, without trailing blanks.
    pub fn text(&self) -> String {
        let buffer = self.draw();
        let line = |cells: &[ratatui::buffer::Cell]| {
            // A wide character hides the cell after it.
            let (mut line, mut hidden) = (String::new(), 0);
            for symbol in cells.iter().map(ratatui::buffer::Cell::symbol) {
                if hidden == 0 {
                    line.push_str(symbol);
                }
                hidden = if hidden == 0 {
                    symbol.width().saturating_sub(1)
                } else {
                    hidden - 1
                };
            }
            format!("{}\n", line.trim_end())
        };
        buffer
            .content
            .chunks(usize::from(buffer.area.width).max(1))
            .map(line)
            .collect()
    }

    pub fn svg(&self) -> String {
        let (buffer, marks) = self.0.render();
        super::svg::picture(&buffer, marks.cursor)
    }

    #[cfg(test)]
    pub(super) fn app(&mut self) -> &mut App {
        &mut self.0
    }
}
