//! The sections of an entry that is listed as NONVSAM, which a migrated cluster is too.

use super::lister::EntryLister;
use super::page::{Detail, Slot, always, device_type, in_hex};
use crate::model::{Attributes, CatalogVolser, Cataloged, Dsname, Dsntype, Migration, Unit};

impl EntryLister<'_> {
    pub fn non_vsam(&mut self) {
        let entry = self.entry;
        let dataset = entry.dataset(None, None).or(entry.datasets.first());
        let unknown = Attributes::default();
        let attributes = dataset.map_or(&unknown, |dataset| &dataset.attributes);
        let history = attributes.history.as_deref();
        let classes = match entry.cluster() {
            Some(migrated) => migrated.classes,
            None => attributes.classes,
        };
        let is_expiry_known = match entry.cluster() {
            Some(migrated) => migrated.is_expiry_known(),
            None => dataset.is_some_and(|dataset| dataset.is_expiry_known()),
        };
        let has_rolled_off = entry.non_vsam().is_some_and(|non_vsam| non_vsam.rolled_off);
        let base = if has_rolled_off {
            None
        } else {
            self.base_of_generation()
        };

        self.history(history, self.expiration(is_expiry_known));
        if classes.storage.is_some() {
            self.account(history);
        }
        if has_rolled_off {
            self.page.fields([always("STATUS", "ROLLED-OFF")]);
        } else if base.is_some() {
            self.page.fields([always("STATUS", "ACTIVE")]);
        }
        if attributes.is_pdse() {
            self.page.fields([always("DSNTYPE", Dsntype::Library)]);
        }
        if classes.storage.is_some() {
            self.sms_data(classes, history);
        }
        self.encryption(attributes.key_label.as_deref());
        if self.detail >= Detail::Volume {
            self.non_vsam_volumes(attributes.candidate_count);
        }
        if self.detail == Detail::All {
            self.associations(base);
            self.page.section("ATTRIBUTES");
            if attributes.dsntype == Some(Dsntype::Extended) {
                self.page.line("EXTENDED");
            }
        }
    }

    /// The base of the group that it is named for, if there is one.
    fn base_of_generation(&self) -> Option<Dsname> {
        let (base, _) = self.entry.name.generation()?;
        let base_entry = self.sysplex.catalog.get(&base)?;
        match base_entry.catalog {
            Some(Cataloged::Gdg(_)) => Some(base),
            _ => None,
        }
    }

    fn non_vsam_volumes(&mut self, candidate_count: u8) {
        self.page.section("VOLUMES");
        let base = self.sysplex.catalog.base_cluster(&self.entry.name);
        if let Some(level) = base.unwrap_or(self.entry).migrated() {
            let unit = match level {
                Migration::Level1 => Some(Unit::D3390),
                Migration::Level2 => Some(Unit::T3490),
                Migration::Unknown => None,
            };
            self.page.fields([
                always("VOLSER", CatalogVolser::MIGRATED),
                device_type(unit.map(Unit::code)),
            ]);
            return;
        }
        if let Some(non_vsam) = self.entry.non_vsam() {
            for pointer in &non_vsam.volumes {
                self.page.fields([
                    always("VOLSER", pointer.volser),
                    device_type(Some(pointer.device)),
                    self.file_sequence(pointer.sequence),
                ]);
            }
        }
        for _ in 0..candidate_count {
            self.page.fields([
                always("VOLSER", "*"),
                always("DEVTYPE", in_hex(0)),
                self.file_sequence(0),
            ]);
        }
    }

    fn file_sequence(&self, number: u16) -> Slot {
        if self.detail < Detail::Allocation {
            return None;
        }
        always("FSEQN", number)
    }
}
