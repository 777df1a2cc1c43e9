//! The real binary in a pseudo-terminal: it draws, follows a resize, and always gives the terminal back.

#![cfg(unix)]

use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::Home;

/// Only a guard against a hang; nothing here is timed.
const PATIENCE: Duration = Duration::from_secs(60);

struct Terminal {
    master: Box<dyn MasterPty + Send>,
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    /// The terminal's modes before zplex started.
    modes: String,
}

impl Terminal {
    fn open(home: &Home, args: &[&str]) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let modes = format!("{:?}", pair.master.get_termios());
        let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_zplex"));
        command.args(args);
        command.cwd(home.path());
        home.environment()
            .into_iter()
            .for_each(|(name, value)| command.env(name, value));
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, output)) =
            (pair.master.try_clone_reader().unwrap(), mpsc::channel());
        std::thread::spawn(move || {
            let mut bytes = [0; 4096];
            while reader
                .read(&mut bytes)
                .is_ok_and(|count| count > 0 && sender.send(bytes[..count].to_vec()).is_ok())
            {
            }
        });
        let keyboard = pair.master.take_writer().unwrap();
        Self {
            master: pair.master,
            child,
            keyboard,
            output,
            parser: vt100::Parser::default(),
            modes,
        }
    }

    fn wait_until(&mut self, holds: impl Fn(&vt100::Screen) -> bool) {
        while !holds(self.parser.screen()) {
            let bytes = self
                .output
                .recv_timeout(PATIENCE)
                .unwrap_or_else(|_| panic!("{}", self.parser.screen().contents()));
            self.parser.process(&bytes);
        }
    }

    fn press(&mut self, keys: &str, then: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self.wait_until(|screen| screen.contents().contains(then));
    }

    fn signal(&self, name: &str) {
        let script = format!("kill -s {name} {}", self.child.process_id().unwrap());
        assert!(
            std::process::Command::new("sh")
                .args(["-c", &script])
                .status()
                .unwrap()
                .success()
        );
    }

    fn wait_for_release(&mut self) {
        self.wait_until(|screen| {
            let mouse = screen.mouse_protocol_mode() != vt100::MouseProtocolMode::None;
            !(screen.alternate_screen()
                || screen.hide_cursor()
                || screen.bracketed_paste()
                || mouse)
        });
    }

    fn has_its_modes(&self) -> bool {
        format!("{:?}", self.master.get_termios()) == self.modes
    }
}

#[test]
fn it_follows_a_resize_and_restores_the_terminal_at_exit() {
    let home = Home::new();
    let mut terminal = Terminal::open(&home, &["--start", "DSLIST PAY"]);
    terminal.press("", "PAY.AUDIT.TRAIL");
    assert!(terminal.parser.screen().alternate_screen() && !terminal.has_its_modes());
    terminal
        .parser
        .screen_mut()
        .set_size(50.try_into().unwrap(), 160.try_into().unwrap());
    terminal
        .master
        .resize(PtySize {
            rows: 50,
            cols: 160,
            ..PtySize::default()
        })
        .unwrap();
    terminal.press("", "Referred");
    terminal.press("\x1bOR", "Primary Option Menu");
    terminal.press("X\r", "");
    terminal.wait_for_release();
    assert!(terminal.child.wait().unwrap().success() && terminal.has_its_modes());
}

#[test]
fn a_signal_restores_the_terminal_and_loses_no_work() {
    let home = Home::new();
    for signal in ["TERM", "HUP", "INT"] {
        let mut terminal = Terminal::open(&home, &[]);
        if signal == "TERM" {
            terminal.press("", "Primary Option Menu");
            terminal.press("DELETE HANDOVER\r", "1 change");
        } else {
            terminal.press("", "Resume staged work?");
        }
        terminal.signal(signal);
        terminal.wait_for_release();
        assert!(
            !terminal.child.wait().unwrap().success() && terminal.has_its_modes(),
            "{signal}"
        );
    }
}

#[test]
fn ctrl_z_gives_the_terminal_back_until_it_is_continued() {
    let home = Home::new();
    let mut terminal = Terminal::open(&home, &["--start", "V"]);
    terminal.press("", "CAT001");
    terminal.press("\x1a", "");
    terminal.wait_for_release();
    // A CONT that comes before the stop has no effect, so it is sent until the panel is back.
    while !terminal.parser.screen().alternate_screen() {
        terminal.signal("CONT");
        terminal
            .output
            .recv_timeout(Duration::from_millis(50))
            .into_iter()
            .for_each(|bytes| terminal.parser.process(&bytes));
    }
    terminal.press("", "CAT001");
    terminal.press("\x11", "");
    assert!(terminal.child.wait().unwrap().success() && terminal.has_its_modes());
}

#[test]
fn a_bad_description_opens_no_panel() {
    let home = Home::new();
    home.write("plex.yaml", "format: 1\nvolums: []\n");
    let mut terminal = Terminal::open(&home, &["plex.yaml"]);
    terminal.press("", "did you mean `volumes`");
    assert!(
        terminal.child.wait().unwrap().exit_code() == 2
            && !terminal.parser.screen().alternate_screen()
    );
}
