//! Members and records that are kept apart from their data set, so that no file need be large.

use std::sync::Arc;

use super::draft::Draft;
use super::problem::{Origin, Problems};
use crate::model::{Contents, Dsname, Member, Records};

/// One record of the list `contents`.
pub struct Supplement {
    pub origin: Origin,
    pub name: Dsname,
    pub contents: Contents,
}

/// Adds each supplement to its data set. The drafts must be in name order.
pub fn attach(mut supplements: Vec<Supplement>, drafts: &mut [Draft], problems: &mut Problems) {
    supplements.sort_by_key(|supplement| (supplement.name, supplement.origin));
    for group in supplements.chunk_by(|a, b| a.name == b.name) {
        let (name, mut notes) = (group[0].name, problems.at(group[0].origin));
        let start = drafts.partition_point(|draft| draft.name < name);
        let mut namesakes = drafts[start..]
            .iter_mut()
            .take_while(|draft| draft.name == name);
        let Some(dataset) = namesakes.find_map(|draft| draft.dataset.as_mut()) else {
            notes.error(
                "name",
                format!("data set {name} is not described"),
                "add it to `datasets`",
            );
            continue;
        };
        let parts = [&dataset.contents]
            .into_iter()
            .chain(group.iter().map(|supplement| &supplement.contents));
        match join(parts) {
            Ok(contents) => dataset.contents = contents,
            Err(fault) => notes.error(
                "name",
                format!("the contents of {name} {fault}"),
                "remove one of the two",
            ),
        }
    }
}

fn join<'a>(parts: impl Iterator<Item = &'a Contents>) -> Result<Contents, String> {
    let (mut members, mut records): (Option<Vec<Member>>, Option<Records>) = (None, None);
    for part in parts {
        match part {
            Contents::Unknown => {}
            Contents::Members(more) => members.get_or_insert_default().extend(more.iter().cloned()),
            Contents::Records(more) => match (&mut records, &**more) {
                (None, first) => records = Some(first.clone()),
                (Some(Records::Text(text)), Records::Text(more)) => text.push_str(more),
                (Some(Records::Ebcdic(raw)), Records::Ebcdic(more)) => raw.extend_from_slice(more),
                _ => return Err("are both `text` and `records`".into()),
            },
        }
    }
    match (members, records) {
        (Some(_), Some(_)) => Err("are both members and records".into()),
        (Some(mut members), None) => {
            members.sort_by_key(|member| member.name);
            match members.windows(2).find(|pair| pair[0].name == pair[1].name) {
                Some(pair) => Err(format!("hold member {} twice", pair[0].name)),
                None => Ok(Contents::Members(members.into_iter().collect())),
            }
        }
        (None, records) => Ok(records.map_or(Contents::Unknown, |records| {
            Contents::Records(Arc::new(records))
        })),
    }
}
