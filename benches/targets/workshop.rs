//! A temporary folder with the generated sysplexes, in which zplex keeps its cache as well.

use std::path::{Path, PathBuf};
use std::process::Command;

use zplex::internals::{self, Session};

use crate::{Result, process};

/// The size at which the targets are set.
const FULL_SIZE: [(&str, u32); 4] = [
    ("--datasets", 1_000_000),
    ("--volumes", 10_000),
    ("--members", 250_000),
    ("--regions", 20),
];
const FILES_A_REGION: &str = "2000";

pub struct Workshop {
    root: tempfile::TempDir,
    pub full: PathBuf,
    pub tenth: PathBuf,
}

impl Workshop {
    pub fn new() -> Result<Self> {
        let root = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
        let workshop = Self {
            full: root.path().join("full"),
            tenth: root.path().join("tenth"),
            root,
        };
        for (folder, divisor) in [(&workshop.full, 1), (&workshop.tenth, 10)] {
            let sizes = FULL_SIZE.map(|(flag, count)| format!("{flag}={}", count / divisor));
            process::run(
                workshop
                    .zplex()
                    .arg("generate")
                    .arg(folder)
                    .args(sizes)
                    .args(["--files", FILES_A_REGION]),
            )?;
        }
        Ok(workshop)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    fn zplex(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_zplex"));
        command
            .env("HOME", self.path("home"))
            .env_remove("XDG_CACHE_HOME");
        command
    }

    /// `zplex run` of one command on a description.
    pub fn run(&self, description: &Path, line: &str) -> Command {
        let mut command = self.zplex();
        command.args(["run", "-s"]).arg(description).arg(line);
        command
    }

    pub fn has_caches(&self) -> bool {
        self.path("home").exists()
    }

    /// Makes the next start a first one.
    pub fn drop_caches(&self) -> Result<()> {
        if self.has_caches() {
            std::fs::remove_dir_all(self.path("home"))?;
        }
        Ok(())
    }

    /// The full sysplex in this process, as a later start has it.
    pub fn session(&self) -> Result<Session> {
        let load = || internals::load(&self.full, Some(&self.path("cache")));
        load()?;
        Ok(Session::new(load()?))
    }
}
