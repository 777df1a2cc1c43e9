//! Staged work that outlives a crash or a reload: the commands, each with a digest of its reply.
//!
//! A journal is a file of JSON lines, which its process keeps locked. One that can be locked has lost its owner.

use std::fs::{self, File};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};
use twox_hash::XxHash3_64;

use crate::command::{self, Origin, Reply};
use crate::engine::Session;
use crate::output::TEMPORARY_PREFIX;
use crate::progress::Progress;

const FOLDER: &str = "journals";
const HEADER: &str = "{\"format\":1}\n";
/// Abandoned journals are dropped beyond this age, and beyond this number.
const KEPT_FOR: Duration = Duration::from_secs(30 * 24 * 3600);
const MOST_KEPT: usize = 20;

/// A staged command, and how it was answered.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    pub command: String,
    /// The gist of the reply, to show beside one that differs.
    pub summary: String,
    pub changed: bool,
    digest: u64,
}

impl Entry {
    pub fn of(reply: &Reply) -> Self {
        let digest = XxHash3_64::oneshot(&serde_json::to_vec(reply).unwrap_or_default());
        Self {
            command: reply.command.clone(),
            summary: reply.summary(),
            changed: reply.changed,
            digest,
        }
    }
}

/// What brings a fresh session to the state of this one.
pub fn entries_of(session: &Session) -> Vec<Entry> {
    let mut again = session.at_start();
    let staged = session.log.iter().filter(|logged| logged.staged);
    staged
        .map(|logged| Entry::of(&run_again(&mut again, &logged.command)))
        .collect()
}

fn run_again(session: &mut Session, command: &str) -> Reply {
    command::run_as(Origin::Replay, session, command, &Progress::default())
}

/// A command that is now answered differently.
#[derive(Debug)]
pub struct Divergence {
    /// Its place among the entries.
    pub position: usize,
    pub reply: Reply,
    /// The session with the command run, from which to go on if the user accepts the new reply.
    pub accepted: Session,
}

/// Runs commands again, and stops before the first whose reply differs.
pub fn replay(session: &mut Session, entries: &[Entry]) -> Option<Divergence> {
    for (position, entry) in entries.iter().enumerate() {
        let mut after = session.clone();
        let reply = run_again(&mut after, &entry.command);
        if Entry::of(&reply).digest != entry.digest {
            return Some(Divergence {
                position,
                reply,
                accepted: after,
            });
        }
        *session = after;
    }
    None
}

/// One process's journal for one description. Dropping it leaves the file, as a crash does.
#[derive(Debug)]
pub struct Journal {
    folder: PathBuf,
    /// What the names of this description's journals start with.
    key: String,
    /// Made by the first entry, so that mere browsing leaves nothing behind.
    file: Option<(File, PathBuf)>,
}

impl Journal {
    /// `state` is the folder for state, and `sources` the paths that were loaded.
    pub fn new(state: &Path, sources: &[PathBuf]) -> Self {
        let mut real: Vec<PathBuf> = sources
            .iter()
            .map(|it| it.canonicalize().unwrap_or_else(|_| it.clone()))
            .collect();
        real.sort();
        real.dedup();
        let bytes = real
            .iter()
            .map(|path| path.as_os_str().as_encoded_bytes())
            .collect::<Vec<_>>()
            .join(&0);
        Self {
            folder: state.join(FOLDER),
            key: format!("{:016x}-", XxHash3_64::oneshot(&bytes)),
            file: None,
        }
    }

