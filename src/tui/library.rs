//! The panels and themes on hand: those built in, and the user's own over them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use include_dir::{Dir, include_dir};

use super::definition::{
    Choice, ColumnEntry, Definition, MESSAGE_COLUMN, PanelKind, View, choose, row_kind,
};
use super::template::{Template, Variables};
use super::theme::{Theme, ThemeFile};
use crate::command::{RowKind, in_full};
use crate::description::has_yaml_name;
use crate::diagnostic::{Diagnostic, closest};
use crate::{text, yaml};

static PANELS: Dir = include_dir!("$CARGO_MANIFEST_DIR/panels");
static THEMES: Dir = include_dir!("$CARGO_MANIFEST_DIR/themes");

pub const PRIMARY_MENU: &str = "primary";
pub const DEFAULT_THEME: &str = "dark";

#[derive(Default)]
pub struct Library {
    /// The built-in names come first, so that a panel that the user adds does not take over a kind of row.
    panels: Vec<Arc<Definition>>,
    pub themes: BTreeMap<String, Theme>,
    /// What is wrong with the user's files. Each such file is left out.
    pub problems: Vec<Diagnostic>,
}

struct File {
    name: String,
    path: PathBuf,
    text: String,
}

impl File {
    fn new(path: &Path, text: String) -> Self {
        Self {
            name: path
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .to_lowercase(),
            path: path.to_owned(),
            text,
        }
    }

    /// An error on the first line that holds `word`.
    fn error(&self, word: &str, message: String, remedy: String) -> Diagnostic {
        let holds = |line: &str| {
            line.split(|c: char| !c.is_alphanumeric() && c != '_')
                .any(|found| found == word)
        };
        let line = self
            .text
            .lines()
            .position(|line| !line.trim_start().starts_with('#') && holds(line))
            .unwrap_or(0);
        Diagnostic::error(&self.path, message)
            .at_line_of(line + 1, &self.text)
            .remedy(remedy)
    }

    fn check_known(&self, what: &str, word: &str, known: &[&str]) -> Result<(), Diagnostic> {
        if known.contains(&word) {
            return Ok(());
        }
        let remedy = closest(word, known.iter().copied()).map_or_else(
            || format!("use one of {}", known.join(", ")),
            |word| format!("did you mean `{word}`?"),
        );
        Err(self.error(word, format!("`{word}` is not {what}"), remedy))
    }

    fn check_format(&self, format: u32) -> Result<(), Diagnostic> {
        let refuse = || {
            self.error(
                "format",
                format!("format {format} is not known to this zplex"),
                "write `format: 1`, or upgrade zplex".to_owned(),
            )
        };
        if format == 1 { Ok(()) } else { Err(refuse()) }
    }
}

impl Library {
    /// Loads the built-in files, then those in `panels/` and `themes/` of the user's configuration folder.
    pub fn load(config: Option<&Path>) -> Self {
        let mut library = Self::default();
        library.add_all(
            &THEMES,
            config.map(|config| config.join("themes")),
            Self::add_theme,
        );
        library.add_all(
            &PANELS,
            config.map(|config| config.join("panels")),
            Self::add_panel,
        );
        library.add_menu_options();
        library
    }

