//! Stopping the process, where there is a shell to continue it.

use std::io;

use nix::sys::signal::{Signal, killpg};
use nix::unistd::{getpgrp, getsid};

/// A shell with job control gives each job a process group of its own. In the group of the
/// terminal's first process, as under `ssh -t`, a stop would last for good.
pub fn is_available() -> bool {
    getsid(None).is_ok_and(|session| session != getpgrp())
}

/// Does what Ctrl-Z does in a terminal's normal mode. The signal goes to the whole job, because the
/// shell goes on waiting while a script that started zplex is not stopped too.
pub fn stop_job() -> io::Result<()> {
    Ok(killpg(getpgrp(), Signal::SIGTSTP)?)
}