    /// Takes over the newest journal of this description that changed something and has lost its owner, and returns
    /// its entries. Journals that nobody will want are removed on the way.
    pub fn adopt_abandoned(&mut self) -> Option<Vec<Entry>> {
        let listed = self.folder.read_dir().into_iter().flatten().flatten();
        let mut files: Vec<(SystemTime, PathBuf)> = listed
            .filter_map(|entry| Some((entry.metadata().ok()?.modified().ok()?, entry.path())))
            .collect();
        files.sort();
        let (mut adopted, mut kept) = (None, 0);
        for (modified, path) in files.into_iter().rev() {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let is_old = modified.elapsed().is_ok_and(|age| age > KEPT_FOR);
            // A new journal is not locked in its very first moment.
            if name.starts_with(TEMPORARY_PREFIX) && !is_old {
                continue;
            }
            let Some(mut file) = claim(&path) else {
                continue;
            };
            let entries = read(&mut file);
            let is_idle = entries
                .as_ref()
                .is_some_and(|entries| !entries.iter().any(|entry| entry.changed));
            if is_old || is_idle || kept >= MOST_KEPT {
                let _ = fs::remove_file(&path);
                continue;
            }
            kept += 1;
            if name.starts_with(&self.key) && entries.is_some() && self.file.is_none() {
                (self.file, adopted) = (Some((file, path)), entries);
            }
        }
        adopted
    }

    pub fn append(&mut self, entry: &Entry) -> io::Result<()> {
        match &mut self.file {
            Some((file, _)) => {
                let end = file.stream_position()?;
                // A line torn by a full disk would hide every later one.
                file.write_all(&line(entry)?)
                    .or_else(|error| cut(file, end).and(Err(error)))
            }
            None => self.rewrite(std::slice::from_ref(entry)),
        }
    }

    /// Replaces all entries, as after a reload. A crash meanwhile leaves the old ones or the new.
    pub fn rewrite(&mut self, entries: &[Entry]) -> io::Result<()> {
        fs::create_dir_all(&self.folder)?;
        let mut new = tempfile::Builder::new()
            .prefix(TEMPORARY_PREFIX)
            .tempfile_in(&self.folder)?;
        new.as_file().try_lock()?;
        new.write_all(HEADER.as_bytes())?;
        entries
            .iter()
            .try_for_each(|entry| new.write_all(&line(entry)?))?;
        let path = self
            .folder
            .join(format!("{}{:016x}.jsonl", self.key, fastrand::u64(..)));
        let file = new.persist_noclobber(&path)?;
        self.discard();
        self.file = Some((file, path));
        Ok(())
    }

    /// Forgets the entries: the user has left on purpose, or has declined to resume.
    pub fn discard(&mut self) {
        // It is removed while still locked, so that no other process adopts it meanwhile.
        if let Some((_locked, path)) = self.file.take() {
            let _ = fs::remove_file(path);
        }
    }
}

fn line(entry: &Entry) -> io::Result<Vec<u8>> {
    let mut line = serde_json::to_vec(entry)?;
    line.push(b'\n');
    Ok(line)
}

/// Opens and locks a journal, unless its owner lives or has just removed it.
fn claim(path: &Path) -> Option<File> {
    let file = File::options().read(true).write(true).open(path).ok()?;
    (file.try_lock().is_ok() && path.exists()).then_some(file)
}

/// The entries up to the first that is not whole, after which the file is ready for more. `None` for another format.
fn read(file: &mut File) -> Option<Vec<Entry>> {
    let mut bytes = Vec::new();
    file.read_to_end(&mut bytes).ok()?;
    let (mut entries, mut end) = (Vec::new(), HEADER.len());
    for line in bytes
        .strip_prefix(HEADER.as_bytes())?
        .split_inclusive(|&byte| byte == b'\n')
    {
        let Some(entry) = serde_json::from_slice(line)
            .ok()
            .filter(|_| line.ends_with(b"\n"))
        else {
            break;
        };
        entries.push(entry);
        end += line.len();
    }
    if end < bytes.len() {
        cut(file, end as u64).ok()?;
    }
    Some(entries)
}

