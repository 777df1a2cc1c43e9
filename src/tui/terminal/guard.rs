//! Taking the terminal over, and giving it back at the end, at a panic and at a signal.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};

#[cfg(unix)]
use super::job_control;

/// The status with which Rust programs exit after a panic.
const PANIC_STATUS: i32 = 101;

/// Whether the terminal is ours, so that it is given back exactly once.
static IS_TAKEN: AtomicBool = AtomicBool::new(false);
/// Set when it has been taken again after a stop, and so shows nothing.
static IS_BLANK: AtomicBool = AtomicBool::new(false);

/// Whether another program has the terminal for a while, and with it the keys that send signals.
static IS_LENT: AtomicBool = AtomicBool::new(false);

/// Holds the terminal. It is given back when this is dropped, at a panic on any thread, and at a
/// signal.
pub struct Guard;

impl Guard {
    pub fn new() -> io::Result<Self> {
        restore_on_panic();
        #[cfg(unix)]
        restore_on_signals()?;
        // The guard comes first, so that a terminal that is only half taken is restored too.
        let guard = Self;
        take_over()?;
        Ok(guard)
    }

    /// Gives the terminal back, stops, and takes it again when the process is continued.
    #[cfg(unix)]
    pub fn suspend(&self) -> io::Result<()> {
        // The lock keeps the signal thread off the terminal until it has been taken again.
        let _stdout = io::stdout().lock();
        restore();
        job_control::stop_job()?;
        take_over()?;
        IS_BLANK.store(true, SeqCst);
        Ok(())
    }

    /// Gives the terminal back for as long as some work takes.
    pub fn lend<T>(&self, work: impl FnOnce() -> T) -> io::Result<T> {
        IS_LENT.store(true, SeqCst);
        restore();
        let result = work();
        take_over()?;
        IS_LENT.store(false, SeqCst);
        IS_BLANK.store(true, SeqCst);
        Ok(result)
    }

    /// Whether the terminal has been given back and taken again since the last call, which leaves it
    /// blank.
    pub fn was_continued(&self) -> bool {
        IS_BLANK.swap(false, SeqCst)
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        restore();
    }
}

fn take_over() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    IS_TAKEN.store(true, SeqCst);
    execute!(io::stdout(), EnterAlternateScreen, EnableMouseCapture)?;
    // The older Windows console has no bracketed paste, and pastes as keys instead.
    let _ = execute!(io::stdout(), EnableBracketedPaste);
    Ok(())
}

/// Gives the terminal back. Errors are ignored, because the terminal may be gone.
fn restore() {
    let was_taken = IS_TAKEN.swap(false, SeqCst);
    if !was_taken {
        return;
    }
    let _ = execute!(io::stdout(), DisableBracketedPaste);
    let _ = execute!(
        io::stdout(),
        DisableMouseCapture,
        LeaveAlternateScreen,
        cursor::Show
    );
    let _ = terminal::disable_raw_mode();
}

fn restore_on_panic() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        restore();
        report(panic);
        std::process::exit(PANIC_STATUS);
    }));
}

/// Signals have a thread of their own, because the event loop can be stuck reading a terminal
/// that has hung up.
#[cfg(unix)]
fn restore_on_signals() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::Signals;

    let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
    std::thread::Builder::new().spawn(move || {
        for signal in &mut signals {
            let is_stop = signal == SIGTSTP;
            if is_stop && !job_control::is_available() {
                continue;
            }
            if IS_LENT.load(SeqCst) && !matches!(signal, SIGHUP | SIGTERM) {
                // The shell gets the terminal back only if zplex stops with the editor.
                if is_stop {
                    let _ = signal_hook::low_level::emulate_default_handler(signal);
                }
                continue;
            }
            // No frame is drawn while this lock is held.
            let _stdout = io::stdout().lock();
            restore();
            if !is_stop {
                crate::output::remove_unfinished();
            }
            // This ends the process, or for a stop returns once the process is continued.
            let _ = signal_hook::low_level::emulate_default_handler(signal);
            let is_taken_again = take_over().is_ok();
            IS_BLANK.store(is_taken_again, SeqCst);
        }
    })?;
    Ok(())
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    const ENTER_ALTERNATE_SCREEN: &str = "\x1b[?1049h";
    const LEAVE_ALTERNATE_SCREEN: &str = "\x1b[?1049l";

    /// No input makes zplex panic, so this test runs itself again in a pseudo-terminal and panics
    /// there.
    #[test]
    fn a_panic_on_any_thread_restores_the_terminal_before_it_is_reported() {
        if std::env::var_os("ZPLEX_TEST_PANIC").is_some() {
            let _guard = super::Guard::new().unwrap();
            std::thread::spawn(|| panic!("on purpose")).join().unwrap();
        }
        let pty = native_pty_system().openpty(PtySize::default()).unwrap();
        let modes_before = format!("{:?}", pty.master.get_termios());
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_on_any_thread", "--nocapture"]);
        command.env("ZPLEX_TEST_PANIC", "1");
        let mut child = pty.slave.spawn_command(command).unwrap();
        drop(pty.slave);

        let mut output = String::new();
        let mut reader = pty.master.try_clone_reader().unwrap();
        // Some systems report the child's exit as an error in reading.
        let _ = reader.read_to_string(&mut output);

        assert_eq!(child.wait().unwrap().exit_code(), 101);
        let taken = output.find(ENTER_ALTERNATE_SCREEN).unwrap();
        let restored = output.find(LEAVE_ALTERNATE_SCREEN).unwrap();
        let reported = output.find("on purpose").unwrap();
        assert!(taken < restored && restored < reported, "{output:?}");
        assert_eq!(format!("{:?}", pty.master.get_termios()), modes_before);
    }
}
