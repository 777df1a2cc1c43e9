//! The panels' own commands and their keys. Dispatch, the legend, help, completion and the docs read this one table.

use super::definition::PanelKind::{self, Browse, Detail, Form, List, Map, Menu};
use super::input::Key;
use crate::command::{abbreviates, in_full};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Help,
    Split,
    End,
    Return,
    RepeatFind,
    Next,
    Back,
    Up,
    Down,
    Swap,
    Left,
    Right,
    Retrieve,
    Top,
    Bottom,
    GoTo,
    Quit,
    View,
    Sort,
    Locate,
    Find,
    Exclude,
    Only,
    Reset,
    Refresh,
    Save,
    Hex,
    Columns,
    Confirm,
    Theme,
    Keys,
    Panel,
    Form,
    Source,
    Tour,
}

pub struct Binding {
    pub action: Action,
    /// With its shortest form in capitals, as in the command language.
    pub word: &'static str,
    pub operands: &'static str,
    /// In the notation of `zplex screen`. A key that types a character acts only on an empty command line.
    pub keys: &'static [&'static str],
    /// What the legend calls its first key.
    pub legend: &'static str,
    /// The kinds of panel on which it is active; none means all.
    pub on: &'static [PanelKind],
    pub help: &'static str,
}

const SCROLLED: &[PanelKind] = &[List, Browse, Detail, Form, Menu];
const ROWS: &[PanelKind] = &[List, Browse];
const SEARCHED: &[PanelKind] = &[List, Browse, Detail];

const fn bind(
    action: Action,
    word: &'static str,
    operands: &'static str,
    on: &'static [PanelKind],
    help: &'static str,
) -> Binding {
    Binding {
        action,
        word,
        operands,
        keys: &[],
        legend: "",
        on,
        help,
    }
}

#[rustfmt::skip]
pub const BINDINGS: &[Binding] = &[
    bind(Action::Help, "HELP", "[command]", &[], "The long message, then help for the panel and the field under the cursor; or help for a command.").keys("Help", &["F1", "?"]),
    bind(Action::Split, "SPLIT|START", "", &[], "Open a second screen on the same state, from the cursor's row down.").keys("Split", &["F2"]),
    bind(Action::End, "END|CANcel", "", &[], "Go back one panel. Esc first clears the command line or the filter.").keys("Exit", &["F3", "Esc"]),
    bind(Action::Return, "RETURN", "", &[], "Go to the primary menu.").keys("", &["F4"]),
    bind(Action::RepeatFind, "RFIND", "", SEARCHED, "Repeat the last FIND.").keys("Rfind", &["F5", "C-n"]),
    bind(Action::Next, "NEXT", "", &[], "In a tour, play the next step.").keys("", &["F6", "Space", ">"]),
    bind(Action::Back, "BACK", "", &[], "In a tour, go back a step.").keys("", &["C-b", "lt"]),
    bind(Action::Up, "UP", "[amount]", SCROLLED, "Scroll up by the amount: PAGE, HALF, DATA, CSR, MAX or a number. One letter is enough.").keys("Up", &["F7", "PgUp"]),
    bind(Action::Down, "DOWN", "[amount]", SCROLLED, "Scroll down. An amount on the command line overrides the Scroll field once, as in M and F8.").keys("Down", &["F8", "PgDn"]),
    bind(Action::Swap, "SWAP", "", &[], "Go to the other screen.").keys("Swap", &["F9"]),
    bind(Action::Left, "LEFT", "[amount]", ROWS, "Show the previous view; in Browse, scroll left.").keys("Left", &["F10", "S-Left"]),
    bind(Action::Right, "RIGHT", "[amount]", ROWS, "Show the next view; in Browse, scroll right.").keys("Right", &["F11", "S-Right"]),
    bind(Action::Retrieve, "RETRIEVE", "", &[], "Bring back earlier commands, newest first.").keys("Retrieve", &["F12", "C-r"]),
    bind(Action::Top, "TOP", "", SCROLLED, "Scroll to the start.").keys("", &["C-Home"]),
    bind(Action::Bottom, "BOTtom", "", SCROLLED, "Scroll to the end.").keys("", &["C-End"]),
    bind(Action::GoTo, "GOTO", "[text]", &[], "Go to any data set, volume, job, ddname, CICS file, panel or command by a few of its letters.").keys("", &["C-p"]),
    bind(Action::Quit, "QUIT|EXIT|LOGOFF", "", &[], "Leave zplex. Staged changes are offered again at the next start.").keys("", &["C-q", "C-c"]),
    bind(Action::View, "VIEW", "name", &[List], "Show a view, by its name or number."),
    bind(Action::Sort, "SORT", "[column [A|D]]...", &[List], "Sort the whole list by columns, named by heading or key. A click on a heading does the same."),
    bind(Action::Locate, "Locate", "value", ROWS, "Scroll to where a value falls in the sort column; in Browse, to a line number."),
    bind(Action::Find, "Find", "text [NEXT|PREV|FIRST|LAST|ALL] [PREFIX|SUFFIX|WORD]", SEARCHED, "Find text. ALL counts the hits and shows excluded rows again. Browse also takes C'Case', X'hex', P'picture' and columns."),
    bind(Action::Exclude, "EXclude|X", "text|ALL", &[List], "Hide the rows that hold the text, or all rows."),
    bind(Action::Only, "Only", "text", &[List], "Hide all rows but those that hold the text."),
    bind(Action::Reset, "RESet", "", ROWS, "Show hidden rows again, and clear the filter, line commands, messages and ruler."),
    bind(Action::Refresh, "REFresh", "", &[List, Detail, Map], "Build the panel again. Panels also follow every change by themselves."),
    bind(Action::Save, "SAVE", "[file] [TEXT|CSV|JSON] [REPLACE]", &[List], "Write the whole list, as sorted and filtered, to a file. Its ending gives the format."),
    bind(Action::Hex, "HEX", "[ON|OFF]", &[Browse], "Show each record's EBCDIC bytes under it."),
    bind(Action::Columns, "COLS|COLUMNS", "[ON|OFF]", &[Browse], "Show the column ruler."),
    bind(Action::Confirm, "CONFIRM", "ON|OFF", &[], "Ask, or do not ask, before a line command deletes something."),
    bind(Action::Theme, "THEME", "name", &[], "Change the colours."),
    bind(Action::Keys, "PFSHOW|FKA", "[ON|OFF]", &[], "Show or hide the legend of function keys."),
    bind(Action::Panel, "PANEL", "name", &[], "Open a panel by its file's name."),
    bind(Action::Form, "FORM", "command", &[], "Open a form with all the operands of a command."),
    bind(Action::Source, "SOURCE", "name", &[], "Show the file that describes a data set."),
    bind(Action::Tour, "TOUR", "[name|END]", &[], "List the tours, play one, or end the one that is playing."),
];

