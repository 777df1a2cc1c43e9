//! Warnings of text that does not suit the data set that gets it.

use super::defaults;
use crate::diagnostic::Diagnostic;
use crate::model::{Attachment, Contents, Dataset, Records};

pub fn warnings(attachment: &Attachment, dataset: &Dataset) -> Vec<Diagnostic> {
    let name = attachment.dsname;
    let mut messages = Vec::new();
    if let Some(lrecl) = dataset.attributes.lrecl.filter(|&length| length > 0)
        && let Some(place) = first_long_line(&dataset.contents, lrecl as usize)
    {
        messages.push(format!(
            "{place} is too long, since {name} has LRECL {lrecl}; all lines are kept whole"
        ));
    }
    let needed = defaults::data_tracks(dataset);
    if let Some(allocated) = dataset.tracks(None).filter(|tracks| tracks.0 > 0)
        && needed > allocated
    {
        messages.push(format!(
            "would fill about {} tracks, but {name} has {}; its space is shown as before",
            needed.0, allocated.0
        ));
    }
    let is_undefined = dataset
        .attributes
        .recfm
        .is_some_and(|recfm| recfm.is_undefined());
    if is_undefined && attachment.described_in.is_none() {
        messages.push(format!(
            "is text, but {name} has RECFM U, as a load library has"
        ));
    }
    let warning = |message| Diagnostic::warning(&attachment.path, message);
    messages.into_iter().map(warning).collect()
}

/// Says where that line is, as in `line 3 of member HELLO`.
fn first_long_line(contents: &Contents, lrecl: usize) -> Option<String> {
    match contents {
        Contents::Unknown => None,
        Contents::Records(records) => Some(format!("line {}", long_line_number(records, lrecl)?)),
        Contents::Members(members) => members.iter().find_map(|member| {
            let number = long_line_number(member.records.as_deref()?, lrecl)?;
            Some(format!("line {number} of member {}", member.name))
        }),
    }
}

fn long_line_number(records: &Records, lrecl: usize) -> Option<usize> {
    // This is quicker than to make the lines.
    if records.longest() <= lrecl {
        return None;
    }
    let lines = records.lines();
    let index = lines.iter().position(|line| line.chars().count() > lrecl)?;
    Some(index + 1)
}
