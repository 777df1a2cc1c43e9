//! Imports run one way: down the layers of docs/architecture.md, and never in a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// Each of these crates is used by one module only.
const CONFINED: [(&str, &str); 5] = [
    ("ratatui", "tui"),
    ("crossterm", "tui"),
    ("serde_yaml", "yaml"),
    ("fuzzy_matcher", "fuzzy"),
    ("directories", "folders"),
];

/// A path from the root of the crate, such as `["engine", "lookup"]`.
type ModulePath = Vec<String>;

/// The code of each module, without its comments and tests.
type Sources = BTreeMap<ModulePath, String>;

/// Which parts of one folder import which.
type Graph = BTreeMap<String, BTreeSet<String>>;

fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn sources() -> Sources {
    let root = project().join("src");
    let mut sources = Sources::new();
    for entry in walkdir::WalkDir::new(&root) {
        let file = entry.unwrap().into_path();
        if file.extension().is_none_or(|ending| ending != "rs") {
            continue;
        }
        let module = module_of(file.strip_prefix(&root).unwrap());
        if is_product(&module) {
            let text = std::fs::read_to_string(&file).unwrap();
            sources.insert(module, code_of(&text));
        }
    }
    sources
}

fn module_of(file: &Path) -> ModulePath {
    let file = file.with_extension("");
    let parts = file.iter().map(|part| part.to_str().unwrap().to_owned());
    parts.filter(|part| part != "mod").collect()
}

fn is_product(module: &ModulePath) -> bool {
    let is_for_tests = module
        .iter()
        .any(|part| part == "tests" || part == "testing");
    !is_for_tests && !["lib", "main", "internals"].contains(&module[0].as_str())
}

fn code_of(text: &str) -> String {
    let before_tests = text.split("mod tests {").next().unwrap();
    let lines = before_tests.lines();
    let code: Vec<&str> = lines
        .filter(|line| !line.trim().starts_with("//"))
        .collect();
    code.join("\n")
}

fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// Reads a path, which may branch as in `a::{b, c::d}`, and returns the text after it.
fn read_tree<'a>(text: &'a str, prefix: &[String], paths: &mut Vec<Vec<String>>) -> &'a str {
    if let Some(mut rest) = text.strip_prefix('{') {
        loop {
            rest = rest.trim_start_matches([',', ' ', '\n']);
            if let Some(after) = rest.strip_prefix('}') {
                return after;
            }
            rest = read_tree(rest, prefix, paths);
            // This passes over `as name` and `*`.
            rest = &rest[rest.find([',', '}']).unwrap()..];
        }
    }
    let length = text.find(|next| !is_word_character(next));
    let (word, rest) = text.split_at(length.unwrap_or(text.len()));
    let path = [prefix, &[word.to_owned()]].concat();
    match rest.strip_prefix("::") {
        Some(rest) => read_tree(rest, &path, paths),
        None => {
            paths.push(path);
            rest
        }
    }
}

/// Every path in some code that has more than one word.
fn paths_in(code: &str) -> Vec<Vec<String>> {
    let mut paths = Vec::new();
    let mut rest = code;
    while let Some(start) = rest.find(is_word_character) {
        rest = read_tree(&rest[start..], &[], &mut paths);
    }
    paths.retain(|path| path.len() > 1);
    paths
}

/// A module's re-exports, and the rest of its code.
fn split_reexports(code: &str) -> (String, String) {
    let statements = code.split_inclusive(';');
    statements.partition(|statement| {
        statement.contains("pub use ") || statement.contains("pub(crate) use ")
    })
}

/// The module that defines what a path names. `None` if it is not of this crate.
fn resolve(sources: &Sources, from: &ModulePath, path: &[String]) -> Option<ModulePath> {
    let mut module = from.clone();
    for (index, word) in path.iter().enumerate() {
        let child = [&module[..], std::slice::from_ref(word)].concat();
        match word.as_str() {
            "crate" => module.clear(),
            "self" => {}
            "super" => module.truncate(module.len() - 1),
            _ if sources.contains_key(&child) => module = child,
            _ if index == 0 => return None,
            name => return follow_reexport(sources, module, name),
        }
    }
    Some(module)
}

