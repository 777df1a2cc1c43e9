//! Imports run one way, in the order that docs/architecture.md gives.

use std::path::Path;

/// Each of these crates is used by one module only.
const CONFINED: [(&str, &str); 5] = [
    ("ratatui", "tui"),
    ("crossterm", "tui"),
    ("serde_yaml", "yaml"),
    ("fuzzy_matcher", "fuzzy"),
    ("directories", "folders"),
];

/// The top-level modules that a file's code names, outside its tests.
fn imports(code: &str) -> Vec<&str> {
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    let named = code
        .split("crate::")
        .skip(1)
        .flat_map(|path| match path.strip_prefix('{') {
            Some(group) => group
                .split('}')
                .next()
                .unwrap()
                .split(',')
                .map(str::trim)
                .collect(),
            None => vec![path],
        });
    named
        .filter_map(|path| path.split(|character| !is_word(character)).next())
        .collect()
}

#[test]
fn no_module_uses_one_above_it() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = std::fs::read_to_string(root.join("docs/architecture.md")).unwrap();
    let layers: Vec<&str> = page
        .lines()
        .filter_map(|line| line.strip_prefix("| `")?.split('`').next())
        .collect();
    assert!(
        layers.len() > 10
            && layers
                .iter()
                .all(|layer| root.join("src").join(layer).exists()
                    || root.join(format!("src/{layer}.rs")).exists())
    );
    let rank = |module: &str| {
        layers
            .iter()
            .position(|layer| *layer == module)
            .unwrap_or(layers.len())
    };

    for file in walkdir::WalkDir::new(root.join("src"))
        .into_iter()
        .flatten()
        .filter(|entry| entry.file_type().is_file())
    {
        let path = file
            .path()
            .strip_prefix(root.join("src"))
            .unwrap()
            .with_extension("");
        let module = path.iter().next().unwrap().to_str().unwrap();
        let is_test = path.iter().any(|part| {
            part.to_str()
                .is_some_and(|part| part.starts_with("test") && module != "cli")
        });
        if is_test
            || ["lib", "internals"].contains(&module)
            || file.path().extension().is_none_or(|ending| ending != "rs")
        {
            continue;
        }
        let text = std::fs::read_to_string(file.path()).unwrap();
        let code = text.split("mod tests {").next().unwrap();
        for import in imports(code) {
            assert!(
                rank(import) >= rank(module),
                "{} uses {import}",
                path.display()
            );
            assert!(
                module != "engine"
                    || ["engine", "model"].contains(&import)
                    || rank(import) == layers.len(),
                "{} uses {import}",
                path.display()
            );
        }
        for (name, owner) in CONFINED {
            assert!(
                module == owner || !code.contains(&format!("{name}::")),
                "{} uses {name}",
                path.display()
            );
        }
    }
}