impl Binding {
    const fn keys(self, legend: &'static str, keys: &'static [&'static str]) -> Self {
        Self {
            legend,
            keys,
            ..self
        }
    }

    pub fn of_word(typed: &str) -> Option<&'static Self> {
        BINDINGS
            .iter()
            .find(|binding| abbreviates(binding.word, typed))
    }

    pub fn of_key(key: Key) -> Option<&'static Self> {
        BINDINGS.iter().find(|binding| {
            binding
                .keys
                .iter()
                .any(|name| Key::named(name) == Some(key))
        })
    }

    pub fn name(&self) -> String {
        in_full(self.word)
    }

    pub fn is_active_on(&self, kind: PanelKind) -> bool {
        self.on.is_empty() || self.on.contains(&kind)
    }

    /// Its keys as people write them: `F5, Ctrl-N`.
    pub fn key_names(&self) -> String {
        let spell = |name: &&str| match name.split_once('-') {
            Some(("C", key)) if key.len() == 1 => format!("Ctrl-{}", key.to_uppercase()),
            Some(("C", key)) => format!("Ctrl-{key}"),
            Some((_, key)) => format!("Shift-{key}"),
            None => name.replace("lt", "<"),
        };
        self.keys.iter().map(spell).collect::<Vec<_>>().join(", ")
    }
}

/// `ON` or `OFF`; with neither, the opposite of what is.
pub fn switch(operands: &str, present: bool) -> Result<bool, String> {
    match operands
        .split_whitespace()
        .next()
        .unwrap_or_default()
        .to_ascii_uppercase()
        .as_str()
    {
        "" => Ok(!present),
        "ON" | "VERT" => Ok(true),
        "OFF" => Ok(false),
        other => Err(format!("Invalid operand: {other} is neither ON nor OFF")),
    }
}
