//! Tests of the real binary, each in a home folder of its own.

#![cfg(test)]

mod description;
mod import;
mod layers;
mod run;
mod staging;
mod terminal;

use std::path::{Path, PathBuf};
use std::process::Command;

/// An empty folder that serves as the home folder and the working folder.
struct Home(tempfile::TempDir);

/// How a run ended.
#[derive(Debug)]
struct Ran {
    status: i32,
    out: String,
    err: String,
}

impl Home {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self) -> &Path {
        self.0.path()
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) -> PathBuf {
        let path = self.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(&path, content).unwrap();
        path
    }

    /// The variables that keep zplex inside this folder.
    fn environment(&self) -> Vec<(String, PathBuf)> {
        let folder = |kind: &str| {
            (
                format!("XDG_{kind}_HOME"),
                self.path().join(format!(".{}", kind.to_lowercase())),
            )
        };
        ["CONFIG", "CACHE", "DATA", "STATE"]
            .map(folder)
            .into_iter()
            .chain([("HOME".to_owned(), self.path().to_owned())])
            .collect()
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_zplex"));
        command
            .args(args)
            .current_dir(self.path())
            .envs(self.environment());
        command
    }

    fn zplex(&self, args: &[&str]) -> Ran {
        let output = self.command(args).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Ran {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }
}

impl Ran {
    /// The replies of a run with `--json`.
    fn replies(&self) -> Vec<serde_json::Value> {
        self.out
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect()
    }
}
