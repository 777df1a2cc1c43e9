//! SOURCE: the place in a description or a report that a data set comes from.

use std::sync::Arc;

use super::App;
use crate::command::read_dataset_ref;
use crate::command::{Links, Table};
use crate::description::SourceLocation;
use crate::model::{Dsname, Records, Sysplex};
use crate::operands::Value;
use crate::tui::message::Message;
use crate::tui::panels::BrowsePanel;
use crate::{description, text};

/// A report longer than this is named, but not opened.
const LARGEST_REPORT: u64 = 64 << 20;

impl App {
    pub(super) fn show_source(&mut self, name: &str) -> Result<(), String> {
        let typed = read_dataset_ref(&Value::read(name), self.world.session.user().prefix);
        let dsname = typed.map_err(|refusal| refusal.to_string())?.dsname;
        let sysplex = self.world.session.shared.sysplex.clone();
        self.work.start(move |_| {
            let found = description::locate(&sysplex, &dsname)
                .map_or_else(|| in_report(&sysplex, &dsname), Ok);
            let found = found.map(|SourceLocation { path, text, line }| {
                (
                    Table::records(
                        path.display().to_string(),
                        &Arc::new(Records::Text(text)),
                        0,
                    ),
                    line,
                )
            });
            Box::new(move |app: &mut Self| match found {
                Ok((records, line)) => app.open(Box::new(
                    BrowsePanel::new(&app.world, records, Links::default()).at_line(line),
                )),
                Err(reason) => app.fail(
                    None,
                    Message::warning(format!("No source to show: '{dsname}' {reason}")),
                ),
            })
        });
        Ok(())
    }
}

/// The report that gave a name, its text, and the first line on which the name stands as a word; or why there is none.
fn in_report(sysplex: &Sysplex, name: &Dsname) -> Result<SourceLocation, String> {
    let entry = sysplex
        .catalog
        .get(name)
        .ok_or("is in no catalog or VTOC that was loaded")?;
    let path = entry
        .source
        .and_then(|source| sysplex.site.sources.get(usize::from(source.0)))
        .ok_or("was made by a command")?;
    let names_it = |line: &str| {
        line.split([' ', '"'])
            .any(|word| word.eq_ignore_ascii_case(name.as_str()))
    };
    let text = text::read_within(path, LARGEST_REPORT, "").ok();
    let found = text.and_then(|text| Some((text.lines().position(names_it)? + 1, text)));
    found
        .map(|(line, text)| SourceLocation {
            path: path.clone(),
            text,
            line,
        })
        .ok_or_else(|| {
            format!(
                "comes from {}, which cannot be shown as text",
                path.display()
            )
        })
}