    fn add_all(
        &mut self,
        built_in: &Dir,
        folder: Option<PathBuf>,
        add: fn(&mut Self, &File) -> Result<(), Diagnostic>,
    ) {
        let built_in = built_in.files().map(|file| {
            Ok(File::new(
                file.path(),
                text::decode(file.contents()).into_owned(),
            ))
        });
        let listed = folder
            .and_then(|folder| folder.read_dir().ok())
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path());
        let mut paths: Vec<PathBuf> = listed.filter(|path| has_yaml_name(path)).collect();
        paths.sort();
        for file in built_in.chain(
            paths
                .iter()
                .map(|path| yaml::read(path).map(|text| File::new(path, text))),
        ) {
            let problem = file.and_then(|file| add(self, &file)).err();
            self.problems.extend(problem);
        }
    }

    fn add_theme(&mut self, file: &File) -> Result<(), Diagnostic> {
        let theme: ThemeFile = yaml::parse(&file.path, &file.text)?;
        file.check_format(theme.format)?;
        if let Some(base) = &theme.base {
            file.check_known(
                "a theme",
                base,
                &self.themes.keys().map(String::as_str).collect::<Vec<_>>(),
            )?;
        }
        let base = self
            .themes
            .get(theme.base.as_ref().unwrap_or(&file.name))
            .or(self.themes.get(DEFAULT_THEME));
        self.themes.insert(
            file.name.clone(),
            base.cloned().unwrap_or_default().patched(&theme),
        );
        Ok(())
    }

    fn add_panel(&mut self, file: &File) -> Result<(), Diagnostic> {
        let definition = Definition {
            name: file.name.clone(),
            ..yaml::parse(&file.path, &file.text)?
        };
        file.check_format(definition.format)?;
        let includable = PANELS
            .files()
            .filter_map(|file| file.path().file_stem()?.to_str())
            .chain(self.panels.iter().map(|panel| &*panel.name));
        let includable: Vec<&str> = includable.collect();
        definition
            .include
            .iter()
            .try_for_each(|name| file.check_known("a panel file", name, &includable))?;
        if definition.kind == PanelKind::List {
            check_list(file, &definition)?;
        }
        match self
            .panels
            .iter_mut()
            .find(|panel| panel.name == definition.name)
        {
            Some(panel) if panel.kind != definition.kind => {
                let remedy = format!(
                    "write `kind: {}`, or give the file another name",
                    panel.kind
                );
                return Err(file.error(
                    "kind",
                    format!("the built-in panel `{}` is of another kind", panel.name),
                    remedy,
                ));
            }
            Some(panel) => *panel = Arc::new(definition),
            None => self.panels.push(Arc::new(definition)),
        }
        Ok(())
    }

    fn add_menu_options(&mut self) {
        let choice = |panel: &Arc<Definition>| {
            let (key, help) = (
                panel.option.as_ref()?.to_uppercase(),
                panel.title.fill_loosely(&Variables::default()),
            );
            let run = format!("PANEL {}", panel.name).parse().ok()?;
            Some(Choice {
                key,
                name: panel.name.clone(),
                help,
                run,
                without: None,
                only: BTreeMap::new(),
                confirm: None,
                done: None,
                note: None,
                hidden: false,
            })
        };
        let added: Vec<Choice> = self.panels.iter().filter_map(choice).collect();
        if let Some(menu) = self
            .panels
            .iter_mut()
            .find(|panel| panel.name == PRIMARY_MENU)
        {
            let options = &mut Arc::make_mut(menu).options;
            let exit = options
                .iter()
                .position(|option| option.is("X"))
                .unwrap_or(options.len());
            options.splice(exit..exit, added);
        }
    }

    /// The full name of a theme, or the message for one that does not exist.
    pub fn theme_named(&self, name: &str) -> Result<String, String> {
        choose(&self.themes.keys().cloned().collect::<Vec<_>>(), name).map(str::to_owned)
    }

    pub fn panels(&self) -> &[Arc<Definition>] {
        &self.panels
    }

    pub fn find(&self, name: &str) -> Option<&Arc<Definition>> {
        self.panels
            .iter()
            .find(|panel| panel.name.eq_ignore_ascii_case(name))
    }

    /// A built-in panel, or what the user has put in its place.
    pub fn built_in(&self, name: &str, kind: PanelKind) -> Arc<Definition> {
        self.find(name)
            .cloned()
            .unwrap_or_else(|| Arc::new(Definition::new(kind, Template::default())))
    }

    /// The panel and view that show a kind of row.
    pub fn for_rows(&self, kind: &RowKind, cemt: bool) -> Option<(Arc<Definition>, usize)> {
        let find = |fits: &dyn Fn(&View) -> bool| {
            self.panels.iter().find_map(|panel| {
                let view = panel
                    .views
                    .iter()
                    .position(|view| panel.rows_of(view) == kind.name && fits(view))?;
                Some((Arc::clone(panel), view))
            })
        };
        find(&|view| view.cemt == cemt).or_else(|| find(&|_| true))
    }

    /// A panel's line commands, or those of a view with rows of its own, and then the included ones that they do not shadow.
    pub fn lines(&self, panel: &Definition, view: Option<&View>) -> Vec<Choice> {
        let mut lines = view
            .filter(|view| view.rows.is_some())
            .map_or(&panel.lines, |view| &view.lines)
            .clone();
        for choice in panel
            .include
            .iter()
            .filter_map(|name| self.find(name))
            .flat_map(|included| &included.lines)
        {
            if !lines.iter().any(|own| own.is(&in_full(&choice.key))) {
                lines.push(choice.clone());
            }
        }
        lines
    }
}

fn check_list(file: &File, panel: &Definition) -> Result<(), Diagnostic> {
    if panel.views.is_empty() || panel.rows.is_none() {
        return Err(file.error(
            "kind",
            "a list needs `rows` and `views`".to_owned(),
            "add `rows: datasets` and `views: [{ name: All, columns: [name] }]`".to_owned(),
        ));
    }
    for view in &panel.views {
        let rows = panel.rows_of(view);
        let Some(kind) = row_kind(rows) else {
            return file.check_known(
                "a kind of row",
                rows,
                &crate::command::row_kinds()
                    .map(|kind| kind.name)
                    .collect::<Vec<_>>(),
            );
        };
        let keys: Vec<&str> = kind
            .columns
            .iter()
            .map(|column| column.key)
            .chain([MESSAGE_COLUMN])
            .collect();
        let columns: Vec<_> = view
            .columns
            .iter()
            .chain(&view.second_line)
            .map(ColumnEntry::definition)
            .collect();
        let mut named = columns
            .iter()
            .flat_map(|column| column.or.iter().chain([&column.key]))
            .chain(&view.details)
            .chain(&view.across);
        named.try_for_each(|key| file.check_known(&format!("a column of {rows}"), key, &keys))?;
        let values = [&keys[..], &Variables::LINKS, &["typed"]].concat();
        let lines = if view.rows.is_some() {
            &view.lines
        } else {
            &panel.lines
        };
        let templates = lines
            .iter()
            .map(|line| &line.run)
            .chain(columns.iter().filter_map(|column| column.overtype.as_ref()));
        templates.flat_map(Template::holes).try_for_each(|hole| {
            file.check_known(&format!("a value of a row of {rows}"), hole, &values)
        })?;
    }
    Ok(())
}
