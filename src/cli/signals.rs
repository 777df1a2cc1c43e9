//! Ending tidily when a subcommand is interrupted. The panels watch for signals themselves, since
//! they also have a terminal to give back.

use std::io;

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use crate::output;

/// Makes SIGINT and SIGTERM remove unfinished output before they end the process. SIGHUP is left
/// alone, because a handler for it would undo `nohup`.
pub fn remove_unfinished_output_at_signal() -> io::Result<()> {
    let mut signals = Signals::new([SIGINT, SIGTERM])?;
    std::thread::Builder::new().spawn(move || {
        if let Some(signal) = signals.forever().next() {
            output::remove_unfinished();
            // The shell must see that the signal ended it, or a script's loop would go on.
            let _ = emulate_default_handler(signal);
        }
    })?;
    Ok(())
}
