//! The sections that entries of several types have.

use super::page::{
    DOUBLE_WIDTH, Detail, NO_DATE, NULL, Page, SECTION_FIELD_WIDTH, Slot, always, field_of_width,
    if_known, in_columns, or_null, yes_or_no,
};
use crate::engine::catalog::listing::{self, ListedType};
use crate::model::{Classes, Date, Dsname, Entry, History, Keyword, Sysplex};

/// The RELEASE of every entry.
pub const RELEASE: u8 = 2;

pub struct EntryLister<'a> {
    pub sysplex: &'a Sysplex,
    pub entry: &'a Entry,
    pub detail: Detail,
    /// Whether a field that the entry lacks is known to be empty.
    pub are_blanks_known: bool,
    pub page: Page,
}

impl EntryLister<'_> {
    /// The start of HISTORY. `last_date` is the field after RELEASE.
    pub fn history(&mut self, history: Option<&History>, last_date: Slot) {
        let created = listing::created(self.entry);
        let owner = history.and_then(|history| history.owner.as_ref());
        let owner_field = if owner.is_some() || self.are_blanks_known {
            always("DATASET-OWNER", or_null(owner))
        } else {
            None
        };
        self.page.section("HISTORY");
        self.page
            .fields([owner_field, if_known("CREATION", created.map(Date::dotted))]);
        self.page.fields([always("RELEASE", RELEASE), last_date]);
    }

    pub fn expiration(&self, is_known: bool) -> Slot {
        if !is_known {
            return None;
        }
        match listing::expires(self.entry) {
            Some(date) => always("EXPIRATION", date.dotted()),
            None => always("EXPIRATION", NO_DATE),
        }
    }

    pub fn account(&mut self, history: Option<&History>) {
        let account = history.and_then(|history| history.account.as_ref());
        if account.is_none() && !self.are_blanks_known {
            return;
        }
        let line = field_of_width("ACCOUNT-INFO", or_null(account), DOUBLE_WIDTH);
        self.page.line(&line);
    }

    pub fn sms_data(&mut self, classes: Classes, history: Option<&History>) {
        let mut backup = history.and_then(last_backup);
        if backup.is_none() && self.are_blanks_known {
            backup = Some("0000.000.0000".to_owned());
        }
        self.page.section("SMSDATA");
        self.page.fields([
            always("STORAGECLASS ", or_null(classes.storage)),
            always("MANAGEMENTCLASS", or_null(classes.management)),
        ]);
        self.page.fields([
            always("DATACLASS ", or_null(classes.data)),
            if_known("LBACKUP ", backup),
        ]);
    }

    pub fn encryption(&mut self, key_label: Option<&str>) {
        const WIDTH: usize = 28;
        if key_label.is_none() && !self.are_blanks_known {
            return;
        }
        let is_encrypted = key_label.is_some();
        let line = field_of_width("DATA SET ENCRYPTION", yes_or_no(is_encrypted), WIDTH);
        self.page.section("ENCRYPTIONDATA");
        self.page.line(&line);
        if let Some(label) = key_label {
            self.page.line(&format!("DATA SET KEY LABEL-----{label}"));
        }
    }

    pub fn protection(&mut self, history: Option<&History>) {
        let is_indicated = history.is_some_and(|history| history.racf_indicated == Some(true));
        if !is_indicated && !self.are_blanks_known {
            return;
        }
        let password = field_of_width("PROTECTION-PSWD", NULL, SECTION_FIELD_WIDTH);
        let racf = always("RACF", yes_or_no(is_indicated));
        self.page.section(&in_columns([Some(password), racf]));
    }

    /// Lists the given names, and then the entry's aliases.
    pub fn associations(&mut self, names: impl IntoIterator<Item = Dsname>) {
        let aliases = self.sysplex.catalog.aliases_of(self.entry.name);
        let mut related = Vec::new();
        for name in names.into_iter().chain(aliases) {
            related.push((self.association_word(name), name));
        }
        self.page.associations(&related);
    }

    /// The word under which another entry is named among the associations.
    fn association_word(&self, name: Dsname) -> &'static str {
        let entry = self.sysplex.catalog.get(&name);
        match entry.and_then(|entry| listing::listed_type(self.sysplex, entry)) {
            Some(ListedType::UserCatalog) => "USERCAT",
            Some(listed) => listed.word(),
            None => "NONVSAM",
        }
    }
}

/// The date of the last backup, with its hours and minutes.
fn last_backup(history: &History) -> Option<String> {
    let date = history.last_backup?.dotted();
    let time = history.last_backup_time.unwrap_or_default();
    let digits = time.to_string().replace(':', "");
    Some(format!("{date}.{digits:.4}"))
}
