//! Tours: narrated steps with expectations, as YAML. A recording is a tour too.
//!
//! This module knows the format and the checks, and nothing of how a step is run.

mod expect;
mod files;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

pub use expect::{Mismatch, pick};
pub use files::{TourFile, find, in_folder};

use crate::model::{SystemName, UserId};
use crate::session::Session;

const FORMAT: u32 = 1;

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

/// One step. It runs its `command` or types its `keys`, and then puts what `show` names on the screen.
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
    /// Values that the command's JSON reply must have, by path: `vars/SYSREASON`, `rows/#`, `rows/*/name`.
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

    /// The session on which it is played: one without staged changes, and with the logon that it asks for.
    pub fn start(&self, session: &Session) -> Session {
        let Session { shared, logon, .. } = session.at_start();
        Session::logged_on(
            shared.sysplex,
            self.user.unwrap_or(logon.user),
            self.system.unwrap_or(logon.system),
        )
    }
}
