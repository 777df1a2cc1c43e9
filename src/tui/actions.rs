//! The panels' own commands and their keys. Dispatch, the legend, help, completion and the docs
//! read this one table.

use super::definition::PanelKind::{self, Browse, Console, Detail, Form, List, Map, Menu, Page};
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
    Legend,
    Panel,
    Form,
    Source,
    Tour,
    Flip,
    Units,
    Preview,
    Overtype,
    Keys,
}

impl Action {
    pub fn binding(self) -> &'static Binding {
        // The table is in the order of the variants, which a test checks.
        &BINDINGS[self as usize]
    }
}

/// How an action is typed, pressed and explained.
#[derive(Debug)]
pub struct Binding {
    pub action: Action,
    /// The command, with its shortest form in capitals as in the command language.
    pub word: &'static str,
    /// The operands, as help writes them.
    pub operands: &'static str,
    /// The keys, in the notation of `zplex screen`. One that types a character acts only on an
    /// empty command line.
    pub keys: &'static [&'static str],
    /// What the legend calls its first key; empty if the legend leaves it out.
    pub legend: &'static str,
    /// The kinds of panel on which it is active; none means all.
    pub panels: &'static [PanelKind],
    pub help: &'static str,
}

const SCROLLING: &[PanelKind] = &[List, Browse, Detail, Page, Console, Form, Menu];
const WIDE: &[PanelKind] = &[List, Browse, Page, Console];
const WITH_ROWS: &[PanelKind] = &[List, Browse];
const SEARCHABLE: &[PanelKind] = &[List, Browse, Detail, Page, Console];

/// One binding for each action, in the order of [`Action`].
pub const BINDINGS: &[Binding] = &[
    Binding::new(Action::Help, "HELP")
        .operands("[command|word]")
        .keys(&["F1", "?"])
        .legend("Help")
        .help(
            "The long message, then help for the panel and the field under the cursor; \
             or help for a command or a word of z/OS.",
        ),
    Binding::new(Action::Split, "SPLIT|START")
        .keys(&["F2"])
        .legend("Split")
        .help("Open a second screen on the same state, from the cursor's row down."),
    Binding::new(Action::End, "END|CANcel")
        .keys(&["F3", "Esc"])
        .legend("Exit")
        .help("Go back one panel. Esc first clears the command line or the filter."),
    Binding::new(Action::Return, "RETURN")
        .keys(&["F4"])
        .help("Go to the primary menu."),
    Binding::new(Action::RepeatFind, "RFIND")
        .on(SEARCHABLE)
        .keys(&["F5", "C-n"])
        .legend("Rfind")
        .help("Repeat the last FIND."),
    Binding::new(Action::Next, "NEXT")
        .keys(&["F6", "Space", ">"])
        .help("In a tour, play the next step. So do PgDn and Right, which a clicker sends."),
    Binding::new(Action::Back, "BACK")
        .keys(&["C-b", "lt"])
        .help("In a tour, go back a step. So do PgUp and Left."),
    Binding::new(Action::Up, "UP")
        .operands("[amount]")
        .on(SCROLLING)
        .keys(&["F7", "PgUp"])
        .legend("Up")
        .help(
            "Scroll up by the amount: PAGE, HALF, DATA, CSR, MAX or a number. \
             One letter is enough.",
        ),
    Binding::new(Action::Down, "DOWN")
        .operands("[amount]")
        .on(SCROLLING)
        .keys(&["F8", "PgDn"])
        .legend("Down")
        .help(
            "Scroll down. An amount on the command line overrides the Scroll field once, \
             as in M and F8.",
        ),
    Binding::new(Action::Swap, "SWAP")
        .keys(&["F9"])
        .legend("Swap")
        .help("Go to the other screen. SWAP LIST says what each shows."),
    Binding::new(Action::Left, "LEFT")
        .operands("[amount]")
        .on(WIDE)
        .keys(&["F10", "S-Left"])
        .legend("Left")
        .help("Show the previous view; in Browse or on a page, scroll left."),
    Binding::new(Action::Right, "RIGHT")
        .operands("[amount]")
        .on(WIDE)
        .keys(&["F11", "S-Right"])
        .legend("Right")
        .help("Show the next view; in Browse or on a page, scroll right."),
    Binding::new(Action::Retrieve, "RETRIEVE")
        .keys(&["F12", "C-r"])
        .legend("Retrieve")
        .help("Bring back earlier commands, newest first."),
    Binding::new(Action::Top, "TOP")
        .on(SCROLLING)
        .keys(&["C-Home"])
        .help("Scroll to the start."),
    Binding::new(Action::Bottom, "BOTtom")
        .on(SCROLLING)
        .keys(&["C-End"])
        .help("Scroll to the end."),
    Binding::new(Action::GoTo, "GOTO")
        .operands("[text]")
        .keys(&["C-p"])
        .help(
            "Go to any data set, member, volume, job, ddname, CICS file, panel or command \
             by a few of its letters, or to a panel by what it shows.",
        ),
    Binding::new(Action::Quit, "QUIT|EXIT|LOGOFF")
        .keys(&["C-q", "C-c"])
        .help("Leave zplex. Staged changes are offered again at the next start."),
    Binding::new(Action::View, "VIEW")
        .operands("name")
        .on(&[List])
        .help("Show a view, by its name or number. A name that is no command works on its own."),
    Binding::new(Action::Sort, "SORT")
        .operands("[column [A|D]]...")
        .on(&[List])
        .help(
            "Sort the whole list by columns, named by heading or key. \
             A click on a heading does the same.",
        ),
    Binding::new(Action::Locate, "Locate")
        .operands("value")
        .on(WITH_ROWS)
        .help("Scroll to where a value falls in the sort column; in Browse, to a line number."),
    Binding::new(Action::Find, "Find")
        .operands("text [NEXT|PREV|FIRST|LAST|ALL] [PREFIX|SUFFIX|WORD]")
        .on(SEARCHABLE)
        .help(
            "Find text. ALL counts the hits and shows excluded rows again. \
             Browse also takes C'Case', X'hex', P'picture' and columns.",
        ),
    Binding::new(Action::Exclude, "EXclude|X")
        .operands("text|ALL")
        .on(&[List])
        .help("Hide the rows that hold the text, or all rows."),
    Binding::new(Action::Only, "Only")
        .operands("text")
        .on(&[List])
        .help("Hide all rows but those that hold the text."),
    Binding::new(Action::Reset, "RESet")
        .on(WITH_ROWS)
        .help("Show hidden rows again, and clear the filter, line commands, messages and ruler."),
    Binding::new(Action::Refresh, "REFresh")
        .on(&[List, Detail, Map])
        .help("Build the panel again. Panels also follow every change by themselves."),
    Binding::new(Action::Save, "SAVE")
        .operands("[file] [TEXT|CSV|JSON] [REPLACE]")
        .on(&[List])
        .help(
            "Write the whole list, as sorted and filtered, to a file. \
             Its ending gives the format.",
        ),
    Binding::new(Action::Hex, "HEX")
        .operands("[ON|OFF]")
        .on(&[Browse])
        .help("Show each record's EBCDIC bytes under it."),
    Binding::new(Action::Columns, "COLS|COLUMNS")
        .operands("[ON|OFF]")
        .on(&[Browse])
        .help("Show the column ruler."),
    Binding::new(Action::Confirm, "CONFIRM")
        .operands("ON|OFF")
        .help("Ask, or do not ask, before a line command deletes something."),
    Binding::new(Action::Theme, "THEME")
        .operands("name")
        .help("Change the colours."),
    Binding::new(Action::Legend, "PFSHOW|FKA")
        .operands("[ON|OFF]")
        .help("Show or hide the legend of function keys."),
    Binding::new(Action::Panel, "PANEL")
        .operands("name")
        .help("Open a panel by its file's name."),
    Binding::new(Action::Form, "FORM")
        .operands("command")
        .help("Open a form with all the operands of a command."),
    Binding::new(Action::Source, "SOURCE")
        .operands("name")
        .help("Show the file that describes a data set."),
    Binding::new(Action::Tour, "TOUR")
        .operands("[name|END]")
        .help("List the tours, play one, or end the one that is playing."),
    Binding::new(Action::Flip, "FLIP")
        .on(&[List])
        .help("Show the hidden rows, and hide the others."),
    Binding::new(Action::Units, "UNITS")
        .operands("[TRACKS|BYTES]")
        .keys(&["C-t"])
        .help("Show the sizes in lists as tracks, or as KB, MB and GB."),
    Binding::new(Action::Preview, "PREVIEW")
        .operands("[ON|OFF]")
        .keys(&["C-o"])
        .help("On a large screen, show or hide the preview of the row under the cursor."),
    Binding::new(Action::Overtype, "OVERTYPE")
        .operands("[ON|OFF]")
        .help(
            "With ON, typing at the start of a field goes over its text as on a 3270. \
             With OFF, it replaces the text.",
        ),
    Binding::new(Action::Keys, "KEYS|KEYLIST").help("List the keys and what they do."),
];

