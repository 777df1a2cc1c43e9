//! Keeps what large sources loaded to, so that the next start need not parse them.
//!
//! The cache is only ever a speed-up. It is used when the program, the options and every byte of every source are
//! what they were, and each part of it passes its checksum. Anything else, a folder that cannot be written included,
//! silently leads to an ordinary load.

mod archive;
mod codec;
mod fingerprint;
mod folder;
#[cfg(test)]
mod tests;

use std::io;
use std::path::{Path, PathBuf};

use self::archive::Archive;
use self::fingerprint::{Fingerprint, Inputs};
use super::{Loaded, Sources};
use crate::output::TEMPORARY_PREFIX;
use crate::progress::Progress;

/// Sources smaller than this are parsed before anyone could notice.
const LEAST_BYTES: u64 = 512 * 1024;

/// What `files` loaded to before, if `folder` has that; or else what `build` makes of them, which is then kept.
pub fn or_build<E>(
    folder: Option<&Path>,
    sources: &Sources,
    files: &[PathBuf],
    progress: &Progress,
    build: impl FnOnce() -> Result<Loaded, E>,
) -> Result<Loaded, E> {
    let inputs = Inputs::survey(sources, files)
        .ok()
        .filter(|inputs| inputs.bytes() >= LEAST_BYTES);
    let (Some(folder), Some(inputs)) = (folder, inputs) else {
        return build();
    };
    let path = folder::slot(folder, &sources.paths);

    // The sources are nearly always unchanged, so the cache is decoded while they are being checked.
    let (fingerprint, kept) = rayon::join(|| inputs.fingerprint(progress), || read(&path, &inputs));
    let Ok(fingerprint) = fingerprint else {
        return build();
    };
    if let Some((_, loaded)) = kept.ok().filter(|(made_from, _)| *made_from == fingerprint) {
        folder::mark_used(&path);
        return Ok(loaded);
    }

    let loaded = build()?;
    // If a source was saved in the meantime, there is no telling which version was parsed.
    if inputs.untouched()
        && inputs
            .fingerprint(progress)
            .is_ok_and(|now| now == fingerprint)
    {
        let _ = write(folder, &path, fingerprint, &loaded);
        folder::tidy(folder);
    }
    Ok(loaded)
}

fn read(path: &Path, inputs: &Inputs) -> io::Result<(Fingerprint, Loaded)> {
    let archive = Archive::open(path)?;
    let made_from = codec::fingerprint(&archive)?;
    if !inputs.could_have(made_from) {
        return Err(io::Error::other(
            "made from other sources, or by another program",
        ));
    }
    Ok((made_from, codec::decode(&archive)?))
}

/// Unlike the user's own output, the file is private to its owner, and is not waited for until it is on the disk:
/// after a power cut its checksums tell.
fn write(folder: &Path, path: &Path, fingerprint: Fingerprint, loaded: &Loaded) -> io::Result<()> {
    std::fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new()
        .prefix(TEMPORARY_PREFIX)
        .tempfile_in(folder)?;
    archive::write(&mut file, &codec::encode(fingerprint, loaded)?)?;
    file.persist(path)?;
    Ok(())
}
