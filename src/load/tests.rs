//! Libraries from folders, and the reports in a folder.

use std::fs;
use std::path::PathBuf;

use super::{AttachmentStamp, Loaded, Sources, file_of, load_through};
use crate::description;
use crate::ebcdic;
use crate::model::{Attachment, Dataset, Sysplex};
use crate::progress::Progress;

const DESCRIPTION: &str = "format: 1
volumes: [{ volser: ONE }]
datasets:
  - { name: A.LIB, volume: ONE, dsorg: PO, recfm: FB, lrecl: 20, tracks: 5, folder: src, members: [{ name: OWN }] }
";

struct Files(tempfile::TempDir);

impl Files {
    fn new(files: &[(&str, &str)]) -> Self {
        let all = Self(tempfile::tempdir().unwrap());
        for (name, text) in files {
            all.write(name, text);
        }
        all
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    /// Loads a path with libraries, each given as a name and a path. The error is printed.
    fn load(&self, path: &str, libraries: &[(&str, &str)]) -> Result<Loaded, String> {
        let attachment = |&(name, path): &(&str, &str)| Attachment {
            dsname: name.parse().unwrap(),
            volume: None,
            is_folder: self.path(path).is_dir(),
            path: self.path(path),
            described_in: None,
        };
        let sources = Sources {
            paths: vec![self.path(path)],
            libraries: libraries.iter().map(attachment).collect(),
            ..Sources::default()
        };
        load_through(None, &sources, &Progress::default())
            .map_err(|errors| description::tests::printed(&errors))
    }
}

fn dataset<'a>(sysplex: &'a Sysplex, name: &str) -> &'a Dataset {
    &sysplex
        .catalog
        .get(&name.parse().unwrap())
        .unwrap()
        .datasets[0]
}

/// Each member as its name and its lines.
fn members(sysplex: &Sysplex, name: &str) -> Vec<String> {
    let members = dataset(sysplex, name).contents.members().unwrap().iter();
    let lines = |records: &crate::model::Records| records.lines().join("|");
    members
        .map(|member| {
            format!(
                "{} {}",
                member.name,
                member.records.as_deref().map(lines).unwrap_or_default()
            )
        })
        .collect()
}

fn format_of(sysplex: &Sysplex, name: &str) -> String {
    let attributes = &dataset(sysplex, name).attributes;
    let figures = [attributes.lrecl, attributes.blksize].map(Option::unwrap);
    format!(
        "{} {} {figures:?}",
        attributes.dsorg.unwrap(),
        attributes.recfm.unwrap()
    )
}

#[test]
fn a_folder_becomes_a_library_in_any_encoding() {
    let files = Files::new(&[
        ("plex/a.yaml", "format: 1"),
        ("src/one.cbl", "A\r\n\tB  "),
        ("src/ONE.jcl", "first"),
        ("src/toolongname.c", ""),
        ("src/image.png", "\u{89}PNG\0\0IHDR"),
        ("src/.hidden", ""),
        ("long.txt", &"X".repeat(81)),
    ]);
    files.write("src/host", ebcdic::encode("HELLO THERE\u{85}WORLD\u{85}"));
    files.write("src/wide.txt", b"\xFF\xFEH\0I\0");
    files.write("src/two.rexx", "A\r\n\tB  ");
    let loaded = files
        .load("plex", &[("MY.SRC", "src"), ("MY.LONG", "long.txt")])
        .unwrap();
    assert_eq!(
        members(&loaded.sysplex, "MY.SRC"),
        [
            "HOST HELLO THERE|WORLD",
            "ONE first",
            "TWO A|        B",
            "WIDE HI"
        ]
    );
    assert_eq!(format_of(&loaded.sysplex, "MY.SRC"), "PO FB [80, 27920]");
    assert_eq!(format_of(&loaded.sysplex, "MY.LONG"), "PS VB [255, 27998]");

    let warnings = description::tests::printed(&loaded.warnings);
    assert_eq!(loaded.warnings.len(), 3, "{warnings}");
    for expected in ["one.cbl", "toolongname.c", "not text"] {
        assert!(warnings.contains(expected), "{warnings}");
    }
    let file = file_of(
        &loaded.sysplex.site,
        "MY.SRC".parse().unwrap(),
        "TWO".parse().ok(),
    );
    assert_eq!(file, Some(files.path("src/two.rexx")));
}