impl Binding {
    const fn new(action: Action, word: &'static str) -> Self {
        Self {
            action,
            word,
            operands: "",
            keys: &[],
            legend: "",
            panels: &[],
            help: "",
        }
    }

    const fn operands(self, operands: &'static str) -> Self {
        Self { operands, ..self }
    }

    const fn on(self, panels: &'static [PanelKind]) -> Self {
        Self { panels, ..self }
    }

    const fn keys(self, keys: &'static [&'static str]) -> Self {
        Self { keys, ..self }
    }

    const fn legend(self, legend: &'static str) -> Self {
        Self { legend, ..self }
    }

    const fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub fn of_word(typed: &str) -> Option<&'static Self> {
        BINDINGS
            .iter()
            .find(|binding| abbreviates(binding.word, typed))
    }

    pub fn of_key(key: Key) -> Option<&'static Self> {
        BINDINGS.iter().find(|binding| binding.has_key(key))
    }

    fn has_key(&self, key: Key) -> bool {
        self.keys.iter().any(|name| Key::named(name) == Some(key))
    }

    pub fn name(&self) -> String {
        in_full(self.word)
    }

    pub fn is_active_on(&self, kind: PanelKind) -> bool {
        self.panels.is_empty() || self.panels.contains(&kind)
    }

    /// Its keys as people write them, such as `F5` and `Ctrl-N`.
    pub fn key_labels(&self) -> Vec<String> {
        self.keys.iter().map(|name| key_label(name)).collect()
    }
}

/// `name` is in the notation of `zplex screen`: `C-` is Ctrl, `S-` is Shift, and `lt` is `<`.
fn key_label(name: &str) -> String {
    match name.split_once('-') {
        Some(("C", letter)) if letter.len() == 1 => format!("Ctrl-{}", letter.to_uppercase()),
        Some(("C", key)) => format!("Ctrl-{key}"),
        Some((_, key)) => format!("Shift-{key}"),
        None if name == "lt" => "<".to_owned(),
        None => name.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_bindings_are_in_the_order_of_the_actions() {
        for binding in BINDINGS {
            assert_eq!(binding.action.binding().word, binding.word);
        }
    }
}
