//! Keeps what the docs derive from the code in step with it. `UPDATE_DOCS=1 cargo test` rewrites what is stale.

use std::path::Path;
use std::sync::Mutex;

/// Two tests may update sections of one page.
static PAGES: Mutex<()> = Mutex::new(());

fn check(path: &str, expected: impl FnOnce(&str) -> String) {
    let _guard = PAGES.lock();
    let file = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    let found = std::fs::read_to_string(&file)
        .unwrap_or_default()
        .replace("\r\n", "\n");
    let expected = expected(&found);
    if found != expected {
        assert!(
            std::env::var_os("UPDATE_DOCS").is_some(),
            "{path} is stale; run UPDATE_DOCS=1 cargo test"
        );
        std::fs::write(file, expected).unwrap();
    }
}

/// Checks a whole file, named from the top of the project.
pub fn check_file(path: &str, text: &str) {
    check(path, |_| text.to_owned());
}

/// Checks what stands between the lines `<!-- generated: MARKER -->` and `<!-- end -->` of a page.
pub fn check_section(path: &str, marker: &str, text: &str) {
    check(path, |page| {
        let opening = format!("<!-- generated: {marker} -->\n");
        let (before, rest) = page
            .split_once(&opening)
            .unwrap_or_else(|| panic!("{path} lacks {opening}"));
        let (_, after) = rest
            .split_once("<!-- end -->")
            .unwrap_or_else(|| panic!("{path} lacks <!-- end -->"));
        format!("{before}{opening}{}\n<!-- end -->{after}", text.trim_end())
    });
}
