//! The real panels without a terminal: keys in, screen out.

use std::time::Duration;

use ratatui::layout::Size;

use super::app::{App, Options};
use super::display::svg;
use super::input::Input;
use super::task::Activity;
use crate::session::Session;
use crate::tour::Step;

pub struct Driver {
    app: App,
}

impl Driver {
    /// Opens the built-in panels and theme, and nothing of the user's.
    pub fn new(session: Session, width: u16, height: u16) -> Result<Self, String> {
        Self::with_options(session, Options::default(), width, height)
    }

    /// Fails if the theme asked for does not exist.
    pub fn with_options(
        session: Session,
        options: Options,
        width: u16,
        height: u16,
    ) -> Result<Self, String> {
        let size = Size::new(width, height);
        let app = App::new(session, options, size).map_err(|error| error.to_string())?;
        let mut driver = Self { app };
        driver.settle();
        Ok(driver)
    }

    /// Types keys, and waits for background work after each, so that the outcome is always the
    /// same.
    pub fn type_keys(&mut self, notation: &str) -> Result<(), String> {
        for input in parse_keys(notation)? {
            self.app.push(input);
            self.settle();
        }
        Ok(())
    }

    /// Types keys as the terminal's loop does, without waiting.
    #[cfg(any(test, feature = "internals"))]
    pub fn press(&mut self, notation: &str) -> Result<(), String> {
        for input in parse_keys(notation)? {
            self.app.push(input);
        }
        self.app.advance(Duration::ZERO);
        Ok(())
    }

    /// Plays a tour's step, without its narration. From then on nothing can write a file.
    pub fn play(&mut self, step: &Step) -> Result<(), String> {
        // Misspelled keys must be an error here. The panels would show a message and go on.
        if let Some(keys) = &step.keys {
            parse_keys(keys)?;
        }
        self.app.queue_step(step);
        self.settle();
        Ok(())
    }

    /// Waits until all input has been handled and all work has ended.
    pub fn settle(&mut self) {
        while self.app.advance(Duration::from_secs(1)) != Activity::Idle {}
    }

    pub fn session(&self) -> &Session {
        self.app.session()
    }

    /// The cells of the screen.
    #[cfg(any(test, feature = "internals"))]
    pub fn draw(&self) -> ratatui::buffer::Buffer {
        self.app.render().buffer
    }

    /// The screen, with a line for each row and no trailing blanks.
    pub fn text(&self) -> String {
        self.app.render().text()
    }

    pub fn svg(&self) -> String {
        svg::picture(&self.app.render())
    }

    #[cfg(test)]
    pub(super) fn app(&mut self) -> &mut App {
        &mut self.app
    }
}

fn parse_keys(notation: &str) -> Result<Vec<Input>, String> {
    Input::parse_all(notation).map_err(|error| error.to_string())
}
