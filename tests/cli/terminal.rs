//! The real binary in a pseudo-terminal: it draws, follows a resize, and always gives the terminal
//! back.

#![cfg(unix)]

use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};
use vt100::{MouseProtocolMode, Screen};

use crate::home::{Home, send_signal};

/// Only a guard against a hang; nothing here is timed.
const TIMEOUT: Duration = Duration::from_secs(60);

const ZPLEX: &str = env!("CARGO_BIN_EXE_zplex");
const PROMPT: &str = "shell>";

const F3: &str = "\x1bOR";
const CTRL_Q: &str = "\x11";
const CTRL_Z: &str = "\x1a";

struct Terminal {
    master: Box<dyn MasterPty + Send>,
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    /// The terminal's modes before zplex started.
    original_modes: String,
}

impl Terminal {
    /// Starts zplex in a new terminal.
    fn open(home: &Home, args: &[&str]) -> Self {
        let mut command = CommandBuilder::new(ZPLEX);
        command.args(args);
        Self::start(home, command)
    }

    /// Starts an interactive shell, which has job control, in a new terminal.
    fn with_shell(home: &Home) -> Self {
        let mut command = CommandBuilder::new("sh");
        command.arg("-i");
        command.env("PS1", PROMPT);
        command.env("ZPLEX", ZPLEX);
        command.env_remove("ENV");
        let mut terminal = Self::start(home, command);
        terminal.wait_for_text(PROMPT);
        terminal
    }

    fn start(home: &Home, mut command: CommandBuilder) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let original_modes = modes_of(pair.master.as_ref());

        command.env("LC_ALL", "C.UTF-8");
        command.env("TERM", "xterm-256color");
        command.cwd(home.path());
        for (name, value) in home.environment() {
            command.env(name, value);
        }
        let child = pair.slave.spawn_command(command).unwrap();

        let reader = pair.master.try_clone_reader().unwrap();
        let (sender, output) = mpsc::channel();
        thread::spawn(move || forward(reader, &sender));
        let keyboard = pair.master.take_writer().unwrap();
        Self {
            master: pair.master,
            child,
            keyboard,
            output,
            parser: vt100::Parser::default(),
            original_modes,
        }
    }

    fn press(&mut self, keys: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
    }

    fn resize(&mut self, columns: u16, rows: u16) {
        let screen = self.parser.screen_mut();
        screen.set_size(rows.try_into().unwrap(), columns.try_into().unwrap());
        let size = PtySize {
            rows,
            cols: columns,
            ..PtySize::default()
        };
        self.master.resize(size).unwrap();
    }

    fn signal(&self, name: &str) {
        send_signal(name, self.child.process_id().unwrap());
    }

    fn wait_until(&mut self, condition: impl Fn(&Screen) -> bool) {
        while !condition(self.parser.screen()) {
            let Ok(bytes) = self.output.recv_timeout(TIMEOUT) else {
                panic!("{}", self.parser.screen().contents());
            };
            self.parser.process(&bytes);
        }
    }

    fn wait_for_text(&mut self, text: &str) {
        self.wait_until(|screen| screen.contents().contains(text));
    }

    fn wait_for_exit(&mut self) -> ExitStatus {
        self.child.wait().unwrap()
    }

    fn read_until_alternate_screen_or_quiet(&mut self) {
        while !self.is_on_alternate_screen()
            && let Ok(bytes) = self.output.recv_timeout(Duration::from_secs(2))
        {
            self.parser.process(&bytes);
        }
    }

    fn is_on_alternate_screen(&self) -> bool {
        self.parser.screen().alternate_screen()
    }

    fn has_original_modes(&self) -> bool {
        modes_of(self.master.as_ref()) == self.original_modes
    }
}

fn modes_of(master: &dyn MasterPty) -> String {
    format!("{:?}", master.get_termios())
}

