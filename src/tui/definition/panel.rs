//! The top level of a panel file.

use schemars::JsonSchema;
use serde::Deserialize;

use super::choice::Choice;
use super::field::FieldDefinition;
use super::tile::Tile;
use super::view::View;
use crate::model::keywords;
use crate::tui::template::Template;

keywords! {
    /// What draws a panel.
    PanelKind {
        /// Options to choose from, with the sysplex's status beside the primary menu.
        Menu = "menu",
        /// Fields to fill in, and perhaps options.
        Form = "form",
        /// The rows of a list command.
        List = "list",
        /// A command's reply.
        Detail = "detail",
        /// Records.
        Browse = "browse",
        /// A volume's summary and map.
        Map = "map",
        /// What the system prints for a command.
        Page = "page",
        /// The console's log, which takes operator commands.
        Console = "console",
        /// A window over another panel.
        Popup = "popup",
        /// No panel, but line commands for others to include.
        Links = "links",
    }
}

impl PanelKind {
    pub fn has_scroll_field(self) -> bool {
        matches!(self, Self::List | Self::Browse | Self::Page | Self::Console)
    }
}

/// A panel.
#[derive(Debug, Clone, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Definition {
    /// The file's name without its ending.
    #[serde(skip)]
    pub name: String,
    /// The version of this format: 1.
    pub format: u32,
    /// What draws the panel.
    pub kind: PanelKind,
    /// The title. In a list, `{subject}` is what is listed.
    #[serde(default)]
    pub title: Template,
    /// What F1 says of the panel. A blank line parts paragraphs.
    #[serde(default)]
    pub help: String,
    /// A line shown at the foot of the panel.
    pub hint: Option<String>,
    /// On a menu, the line to show in its place if there are no tours.
    pub hint_without_tours: Option<String>,
    /// Adds the panel to the primary menu under this option.
    pub option: Option<String>,
    /// The commands whose replies it shows, such as `INFO`.
    #[serde(default)]
    pub opens: Vec<String>,
    /// The command that feeds it when it is opened by name. On a form, a list to show under the
    /// fields.
    pub command: Option<Template>,
    /// The kind of row that a list shows.
    pub rows: Option<String>,
    /// What a list says when it has no rows.
    pub empty: Option<String>,
    /// Whether an empty list gives only that message, and does not open.
    #[serde(default)]
    pub stay_if_empty: bool,
    /// Whether a list opens with the cursor on its first row.
    #[serde(default)]
    pub start_on_row: bool,
    /// List commands whose replies a large screen shows for the row under the cursor, or beside a
    /// reply. By default they are those of the files that it includes.
    #[serde(default)]
    pub preview: Vec<Template>,
    /// The tiles that a large screen shows beside a menu.
    #[serde(default)]
    pub tiles: Vec<Tile>,
    /// The column that ONLY and EXCLUDE look at, if not all those on show.
    pub exclude_by: Option<String>,
    /// The ways to show a list, which F10 and F11 go through.
    #[serde(default)]
    pub views: Vec<View>,
    /// A list's line commands. On other panels they are typed on the command line.
    #[serde(default)]
    pub lines: Vec<Choice>,
    /// Files of kind `links` whose line commands follow the panel's own.
    #[serde(default)]
    pub include: Vec<String>,
    /// The line commands that Enter on a row tries, until one works.
    #[serde(default)]
    pub enter: Vec<String>,
    /// The options of a menu or form, or a list's own commands.
    #[serde(default)]
    pub options: Vec<Choice>,
    /// The fields of a form.
    #[serde(default)]
    pub fields: Vec<FieldDefinition>,
    /// What Enter runs on a form when no option is typed.
    pub submit: Option<Template>,
    /// What that does, for the option `blank`.
    pub submit_name: Option<String>,
    /// Whether a form shows that command as it is built.
    #[serde(default)]
    pub show_command: bool,
    /// Whether a form closes once that command has worked.
    #[serde(default)]
    pub close: bool,
}

impl Definition {
    /// A panel that has nothing but a title.
    pub fn new(kind: PanelKind, title: Template) -> Self {
        Self {
            name: String::new(),
            format: 1,
            kind,
            title,
            help: String::new(),
            hint: None,
            hint_without_tours: None,
            start_on_row: false,
            preview: Vec::new(),
            tiles: Vec::new(),
            option: None,
            opens: Vec::new(),
            command: None,
            rows: None,
            empty: None,
            stay_if_empty: false,
            exclude_by: None,
            views: Vec::new(),
            lines: Vec::new(),
            include: Vec::new(),
            enter: Vec::new(),
            options: Vec::new(),
            fields: Vec::new(),
            submit: None,
            submit_name: None,
            show_command: false,
            close: false,
        }
    }

    /// The name of the kind of row that a view shows.
    pub fn rows_of<'a>(&'a self, view: &'a View) -> &'a str {
        let rows = view.rows.as_deref().or(self.rows.as_deref());
        rows.unwrap_or_default()
    }

    /// The line commands of a view, without those that are included from other files.
    pub fn lines_of<'a>(&'a self, view: &'a View) -> &'a [Choice] {
        if view.rows.is_some() {
            &view.lines
        } else {
            &self.lines
        }
    }

    /// The keys of the line commands that Enter tries on a row of a view.
    pub fn enter_of<'a>(&'a self, view: &'a View) -> &'a [String] {
        if view.rows.is_some() {
            &view.enter
        } else {
            &self.enter
        }
    }

    /// The commands of a view's preview, without those that are included from other files.
    pub fn preview_of<'a>(&'a self, view: &'a View) -> &'a [Template] {
        if view.rows.is_some() || !view.preview.is_empty() {
            &view.preview
        } else {
            &self.preview
        }
    }

    pub fn has_view(&self, name: &str) -> bool {
        let mut views = self.views.iter();
        views.any(|view| view.name.eq_ignore_ascii_case(name))
    }

    /// The option that a typed word chooses.
    pub fn option_for(&self, typed: &str) -> Option<&Choice> {
        self.options.iter().find(|option| option.matches(typed))
    }

    pub fn visible_options(&self) -> impl Iterator<Item = &Choice> {
        self.options.iter().filter(|option| !option.hidden)
    }
}
