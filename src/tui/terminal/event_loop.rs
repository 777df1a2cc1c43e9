//! The loop that feeds the panels from the keyboard and draws them on the terminal.

use std::io::{self, BufWriter, Stdout};
use std::path::Path;
use std::time::{Duration, Instant};

use crossterm::event::Event;
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Size;

use super::editor::Editor;
use super::guard::Guard;
use super::keyboard::Keyboard;
use crate::session::Session;
use crate::tui::app::{App, Options};
use crate::tui::display::capabilities::Capabilities;
use crate::tui::display::colour::ColourDepth;
use crate::tui::input::Input;
use crate::tui::task::Activity;

/// How long quick work may hold a frame back, so that it does not flicker past as progress.
const FRAME_DELAY: Duration = Duration::from_millis(4);
/// How long work lasts before its progress is shown.
const PROGRESS_DELAY: Duration = Duration::from_millis(120);
/// How long the loop waits for input while work is under way.
const BUSY_TICK: Duration = Duration::from_millis(5);
/// How long it waits otherwise.
const IDLE_TICK: Duration = Duration::from_millis(200);
/// Large enough to send most frames in one write.
const OUTPUT_BUFFER_BYTES: usize = 64 * 1024;

/// Opens the panels. When the user leaves, returns how many staged changes the journal keeps.
pub fn run(session: Session, mut options: Options) -> io::Result<usize> {
    let capabilities = Capabilities::detect(|name| std::env::var(name).ok());
    if capabilities.colours == ColourDepth::None && options.theme.is_none() {
        options.theme = Some("mono".to_owned());
    }
    let size = Size::from(crossterm::terminal::size()?);
    let mut app = App::new(session, options, size)
        .map_err(|error| io::Error::other(format!("--theme: {error}")))?;

    app.allow_editing();
    let guard = Guard::new()?;
    let output = BufWriter::with_capacity(OUTPUT_BUFFER_BYTES, io::stdout());
    let mut event_loop = EventLoop {
        terminal: Terminal::new(CrosstermBackend::new(output))?,
        keyboard: Keyboard::open()?,
        guard,
        capabilities,
        working_since: None,
        needs_frame: true,
    };
    event_loop.run(&mut app)?;

    let journaled = app.journaled_changes();
    // Freeing a million entries one by one would only delay the exit.
    std::mem::forget(app);
    Ok(journaled)
}

struct EventLoop {
    terminal: Terminal<CrosstermBackend<BufWriter<Stdout>>>,
    keyboard: Keyboard,
    guard: Guard,
    capabilities: Capabilities,
    /// When the work that commands are waiting for began.
    working_since: Option<Instant>,
    needs_frame: bool,
}

impl EventLoop {
    fn run(&mut self, app: &mut App) -> io::Result<()> {
        loop {
            // The size is asked for each time, since a resize before the first read sends no event.
            let size = self.terminal.size()?;
            if size != app.size() {
                app.resize(size);
                self.needs_frame = true;
            }
            let activity = app.advance(FRAME_DELAY);
            if app.is_leaving() {
                return Ok(());
            }
            if let Some(file) = app.file_to_edit() {
                self.edit(&file, app)?;
                continue;
            }
            if self.guard.was_continued() {
                // Resizing makes ratatui forget what it has drawn.
                self.terminal.resize(self.terminal.size()?.into())?;
                self.needs_frame = true;
            }
            let is_busy = activity != Activity::Idle;
            let shown_activity = self.activity_to_show(activity);
            if self.needs_frame || is_busy {
                self.draw(app, shown_activity)?;
            }
            // Work that is under way now needs one more frame when it has ended.
            self.needs_frame = is_busy;
            self.read_events(app, if is_busy { BUSY_TICK } else { IDLE_TICK })?;
        }
    }

    fn edit(&mut self, file: &Path, app: &mut App) -> io::Result<()> {
        let result = match Editor::of_user() {
            Ok(editor) => self
                .keyboard
                .while_paused(|| self.guard.lend(|| editor.edit(file)))?,
            Err(error) => Err(error),
        };
        app.end_editing(result);
        self.needs_frame = true;
        Ok(())
    }

    /// Times the work that commands wait for, which shows only once it has proved slow.
    fn activity_to_show(&mut self, activity: Activity) -> Activity {
        if !activity.is_working() {
            self.working_since = None;
            return Activity::Idle;
        }
        let since = self.working_since.get_or_insert_with(Instant::now);
        if since.elapsed() > PROGRESS_DELAY {
            activity
        } else {
            Activity::Idle
        }
    }

    fn draw(&mut self, app: &App, activity: Activity) -> io::Result<()> {
        let mut frame = app.render_with_progress(activity);
        self.capabilities.fit(&mut frame.buffer);
        // The lock keeps a signal from restoring the terminal in the middle of a frame.
        let _stdout = io::stdout().lock();
        self.terminal.draw(|output| {
            // If the terminal was resized just now, the event for that brings the next frame.
            if output.area() != frame.buffer.area {
                return;
            }
            *output.buffer_mut() = frame.buffer;
            if let Some(cursor) = frame.cursor {
                output.set_cursor_position(cursor);
            }
        })?;
        Ok(())
    }

    /// Waits for input, and queues all that has come, so that one frame answers it.
    fn read_events(&mut self, app: &mut App, mut wait: Duration) -> io::Result<()> {
        while let Some(event) = self.keyboard.next_event(wait)? {
            wait = Duration::ZERO;
            if matches!(event, Event::Resize(..)) {
                self.needs_frame = true;
            }
            match Input::from_event(event) {
                #[cfg(unix)]
                Some(Input::Key(key)) if key.is_control('z') => self.suspend(app)?,
                Some(input) => {
                    app.push(input);
                    self.needs_frame = true;
                }
                None => {}
            }
        }
        Ok(())
    }

    #[cfg(unix)]
    fn suspend(&mut self, app: &mut App) -> io::Result<()> {
        if super::job_control::is_available() {
            return self.guard.suspend();
        }
        let detail = "no shell with job control started zplex, so none could resume it";
        app.show_message(crate::tui::error::PanelError::new("Not suspended", detail));
        self.needs_frame = true;
        Ok(())
    }
}
