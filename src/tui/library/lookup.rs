//! Finding a panel, a theme or the line commands of a panel.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::command::RowKind;
use crate::diagnostic::Diagnostic;
use crate::tui::choose::choose;
use crate::tui::definition::{Choice, Definition, PanelKind, View};
use crate::tui::display::theme::Theme;
use crate::tui::error::PanelError;
use crate::tui::template::Template;

/// The name of the primary menu's file.
pub const PRIMARY_MENU: &str = "primary";
/// The option of the primary menu that leaves zplex.
pub const EXIT_OPTION: &str = "X";

#[derive(Default)]
pub struct Library {
    /// The built-in names come first, so that a panel that the user adds does not take over a
    /// kind of row.
    pub(super) panels: Vec<Arc<Definition>>,
    pub themes: BTreeMap<String, Theme>,
    /// What is wrong with each of the user's themes that is left out.
    pub(super) broken_themes: BTreeMap<String, Diagnostic>,
}

/// One view of a list panel.
pub struct ListView {
    pub definition: Arc<Definition>,
    /// The view's position among the panel's views.
    pub view: usize,
}

/// Which view to prefer where several show the same rows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ViewStyle {
    Plain,
    Cemt,
}

impl ViewStyle {
    fn of(view: &View) -> Self {
        if view.cemt { Self::Cemt } else { Self::Plain }
    }
}

impl Library {
    /// The full name of the theme that begins as typed, or the error in its file.
    pub fn theme_name(&self, typed: &str) -> Result<String, PanelError> {
        let all_names = self.themes.keys().chain(self.broken_themes.keys());
        let names: Vec<String> = all_names.cloned().collect();
        let name = choose(&names, typed)?;
        if let Some(problem) = self.broken_themes.get(name) {
            return Err(PanelError::new("Theme not loaded", problem.on_one_line()));
        }
        Ok(name.to_owned())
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
        match self.find(name) {
            Some(panel) => Arc::clone(panel),
            None => Arc::new(Definition::new(kind, Template::default())),
        }
    }

    /// The panel whose file says that it shows the replies to a command.
    pub fn opened_by(&self, command: &str) -> Option<&Arc<Definition>> {
        let is_command = |name: &String| name.eq_ignore_ascii_case(command);
        self.panels
            .iter()
            .find(|panel| panel.opens.iter().any(is_command))
    }

    /// The first view that shows a kind of row in a style, or else the first that shows it at all.
    pub fn view_for(&self, kind: &RowKind, style: ViewStyle) -> Option<ListView> {
        let mut in_other_style = None;
        for panel in &self.panels {
            for (position, view) in panel.views.iter().enumerate() {
                if panel.rows_of(view) != kind.name {
                    continue;
                }
                let found = ListView {
                    definition: Arc::clone(panel),
                    view: position,
                };
                if ViewStyle::of(view) == style {
                    return Some(found);
                }
                in_other_style.get_or_insert(found);
            }
        }
        in_other_style
    }

    /// The commands of a preview: `own` if there are any, or else those of the first included file
    /// that has some.
    pub fn preview_of(&self, panel: &Definition, own: &[Template]) -> Vec<Template> {
        let included = panel.include.iter().filter_map(|name| self.find(name));
        let mut candidates = [own]
            .into_iter()
            .chain(included.map(|file| &file.preview[..]));
        candidates
            .find(|commands| !commands.is_empty())
            .unwrap_or_default()
            .to_vec()
    }

    /// The line commands in `own`, and then those of the files that `panel` includes. An included
    /// one is left out if an earlier one already answers to its key.
    pub fn with_included_lines(&self, panel: &Definition, own: &[Choice]) -> Vec<Choice> {
        let mut lines = own.to_vec();
        for name in &panel.include {
            let Some(included) = self.find(name) else {
                continue;
            };
            for choice in &included.lines {
                let key = choice.full_key();
                let is_shadowed = lines.iter().any(|line| line.matches(&key));
                if !is_shadowed {
                    lines.push(choice.clone());
                }
            }
        }
        lines
    }
}
