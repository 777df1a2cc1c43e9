//! Giving each attachment's contents to its data set.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::defaults;
use super::folder::{is_visible_within, is_within};
use super::misfits;
use super::reading::Reader;
use super::zigi::Notes;
use crate::description;
use crate::diagnostic::Diagnostic;
use crate::load::sources::{Loaded, Sources};
use crate::model::{
    Attachment, Cataloged, Contents, Dataset, Entry, EntryKind, Member, NonVsam, SharedMap,
    Sysplex, Unit, Volser, VolumePointer,
};
use crate::wording::counted;

/// Reads what the description attaches, and then what the command line does.
pub fn attach_all(loaded: &mut Loaded, sources: &Sources) -> Result<(), Vec<Diagnostic>> {
    check_names_differ(&sources.libraries).map_err(|error| vec![error])?;
    let mut attachments = loaded.sysplex.site.attachments.clone();
    attachments.extend(sources.libraries.iter().cloned());

    let mut reader = Reader::new(&sources.reports);
    let mut errors = Vec::new();
    for attachment in &mut attachments {
        if let Some(target) = loaded.sysplex.catalog.resolve(&attachment.dsname)
            && target.kind() == EntryKind::NonVsam
        {
            attachment.dsname = target.name;
        }
        match attach(attachment, sources, &mut reader, &mut loaded.sysplex) {
            Ok(_) if attachment.described_in.is_some() => {}
            Ok(summary) => loaded.summary.push(summary),
            Err(error) => errors.push(error),
        }
    }
    loaded.warnings.append(&mut reader.warnings);
    if !errors.is_empty() {
        return Err([std::mem::take(&mut loaded.warnings), errors].concat());
    }
    Arc::make_mut(&mut loaded.sysplex.site).attachments = attachments;
    Ok(())
}

/// Returns a line that says what was read.
fn attach(
    attachment: &Attachment,
    sources: &Sources,
    reader: &mut Reader,
    sysplex: &mut Sysplex,
) -> Result<String, Diagnostic> {
    let Attachment { dsname, path, .. } = attachment;
    let root = match &attachment.described_in {
        Some(file) => Some(
            checked_root(attachment, file, sources)
                .map_err(|error| at_record(error, attachment, sysplex))?,
        ),
        None => None,
    };
    let notes = Notes::read(path, |file| {
        root.as_ref().is_none_or(|root| is_within(file, root))
    });
    let lrecl = fixed_length_of(attachment, sysplex);
    let contents = if attachment.is_folder {
        reader.read_folder(path, &notes, lrecl)?
    } else {
        reader.read_file(path, lrecl)?
    };
    let amount = match contents.members() {
        Some(members) => counted(members.len(), "member"),
        None => counted(
            contents
                .all_records()
                .iter()
                .map(|records| records.count())
                .sum(),
            "record",
        ),
    };

    let mut entry = sysplex
        .catalog
        .get(dsname)
        .cloned()
        .unwrap_or_else(|| Entry::new(*dsname, None, None));
    let dataset = dataset_for(attachment, &mut entry)
        .map_err(|error| at_record(error, attachment, sysplex))?;
    dataset.contents = match (&dataset.contents, contents) {
        (Contents::Members(described), Contents::Members(read)) if root.is_some() => {
            Contents::Members(joined(described, &read))
        }
        (_, contents) => contents,
    };
    defaults::complete_attributes(dataset, notes.attributes);
    reader
        .warnings
        .extend(misfits::warnings(attachment, dataset));
    if dataset.pieces.is_empty() && dataset.migrated.is_none() {
        defaults::place(dataset);
        catalog_on_default_volume(&mut entry, sysplex);
    }
    sysplex.catalog.edit(*dsname, |old| *old = entry);
    Ok(format!("{}: {dsname}: {amount}", path.display()))
}

