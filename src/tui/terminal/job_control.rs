//! Stopping the process, where there is a shell to continue it.

use std::io;

use nix::sys::signal::{Signal, killpg};
use nix::unistd::{getpgrp, getsid};

/// Whether a shell with job control started zplex, and so could continue it. Such a shell gives
/// each job a process group of its own. In the session leader's group, as under `ssh -t`, a stop
/// would last for good.
pub fn is_available() -> bool {
    getsid(None).is_ok_and(|session| session != getpgrp())
}

/// Stops the whole process group: if a script started zplex, the shell prompts only once the
/// script has stopped too.
///
/// SIGSTOP stops all of it at once. zplex handles SIGTSTP, so with that signal it would stop later
/// than the script, perhaps only after the user's `fg`.
pub fn stop_job() -> io::Result<()> {
    Ok(killpg(getpgrp(), Signal::SIGSTOP)?)
}
