//! The real terminal: taking it over, the event loop, and giving it back whatever happens.

mod event_loop;
mod guard;

pub use event_loop::run;
