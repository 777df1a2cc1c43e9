//! The real terminal: taking it over, the event loop, and giving it back whatever happens.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};

use crossterm::event::{
    self, DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
    Event,
};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Size;

use super::app::{App, Options};
use super::capabilities::{Capabilities, Colours};
use super::input::Input;
use super::panel::Activity;
use crate::session::Session;

/// How long quick work may hold a frame back, so that it does not flicker past as progress.
const PATIENCE: Duration = Duration::from_millis(4);
/// How long work lasts before its progress is shown.
const SLOW: Duration = Duration::from_millis(120);
/// How often the loop looks up from the keyboard, with work under way and without.
const BUSY_TICK: Duration = Duration::from_millis(5);
const IDLE_TICK: Duration = Duration::from_millis(200);

/// Whether the terminal is ours, so that it is given back exactly once.
static TAKEN: AtomicBool = AtomicBool::new(false);
/// Set when it has been taken again after a stop, and so shows nothing.
static BLANK: AtomicBool = AtomicBool::new(false);

fn take() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    TAKEN.store(true, SeqCst);
    execute!(io::stdout(), EnterAlternateScreen, EnableMouseCapture)?;
    // The older Windows console has no bracketed paste, and pastes as keys instead.
    let _ = execute!(io::stdout(), EnableBracketedPaste);
    Ok(())
}

/// Errors are of no use here: the terminal may be gone.
fn restore() {
    if TAKEN.swap(false, SeqCst) {
        let _ = execute!(io::stdout(), DisableBracketedPaste);
        let _ = execute!(
            io::stdout(),
            DisableMouseCapture,
            LeaveAlternateScreen,
            cursor::Show
        );
        let _ = terminal::disable_raw_mode();
    }
}

/// Holds the terminal. It is given back when this is dropped, at a panic on any thread, and at a signal.
pub(super) struct Guard;

impl Guard {
    pub(super) fn new() -> io::Result<Self> {
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            restore();
            report(panic);
            std::process::exit(101);
        }));
        #[cfg(unix)]
        watch_signals()?;
        let guard = Self;
        take()?;
        Ok(guard)
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        restore();
    }
}

/// Signals have a thread of their own, because the loop can be stuck reading a terminal that has hung up.
#[cfg(unix)]
fn watch_signals() -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    let mut signals =
        signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
    std::thread::Builder::new().spawn(move || {
        for signal in &mut signals {
            // No frame is drawn while this is held.
            let _out = io::stdout().lock();
            restore();
            // Only a stop comes back from this.
            let _ = signal_hook::low_level::emulate_default_handler(signal);
            BLANK.store(take().is_ok(), SeqCst);
        }
    })?;
    Ok(())
}

/// Opens the panels. When the user leaves, returns how many staged changes the journal keeps.
pub fn run(session: Session, mut options: Options) -> io::Result<usize> {
    let capabilities = Capabilities::detect(|name| std::env::var(name).ok());
    if capabilities.colours == Colours::None {
        options.theme.get_or_insert_with(|| "mono".to_owned());
    }
    let (width, height) = terminal::size()?;
    let mut app = App::new(session, options, Size::new(width, height))
        .map_err(|message| io::Error::other(format!("--theme: {message}")))?;
    let _guard = Guard::new()?;
    let mut terminal = Terminal::new(CrosstermBackend::new(io::BufWriter::with_capacity(
        1 << 16,
        io::stdout(),
    )))?;
    let (mut working_since, mut before, mut dirty) = (None, Activity::Idle, true);
    loop {
        // The size is asked for each time, since a resize before the first read sends no event.
        dirty |= app.resize(terminal.size()?);
        let activity = app.advance(PATIENCE);
        if app.is_leaving() {
            break;
        }
        working_since = matches!(activity, Activity::Working(_))
            .then(|| working_since.unwrap_or_else(Instant::now));
        if BLANK.swap(false, SeqCst) {
            terminal.resize(terminal.size()?.into())?;
            dirty = true;
        }
        if dirty || activity != Activity::Idle || before != Activity::Idle {
            let slow = working_since.is_some_and(|since| since.elapsed() > SLOW);
            draw(
                &mut terminal,
                &app,
                capabilities,
                if slow { activity } else { Activity::Idle },
            )?;
        }
        before = activity;
        dirty = read_events(
            &mut app,
            if activity == Activity::Idle {
                IDLE_TICK
            } else {
                BUSY_TICK
            },
        )?;
    }
    let kept = app.kept_changes();
    // Freeing a million entries one by one would only delay the exit.
    std::mem::forget(app);
    Ok(kept)
}

fn draw(
    terminal: &mut Terminal<CrosstermBackend<impl Write>>,
    app: &App,
    capabilities: Capabilities,
    activity: Activity,
) -> io::Result<()> {
    let (mut buffer, marks) = app.render_while(activity);
    capabilities.fit(&mut buffer);
    let _out = io::stdout().lock();
    terminal.draw(|frame| {
        // If the terminal was resized just now, the event for that brings the next frame.
        if frame.area() == buffer.area {
            *frame.buffer_mut() = buffer;
            marks
                .cursor
                .into_iter()
                .for_each(|cursor| frame.set_cursor_position(cursor));
        }
    })?;
    Ok(())
}

/// Queues all the input that has come, so that one frame answers it. Returns whether there was any.
fn read_events(app: &mut App, mut wait: Duration) -> io::Result<bool> {
    let mut any = false;
    while event::poll(std::mem::take(&mut wait))? {
        let event = event::read()?;
        any |= matches!(event, Event::Resize(..));
        match Input::from_event(event) {
            #[cfg(unix)]
            Some(Input::Key(key)) if key.is_control('z') => {
                signal_hook::low_level::raise(signal_hook::consts::SIGTSTP)?
            }
            Some(input) => {
                app.push(input);
                any = true;
            }
            None => {}
        }
    }
    Ok(any)
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    /// No input makes zplex panic, so this test runs itself again in a pseudo-terminal and panics there.
    #[test]
    fn a_panic_on_any_thread_restores_the_terminal_before_it_is_reported() {
        if std::env::var_os("ZPLEX_TEST_PANIC").is_some() {
            let _guard = super::Guard::new().unwrap();
            std::thread::spawn(|| panic!("on purpose")).join().unwrap();
        }
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let modes = format!("{:?}", pair.master.get_termios());
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_on_any_thread", "--nocapture"]);
        command.env("ZPLEX_TEST_PANIC", "1");
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut output = String::new();
        let _ = pair
            .master
            .try_clone_reader()
            .unwrap()
            .read_to_string(&mut output);
        assert_eq!(child.wait().unwrap().exit_code(), 101);
        let [taken, restored, reported] =
            ["\x1b[?1049h", "\x1b[?1049l", "on purpose"].map(|text| output.find(text).unwrap());
        assert!(taken < restored && restored < reported, "{output:?}");
        assert_eq!(format!("{:?}", pair.master.get_termios()), modes);
    }
}
