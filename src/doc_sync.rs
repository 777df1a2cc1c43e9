//! Keeps what the docs derive from the code in step with it. `UPDATE_DOCS=1 cargo test` rewrites
//! what is stale.

use std::path::Path;
use std::sync::Mutex;
use std::{env, fs};

/// Two tests may update sections of one page.
static PAGES: Mutex<()> = Mutex::new(());

const SECTION_END: &str = "<!-- end -->";

/// Checks a whole file, named from the top of the project.
pub fn check_file(path: &str, text: &str) {
    check(path, |_| text.to_owned());
}

/// Checks what stands between the lines `<!-- generated: MARKER -->` and `<!-- end -->` of a page.
pub fn check_section(path: &str, marker: &str, text: &str) {
    let start = format!("<!-- generated: {marker} -->\n");
    check(path, |page| {
        let Some((before, rest)) = page.split_once(&start) else {
            panic!("{path} lacks {start}");
        };
        let Some((_, after)) = rest.split_once(SECTION_END) else {
            panic!("{path} lacks {SECTION_END}");
        };
        format!("{before}{start}{}\n{SECTION_END}{after}", text.trim_end())
    });
}

/// `up_to_date` gives what the file should hold, from what it holds.
fn check(path: &str, up_to_date: impl FnOnce(&str) -> String) {
    let _guard = PAGES.lock();
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    let text = fs::read_to_string(&file).unwrap_or_default();
    let found = text.replace("\r\n", "\n");
    let expected = up_to_date(&found);
    if found == expected {
        return;
    }
    let may_update = env::var_os("UPDATE_DOCS").is_some();
    assert!(may_update, "{path} is stale; run UPDATE_DOCS=1 cargo test");
    fs::write(file, expected).unwrap();
}
