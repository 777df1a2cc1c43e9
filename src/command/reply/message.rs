//! A message of a reply, and who says it.

/// A plain string becomes one of zplex's own explanations.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Message {
    pub(super) text: String,
    /// The start of the text that a real system shows to the user. The rest is zplex's own.
    pub(super) for_user: Option<String>,
    /// Whether a real system writes it on the console.
    pub(super) is_for_operator: bool,
}

impl Message {
    /// What the system says to the user.
    pub fn system(text: impl Into<String>) -> Self {
        Self::explained(text, "")
    }

    /// What the system says to the user, with words of zplex's own on the same line.
    pub fn explained(system: impl Into<String>, explanation: &str) -> Self {
        let system = system.into();
        Self {
            text: format!("{system}{explanation}"),
            for_user: Some(system),
            is_for_operator: false,
        }
    }

    /// What the system says both to the user and on the console.
    pub fn broadcast(text: impl Into<String>) -> Self {
        Self {
            is_for_operator: true,
            ..Self::system(text)
        }
    }

    /// What the system says only on the console.
    pub fn console(text: impl Into<String>) -> Self {
        Self {
            is_for_operator: true,
            ..Self::from(text.into())
        }
    }

    pub fn text(&self) -> &str {
        &self.text
    }
}

impl From<String> for Message {
    fn from(text: String) -> Self {
        Self {
            text,
            for_user: None,
            is_for_operator: false,
        }
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}
