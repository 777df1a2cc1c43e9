//! The file definitions that the commands of a deck leave, group by group.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::hash::BuildHasher;

use foldhash::HashSet;

use super::attribute::default_file;
use super::command::{Command, Resource};
use super::keywords::Verb;
use crate::import::warnings::Warnings;
use crate::model::{Ddname, File};

#[derive(Default)]
pub struct Definitions {
    groups: BTreeMap<Option<String>, Group>,
    /// How many commands were about a file.
    pub file_commands: usize,
    /// A hash of each definition of something other than a file, so that each counts once.
    pub other_resources: HashSet<u64>,
}

type Group = BTreeMap<Ddname, Definition>;

struct Definition {
    file: File,
    line: usize,
}

impl Definitions {
    pub fn apply(&mut self, command: &Command, warnings: &mut Warnings) {
        match command.resource {
            Resource::File(name) => self.apply_to_file(name, command, warnings),
            Resource::Other if command.verb == Verb::Define => {
                let hash = self
                    .other_resources
                    .hasher()
                    .hash_one((&command.subject, &command.group));
                self.other_resources.insert(hash);
            }
            // A DELETE that names no resource deletes its whole group.
            Resource::NotNamed if command.verb == Verb::Delete => {
                self.groups.remove(&command.group);
            }
            Resource::Other | Resource::NotNamed => {}
        }
    }

    fn apply_to_file(&mut self, name: Ddname, command: &Command, warnings: &mut Warnings) {
        self.file_commands += 1;
        let group = self.groups.entry(command.group.clone()).or_default();
        let line = command.first_line;
        match command.verb {
            Verb::Define => {
                let mut file = default_file(name);
                command.apply_to(&mut file);
                group.insert(name, Definition { file, line });
            }
            Verb::Alter => match group.get_mut(&name) {
                Some(definition) => command.apply_to(&mut definition.file),
                None => warnings.warn(format_args!(
                    "line {line}: ALTER of file {name}, which is not defined above, is left out"
                )),
            },
            Verb::Delete => {
                group.remove(&name);
            }
            Verb::Other => {}
        }
    }

    /// One file of each name. As when groups are installed in turn, the last definition stands.
    pub fn into_files(self, warnings: &mut Warnings) -> Vec<File> {
        let groups = self.groups.into_values();
        let mut definitions: Vec<Definition> = groups.flat_map(Group::into_values).collect();
        definitions.sort_by_key(|definition| (definition.file.name, Reverse(definition.line)));

        let mut files = Vec::new();
        for namesakes in definitions.chunk_by(|left, right| left.file.name == right.file.name) {
            // Definitions of one name are sorted from the last line to the first.
            let [last, overridden @ ..] = namesakes else {
                continue;
            };
            for earlier in overridden {
                warnings.warn(conflict(earlier, last));
            }
            files.push(last.file.clone());
        }
        files
    }
}

fn conflict(earlier: &Definition, last: &Definition) -> String {
    format!(
        "conflict: file {} is defined at line {} and, in another group, at line {}; \
         the later is kept",
        last.file.name, earlier.line, last.line
    )
}