fn cut(file: &mut File, end: u64) -> io::Result<()> {
    file.set_len(end)?;
    file.seek(SeekFrom::Start(end)).map(|_| ())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::description::from_text;

    fn session(volsers: &str) -> Session {
        let volumes: Vec<String> = volsers
            .split(' ')
            .map(|it| format!("{{ volser: {it}, device: 3390-3 }}"))
            .collect();
        Session::new(from_text(&format!("volumes: [{}]", volumes.join(", "))))
    }

    fn staged(commands: &[&str]) -> Session {
        let mut session = session("ONE TWO");
        commands
            .iter()
            .for_each(|command| drop(command::run(&mut session, command)));
        session
    }

    fn crashed(state: &Path, source: &str, commands: &[&str]) -> Vec<Entry> {
        let (mut journal, entries) = (
            Journal::new(state, &[source.into()]),
            entries_of(&staged(commands)),
        );
        entries
            .iter()
            .for_each(|entry| journal.append(entry).unwrap());
        entries
    }

    fn adopt(state: &Path, source: &str) -> (Journal, Option<Vec<Entry>>) {
        let mut journal = Journal::new(state, &[source.into()]);
        let entries = journal.adopt_abandoned();
        (journal, entries)
    }

    fn files(state: &Path) -> Vec<PathBuf> {
        state
            .join(FOLDER)
            .read_dir()
            .unwrap()
            .map(|entry| entry.unwrap().path())
            .collect()
    }

    #[test]
    fn work_is_offered_to_one_process_on_the_same_description() {
        let state = tempfile::tempdir().unwrap();
        let entries = crashed(
            state.path(),
            "plex",
            &["FAULT DYNALLOC", "HEALTH", "LOGON GUEST"],
        );
        assert_eq!(
            entries
                .iter()
                .map(|it| it.command.as_str())
                .collect::<Vec<_>>(),
            ["FAULT DYNALLOC", "LOGON GUEST"]
        );
        assert_eq!(adopt(state.path(), "other").1, None);
        let (mut owner, found) = adopt(state.path(), "plex");
        assert_eq!(found, Some(entries));
        assert_eq!(
            adopt(state.path(), "plex").1,
            None,
            "its new owner is alive"
        );
        owner.discard();
        assert!(files(state.path()).is_empty());
    }

    #[test]
    fn a_torn_last_line_costs_only_itself() {
        let state = tempfile::tempdir().unwrap();
        let entries = crashed(state.path(), "plex", &["FAULT DYNALLOC", "FAULT CATALOG"]);
        let file = File::options()
            .write(true)
            .open(&files(state.path())[0])
            .unwrap();
        file.set_len(file.metadata().unwrap().len() - 5).unwrap();
        let (mut owner, found) = adopt(state.path(), "plex");
        assert_eq!(found.unwrap(), entries[..1]);
        owner.append(&entries[1]).unwrap();
        drop(owner);
        assert_eq!(adopt(state.path(), "plex").1, Some(entries));
    }

    #[test]
    fn journals_do_not_pile_up() {
        let state = tempfile::tempdir().unwrap();
        crashed(state.path(), "stale", &["FAULT DYNALLOC"]);
        let stale = File::options()
            .write(true)
            .open(&files(state.path())[0])
            .unwrap();
        stale
            .set_modified(SystemTime::now() - 2 * KEPT_FOR)
            .unwrap();
        crashed(state.path(), "idle", &["LOGON GUEST"]);
        assert_eq!(
            (adopt(state.path(), "idle").1, files(state.path()).len()),
            (None, 0)
        );
        (0..MOST_KEPT + 3).for_each(|n| {
            drop(crashed(
                state.path(),
                &format!("plex{n}"),
                &["FAULT DYNALLOC"],
            ))
        });
        adopt(state.path(), "other");
        assert_eq!(files(state.path()).len(), MOST_KEPT);
    }

    #[test]
    fn a_replay_stops_before_the_first_reply_that_differs() {
        let original = staged(&[
            "FAULT VOLUME(ONE)",
            "FAULT VOLUME(TWO)",
            "FAULT DYNALLOC",
            "UNDO",
        ]);
        let entries = entries_of(&original);
        let mut same = session("ONE TWO");
        assert!(replay(&mut same, &entries).is_none());
        assert_eq!(
            (&same.sysplex, same.staged_changes()),
            (&original.sysplex, 2)
        );

        let mut edited = session("ONE");
        let divergence = replay(&mut edited, &entries).unwrap();
        assert_eq!(
            (divergence.position, divergence.reply.rc, edited.log.len()),
            (1, 12, 1)
        );
    }
}