fn follow_reexport(sources: &Sources, module: ModulePath, name: &str) -> Option<ModulePath> {
    let (reexports, _) = split_reexports(sources.get(&module)?);
    for path in paths_in(&reexports) {
        if path.last().unwrap() == name {
            return resolve(sources, &module, &path);
        }
    }
    Some(module)
}

/// Each module that uses something of another, and that other.
fn imports(sources: &Sources) -> BTreeSet<(ModulePath, ModulePath)> {
    let mut imports = BTreeSet::new();
    for (module, code) in sources {
        let (_, own_code) = split_reexports(code);
        for path in paths_in(&own_code) {
            if let Some(used) = resolve(sources, module, &path)
                && used != *module
            {
                imports.insert((module.clone(), used));
            }
        }
    }
    imports
}

fn layers() -> Vec<String> {
    let page = std::fs::read_to_string(project().join("docs/architecture.md")).unwrap();
    let rows = page.lines().filter_map(|line| line.strip_prefix("| `"));
    rows.map(|row| row.split('`').next().unwrap().to_owned())
        .collect()
}

#[test]
fn no_module_uses_one_above_it() {
    let sources = sources();
    let layers = layers();
    for layer in &layers {
        assert!(sources.contains_key(&vec![layer.clone()]), "{layer}");
    }
    let position = |name: &String| layers.iter().position(|layer| layer == name);
    let depth = |name| position(name).unwrap_or(layers.len());
    let imports = imports(&sources);
    assert!(imports.len() > 500, "the imports were not found");
    for (user, used) in &imports {
        assert!(depth(&used[0]) >= depth(&user[0]), "{user:?} uses {used:?}");
        if user[0] == "engine" && position(&used[0]).is_some() {
            let is_allowed = used[0] == "engine" || used[0] == "model";
            assert!(is_allowed, "{user:?} uses {used:?}");
        }
    }
}

#[test]
fn some_crates_are_used_by_one_module_only() {
    for (module, code) in sources() {
        for (name, owner) in CONFINED {
            let uses_it = code.contains(&format!("{name}::"));
            assert!(!uses_it || module[0] == owner, "{module:?} uses {name}");
        }
    }
}

/// For each folder, the imports among its files and subfolders.
fn graphs_by_folder(sources: &Sources) -> BTreeMap<ModulePath, Graph> {
    let mut graphs: BTreeMap<ModulePath, Graph> = BTreeMap::new();
    for (user, used) in imports(sources) {
        let common = user.iter().zip(&used).take_while(|(a, b)| a == b).count();
        let part = |module: &ModulePath| module.get(common).cloned().unwrap_or("mod".into());
        let graph = graphs.entry(user[..common].to_vec()).or_default();
        graph.entry(part(&user)).or_default().insert(part(&used));
    }
    graphs
}

/// A way from the end of `trail` that leads back to its start.
fn find_circle<'a>(
    graph: &'a Graph,
    trail: &[&'a String],
    seen: &mut BTreeSet<&'a String>,
) -> Option<Vec<&'a String>> {
    for next in graph.get(*trail.last()?)? {
        let longer = [trail, &[next]].concat();
        if next == trail[0] {
            return Some(longer);
        }
        if seen.insert(next)
            && let Some(circle) = find_circle(graph, &longer, seen)
        {
            return Some(circle);
        }
    }
    None
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let mut circles = Vec::new();
    for (folder, graph) in graphs_by_folder(&sources()) {
        for start in graph.keys() {
            if let Some(circle) = find_circle(&graph, &[start], &mut BTreeSet::new()) {
                circles.push(format!("src/{}: {circle:?}", folder.join("/")));
            }
        }
    }
    assert!(circles.is_empty(), "{}", circles.join("\n"));
}
