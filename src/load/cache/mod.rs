//! Keeps what large sources loaded to, so that the next start need not parse them.
//!
//! The cache is only ever a speed-up. It is used when the program, the options and every byte of
//! every source are what they were, and each part of it passes its checksum. Anything else, a
//! folder that cannot be written included, silently leads to an ordinary load.

mod archive;
mod codec;
mod fingerprint;
mod folder;
mod leaves;
#[cfg(test)]
mod tests;

use std::io;
use std::path::Path;

use self::archive::Archive;
use self::fingerprint::{Fingerprint, Inputs};
use super::paths::Found;
use super::sources::{Loaded, Sources};
use crate::output::{TEMPORARY_PREFIX, Unfinished};
use crate::progress::Progress;

/// Sources smaller than this are parsed before anyone could notice.
const LEAST_BYTES: u64 = 512 * 1024;

/// The cached load of what was `found`, if `folder` has a current one. Otherwise calls `build`, and caches
/// its result.
pub fn or_build<E>(
    folder: Option<&Path>,
    sources: &Sources,
    found: &Found,
    progress: &Progress,
    build: impl FnOnce() -> Result<Loaded, E>,
) -> Result<Loaded, E> {
    let Some(folder) = folder else {
        return build();
    };
    if !sources.pipes.is_empty() {
        return build();
    }
    let Ok(inputs) = Inputs::survey(sources, found) else {
        return build();
    };
    if inputs.total_bytes() < LEAST_BYTES {
        return build();
    }

    // The sources are nearly always unchanged, so the cache is decoded while they are checked.
    let path = folder::file_for(folder, &sources.paths);
    let (fingerprint, cached) =
        rayon::join(|| inputs.fingerprint(progress), || read(&path, &inputs));
    let Ok(fingerprint) = fingerprint else {
        return build();
    };
    if let Some(loaded) = take_if_current(cached, fingerprint) {
        folder::mark_used(&path);
        return Ok(loaded);
    }

    let loaded = build()?;
    // If a source was saved in the meantime, there is no telling which version was parsed.
    if inputs.are_unchanged(fingerprint, progress) {
        // A cache that cannot be written costs only time.
        let _ = write(folder, &path, fingerprint, &loaded);
        folder::prune(folder);
    }
    Ok(loaded)
}

struct Cached {
    made_from: Fingerprint,
    loaded: Loaded,
}

/// Consumes the cache, so that a stale one is out of memory before the sources are parsed.
fn take_if_current(cached: io::Result<Cached>, fingerprint: Fingerprint) -> Option<Loaded> {
    let cached = cached.ok()?;
    (cached.made_from == fingerprint).then_some(cached.loaded)
}

fn read(path: &Path, inputs: &Inputs) -> io::Result<Cached> {
    let archive = Archive::open(path)?;
    let made_from = codec::fingerprint(&archive)?;
    if !inputs.may_match(made_from) {
        return Err(io::Error::other(
            "made from other sources, or by another program",
        ));
    }
    let loaded = codec::decode(&archive)?;
    Ok(Cached { made_from, loaded })
}

/// Unlike the user's own output, the file is private to its owner, and nothing waits for it to
/// reach the disk: after a power cut its checksums show any damage.
fn write(folder: &Path, path: &Path, fingerprint: Fingerprint, loaded: &Loaded) -> io::Result<()> {
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .tempfile_in(folder)?;
    let _removed_at_a_signal = Unfinished::at(file.path().to_owned());
    let sections = codec::encode(fingerprint, loaded)?;
    archive::write(&mut file, &sections)?;
    file.persist(path)?;
    Ok(())
}
