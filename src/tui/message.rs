//! ISPF's two-level messages.

use super::theme::Role;
use crate::command::Reply;

/// The most that a short message holds.
const SHORT: usize = 26;

#[derive(Debug, Clone)]
pub struct Message {
    /// Shown at the top right.
    pub short: String,
    /// Its first line shows at the foot, and all of it in a window once `expanded`.
    pub long: Vec<String>,
    pub role: Role,
    pub expanded: bool,
    /// Whether F1 expanded it, which must be seen to do something.
    pub asked_for: bool,
}

/// The text with a capital in front, unless it starts with a name.
fn capitalised(text: &str) -> String {
    let first = text.split([' ', ',']).next().unwrap_or_default();
    let is_word = first != "zplex" && first.bytes().all(|byte| byte.is_ascii_lowercase());
    text.chars()
        .enumerate()
        .map(|(at, letter)| {
            if at == 0 && is_word {
                letter.to_ascii_uppercase()
            } else {
                letter
            }
        })
        .collect()
}

impl Message {
    /// Reads `Short: the long message`. Text without a short part is a long message, shown at once.
    fn new(text: &str, role: Role) -> Self {
        let is_short =
            |short: &str| short.chars().count() <= SHORT && short.contains(char::is_lowercase);
        match text.split_once(": ").filter(|(short, _)| is_short(short)) {
            Some((short, long)) => Self {
                short: short.to_owned(),
                long: vec![capitalised(long)],
                role,
                expanded: false,
                asked_for: false,
            },
            None if text.chars().count() <= SHORT + 6 => Self {
                short: text.to_owned(),
                long: Vec::new(),
                role,
                expanded: false,
                asked_for: false,
            },
            None => Self {
                short: String::new(),
                long: vec![text.to_owned()],
                role,
                expanded: true,
                asked_for: false,
            },
        }
    }

    pub fn info(text: impl AsRef<str>) -> Self {
        Self::new(text.as_ref(), Role::Good)
    }

    pub fn warning(text: impl AsRef<str>) -> Self {
        Self::new(text.as_ref(), Role::Warning)
    }

    pub fn error(text: impl AsRef<str>) -> Self {
        Self::new(text.as_ref(), Role::Error)
    }

    /// The outcome of a command whose reply needs no panel.
    pub fn of_reply(reply: &Reply) -> Self {
        let role = if reply.ok { Role::Good } else { Role::Error };
        let short = match (reply.syntax_error, reply.ok) {
            (true, _) => "Invalid command".to_owned(),
            (_, true) => "Done".to_owned(),
            _ => format!("Failed, RC={}", reply.rc),
        };
        match &reply.messages[..] {
            [only]
                if reply.codes.is_empty()
                    && !Self::new(only, role).short.is_empty()
                    && only.contains(": ") =>
            {
                Self::new(only, role)
            }
            messages => {
                let telling = reply
                    .codes
                    .iter()
                    .filter(|code| !code.meaning.is_empty() && (!reply.ok || messages.is_empty()));
                let codes = telling
                    .map(|code| format!("{} ({} = {})", code.meaning, code.name, code.value));
                let long: Vec<String> = messages.iter().cloned().chain(codes).collect();
                Self {
                    short,
                    expanded: !long.is_empty(),
                    long,
                    role,
                    asked_for: false,
                }
            }
        }
    }

    /// Whether it is being shown in full, and the foot of a screen this wide cannot hold it.
    pub fn needs_window(&self, width: usize) -> bool {
        self.expanded
            && !matches!(&self.long[..], [only] if only.chars().count() + 2 <= width && !self.asked_for)
    }

    /// Whether F1 has more to show.
    pub fn has_more(&self) -> bool {
        !self.expanded && !self.long.is_empty()
    }
}
