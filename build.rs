//! The data folders are embedded in the binary, and Cargo does not by itself notice a file added to
//! one.

fn main() {
    for folder in ["panels", "themes", "sample-sysplex"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
