//! ISPF's two-level messages.

use super::display::canvas::MARGIN;
use super::display::theme::Role;
use super::error::PanelError;
use crate::command::Reply;
use crate::tui::width::cells;

/// The most characters of a short message that has a long one behind it.
const SHORT_LENGTH: usize = 26;
/// The most characters of a short message that is all there is to say.
const SHORT_LENGTH_ALONE: usize = 32;

#[derive(Debug, Clone)]
pub struct Message {
    /// Shown at the top right.
    pub short: String,
    /// The paragraphs of the long message.
    pub long: Vec<String>,
    pub role: Role,
    pub expansion: Expansion,
}

/// How much of the long message is shown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Expansion {
    /// As much as fits at the foot.
    Collapsed,
    /// All of it, in a window if the foot cannot hold it.
    Expanded,
    /// All of it, always in a window, since F1 must be seen to do something.
    Requested,
}

impl Message {
    fn new(role: Role, short: &str, long: &str) -> Self {
        Self {
            short: short.to_owned(),
            long: vec![capitalised(long)],
            role,
            expansion: Expansion::Collapsed,
        }
    }

    pub fn info(short: &str, long: &str) -> Self {
        Self::new(Role::Good, short, long)
    }

    pub fn warning(short: &str, long: &str) -> Self {
        Self::new(Role::Warning, short, long)
    }

    /// A long message without a short one, which is shown in full at once.
    pub fn long_only(role: Role, text: String) -> Self {
        Self {
            short: String::new(),
            long: vec![text],
            role,
            expansion: Expansion::Expanded,
        }
    }

    /// A message in one part: a short one if it fits the corner, and otherwise a long one.
    pub fn in_one_part(role: Role, text: &str) -> Self {
        if cells(text) > SHORT_LENGTH_ALONE {
            return Self::long_only(role, text.to_owned());
        }
        Self {
            short: text.to_owned(),
            long: Vec::new(),
            role,
            expansion: Expansion::Collapsed,
        }
    }

    /// Lays out text from a panel file, which may be written as `Short: long`.
    pub fn from_text(role: Role, text: &str) -> Self {
        match text.split_once(": ") {
            Some((short, long)) if is_short_message(short) => Self::new(role, short, long),
            _ => Self::in_one_part(role, text),
        }
    }

    /// The `note` of an option or a line command.
    pub fn of_note(note: &str) -> Self {
        Self::from_text(Role::Good, note)
    }

    /// The outcome of a command whose reply needs no panel.
    pub fn of_reply(reply: &Reply) -> Self {
        let role = if reply.ok { Role::Good } else { Role::Error };
        if let Some(headline) = &reply.headline
            && reply.messages.len() == 1
        {
            return Self::new(role, headline.short, &headline.long);
        }
        let long = explanation(reply);
        let expansion = if long.is_empty() {
            Expansion::Collapsed
        } else {
            Expansion::Expanded
        };
        Self {
            short: verdict(reply),
            long,
            role,
            expansion,
        }
    }

    /// What a list says beside its rows, if anything.
    pub fn of_list(reply: &Reply) -> Option<Self> {
        // The headline, if there is one, is the first message in two parts.
        let (_, others) = reply.messages.split_first()?;
        let Some(headline) = &reply.headline else {
            return Some(Self::in_one_part(Role::Warning, &reply.messages.join(" ")));
        };
        let mut message = Self::warning(headline.short, &headline.long);
        message.long.extend_from_slice(others);
        Some(message)
    }

    /// What zplex has to say of a reply whose output is on show, if anything.
    pub fn beside_output(reply: &Reply) -> Option<Self> {
        if reply.rc == 0 && reply.explanations.is_empty() {
            return None;
        }
        let (role, short) = match reply.rc {
            0 => (Role::Good, String::new()),
            rc if reply.ok => (Role::Warning, format!("RC={rc}")),
            _ => (Role::Error, verdict(reply)),
        };
        Some(Self {
            short,
            long: reply
                .explanations
                .iter()
                .map(|text| capitalised(text))
                .collect(),
            role,
            expansion: Expansion::Collapsed,
        })
    }

    /// Whether it takes a window on a screen of this width.
    pub fn needs_window(&self, width: usize) -> bool {
        match self.expansion {
            Expansion::Collapsed => false,
            Expansion::Expanded => !self.fits_at_foot(width),
            Expansion::Requested => true,
        }
    }

    fn fits_at_foot(&self, width: usize) -> bool {
        match &self.long[..] {
            [only] => cells(only) + 2 * MARGIN <= width,
            _ => false,
        }
    }

    /// Whether F1 has more to show.
    pub fn has_more(&self) -> bool {
        self.expansion == Expansion::Collapsed && !self.long.is_empty()
    }
}

impl From<PanelError> for Message {
    fn from(error: PanelError) -> Self {
        match error.summary {
            Some(summary) => Self::new(Role::Error, summary, &error.detail),
            None => Self::in_one_part(Role::Error, &error.detail),
        }
    }
}

/// Whether the text before a colon can be a short message. It must fit, and must not be all in
/// capitals: such text is one of the system's own messages, which are never divided.
fn is_short_message(text: &str) -> bool {
    cells(text) <= SHORT_LENGTH && text.contains(char::is_lowercase)
}

/// The text with a capital in front, unless it starts with a name.
fn capitalised(text: &str) -> String {
    let first_word = text.split([' ', ',']).next().unwrap_or_default();
    let is_plain_word = first_word.bytes().all(|byte| byte.is_ascii_lowercase());
    if is_plain_word && first_word != "zplex" {
        crate::wording::sentence(&text)
    } else {
        text.to_owned()
    }
}

fn verdict(reply: &Reply) -> String {
    if reply.syntax_error {
        "Invalid command".to_owned()
    } else if reply.ok {
        "Done".to_owned()
    } else {
        format!("Failed, RC={}", reply.rc)
    }
}

/// A reply's messages, and then what its codes mean if it failed or has no message.
fn explanation(reply: &Reply) -> Vec<String> {
    let mut paragraphs = reply.messages.clone();
    if reply.ok && !paragraphs.is_empty() {
        return paragraphs;
    }
    for code in &reply.codes {
        if !code.meaning.is_empty() {
            paragraphs.push(format!("{} ({} = {})", code.meaning, code.name, code.value));
        }
    }
    paragraphs
}
