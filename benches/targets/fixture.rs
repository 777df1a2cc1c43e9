//! A temporary folder with the generated sysplexes, in which zplex keeps its cache as well.

use std::path::{Path, PathBuf};
use std::process::Command;

use zplex::internals::{self, Session};

use crate::error::Result;
use crate::process;

/// The size at which the targets are set.
const FULL_SIZE: [(&str, u32); 4] = [
    ("--datasets", 1_000_000),
    ("--volumes", 10_000),
    ("--members", 250_000),
    ("--regions", 20),
];
const FILES_A_REGION: &str = "2000";
const SEED: u32 = 1;

pub struct Fixture {
    root: tempfile::TempDir,
    /// The description of the full size.
    pub full: PathBuf,
    /// One of a tenth of that size.
    pub tenth: PathBuf,
}

impl Fixture {
    pub fn new() -> Result<Self> {
        let root = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
        let fixture = Self {
            full: root.path().join("full"),
            tenth: root.path().join("tenth"),
            root,
        };
        fixture.generate(&fixture.full, 1, SEED)?;
        fixture.generate(&fixture.tenth, 10, SEED)?;
        Ok(fixture)
    }

    /// Writes a second description of the full size, which has few names in common with the first.
    pub fn generate_another(&self) -> Result<PathBuf> {
        let folder = self.path("another");
        self.generate(&folder, 1, SEED + 1)?;
        Ok(folder)
    }

    /// Writes a description of the full size divided by `divisor`.
    fn generate(&self, folder: &Path, divisor: u32, seed: u32) -> Result<()> {
        let mut command = self.zplex();
        command.arg("generate").arg(folder);
        for (flag, count) in FULL_SIZE {
            command.arg(format!("{flag}={}", count / divisor));
        }
        command.args(["--files", FILES_A_REGION]);
        command.arg(format!("--seed={seed}"));
        process::run(&mut command)?;
        Ok(())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    fn zplex(&self) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_zplex"));
        command.env("HOME", self.path("home"));
        command.env_remove("XDG_CACHE_HOME");
        command
    }

    /// `zplex run` of one command on a description.
    pub fn zplex_run(&self, description: &Path, line: &str) -> Command {
        let mut command = self.zplex();
        command.args(["run", "-s"]).arg(description).arg(line);
        command
    }

    /// `zplex run` of a file of commands on a description.
    pub fn zplex_run_file(&self, description: &Path, commands: &Path) -> Command {
        let mut command = self.zplex();
        command.args(["run", "-s"]).arg(description);
        command.arg("--file").arg(commands);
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
        let cache = self.path("cache");
        // The first load fills the cache, and the second reads it.
        internals::load(&self.full, Some(&cache))?;
        let sysplex = internals::load(&self.full, Some(&cache))?;
        Ok(Session::new(sysplex))
    }
}