/// Sends on what the terminal is given to show, until either side is closed.
fn forward(mut reader: impl Read, sender: &Sender<Vec<u8>>) {
    let mut buffer = [0; 4096];
    while let Ok(count @ 1..) = reader.read(&mut buffer) {
        if sender.send(buffer[..count].to_vec()).is_err() {
            return;
        }
    }
}

/// Whether everything that the panels switch on is off again.
fn is_restored(screen: &Screen) -> bool {
    !screen.alternate_screen()
        && !screen.hide_cursor()
        && !screen.bracketed_paste()
        && screen.mouse_protocol_mode() == MouseProtocolMode::None
}

#[test]
fn it_follows_a_resize_and_restores_the_terminal_at_exit() {
    let home = Home::new();
    let mut terminal = Terminal::open(&home, &["--start", "DSLIST PAY"]);
    terminal.wait_for_text("PAY.AUDIT.TRAIL");
    assert!(terminal.is_on_alternate_screen());
    assert!(!terminal.has_original_modes());

    terminal.resize(160, 50);
    terminal.wait_for_text("Recfm");

    terminal.press(F3);
    terminal.wait_for_text("Primary Option Menu");
    terminal.press("X\r");
    terminal.wait_until(is_restored);
    assert!(terminal.wait_for_exit().success());
    assert!(terminal.has_original_modes());
}

#[track_caller]
fn assert_restored_after_signal(mut terminal: Terminal, signal: &str) {
    terminal.signal(signal);
    terminal.wait_until(is_restored);
    assert!(!terminal.wait_for_exit().success(), "{signal}");
    assert!(terminal.has_original_modes(), "{signal}");
}

#[test]
fn a_signal_restores_the_terminal_and_loses_no_work() {
    let home = Home::new();
    let mut terminal = Terminal::open(&home, &[]);
    terminal.wait_for_text("Primary Option Menu");
    terminal.press("DELETE HANDOVER\r");
    terminal.wait_for_text("1 change");
    assert_restored_after_signal(terminal, "TERM");

    for signal in ["HUP", "INT"] {
        let mut terminal = Terminal::open(&home, &[]);
        terminal.wait_for_text("Resume staged work?");
        assert_restored_after_signal(terminal, signal);
    }
}

#[test]
fn ctrl_z_gives_the_terminal_to_the_shell_until_fg() {
    let directly = "\"$ZPLEX\" --start V\r";
    let through_a_script = "sh -c '\"$ZPLEX\" --start V; true'\r";
    for command in [directly, through_a_script] {
        let home = Home::new();
        let mut terminal = Terminal::with_shell(&home);
        terminal.press(command);
        terminal.wait_for_text("CAT001");
        terminal.press(CTRL_Z);
        terminal.wait_until(is_restored);
        terminal.wait_until(|screen| screen.contents().matches(PROMPT).count() == 2);

        // On a busy machine, a thread of zplex that has not stopped yet can take the first line.
        for _ in 0..30 {
            if terminal.is_on_alternate_screen() {
                break;
            }
            terminal.press("fg\r");
            terminal.read_until_alternate_screen_or_quiet();
        }
        terminal.wait_for_text("CAT001");
        terminal.press(CTRL_Q);
        terminal.wait_until(is_restored);
        terminal.wait_until(|screen| screen.contents().matches(PROMPT).count() == 3);
        terminal.press("exit\r");
        assert!(terminal.wait_for_exit().success());
        assert!(terminal.has_original_modes());
    }
}

#[test]
fn without_job_control_nothing_stops_it() {
    let home = Home::new();
    let mut terminal = Terminal::open(&home, &[]);
    terminal.wait_for_text("Primary Option Menu");
    terminal.signal("TSTP");
    terminal.press(CTRL_Z);
    terminal.wait_for_text("Not suspended");
    terminal.press("V\r");
    terminal.wait_for_text("CAT001");
    terminal.press(CTRL_Q);
    assert!(terminal.wait_for_exit().success());
}

