//! Writes a catalog as IDCAMS `LISTCAT ALL` prints it, with carriage control and page headings.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, Write};

use zplex::internals::model::{
    Cataloged, Classes, Cluster, Component, Dataset, Date, Entry, EntryKind, Geometry, SpaceUnit,
    Sysplex, VsamKind,
};

const CATALOG: &str = "CATALOG.GENPLEX.MASTER";
const LINES_A_PAGE: usize = 54;
const NULL: &str = "(NULL)";
/// What a track holds in control intervals of 4 KiB.
const BYTES_A_TRACK: u64 = 12 * 4096;

pub fn write(sysplex: &Sysplex, out: &mut impl Write) -> io::Result<()> {
    let (mut lines, mut counts) = (0, BTreeMap::<EntryKind, usize>::new());
    let mut print = |text: &str| {
        text.lines().try_for_each(|line| {
            if lines % LINES_A_PAGE == 0 {
                let page = lines / LINES_A_PAGE % 10_000 + 1;
                writeln!(
                    out,
                    "1IDCAMS  SYSTEM SERVICES{:43}TIME: 06:00:00        03/31/26     PAGE {page:6}",
                    ""
                )?;
                writeln!(out, "-{:29}LISTING FROM CATALOG -- {CATALOG}", "")?;
            }
            lines += 1;
            writeln!(out, "{line}")
        })
    };
    for entry in sysplex.catalog.entries().iter() {
        *counts.entry(entry.kind()).or_default() += 1;
        print(&listing(sysplex, entry))?;
    }
    print("0         THE NUMBER OF ENTRIES PROCESSED WAS:")?;
    for (kind, count) in &counts {
        print(&format!("{:20}{:-<23}{count}", "", format!("{kind} ")))?;
    }
    print(&format!(
        "{:20}{:-<23}{}",
        "",
        "TOTAL ",
        sysplex.catalog.entries().len()
    ))?;
    print("0IDC0001I FUNCTION COMPLETED, HIGHEST CONDITION CODE WAS 0")
}

fn listing(sysplex: &Sysplex, entry: &Entry) -> String {
    let word = if entry.kind() == EntryKind::Gdg {
        "GDG BASE ".into()
    } else {
        format!("{} ", entry.kind())
    };
    let body = match (&entry.catalog, entry.datasets.first()) {
        (Some(Cataloged::NonVsam(_)), Some(dataset)) => non_vsam(entry, dataset),
        (Some(Cataloged::Cluster(cluster)), _) => self::cluster(cluster),
        (Some(Cataloged::Component(part)), Some(dataset)) => component(sysplex, part, dataset),
        (Some(Cataloged::Gdg(gdg)), _) => {
            let limit = line(&[("LIMIT", &gdg.limit.unwrap_or(1))])
                .replace('\n', "      SCRATCH    NOEMPTY\n");
            let generations = sysplex.catalog.generations(&entry.name);
            let generations = associations(
                generations
                    .iter()
                    .map(|generation| ("NONVSAM", generation.name)),
            );
            history(gdg.created) + &section("ATTRIBUTES", limit) + &generations
        }
        (Some(Cataloged::Alias(target)), _) => {
            associations(target.iter().map(|target| ("NONVSAM", target)))
        }
        _ => String::new(),
    };
    format!(
        "0{word:-<15} {}\n      IN-CAT --- {CATALOG}\n{body}",
        entry.name
    )
}

/// Fields side by side, each a label and a value with dashes between them.
fn line(fields: &[(&str, &dyn Display)]) -> String {
    let field = |(label, value): &(&str, &dyn Display)| {
        format!("{label}{:->1$}", value.to_string(), 24 - label.len())
    };
    format!(
        "        {}\n",
        fields.iter().map(field).collect::<Vec<_>>().join("     ")
    )
}

fn section(title: &str, lines: String) -> String {
    format!("      {title}\n{lines}")
}

fn or_null(value: Option<impl Display>) -> String {
    value.map_or(NULL.into(), |value| value.to_string())
}

fn history(created: Option<Date>) -> String {
    let created = created.map_or("0000.000".into(), |date| date.julian().replace('/', "."));
    let lines = line(&[("DATASET-OWNER", &NULL), ("CREATION", &created)]);
    section(
        "HISTORY",
        lines + &line(&[("RELEASE", &2), ("EXPIRATION", &"0000.000")]),
    )
}

fn sms_data(classes: Classes) -> String {
    let Some(storage) = classes.storage else {
        return String::new();
    };
    let lines = line(&[
        ("STORAGECLASS ", &storage),
        ("MANAGEMENTCLASS", &or_null(classes.management)),
    ]);
    section(
        "SMSDATA",
        lines
            + &line(&[
                ("DATACLASS ", &or_null(classes.data)),
                ("LBACKUP ", &"0000.000.0000"),
            ]),
    )
}

