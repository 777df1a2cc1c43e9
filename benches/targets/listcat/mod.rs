//! Writes a catalog as IDCAMS `LISTCAT ALL` prints it.

mod component;
mod printer;
mod sections;

use std::collections::BTreeMap;
use std::io::{self, Write};

use zplex::internals::model::{
    Cataloged, Cluster, Dataset, Dsname, Entry, EntryKind, Gdg, Sysplex,
};

use self::printer::{CATALOG, Printer, field};
use self::sections::{Association, DEVICE_TYPE, NULL, or_null};

pub fn write(sysplex: &Sysplex, out: &mut impl Write) -> io::Result<()> {
    let mut printer = Printer::new(out);
    let mut counts = BTreeMap::new();
    for entry in sysplex.catalog.entries().iter() {
        *counts.entry(entry.kind()).or_default() += 1;
        print_heading(&mut printer, entry)?;
        print_body(&mut printer, sysplex, entry)?;
    }
    print_totals(&mut printer, &counts)
}

fn print_totals(printer: &mut Printer, counts: &BTreeMap<EntryKind, usize>) -> io::Result<()> {
    printer.line("0         THE NUMBER OF ENTRIES PROCESSED WAS:")?;
    for (kind, &count) in counts {
        print_count(printer, &format!("{kind} "), count)?;
    }
    print_count(printer, "TOTAL ", counts.values().sum())?;
    printer.line("0IDC0001I FUNCTION COMPLETED, HIGHEST CONDITION CODE WAS 0")
}

fn print_count(printer: &mut Printer, label: &str, count: usize) -> io::Result<()> {
    printer.line(&format!("{:20}{label:-<23}{count}", ""))
}

fn print_heading(printer: &mut Printer, entry: &Entry) -> io::Result<()> {
    let label = match entry.kind() {
        EntryKind::Gdg => "GDG BASE ".to_owned(),
        kind => format!("{kind} "),
    };
    printer.line(&format!("0{label:-<15} {}", entry.name))?;
    printer.section(&format!("IN-CAT --- {CATALOG}"))
}

fn print_body(printer: &mut Printer, sysplex: &Sysplex, entry: &Entry) -> io::Result<()> {
    match (&entry.catalog, entry.datasets.first()) {
        (Some(Cataloged::NonVsam(_)), Some(dataset)) => print_non_vsam(printer, entry, dataset),
        (Some(Cataloged::Component(component)), Some(dataset)) => {
            component::print(printer, sysplex, component, dataset)
        }
        (Some(Cataloged::Cluster(cluster)), _) => print_cluster(printer, cluster),
        (Some(Cataloged::Gdg(gdg)), _) => {
            print_gdg(printer, gdg, &sysplex.catalog.generations(&entry.name))
        }
        (Some(Cataloged::Alias(target, _)), _) => print_alias(printer, target.as_deref()),
        _ => Ok(()),
    }
}

fn print_non_vsam(printer: &mut Printer, entry: &Entry, dataset: &Dataset) -> io::Result<()> {
    let volser = match dataset.migrated {
        Some(_) => "MIGRAT".to_owned(),
        None => or_null(dataset.volumes().first()),
    };
    let group = entry
        .name
        .generation()
        .map(|(base, _)| Association::new("GDG", base));

    sections::print_history(printer, dataset.created)?;
    sections::print_sms_data(printer, dataset.attributes.classes)?;
    printer.section("ENCRYPTIONDATA")?;
    printer.detail("DATA SET ENCRYPTION-----(NO)")?;
    printer.section("VOLUMES")?;
    printer.fields(&[
        ("VOLSER", &volser),
        ("DEVTYPE", &DEVICE_TYPE),
        ("FSEQN", &0),
    ])?;
    sections::print_associations(printer, group.as_slice())?;
    printer.section("ATTRIBUTES")
}

fn print_cluster(printer: &mut Printer, cluster: &Cluster) -> io::Result<()> {
    let mut components = Vec::new();
    for (kind, name) in ["DATA", "INDEX"].into_iter().zip(cluster.components()) {
        components.push(Association::new(kind, name));
    }

    sections::print_history(printer, cluster.created)?;
    sections::print_sms_data(printer, cluster.classes)?;
    printer.section("RLSDATA")?;
    printer.fields(&[
        ("LOG ", &or_null(cluster.log)),
        ("RECOVERY REQUIRED ", &"(NO)"),
        ("FRLOG ", &NULL),
    ])?;
    printer.fields(&[
        ("VSAM QUIESCED ", &"(NO)"),
        ("RLS IN USE ", &"(NO)"),
        ("LOGREPLICATE", &"(NO)"),
    ])?;
    sections::print_associations(printer, &components)
}

fn print_gdg(printer: &mut Printer, gdg: &Gdg, generations: &[&Entry]) -> io::Result<()> {
    let limit = field("LIMIT", gdg.limit.unwrap_or(1));
    let associations: Vec<Association> = generations
        .iter()
        .map(|generation| Association::new("NONVSAM", generation.name))
        .collect();

    sections::print_history(printer, gdg.created)?;
    printer.section("ATTRIBUTES")?;
    printer.detail(&format!("{limit}      SCRATCH    NOEMPTY"))?;
    sections::print_associations(printer, &associations)
}

fn print_alias(printer: &mut Printer, target: Option<&Dsname>) -> io::Result<()> {
    let target = target.map(|&name| Association::new("NONVSAM", name));
    sections::print_associations(printer, target.as_slice())
}
