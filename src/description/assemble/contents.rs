//! Joining a data set with the members and records that are kept apart from it, so that no file
//! need be large.

use std::sync::Arc;

use crate::description::draft::Draft;
use crate::description::parsed::{ExtraContents, ParsedFile};
use crate::description::problems::Problems;
use crate::model::{Contents, Dataset, Dsname, Member, MemberName, Records};

/// Why contents do not join. Each message goes on from "the contents of NAME".
#[derive(Debug, thiserror::Error)]
enum JoinError {
    #[error("are both `text` and `records`")]
    TextAndRecords,
    #[error("are both members and records")]
    MembersAndRecords,
    #[error("hold member {0} twice")]
    RepeatedMember(MemberName),
}

/// Moves the files' extra contents to their data sets. The drafts must be in name order.
pub fn attach(files: &mut [ParsedFile], drafts: &mut [Draft], problems: &mut Problems) {
    let mut extras = Vec::new();
    for file in files {
        extras.append(&mut file.extra_contents);
    }
    extras.sort_by_key(|extra| (extra.name, extra.origin));

    for of_one_name in extras.chunk_by(|left, right| left.name == right.name) {
        let name = of_one_name[0].name;
        let mut reporter = problems.at(of_one_name[0].origin);
        let Some(dataset) = first_dataset_named(name, drafts) else {
            let message = format!("data set {name} is not described");
            reporter.error("name", message, "add it to `datasets`");
            continue;
        };
        match join(&dataset.contents, of_one_name) {
            Ok(contents) => dataset.contents = contents,
            Err(error) => {
                let message = format!("the contents of {name} {error}");
                reporter.error("name", message, "remove one of the two");
            }
        }
    }
}

fn first_dataset_named(name: Dsname, drafts: &mut [Draft]) -> Option<&mut Dataset> {
    let start = drafts.partition_point(|draft| draft.name < name);
    drafts[start..]
        .iter_mut()
        .take_while(|draft| draft.name == name)
        .find_map(|draft| draft.dataset.as_mut())
}

fn join(own: &Contents, extras: &[ExtraContents]) -> Result<Contents, JoinError> {
    let mut joiner = Joiner::default();
    joiner.add(own)?;
    for extra in extras {
        joiner.add(&extra.contents)?;
    }
    joiner.finish()
}

/// The contents so far. Each field is `None` until there have been contents of its kind.
#[derive(Default)]
struct Joiner {
    members: Option<Vec<Member>>,
    records: Option<Records>,
}

impl Joiner {
    fn add(&mut self, contents: &Contents) -> Result<(), JoinError> {
        match contents {
            Contents::Unknown => {}
            Contents::Members(more) => {
                let members = self.members.get_or_insert_default();
                members.extend(more.iter().cloned());
            }
            Contents::Records(more) => self.add_records(more)?,
        }
        Ok(())
    }

    fn add_records(&mut self, more: &Records) -> Result<(), JoinError> {
        let Some(records) = &mut self.records else {
            self.records = Some(more.clone());
            return Ok(());
        };
        match (records, more) {
            (Records::Text(text), Records::Text(more)) => text.push_str(more),
            (Records::Ebcdic(records), Records::Ebcdic(more)) => records.extend_from_slice(more),
            _ => return Err(JoinError::TextAndRecords),
        }
        Ok(())
    }

    fn finish(self) -> Result<Contents, JoinError> {
        match (self.members, self.records) {
            (Some(_), Some(_)) => Err(JoinError::MembersAndRecords),
            (Some(members), None) => directory_of(members),
            (None, Some(records)) => Ok(Contents::Records(Arc::new(records))),
            (None, None) => Ok(Contents::Unknown),
        }
    }
}

fn directory_of(mut members: Vec<Member>) -> Result<Contents, JoinError> {
    members.sort_by_key(|member| member.name);
    for pair in members.windows(2) {
        if pair[0].name == pair[1].name {
            return Err(JoinError::RepeatedMember(pair[0].name));
        }
    }
    Ok(Contents::Members(members.into_iter().collect()))
}
