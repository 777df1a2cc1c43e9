//! The output of LISTALC.

use super::support::{LISTALC, Loaded, load, load_cleanly, or_unknown, parsed, some};
use crate::model::{Job, Target};

fn logon_job(loaded: &Loaded) -> &Job {
    loaded.sysplex.jobs.get(&parsed("IBMUSER")).unwrap()
}

/// Each allocation as `DDNAME target normal conditional`.
fn allocations(loaded: &Loaded) -> Vec<String> {
    let mut lines = Vec::new();
    for dd in logon_job(loaded).dds.iter() {
        for allocation in &dd.allocations {
            let target = allocation.target.name();
            let normal = or_unknown(allocation.normal);
            let conditional = or_unknown(allocation.conditional);
            lines.push(format!("{} {target} {normal} {conditional}", dd.ddname));
        }
    }
    lines
}

#[test]
fn a_listing_gives_the_logons_allocations() {
    let loaded = load_cleanly(LISTALC);
    let expected = [
        "SYSEXEC SHOP.LIB@ KEEP ?",
        "SYSEXEC SHOP.JCL KEEP DELETE",
        "SYSEXEC NULLFILE ? ?",
        "SYSIN TERMFILE ? ?",
        "PASS SYS26090.T081205.RA000.OPER1.R0100001 DELETE ?",
        "SYSPRINT OPER1.OPER1.TSU00042.D0000101.? DELETE ?",
        "NOTES /u/oper1/Notes.txt KEEP KEEP",
    ];
    assert_eq!(allocations(&loaded), expected);
    let summary = "a: TSO LISTALC STATUS: 5 ddnames, 7 allocations";
    assert_eq!(loaded.summary, summary);

    let dds = &logon_job(&loaded).dds;
    let member = Target::Dataset {
        name: parsed("SHOP.JCL"),
        member: some("NIGHTLY"),
        volume: None,
    };
    assert_eq!(dds[0].allocations[1].target, member);
    assert!(matches!(
        dds[2].allocations[0].target,
        Target::Temporary { .. }
    ));
}

#[test]
fn with_history_the_ddname_is_further_right() {
    let loaded = load_cleanly(concat!(
        "--DSORG--CREATED---EXPIRES---SECURITY---DDNAME---DISP--\n",
        "A.B\n",
        "  PO     2026.001  00.000    NONE       SYSPROC  KEEP\n",
        "A.C\n",
        "  PO     2026.001  00.000    NONE                KEEP\n",
    ));
    let expected = ["SYSPROC A.B KEEP ?", "SYSPROC A.C KEEP ?"];
    assert_eq!(allocations(&loaded), expected);
}

#[test]
fn a_lost_ddname_does_not_lengthen_the_concatenation_before() {
    let loaded = load(concat!(
        "--DDNAME---DISP--\n",
        "A.B\n",
        "  ONE      KEEP\n",
        "A.C\n",
        "  TWO      KE?P\n",
        "A.D\n",
        "           KEEP\n",
        "A.E",
    ));
    loaded.assert_warnings(&[
        "a:4: warning: skipped",
        "a:7: warning: skipped",
        "is cut off",
    ]);
    assert_eq!(allocations(&loaded), ["ONE A.B KEEP ?"]);
}