fn associations(entries: impl Iterator<Item = (&'static str, impl Display)>) -> String {
    let lines: String = entries
        .map(|(kind, name)| format!("        {kind:-<9}{name}\n"))
        .collect();
    if lines.is_empty() {
        format!("      ASSOCIATIONS--------{NULL}\n")
    } else {
        section("ASSOCIATIONS", lines)
    }
}

fn non_vsam(entry: &Entry, dataset: &Dataset) -> String {
    let volser = if dataset.migrated.is_some() {
        "MIGRAT".into()
    } else {
        or_null(dataset.volumes().first())
    };
    [
        history(dataset.created),
        sms_data(dataset.attributes.classes),
        section(
            "ENCRYPTIONDATA",
            "        DATA SET ENCRYPTION-----(NO)\n".into(),
        ),
        section(
            "VOLUMES",
            line(&[
                ("VOLSER", &volser),
                ("DEVTYPE", &"X'3010200F'"),
                ("FSEQN", &0),
            ]),
        ),
        associations(
            entry
                .name
                .generation()
                .into_iter()
                .map(|(base, _)| ("GDG", base)),
        ),
        section("ATTRIBUTES", String::new()),
    ]
    .concat()
}

fn cluster(cluster: &Cluster) -> String {
    let rls = line(&[
        ("LOG ", &or_null(cluster.log)),
        ("RECOVERY REQUIRED ", &"(NO)"),
        ("FRLOG ", &NULL),
    ]) + &line(&[
        ("VSAM QUIESCED ", &"(NO)"),
        ("RLS IN USE ", &"(NO)"),
        ("LOGREPLICATE", &"(NO)"),
    ]);
    let components = ["DATA", "INDEX"].into_iter().zip(cluster.components());
    history(cluster.created)
        + &sms_data(cluster.classes)
        + &section("RLSDATA", rls)
        + &associations(components)
}

fn component(sysplex: &Sysplex, component: &Component, dataset: &Dataset) -> String {
    let cluster = component
        .cluster
        .and_then(|name| sysplex.catalog.get(&name)?.cluster());
    let organization = match cluster
        .and_then(|cluster| cluster.kind)
        .filter(|_| !component.is_index)
    {
        Some(VsamKind::Ksds) => "INDEXED",
        Some(VsamKind::Esds) => "NONINDEXED",
        Some(VsamKind::Rrds) => "NUMBERED",
        Some(_) => "LINEAR",
        None => "",
    };
    let attributes = line(&[
        ("KEYLEN", &12),
        ("AVGLRECL", &300),
        ("BUFSPACE", &9728),
        ("CISIZE", &4096),
    ]) + &line(&[
        ("RKP", &0),
        ("MAXLRECL", &300),
        ("EXCPEXIT", &NULL),
        ("CI/CA", &180),
    ]) + &format!(
        "        SHROPTNS(2,3)   RECOVERY     UNIQUE           NOERASE     {organization:14}NOWRITECHK\n"
    );
    let bytes = u64::from(dataset.tracks(None).unwrap_or_default().0) * BYTES_A_TRACK;
    let statistics = line(&[
        ("REC-TOTAL", &(bytes / 600)),
        ("SPLITS-CI", &0),
        ("EXCPS", &(bytes / 4096)),
    ]) + &line(&[
        ("REC-DELETED", &0),
        ("SPLITS-CA", &0),
        ("EXTENTS", &dataset.pieces.len()),
    ]);
    let space = dataset.attributes.space;
    let unit = if space.unit == Some(SpaceUnit::Cylinders) {
        "CYLINDER"
    } else {
        "TRACK"
    };
    let allocation = line(&[("SPACE-TYPE", &unit), ("HI-A-RBA", &bytes)])
        + &line(&[
            ("SPACE-PRI", &space.primary.unwrap_or(1)),
            ("HI-U-RBA", &(bytes / 2)),
        ])
        + &line(&[("SPACE-SEC", &space.secondary.unwrap_or(0))]);
    [
        history(dataset.created),
        associations(component.cluster.iter().map(|name| ("CLUSTER", name))),
        section("ATTRIBUTES", attributes),
        section("STATISTICS", statistics),
        section("ALLOCATION", allocation),
        section("VOLUME", volume(dataset, bytes)),
    ]
    .concat()
}

fn volume(dataset: &Dataset, bytes: u64) -> String {
    let (volser, count) = (or_null(dataset.volumes().first()), dataset.pieces.len());
    let mut lines = line(&[
        ("VOLSER", &volser),
        ("PHYREC-SIZE", &4096),
        ("HI-A-RBA", &bytes),
        ("EXTENT-NUMBER", &count),
    ]) + &line(&[
        ("DEVTYPE", &"X'3010200F'"),
        ("PHYRECS/TRK", &12),
        ("HI-U-RBA", &(bytes / 2)),
    ]) + &line(&[("VOLFLAG", &"PRIME"), ("TRACKS/CA", &15)])
        + "        EXTENTS:\n";
    let mut low = 0;
    for extent in dataset.pieces.iter().filter_map(|piece| piece.extent()) {
        let high = low + u64::from(extent.tracks.0) * BYTES_A_TRACK;
        lines += &line(&[
            ("LOW-CCHH", &address(extent.start)),
            ("LOW-RBA", &low),
            ("TRACKS", &extent.tracks),
        ]);
        lines += &line(&[
            ("HIGH-CCHH", &address(extent.end() - 1)),
            ("HIGH-RBA", &(high - 1)),
        ]);
        low = high;
    }
    lines
}

/// A track as cylinder and head. On an EAV, the cylinder's high bits go in front of the head.
fn address(track: u32) -> String {
    let heads = Geometry::D3390.tracks_per_cylinder;
    let (cylinder, head) = (track / heads, track % heads);
    format!("X'{:04X}{:03X}{head:X}'", cylinder & 0xFFFF, cylinder >> 16)
}
