//! The entries that a listing names only under the ASSOCIATIONS of others.

use foldhash::HashMap;

use super::heading::EntryType;
use crate::import::error::ReadError;
use crate::import::limits::{Limit, LimitError};
use crate::import::report::{Report, counted};
use crate::model::{Cataloged, Cluster, Dataset, Dsname, Entry, EntryKind, Gdg, NonVsam};

/// One line of an entry's ASSOCIATIONS.
#[derive(Clone, Copy)]
pub struct Association {
    pub kind: EntryKind,
    pub name: Dsname,
}

/// What the associations so far say of a name.
#[derive(Clone, Copy)]
struct Mention {
    kind: EntryKind,
    /// The entry that it belongs to, or stands for.
    owner: Option<Dsname>,
}

#[derive(Default)]
pub struct Mentions(HashMap<Dsname, Mention>);

impl Mentions {
    /// Notes an association of the entry that has a type and a name.
    pub fn add(
        &mut self,
        own_type: EntryType,
        own_name: Dsname,
        association: Association,
    ) -> Result<(), LimitError> {
        use EntryKind::{Alias, AlternateIndex, Data, Index, Path};
        let owner = match (own_type, association.kind) {
            // An alias may outlive its target, and so proves nothing of that.
            (EntryType::Alias, _) => return Ok(()),
            // A path names the components of its base too, without saying which is whose.
            (EntryType::Path, Data | Index) => None,
            (_, Data | Index | Path | Alias) | (EntryType::Cluster, AlternateIndex) => {
                Some(own_name)
            }
            _ => None,
        };
        let kind = association.kind;
        let mention = self
            .0
            .entry(association.name)
            .or_insert(Mention { kind, owner });
        mention.owner = mention.owner.or(owner);
        Limit::Entries.check(self.0.len())
    }

    /// Gives the report an entry for each name that it has none for.
    pub fn add_unlisted_to(mut self, report: &mut Report) -> Result<(), ReadError> {
        for entry in &report.entries {
            self.0.remove(&entry.name);
        }
        if !self.0.is_empty() {
            let entries = counted(self.0.len(), "entry", "entries");
            report
                .remarks
                .push(format!("{entries} only from associations"));
        }
        for (name, mention) in self.0 {
            report.add_entry(mention.into_entry(name))?;
        }
        Ok(())
    }
}

impl Mention {
    fn into_entry(self, name: Dsname) -> Entry {
        let Self { kind, owner } = self;
        let catalog = match kind {
            EntryKind::NonVsam => Cataloged::NonVsam(NonVsam::default()),
            EntryKind::Cluster | EntryKind::AlternateIndex => {
                Cataloged::Cluster(Box::new(Cluster {
                    alternate_index: kind == EntryKind::AlternateIndex,
                    base: owner,
                    ..Cluster::unknown()
                }))
            }
            EntryKind::Data | EntryKind::Index => {
                Cataloged::component(kind == EntryKind::Index, owner)
            }
            EntryKind::Path => Cataloged::path(owner),
            EntryKind::Alias => Cataloged::alias(owner),
            EntryKind::Gdg => Cataloged::Gdg(Gdg::default()),
        };
        Entry::new(name, Some(catalog), kind.has_space().then(Dataset::default))
    }
}