#[test]
fn a_described_library_keeps_its_attributes() {
    let deck = " DEFINE FILE(A) GROUP(G)";
    let files = Files::new(&[
        ("plex/a.yaml", DESCRIPTION),
        ("plex/src/csd", deck),
        ("other/b", "B"),
    ]);
    let loaded = files.load("plex", &[]).unwrap();
    assert_eq!(
        members(&loaded.sysplex, "A.LIB"),
        [format!("CSD {deck}"), "OWN ".to_owned()]
    );
    assert_eq!(loaded.sysplex.regions.len(), 0, "a member is no report");
    assert!(
        loaded.warnings[0]
            .message
            .starts_with("line 1 of member CSD is too long, since A.LIB has LRECL 20")
    );

    let replaced = files.load("plex", &[("A.LIB", "other")]).unwrap().sysplex;
    assert_eq!(members(&replaced, "A.LIB"), ["B B"]);
    assert_eq!(replaced.volumes.len(), 1);
    assert!(
        files
            .load("plex", &[("A.LIB", "other/b")])
            .unwrap_err()
            .contains("of organization PO")
    );
}

#[test]
fn a_description_reads_nothing_outside_its_folder() {
    let files = Files::new(&[
        ("secret/key", "KEY"),
        ("plex/.ssh/key", "KEY"),
        ("plex/src/a", "A"),
    ]);
    let absolute = files.path("secret").display().to_string();
    for folder in ["../secret", ".ssh", &absolute] {
        files.write(
            "plex/a.yaml",
            DESCRIPTION.replace("src", &format!("'{folder}'")),
        );
        for path in ["plex", "plex/a.yaml"] {
            let error = files.load(path, &[]).unwrap_err();
            assert!(
                error.contains("a.yaml:4") && error.contains("is not read"),
                "{error}"
            );
        }
    }
    #[cfg(unix)]
    {
        files.write("plex/a.yaml", DESCRIPTION);
        std::os::unix::fs::symlink(files.path("secret/key"), files.path("plex/src/key")).unwrap();
        files.write("plex/src/.own", "KEY");
        std::os::unix::fs::symlink(".own", files.path("plex/src/link")).unwrap();
        assert_eq!(
            members(&files.load("plex", &[]).unwrap().sysplex, "A.LIB"),
            ["A A", "OWN "]
        );
    }
}

#[test]
fn too_much_is_refused_before_it_is_read() {
    let files = Files::new(&[("plex/a.yaml", "format: 1"), ("src/big", "")]);
    let file = fs::File::options()
        .write(true)
        .open(files.path("src/big"))
        .unwrap();
    file.set_len(1 << 30).unwrap();
    assert!(
        files
            .load("plex", &[("A.B", "src")])
            .unwrap_err()
            .contains("limit of 512 MiB")
    );
}

#[test]
fn zigi_gives_attributes_and_statistics() {
    let files = Files::new(&[
        ("plex/a.yaml", "format: 1"),
        (
            "repo/.zigi/dsn",
            "# name and DCB\n* PO fb 133 0\nMY.EXEC PO VB 255 6233\n",
        ),
        (
            "repo/.zigi/MY.EXEC",
            "HELLO    99/03/11 24/09/20 01 18 08:34:37   920   909     2 ANN\n",
        ),
        ("repo/MY.EXEC/HELLO", "say 'hello'\n"),
        ("repo/MY.LIST/ONE", ""),
    ]);
    let sysplex = files
        .load(
            "plex",
            &[("A.EXEC", "repo/MY.EXEC"), ("A.LIST", "repo/MY.LIST")],
        )
        .unwrap()
        .sysplex;
    assert_eq!(format_of(&sysplex, "A.EXEC"), "PO VB [255, 6233]");
    assert_eq!(format_of(&sysplex, "A.LIST"), "PO FB [133, 27930]");
    let member = dataset(&sysplex, "A.EXEC")
        .contents
        .members()
        .unwrap()
        .iter()
        .next()
        .unwrap();
    let statistics = member.statistics.unwrap();
    assert_eq!(
        (statistics.created, statistics.user),
        ("1999-03-11".parse().ok(), "ANN".parse().ok())
    );
    assert_eq!((statistics.level, statistics.lines), (Some(18), Some(1)));
    assert_ne!(
        statistics.changed,
        "2024-09-20".parse().ok(),
        "it no longer has 920 lines"
    );
}

