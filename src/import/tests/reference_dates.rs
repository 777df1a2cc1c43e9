//! A data set that was never opened, and one whose reference date is merely not given.

use super::build::dcollect::{self, d_record};
use super::build::disk::{Disk, dscb, one_track, sequential};
use super::build::image::{ZLIB, image};
use super::support::{Loaded, load, load_all, some};
use crate::model::Unit;

fn zosmf_list(rdate: &str) -> String {
    let item = format!(r#"{{"dsname": "SHOP.LIB@", "dsorg": "PO", "rdate": "{rdate}"}}"#);
    format!(r#"{{"items": [{item}], "JSONversion": 1}}"#)
}

fn is_never_referenced(loaded: &Loaded, name: &str) -> bool {
    loaded.dataset(name).attributes.never_referenced
}

#[test]
fn zosmf_tells_a_date_of_zero_from_one_that_it_could_not_get() {
    let never = load(zosmf_list("***None***"));
    assert!(is_never_referenced(&never, "SHOP.LIB@"));
    assert!(!is_never_referenced(&load(zosmf_list("?")), "SHOP.LIB@"));
}

#[test]
fn a_date_of_zero_in_a_vtoc_means_never() {
    let mut disk = Disk::new(Unit::D3390, "SHOP02");
    let unopened = sequential("SHOP.NEW").put(dscb::REFERENCED, &[0; 3]);
    disk.allocate(unopened, &[one_track(5)]);
    assert!(is_never_referenced(&load(image(&disk, ZLIB)), "SHOP.NEW"));
}

#[test]
fn a_date_of_zero_in_dcollect_means_never() {
    let record = dcollect::dataset("SHOP.NEW", "SHOP01", 1);
    let unopened = record.fullword(d_record::REFERENCED, 0x0000_000F);
    let loaded = load(dcollect::file(&[unopened]));
    assert!(is_never_referenced(&loaded, "SHOP.NEW"));
}

#[test]
fn a_report_with_a_date_outranks_one_without() {
    let dated = dcollect::file(&dcollect::shop());
    let loaded = load_all(&[zosmf_list("***None***").as_bytes(), &dated]);
    assert!(!is_never_referenced(&loaded, "SHOP.LIB@"));
    assert_eq!(loaded.dataset("SHOP.LIB@").referenced, some("2026.089"));
}
