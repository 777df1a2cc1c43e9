//! What a tour's file holds.
//!
//! The doc comments become the descriptions in the JSON Schema, line breaks included. One that is
//! too long for a line is therefore written as an attribute.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::model::{SystemName, UserId};
use crate::session::Session;

/// The one version of the format that there is.
pub const FORMAT: u32 = 1;

/// A demonstration or a regression test, played on the description as it was loaded.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Tour {
    /// The version of this format, which is 1.
    pub format: u32,
    /// What the Tours panel calls it.
    pub title: String,
    /// What it teaches, in a line.
    pub summary: Option<String>,
    /// Who is logged on at the start. Default: as the description says.
    pub user: Option<UserId>,
    /// Where. Default: as the description says.
    pub system: Option<SystemName>,
    pub steps: Vec<Step>,
}

#[doc = "One step. It runs its `command` or types its `keys`, and then puts what `show` names on \
         the screen."]
#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Step {
    /// The narration.
    pub say: Option<String>,
    /// A command, as `zplex run` takes it. Without `expect` it must succeed.
    pub command: Option<String>,
    /// Keys to type into the panels, as `zplex screen` takes them.
    pub keys: Option<String>,
    /// What to type on the command line afterwards: a list command, or a jump such as `=V`.
    pub show: Option<String>,
    /// Text in the rows that the narration speaks of. They are marked, and the first is kept in sight.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub mark: Option<String>,
    #[doc = "Values that the command's JSON reply must have, by path: `vars/SYSREASON`, `rows/#`, \
             `rows/*/name`."]
    #[serde(default, skip_serializing_if = "Map::is_empty")]
    pub expect: Map<String, Value>,
    /// Text that the value at a path must contain.
    #[serde(default, skip_serializing_if = "Map::is_empty")]
    pub contains: Map<String, Value>,
    /// Text that the value at a path must not contain.
    #[serde(default, skip_serializing_if = "Map::is_empty")]
    pub lacks: Map<String, Value>,
    /// Pieces of text that must be on the screen at the end of the step.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub screen: Vec<String>,
}

pub fn schema() -> schemars::Schema {
    schemars::schema_for!(Tour)
}

impl Tour {
    pub fn new(title: String) -> Self {
        Self {
            format: FORMAT,
            title,
            summary: None,
            user: None,
            system: None,
            steps: Vec::new(),
        }
    }

    /// The session on which it is played: one without staged changes, and with the logon that it
    /// asks for.
    pub fn start(&self, session: &Session) -> Session {
        let Session { shared, logon, .. } = session.at_start();
        let user = self.user.unwrap_or(logon.user);
        let system = self.system.unwrap_or(logon.system);
        session.anew(shared.sysplex, user, system)
    }
}

impl Step {
    /// Whether it asks anything of a command's reply.
    pub(super) fn expects_reply(&self) -> bool {
        !self.expect.is_empty() || !self.contains.is_empty() || !self.lacks.is_empty()
    }
}
