//! Reading the built-in panels and themes, and then the user's own.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use include_dir::{Dir, include_dir};

use super::check::check_list;
use super::lookup::{EXIT_OPTION, Library, PRIMARY_MENU};
use super::source_file::{SourceFile, name_of};
use crate::description::has_yaml_name;
use crate::diagnostic::Diagnostic;
use crate::text;
use crate::tui::definition::{Choice, Definition, PanelKind};
use crate::tui::display::theme::{DEFAULT_THEME, ThemeFile};
use crate::tui::template::{Template, Variables};

static BUILT_IN_PANELS: Dir = include_dir!("$CARGO_MANIFEST_DIR/panels");
static BUILT_IN_THEMES: Dir = include_dir!("$CARGO_MANIFEST_DIR/themes");

impl Library {
    /// Loads the built-in files, and then those in `panels/` and `themes/` of the user's
    /// configuration folder. A file with an error is added to `problems`, and left out.
    pub fn load(config: Option<&Path>, problems: &mut Vec<Diagnostic>) -> Self {
        let mut library = Self::default();
        for file in source_files(&BUILT_IN_THEMES, config, "themes") {
            if let Err(problem) = file.and_then(|file| library.add_theme(&file)) {
                library.add_broken_theme(&problem);
                problems.push(problem);
            }
        }
        for file in source_files(&BUILT_IN_PANELS, config, "panels") {
            if let Err(problem) = file.and_then(|file| library.add_panel(&file)) {
                problems.push(problem);
            }
        }
        library.add_menu_options();
        library
    }

    fn add_theme(&mut self, file: &SourceFile) -> Result<(), Diagnostic> {
        let patch: ThemeFile = file.parse()?;
        file.check_format(patch.format)?;
        if let Some(base) = &patch.base {
            if let Some(problem) = self.broken_themes.get(base) {
                let message = format!("its base is not loaded: {}", problem.on_one_line());
                return Err(file.error_at("base", message));
            }
            let known: Vec<&str> = self.themes.keys().map(String::as_str).collect();
            file.check_known("a theme", base, &known)?;
        }
        // A file that names no base builds on the built-in theme of its own name, if there is one.
        let base_name = patch.base.as_ref().unwrap_or(&file.name);
        let default = self.themes.get(DEFAULT_THEME);
        let base = self.themes.get(base_name).or(default);
        let theme = base.cloned().unwrap_or_default().patched(&patch);
        self.themes.insert(file.name.clone(), theme);
        self.broken_themes.remove(&file.name);
        Ok(())
    }

    /// Keeps the error for whoever asks for the theme, unless a built-in one stands in for it.
    fn add_broken_theme(&mut self, problem: &Diagnostic) {
        let name = name_of(Path::new(&problem.file));
        if !self.themes.contains_key(&name) {
            self.broken_themes.insert(name, problem.clone());
        }
    }

    fn add_panel(&mut self, file: &SourceFile) -> Result<(), Diagnostic> {
        let mut definition: Definition = file.parse()?;
        definition.name.clone_from(&file.name);
        file.check_format(definition.format)?;
        self.check_includes(file, &definition)?;
        if definition.kind == PanelKind::List {
            check_list(file, &definition)?;
        }

        let same_name = self.panels.iter_mut().find(|panel| panel.name == file.name);
        let Some(replaced) = same_name else {
            self.panels.push(Arc::new(definition));
            return Ok(());
        };
        // A later zplex may have a built-in list under a name that the user took for something else.
        // Such a list is found by its rows, so it can go on under another name.
        if replaced.kind == PanelKind::List && replaced.rows != definition.rows {
            Arc::make_mut(replaced).name = format!("built-in-{}", file.name);
            self.panels.push(Arc::new(definition));
            return Ok(());
        }
        if replaced.kind != definition.kind {
            let Definition { name, kind, .. } = replaced.as_ref();
            let message = format!("the built-in panel `{name}` is of another kind");
            let remedy = format!("write `kind: {kind}`, or give the file another name");
            return Err(file.error_at("kind", message).remedy(remedy));
        }
        *replaced = Arc::new(definition);
        Ok(())
    }

    /// A panel may include any built-in file, and any of the user's that was loaded before it.
    fn check_includes(&self, file: &SourceFile, panel: &Definition) -> Result<(), Diagnostic> {
        let mut known: Vec<&str> = BUILT_IN_PANELS
            .files()
            .filter_map(|built_in| built_in.path().file_stem()?.to_str())
            .collect();
        known.extend(self.panels.iter().map(|loaded| loaded.name.as_str()));
        for name in &panel.include {
            file.check_known("a panel file", name, &known)?;
        }
        Ok(())
    }

    /// Puts the panels that ask for an option on the primary menu, above its Exit.
    fn add_menu_options(&mut self) {
        let added: Vec<Choice> = self
            .panels
            .iter()
            .filter_map(|panel| menu_option(panel))
            .collect();
        let Some(menu) = self
            .panels
            .iter_mut()
            .find(|panel| panel.name == PRIMARY_MENU)
        else {
            return;
        };
        let options = &mut Arc::make_mut(menu).options;
        // The user's key stays theirs, even if a later zplex has an option with it.
        options.retain(|option| {
            let key = option.full_key();
            key == EXIT_OPTION || !added.iter().any(|own| own.matches(&key))
        });
        let exit = options
            .iter()
            .position(|option| option.matches(EXIT_OPTION));
        let place = exit.unwrap_or(options.len());
        options.splice(place..place, added);
    }
}

fn menu_option(panel: &Definition) -> Option<Choice> {
    let key = panel.option.as_ref()?.to_uppercase();
    let help = panel.title.text(&Variables::default());
    let run = Template::literal(format!("PANEL {}", panel.name));
    Some(Choice::new(key, panel.name.clone(), help, run))
}

/// The built-in files, and then those in a folder of the user's configuration.
fn source_files(
    built_in: &Dir,
    config: Option<&Path>,
    folder: &str,
) -> Vec<Result<SourceFile, Diagnostic>> {
    let mut files = Vec::new();
    for file in built_in.files() {
        let text = text::decode(file.contents()).into_owned();
        files.push(Ok(SourceFile::new(file.path(), text)));
    }
    if let Some(config) = config {
        for path in yaml_files_in(&config.join(folder)) {
            files.push(SourceFile::read(&path));
        }
    }
    files
}

/// The paths in the order of their names; none if there is no such folder.
fn yaml_files_in(folder: &Path) -> Vec<PathBuf> {
    let Ok(entries) = folder.read_dir() else {
        return Vec::new();
    };
    let mut paths: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    paths.retain(|path| has_yaml_name(path));
    paths.sort();
    paths
}
