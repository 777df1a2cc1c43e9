//! Stopping the process, where there is a shell to continue it.

use std::io;

use nix::sys::signal::{Signal, killpg};
use nix::unistd::{getpgrp, getsid};

/// A shell with job control gives each job a process group of its own. In the group of the
/// terminal's first process, as under `ssh -t`, a stop would last for good.
pub fn is_available() -> bool {
    getsid(None).is_ok_and(|session| session != getpgrp())
}

/// Stops the whole job, because the shell goes on waiting while a script that started zplex runs.
/// SIGSTOP stops all of it at once. With SIGTSTP, which zplex handles, `fg` could come first.
pub fn stop_job() -> io::Result<()> {
    Ok(killpg(getpgrp(), Signal::SIGSTOP)?)
}
