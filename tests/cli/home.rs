//! Running the real binary in a home folder of its own, and looking at what it did.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// An empty folder that serves as the home folder and the working folder.
pub struct Home(tempfile::TempDir);

impl Home {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    /// The path of something within the folder.
    pub fn join(&self, name: &str) -> PathBuf {
        self.path().join(name)
    }

    /// Writes a file, and any folders above it, and gives its path.
    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, content).unwrap();
        path
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.join(name)).unwrap()
    }

    /// The variables that keep zplex inside this folder.
    pub fn environment(&self) -> [(&'static str, PathBuf); 5] {
        [
            ("HOME", self.path().to_owned()),
            ("XDG_CONFIG_HOME", self.join(".config")),
            ("XDG_CACHE_HOME", self.join(".cache")),
            ("XDG_DATA_HOME", self.join(".data")),
            ("XDG_STATE_HOME", self.join(".state")),
        ]
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_zplex"));
        command.args(args);
        command.current_dir(self.path());
        command.envs(self.environment());
        command
    }

    /// Runs zplex to its end.
    pub fn zplex(&self, args: &[&str]) -> Output {
        Output::of(&mut self.command(args))
    }
}

/// What a run printed, and how it ended.
#[derive(Debug)]
pub struct Output {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Output {
    /// Runs a command to its end.
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        Self {
            status: output.status.code().unwrap(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    /// The replies of a run with `--json`.
    pub fn replies(&self) -> Vec<serde_json::Value> {
        let lines = self.stdout.lines();
        lines
            .map(|line| serde_json::from_str(line).unwrap())
            .collect()
    }

    #[track_caller]
    pub fn assert_status(&self, status: i32) {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
    }

    #[track_caller]
    pub fn assert_stdout_has(&self, text: &str) {
        assert!(
            self.stdout.contains(text),
            "no {text:?} in\n{}",
            self.stdout
        );
    }

    #[track_caller]
    pub fn assert_stderr_has(&self, text: &str) {
        assert!(
            self.stderr.contains(text),
            "no {text:?} in\n{}",
            self.stderr
        );
    }
}

/// Sends a signal, named as `kill` names it, to a process.
#[cfg(unix)]
pub fn send_signal(name: &str, process: u32) {
    let script = format!("kill -s {name} {process}");
    let status = Command::new("sh").args(["-c", &script]).status().unwrap();
    assert!(status.success());
}

/// Text as Windows saves it in UTF-16: little-endian, after a byte order mark.
pub fn utf16(text: &str) -> Vec<u8> {
    let marked = format!("\u{FEFF}{text}");
    marked.encode_utf16().flat_map(u16::to_le_bytes).collect()
}