#[test]
fn backspace_enter_and_f15_work_however_they_are_sent() {
    let home = Home::new();
    let mut terminal = Terminal::open(&home, &[]);
    terminal.wait_for_text("Primary Option Menu");
    let xterm_shift_f3 = "\x1b[1;2R";
    let console_f15 = "\x1b[28~";
    for end in [xterm_shift_f3, console_f15] {
        terminal.press("DSLIST PAYX\x08\n");
        terminal.wait_for_text("PAY.AUDIT.TRAIL");
        terminal.press(end);
        terminal.wait_for_text("Primary Option Menu");
    }
    terminal.press(CTRL_Q);
    assert!(terminal.wait_for_exit().success());
}

#[test]
fn wide_characters_stay_within_the_command_line() {
    let home = Home::new();
    let mut terminal = Terminal::open(&home, &["--start", "DSLIST PAY"]);
    terminal.wait_for_text("PAY.AUDIT.TRAIL");
    terminal.press(&format!("{}終", "日".repeat(40)));
    terminal.wait_for_text("終");
    terminal.wait_for_text("Scroll ===> CSR");
    terminal.press(CTRL_Q);
    assert!(terminal.wait_for_exit().success());
}

#[test]
fn a_bad_description_opens_no_panel() {
    let home = Home::new();
    home.write("plex.yaml", "format: 1\nvolums: []\n");
    let mut terminal = Terminal::open(&home, &["plex.yaml"]);
    terminal.wait_for_text("did you mean `volumes`");
    assert_eq!(terminal.wait_for_exit().exit_code(), 2);
    assert!(!terminal.is_on_alternate_screen());
}

#[test]
fn e_lends_the_terminal_to_the_editor_and_comes_back() {
    let home = Home::new();
    home.write("src/first.jcl", "ONE\n");
    home.write("src/second.jcl", "ONE\n");
    home.write(
        "editor",
        "echo Type a line; read line; echo \"$line\" >> \"$1\"\n",
    );
    let mut command = CommandBuilder::new(ZPLEX);
    command.args(["--library", "MY.JCL=src", "--start", "MEMBERS 'MY.JCL'"]);
    command.env("VISUAL", "sh editor");
    let mut terminal = Terminal::start(&home, command);
    terminal.wait_for_text("2 lines");

    terminal.press("\x1b[B\x1b[BE\r");
    terminal.wait_for_text("Type a line");
    assert!(!terminal.is_on_alternate_screen());
    terminal.press("TWO\r");
    terminal.wait_for_text("3 lines");
    assert_eq!(home.read("src/second.jcl"), "ONE\nTWO\n");

    terminal.press("B\r");
    terminal.wait_for_text("MY.JCL(SECOND)");
}

#[test]
fn a_tour_never_starts_the_editor() {
    let home = Home::new();
    home.write("plex/src/a.jcl", "ONE\n");
    home.write(
        "plex/a.yaml",
        "format: 1\ndatasets: [{ name: MY.JCL, folder: src }]",
    );
    let step = "{ keys: \"MEMBERS 'MY.JCL'<Enter><Down>E<Enter>\" }";
    home.write(
        "plex/tours/t.yaml",
        format!("format: 1\ntitle: T\nsteps: [{step}]"),
    );
    let mut command = CommandBuilder::new(ZPLEX);
    command.args(["plex", "--start", "TOUR t"]);
    command.env("VISUAL", "rm");
    let mut terminal = Terminal::start(&home, command);
    terminal.wait_for_text("BROWSE");
    assert_eq!(home.read("plex/src/a.jcl"), "ONE\n");
}

#[test]
fn the_panels_open_on_a_report_from_standard_input() {
    let home = Home::new();
    let mut terminal = Terminal::with_shell(&home);
    terminal.press("echo PIPED.ONE | \"$ZPLEX\" -\r");
    terminal.wait_for_text("Primary Option Menu");
    terminal.press("DSLIST\r");
    terminal.wait_for_text("Row 1 of 1");
}
