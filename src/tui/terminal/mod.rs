//! The real terminal: taking it over, the event loop, and giving it back whatever happens.

#[cfg(any(not(unix), test))]
mod alt_codes;
#[cfg(unix)]
mod decoder;
mod editor;
mod event_loop;
mod guard;
#[cfg(unix)]
mod job_control;
#[cfg_attr(unix, path = "keyboard_unix.rs")]
#[cfg_attr(not(unix), path = "keyboard_windows.rs")]
mod keyboard;
#[cfg(unix)]
mod sequences;

pub use event_loop::run;