#[test]
fn long_contents_are_written_as_files_and_load_back() {
    let long = "A LINE WITH Ä AND £\n".repeat(300);
    let files = Files::new(&[
        ("plex/a.yaml", "format: 1"),
        ("src/long", &long),
        ("src/con", &long),
        ("src/short", "S"),
    ]);
    let original = files
        .load("plex", &[("A.LIB", "src"), ("A.SEQ", "src/long")])
        .unwrap()
        .sysplex;
    description::write(&original, &files.path("out"), &Progress::default()).unwrap();

    assert_eq!(
        fs::read_to_string(files.path("out/texts/A.SEQ.txt")).unwrap(),
        long
    );
    assert_eq!(
        fs::read_dir(files.path("out/texts/A.LIB")).unwrap().count(),
        1
    );
    let reloaded = files.load("out", &[]).unwrap();
    assert_eq!(reloaded.warnings, []);
    description::tests::assert_same_but_for_sources(&reloaded.sysplex, &original);
}

#[test]
fn an_edit_of_a_member_shows_in_the_stamp() {
    let files = Files::new(&[("a.yaml", DESCRIPTION), ("src/a", "A")]);
    let site = files.load("a.yaml", &[]).unwrap().sysplex.site;
    let before = AttachmentStamp::of(&site.attachments);
    files.write("src/.a.swp", "");
    assert_eq!(AttachmentStamp::of(&site.attachments), before);
    files.write("src/a", "AB");
    let edited = AttachmentStamp::of(&site.attachments);
    assert_ne!(edited, before);
    files.write("src/toolongname", "");
    assert_ne!(
        AttachmentStamp::of(&site.attachments),
        edited,
        "it needs its warning"
    );
}

#[test]
fn the_reports_in_a_folder_are_read_and_its_other_files_are_not() {
    let files = Files::new(&[
        ("site/a.yaml", "format: 1\nname: SITE\n---\n"),
        ("site/reports/one.txt", "NONVSAM ------- A.ONE\n"),
        ("site/two.yml", "stdout_lines:\n- 'NONVSAM ------- A.TWO'\n"),
        ("site/README.md", "NONVSAM ------- A.EXAMPLE\n"),
        ("site/job.jcl", "//A JOB\n"),
        ("source/job.jcl", "//A JOB\n"),
    ]);
    let sysplex = files.load("site", &[]).unwrap().sysplex;
    let names: Vec<&str> = sysplex
        .catalog
        .entries()
        .iter()
        .map(|entry| entry.name.as_str())
        .collect();
    assert_eq!(
        (sysplex.site.name.as_str(), names),
        ("SITE", vec!["A.ONE", "A.TWO"])
    );
    assert_eq!(files.load("site/reports", &[]).unwrap().summary.len(), 1);
    assert!(files.load("source", &[]).unwrap_err().contains("--library"));
}

#[test]
fn short_files_and_unpadded_records_are_decoded() {
    let files = Files::new(&[("plex/a.yaml", DESCRIPTION)]);
    let records = ["1".repeat(20), "2".repeat(20)];
    files.write("plex/src/full", ebcdic::encode(&records.concat()));
    files.write("plex/src/western", b"\xC4\xD6\xDC\r\n");
    files.write(
        "end/end",
        ebcdic::encode(&format!("{:80}{:80}", "/*", "//")),
    );
    files.write("end/index", ebcdic::encode("SAY X[1]\u{85}"));
    let loaded = files.load("plex", &[("A.END", "end")]).unwrap();
    let full = format!("FULL {}", records.join("|"));
    assert_eq!(
        members(&loaded.sysplex, "A.LIB"),
        [&full, "OWN ", "WESTERN ÄÖÜ"]
    );
    assert_eq!(members(&loaded.sysplex, "A.END")[0], "END /*|//");
    let warnings = description::tests::printed(&loaded.warnings);
    assert!(
        warnings.contains("index") && warnings.contains("--code-page"),
        "{warnings}"
    );
}

#[test]
fn a_folder_that_does_not_suit_its_library_is_pointed_out() {
    let files = Files::new(&[
        ("plex/a.yaml", DESCRIPTION),
        ("plex/src/a", &"A\n".repeat(20_000)),
    ]);
    let warnings = files.load("plex", &[]).unwrap().warnings;
    assert!(
        warnings[0]
            .message
            .contains("about 8 tracks, but A.LIB has 5")
    );
    let twice = [("A.B", "plex/src"), ("A.B", "plex")];
    assert!(
        files
            .load("plex", &twice)
            .unwrap_err()
            .contains("its own name")
    );
}
