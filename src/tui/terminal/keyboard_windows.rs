//! The events of a Windows console, as crossterm reads them.

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event};

use super::alt_codes::AltCodes;

pub struct Keyboard {
    alt_codes: AltCodes,
}

impl Keyboard {
    pub fn open() -> io::Result<Self> {
        let alt_codes = AltCodes::default();
        Ok(Self { alt_codes })
    }

    /// Does some work. Keys are read only on demand, so none is taken from it.
    pub fn while_paused<T>(&self, work: impl FnOnce() -> T) -> T {
        work()
    }

    /// The next event, if one comes within `wait`.
    pub fn next_event(&mut self, wait: Duration) -> io::Result<Option<Event>> {
        if !event::poll(wait)? {
            return Ok(None);
        }
        match event::read()? {
            Event::Key(key) => Ok(Some(Event::Key(self.alt_codes.translate(key)))),
            other => Ok(Some(other)),
        }
    }
}
