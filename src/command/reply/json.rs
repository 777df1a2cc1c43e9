//! A reply as one line of JSON.

use std::io::{self, Write};

use serde::ser::{Serialize, SerializeMap, Serializer};

use super::content::Reply;
use super::totals::Totals;

impl Reply {
    /// Writes one line of JSON. Rows are streamed, so a list of any length takes no memory.
    pub fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut serializer = serde_json::Serializer::with_formatter(&mut *out, EscapeControls);
        self.serialize(&mut serializer)?;
        writeln!(out)
    }
}

impl Serialize for Reply {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("command", &self.command)?;
        object.serialize_entry("rc", &self.rc)?;
        object.serialize_entry("ok", &self.ok)?;
        if self.syntax_error {
            object.serialize_entry("error", "syntax")?;
        }
        object.serialize_entry("messages", &self.messages)?;
        object.serialize_entry("output", &self.output)?;
        for (key, value) in &self.keys {
            object.serialize_entry(key, value)?;
        }
        if let Some(table) = &self.table {
            object.serialize_entry("rows", table)?;
            object.serialize_entry("totals", &Totals::of(table))?;
        }
        object.end()
    }
}

/// Compact JSON that also escapes DEL and the C1 control characters. JSON allows them unescaped,
/// but a terminal may obey them.
struct EscapeControls;

impl serde_json::ser::Formatter for EscapeControls {
    fn write_string_fragment<W: ?Sized + Write>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        let mut written = 0;
        for (offset, character) in fragment.char_indices() {
            if character.is_control() {
                out.write_all(&fragment.as_bytes()[written..offset])?;
                write!(out, "\\u{:04x}", u32::from(character))?;
                written = offset + character.len_utf8();
            }
        }
        out.write_all(&fragment.as_bytes()[written..])
    }
}
