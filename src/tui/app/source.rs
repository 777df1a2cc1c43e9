//! SOURCE: the place in a description or a report that a data set comes from.

use std::path::PathBuf;

use super::state::App;
use crate::command::{Links, Table, read_dataset_ref};
use crate::description::SourceLocation;
use crate::model::{Dsname, Records, Sysplex};
use crate::operands::Value;
use crate::tui::error::PanelError;
use crate::tui::message::Message;
use crate::tui::panels::BrowsePanel;
use crate::{description, text};

/// A report longer than this is named, but not opened.
const MAX_REPORT_BYTES: u64 = 64 * 1024 * 1024;
/// The record length for a file, whose lines are shown as they are.
const NO_PADDING: usize = 0;

#[derive(Debug, thiserror::Error)]
enum NoSourceError {
    #[error("is in no catalog or VTOC that was loaded")]
    NotFound,
    #[error("was made by a command")]
    Staged,
    #[error("comes from {}, which cannot be shown as text", .0.display())]
    NotText(PathBuf),
    #[error("comes from {}, which --library names", .0.display())]
    Attached(PathBuf),
}

impl App {
    pub(super) fn show_source(&mut self, name: &Value) -> Result<(), PanelError> {
        let prefix = self.session().user().prefix;
        let dataset = read_dataset_ref(name, prefix).map_err(PanelError::other)?;
        let dsname = dataset.dsname;
        let sysplex = self.session().sysplex().clone();
        self.work.start(move |_| {
            let found = find_source(&sysplex, dsname);
            Box::new(move |app: &mut Self| match found {
                Ok(location) => app.browse_source(location),
                Err(error) => {
                    let detail = format!("'{dsname}' {error}");
                    app.fail(Message::warning("No source to show", &detail));
                }
            })
        });
        Ok(())
    }

    fn browse_source(&mut self, location: SourceLocation) {
        let title = location.path.display().to_string();
        let records = Table::records(title, &Records::Text(location.text), NO_PADDING);
        let panel = BrowsePanel::new(records, Links::default(), &self.shared);
        self.open(Box::new(panel.at_line(location.line)));
    }
}

/// The data set's place in a description, or else the first line of its report that names it.
fn find_source(sysplex: &Sysplex, dsname: Dsname) -> Result<SourceLocation, NoSourceError> {
    let Some(entry) = sysplex.catalog.get(&dsname) else {
        return Err(NoSourceError::NotFound);
    };
    let attachments = &sysplex.site.attachments;
    let Some(source) = entry.source else {
        let attachment = attachments
            .iter()
            .find(|attachment| attachment.dsname == dsname);
        return Err(attachment.map_or(NoSourceError::Staged, |attachment| {
            NoSourceError::Attached(attachment.path.clone())
        }));
    };
    let Some(path) = sysplex.site.sources.get(usize::from(source.0)).cloned() else {
        return Err(NoSourceError::Staged);
    };
    // To open a pipe again would wait for more to come through it.
    if path.exists() && !path.is_file() {
        return Err(NoSourceError::NotText(path));
    }
    if let Some(location) = description::locate(sysplex, &dsname) {
        return Ok(location);
    }
    // The diagnostic is dropped, so it needs no remedy.
    let Ok(text) = text::read_within(&path, MAX_REPORT_BYTES, "") else {
        return Err(NoSourceError::NotText(path));
    };
    let Some(index) = text.lines().position(|line| has_name(line, dsname)) else {
        return Err(NoSourceError::NotText(path));
    };
    let line = index + 1;
    Ok(SourceLocation { path, text, line })
}

/// Whether a name stands as a word in a line of a report.
fn has_name(line: &str, dsname: Dsname) -> bool {
    let mut words = line.split([' ', '"']);
    words.any(|word| word.eq_ignore_ascii_case(dsname.as_str()))
}
