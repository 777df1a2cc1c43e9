//! What is left on the disk when writing succeeds, fails or is cut short.

use std::fs;
use std::io::{self, ErrorKind};
use std::path::Path;

use super::staging::Staging;
use super::{Existing, add_file, write_file, write_folder};

fn names_in(folder: &Path) -> Vec<String> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let name = entry.unwrap().file_name();
        names.push(name.into_string().unwrap());
    }
    names.sort();
    names
}

fn disk_full() -> io::Result<()> {
    Err(ErrorKind::StorageFull.into())
}

#[test]
fn a_file_that_fails_half_way_leaves_the_old_one() {
    let home = tempfile::tempdir().unwrap();
    let path = home.path().join("list.csv");
    fs::write(&path, "old").unwrap();

    let half_written = write_file(&path, Existing::Replace, |out| {
        out.write_all(b"new")?;
        disk_full()
    });
    assert_eq!(half_written.unwrap_err().kind(), ErrorKind::StorageFull);
    let kept = write_file(&path, Existing::Keep, |out| out.write_all(b"new"));
    assert_eq!(kept.unwrap_err().kind(), ErrorKind::AlreadyExists);

    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(names_in(home.path()), ["list.csv"]);
}

#[test]
fn a_folder_is_written_whole_or_not_at_all() {
    let home = tempfile::tempdir().unwrap();
    let folder = home.path().join("out");
    let half_written = write_folder(&folder, |staging| {
        add_file(staging, "a/b.yaml", "x")?;
        disk_full()
    });
    let message = half_written.unwrap_err().to_string();
    assert!(message.contains("out cannot be written"));
    assert!(names_in(home.path()).is_empty());

    fs::create_dir(&folder).unwrap();
    write_folder(&folder, |staging| add_file(staging, "a/b.yaml", "x")).unwrap();
    assert_eq!(fs::read_to_string(folder.join("a/b.yaml")).unwrap(), "x");

    let written_again = write_folder(&folder, |_| Ok(()));
    let message = written_again.unwrap_err().to_string();
    assert!(message.contains("is not empty"));
    assert_eq!(names_in(home.path()), ["out"]);
}

#[test]
fn output_has_the_permissions_of_any_new_file() {
    let home = tempfile::tempdir().unwrap();
    let path_of = |name: &str| home.path().join(name);
    fs::write(path_of("plain"), "").unwrap();
    fs::create_dir(path_of("plain folder")).unwrap();
    write_file(&path_of("ours"), Existing::Keep, |_| Ok(())).unwrap();
    write_folder(&path_of("our folder"), |_| Ok(())).unwrap();

    let permissions = |name| path_of(name).metadata().unwrap().permissions();
    assert_eq!(permissions("ours"), permissions("plain"));
    assert_eq!(permissions("our folder"), permissions("plain folder"));
}

/// Leaves in a folder what a process leaves that is killed while it writes there.
fn leave_killed_output(folder: &Path) {
    let staging = folder.join(".zplex-unfinished-0123456789abcdef");
    fs::create_dir_all(staging.join("output")).unwrap();
    fs::write(staging.join("output/half.yaml"), "").unwrap();
    fs::write(staging.join("lock"), "").unwrap();
}

#[test]
fn what_a_killed_process_left_is_removed_by_the_next_writer() {
    let home = tempfile::tempdir().unwrap();
    let folder = home.path().join("out");
    leave_killed_output(home.path());
    leave_killed_output(&folder);
    write_folder(&folder, |staging| add_file(staging, "a.yaml", "x")).unwrap();
    assert_eq!(names_in(home.path()), ["out"]);
    assert_eq!(names_in(&folder), ["a.yaml"]);

    leave_killed_output(&folder);
    write_file(&folder.join("b.csv"), Existing::Keep, |_| Ok(())).unwrap();
    assert_eq!(names_in(&folder), ["a.yaml", "b.csv"]);
}

#[test]
fn output_that_is_being_written_is_left_alone() {
    let home = tempfile::tempdir().unwrap();
    let other = Staging::new(home.path()).unwrap();
    other.create_folder().unwrap();

    write_folder(&home.path().join("beside"), |_| Ok(())).unwrap();
    assert!(other.output().is_dir());

    fs::remove_dir(home.path().join("beside")).unwrap();
    let same_place = write_folder(home.path(), |_| Ok(()));
    assert_eq!(same_place.unwrap_err().kind(), ErrorKind::AlreadyExists);
}

#[test]
fn a_leftover_that_may_be_the_users_is_neither_removed_nor_in_the_way() {
    let home = tempfile::tempdir().unwrap();
    fs::create_dir_all(home.path().join(".zplex-backup/output")).unwrap();
    fs::write(home.path().join(".zplex-backup/lock"), "").unwrap();
    write_folder(home.path(), |staging| add_file(staging, "a.yaml", "x")).unwrap();
    assert_eq!(names_in(home.path()), [".zplex-backup", "a.yaml"]);
}