/// The real path of the description's folder, if an attachment that `file` names lies in it.
fn checked_root(
    attachment: &Attachment,
    file: &Path,
    sources: &Sources,
) -> Result<PathBuf, Diagnostic> {
    let path = &attachment.path;
    let error = |problem: &str, remedy| {
        Diagnostic::error(file, format!("{} {problem}", path.display())).remedy(remedy)
    };
    let Ok(real_path) = path.canonicalize() else {
        return Err(error(
            "does not exist",
            "write its path from the folder of this file",
        ));
    };
    let root = sources
        .folder_around(file)
        .filter(|root| is_visible_within(path, root));
    let Some(root) = root else {
        let remedy = "move it into the description's folder, or give it with --library";
        return Err(error(
            "is hidden or lies outside the description's folder, and is not read",
            remedy,
        ));
    };
    match (attachment.is_folder, real_path.is_dir()) {
        (true, false) => Err(error("is not a folder", "name it with `file`")),
        (false, true) => Err(error("is a folder", "name it with `folder`")),
        _ => Ok(root),
    }
}

/// Gives an error of a description the line of the data set's record.
fn at_record(error: Diagnostic, attachment: &Attachment, sysplex: &Sysplex) -> Diagnostic {
    match description::locate(sysplex, &attachment.dsname) {
        Some(found) if Some(&found.path) == attachment.described_in.as_ref() => {
            error.at_line_of(found.line, &found.text)
        }
        _ => error,
    }
}

/// The data set of an entry that gets the contents. It is added if there is none.
fn dataset_for<'a>(
    attachment: &Attachment,
    entry: &'a mut Entry,
) -> Result<&'a mut Dataset, Diagnostic> {
    let name = entry.name;
    let file = attachment.described_in.as_ref().unwrap_or(&attachment.path);
    let refusal = |what: &str| {
        let given = if attachment.is_folder {
            "a folder's members"
        } else {
            "a file's records"
        };
        Diagnostic::error(file, format!("{name} is {what}, and cannot have {given}"))
            .remedy("choose another name")
    };
    if entry.kind() != EntryKind::NonVsam {
        return Err(refusal(&format!("an entry of type {}", entry.kind())));
    }
    if let Some(Cataloged::NonVsam(non_vsam)) = &mut entry.catalog {
        non_vsam.is_type_unknown = false;
    }
    if entry.datasets.is_empty() {
        entry.datasets.push(Dataset::default());
    }
    let on_volume = attachment
        .volume
        .and_then(|volser| entry.position_on(volser));
    let position = on_volume.or(entry.cataloged_position(None)).unwrap_or(0);
    let dataset = &mut entry.datasets[position];
    match dataset.attributes.dsorg {
        Some(dsorg) if dsorg.is_partitioned() != attachment.is_folder => {
            Err(refusal(&format!("of organization {dsorg}")))
        }
        _ => Ok(dataset),
    }
}

/// A described member keeps all but its records.
fn joined(described: &SharedMap<Member>, read: &SharedMap<Member>) -> SharedMap<Member> {
    let mut members = described.clone();
    for member in read.iter() {
        let base = described.get(&member.name).unwrap_or(member);
        members.insert(Member {
            records: member.records.clone(),
            ..base.clone()
        });
    }
    members
}

/// The record length of a data set that the sources give a fixed one.
fn fixed_length_of(attachment: &Attachment, sysplex: &Sysplex) -> Option<u32> {
    let entry = sysplex.catalog.get(&attachment.dsname)?;
    entry
        .dataset(attachment.volume, None)?
        .attributes
        .fixed_length()
}

/// A second `--library` of one name would leave nothing of the first.
fn check_names_differ(libraries: &[Attachment]) -> Result<(), Diagnostic> {
    let mut paths = BTreeMap::new();
    for Attachment { dsname, path, .. } in libraries {
        if let Some(first) = paths.insert(dsname, path) {
            let message = format!("cannot be {dsname}, since {} is", first.display());
            return Err(Diagnostic::error(path, message).remedy("give each --library its own name"));
        }
    }
    Ok(())
}

fn catalog_on_default_volume(entry: &mut Entry, sysplex: &mut Sysplex) {
    if sysplex.volumes.get(&Volser::FOLDER).is_none() {
        sysplex.add_volume(defaults::volume());
    }
    let pointer = VolumePointer {
        device: Unit::D3390.code(),
        volser: Volser::FOLDER.into(),
        sequence: 0,
    };
    let non_vsam = NonVsam {
        volumes: [pointer].into(),
        ..NonVsam::default()
    };
    entry.catalog = Some(Cataloged::NonVsam(non_vsam));
}
