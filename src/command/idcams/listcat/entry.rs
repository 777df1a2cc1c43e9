//! The lines of one entry, but for the sections that only a component has.

use super::component::ListedComponent;
use super::page::*;
use crate::engine::catalog::listing::{self, ListedType};
use crate::engine::lookup;
use crate::engine::sphere::Sphere;
use crate::model::{
    Attributes, CatalogVolser, Cataloged, Classes, Cluster, ClusterSettings, Date, Dsname, Dsntype,
    Entry, Gdg, History, Keyword, LinkDetails, Migration, Sysplex, Unit,
};

/// The column of an entry's name, counted from 0.
const NAME_COLUMN: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nesting {
    AtMargin,
    /// Under the entry that it belongs to.
    Nested,
}

pub fn entry_lines(
    sysplex: &Sysplex,
    entry: &Entry,
    detail: Detail,
    nesting: Nesting,
) -> Vec<String> {
    let (Some(listed), Some(cataloged)) = (listing::listed_type(sysplex, entry), &entry.catalog)
    else {
        return Vec::new();
    };
    if entry.is_type_unknown() {
        return vec![entry.name.to_string()];
    }
    let mut lister = EntryLister {
        sysplex,
        entry,
        detail,
        page: Page::default(),
    };
    lister.heading(listed, nesting);
    if detail == Detail::Name {
        return lister.page.lines;
    }
    match cataloged {
        _ if listed == ListedType::NonVsam => lister.non_vsam(),
        Cataloged::Cluster(cluster) => lister.cluster(cluster),
        Cataloged::Component(_) | Cataloged::NonVsam(_) => lister.component(),
        Cataloged::Gdg(group) => lister.group(group),
        Cataloged::Path(_, link) => lister.path(link),
        Cataloged::Alias(target, link) => lister.alias(target.as_deref(), link),
    }
    lister.page.lines
}

struct EntryLister<'a> {
    sysplex: &'a Sysplex,
    entry: &'a Entry,
    detail: Detail,
    page: Page,
}

impl EntryLister<'_> {
    fn heading(&mut self, listed: ListedType, nesting: Nesting) {
        let word = match listed {
            ListedType::Gdg => "GDG BASE ".to_owned(),
            other => format!("{other} "),
        };
        let start = if nesting == Nesting::Nested {
            format!("   {word}")
        } else {
            word
        };
        self.page.lines.push(format!(
            "{start:-<width$} {}",
            self.entry.name,
            width = NAME_COLUMN - 1
        ));
        if let Some(catalog) = listing::catalog_of(self.sysplex, self.entry) {
            self.page.section(&format!("IN-CAT --- {catalog}"));
        }
    }

    /// The start of HISTORY. `last_date` is the field after RELEASE.
    fn history(&mut self, history: Option<&History>, last_date: Slot) {
        let created = listing::created(self.entry);
        let owner = history.and_then(|history| history.owner.as_ref());
        let is_owner_known = owner.is_some() || self.are_blanks_known();
        self.page.section("HISTORY");
        self.page.fields([
            if_known("DATASET-OWNER", is_owner_known.then(|| or_null(owner))),
            if_known("CREATION", created.map(Date::dotted)),
        ]);
        self.page.fields([always("RELEASE", 2), last_date]);
    }

    fn are_blanks_known(&self) -> bool {
        listing::are_blanks_known(self.sysplex, self.entry)
    }

    fn expiration(&self, is_known: bool) -> Slot {
        if_known(
            "EXPIRATION",
            is_known.then(|| date_or_zeros(listing::expires(self.entry))),
        )
    }

    fn account(&mut self, history: Option<&History>) {
        let account = history.and_then(|history| history.account.as_ref());
        if account.is_none() && !self.are_blanks_known() {
            return;
        }
        self.page.line(&field_of_width(
            "ACCOUNT-INFO",
            or_null(account),
            DOUBLE_WIDTH,
        ));
    }

    fn sms_data(&mut self, classes: Classes, history: Option<&History>) {
        let backup =
            history.and_then(|history| Some((history.last_backup?, history.last_backup_time)));
        let backup = match backup {
            Some((date, time)) => {
                let digits = time.unwrap_or_default().to_string().replace(':', "");
                Some(format!("{}.{digits:.4}", date.dotted()))
            }
            None => self.are_blanks_known().then(|| "0000.000.0000".to_owned()),
        };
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

    fn encryption(&mut self, key_label: Option<&str>) {
        const WIDTH: usize = 28;
        if key_label.is_none() && !self.are_blanks_known() {
            return;
        }
        self.page.section("ENCRYPTIONDATA");
        self.page.line(&field_of_width(
            "DATA SET ENCRYPTION",
            yes_or_no(key_label.is_some()),
            WIDTH,
        ));
        if let Some(label) = key_label {
            self.page.line(&format!("DATA SET KEY LABEL-----{label}"));
        }
    }

    fn protection(&mut self, history: Option<&History>) {
        let is_indicated = history.is_some_and(|history| history.racf_indicated == Some(true));
        if !is_indicated && !self.are_blanks_known() {
            return;
        }
        let password = field_of_width("PROTECTION-PSWD", "(NULL)", FIELD_WIDTH + 2);
        self.page.section(&in_columns([
            Some(password),
            always("RACF", yes_or_no(is_indicated)),
        ]));
    }

    /// The word under which another entry is named among the associations.
    fn association(&self, name: Dsname) -> (&'static str, Dsname) {
        let entry = self.sysplex.catalog.get(&name);
        match entry.and_then(|entry| listing::listed_type(self.sysplex, entry)) {
            Some(ListedType::UserCatalog) => ("USERCAT", name),
            Some(listed) => (listed.word(), name),
            None => ("NONVSAM", name),
        }
    }

    fn associations(&mut self, names: impl IntoIterator<Item = Dsname>) {
        let aliases = self.sysplex.catalog.aliases_of(self.entry.name);
        let related: Vec<_> = names
            .into_iter()
            .chain(aliases)
            .map(|name| self.association(name))
            .collect();
        self.page.associations(&related);
    }

    /// The base of the group that it is named for, if there is one.
    fn base_of_generation(&self) -> Option<Dsname> {
        let (base, _) = self.entry.name.generation()?;
        matches!(
            self.sysplex.catalog.get(&base)?.catalog,
            Some(Cataloged::Gdg(_))
        )
        .then_some(base)
    }

    fn non_vsam(&mut self) {
        let entry = self.entry;
        let dataset = entry.dataset(None, None).or(entry.datasets.first());
        let unknown = Attributes::default();
        let attributes = dataset.map_or(&unknown, |dataset| &dataset.attributes);
        let history = attributes.history.as_deref();
        let classes = entry
            .cluster()
            .map_or(attributes.classes, |cluster| cluster.classes);
        let has_rolled_off = entry.non_vsam().is_some_and(|non_vsam| non_vsam.rolled_off);
        let base = self.base_of_generation().filter(|_| !has_rolled_off);

        let is_expiry_known = match entry.cluster() {
            Some(migrated) => migrated.is_expiry_known(),
            None => dataset.is_some_and(|dataset| dataset.is_expiry_known()),
        };
        self.history(history, self.expiration(is_expiry_known));
        if classes.storage.is_some() {
            self.account(history);
        }
        if has_rolled_off || base.is_some() {
            self.page.fields([always(
                "STATUS",
                if has_rolled_off {
                    "ROLLED-OFF"
                } else {
                    "ACTIVE"
                },
            )]);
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

    fn non_vsam_volumes(&mut self, candidate_count: u8) {
        self.page.section("VOLUMES");
        let base = self
            .sysplex
            .catalog
            .base_cluster(&self.entry.name)
            .unwrap_or(self.entry);
        if let Some(level) = base.migrated() {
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
        let wants_sequence = self.detail >= Detail::Allocation;
        let sequence = |number: u16| if_known("FSEQN", wants_sequence.then_some(number));
        for pointer in self
            .entry
            .non_vsam()
            .iter()
            .flat_map(|non_vsam| &non_vsam.volumes)
        {
            self.page.fields([
                always("VOLSER", pointer.volser),
                device_type(Some(pointer.device)),
                sequence(pointer.sequence),
            ]);
        }
        for _ in 0..candidate_count {
            self.page.fields([
                always("VOLSER", "*"),
                always("DEVTYPE", in_hex(0)),
                sequence(0),
            ]);
        }
    }

    fn cluster(&mut self, cluster: &Cluster) {
        let history = cluster.history.as_deref();
        let unset = ClusterSettings::default();
        let settings = cluster.settings.as_deref().unwrap_or(&unset);
        let ca_reclaim = if_known("CA-RECLAIM", settings.ca_reclaim.map(yes_or_no));
        self.history(history, self.expiration(cluster.is_expiry_known()));
        if cluster.alternate_index {
            let base = self
                .sysplex
                .catalog
                .base_cluster(&self.entry.name)
                .and_then(Entry::cluster);
            let is_managed = base.is_some_and(|base| base.classes.storage.is_some());
            self.page
                .fields([if_known("SMS MANAGED", is_managed.then_some("(YES)"))]);
            self.page.fields([ca_reclaim]);
        } else {
            if cluster.classes.storage.is_some() {
                self.sms_data(cluster.classes, history);
            }
            self.page.fields([ca_reclaim]);
            if !cluster.is_recovery_unknown {
                self.page.fields([always(
                    "EATTR",
                    or_null(settings.eattr.map(|eattr| format!("({eattr})"))),
                )]);
                self.recovery(cluster, settings);
            }
        }
        self.encryption(settings.key_label.as_deref());
        if self.detail < Detail::All {
            return;
        }
        self.protection(history);
        if let Some(upgrade) = settings.upgrade {
            self.page.section("ATTRIBUTES");
            self.page
                .line(if upgrade { "UPGRADE" } else { "NOUPGRADE" });
        }
        let others = cluster
            .alternate_indexes
            .iter()
            .chain(&cluster.paths)
            .copied();
        self.associations(cluster.components().chain(cluster.base).chain(others));
    }

    /// RLSDATA has columns of its own.
    fn recovery(&mut self, cluster: &Cluster, settings: &ClusterSettings) {
        const NO_TIMESTAMP: &str = "X'0000000000000000'";
        self.page
            .line("BWO STATUS------00000000     BWO TIMESTAMP---00000 00:00:00.0");
        self.page
            .fields([always("BWO", or_null(cluster.bwo.then_some("TYPECICS")))]);
        self.page.section("RLSDATA");
        self.page.line(&format!(
            "{}   {}     {}",
            field_of_width("LOG ", or_null(cluster.log), 26),
            field("RECOVERY REQUIRED ", yes_or_no(cluster.recovery_required)),
            field("FRLOG ", or_null(settings.frlog)),
        ));
        let sphere = Sphere::of(self.sysplex, self.entry.name);
        let is_in_use = settings.rls_in_use == Some(true) || !sphere.rls_sharers().is_empty();
        self.page.line(&format!(
            "{}    {}     {}",
            field_of_width("VSAM QUIESCED ", yes_or_no(cluster.quiesced), 25),
            field("RLS IN USE ", yes_or_no(is_in_use)),
            field_of_width("LOGREPLICATE", yes_or_no(cluster.replicate), 29),
        ));
        self.page.line(&field_of_width(
            "LOGSTREAMID",
            or_null(cluster.log_stream),
            46,
        ));
        self.page.line(&field_of_width(
            "RECOVERY TIMESTAMP LOCAL",
            NO_TIMESTAMP,
            48,
        ));
        self.page
            .line(&field_of_width("RECOVERY TIMESTAMP GMT", NO_TIMESTAMP, 48));
        self.page.line(&field_of_width("DATABASE ", "(NULL)", 32));
    }

    fn component(&mut self) {
        let component = ListedComponent::of(self.sysplex, self.entry);
        let history = component.dataset.attributes.history.as_deref();
        self.history(
            history,
            self.expiration(component.dataset.is_expiry_known()),
        );
        if component.is_managed_data() {
            self.account(history);
        }
        if self.detail == Detail::All {
            self.protection(history);
            self.associations(lookup::parent(self.entry));
        }
        component.add_sections(&mut self.page, self.detail);
    }

    fn group(&mut self, group: &Gdg) {
        let altered = group
            .altered
            .map(Date::dotted)
            .or(group.created.map(|_| date_or_zeros(None)));
        self.history(None, if_known("LAST ALTER", altered));
        if self.detail < Detail::All {
            return;
        }
        let word =
            |value: Option<bool>, on, off| value.map_or("", |is_on| if is_on { on } else { off });
        let words = format!(
            "{:11}{:11}{:11}{:11}{}",
            word(group.scratch, "SCRATCH", "NOSCRATCH"),
            word(group.empty, "EMPTY", "NOEMPTY"),
            word(group.fifo, "FIFO", "LIFO"),
            word(group.purge, "PURGE", "NOPURGE"),
            word(group.extended, "EXTENDED", "NOEXTENDED"),
        );
        self.page.section("ATTRIBUTES");
        self.page
            .fields([if_known("LIMIT", group.limit), Some(format!(" {words}"))]);
        let generations = self.sysplex.catalog.generations(&self.entry.name);
        self.associations(generations.iter().map(|generation| generation.name));
    }

    /// A path names what it leads through, and the components of that and of its base.
    fn path(&mut self, link: &LinkDetails) {
        self.history(None, self.expiration(link.created.is_some()));
        if self.detail < Detail::All {
            return;
        }
        self.protection(None);
        let cluster_of = |name: Option<Dsname>| self.sysplex.catalog.get(&name?)?.cluster();
        let through_name = lookup::parent(self.entry);
        let through = cluster_of(through_name);
        let base = through.and_then(|through| cluster_of(through.base));
        let components = through
            .into_iter()
            .chain(base)
            .flat_map(Cluster::components);
        self.associations(through_name.into_iter().chain(components));
        if let Some(update) = link.update {
            self.page.section("ATTRIBUTES");
            self.page.line(if update { "UPDATE" } else { "NOUPDATE" });
        }
    }

    fn alias(&mut self, target: Option<&Dsname>, link: &LinkDetails) {
        self.page.section("HISTORY");
        self.page.fields([
            always("RELEASE", 2),
            if_known("CREATION", link.created.map(Date::dotted)),
        ]);
        if self.detail == Detail::All && target.is_some() {
            self.associations(target.copied());
        }
    }
}

fn date_or_zeros(date: Option<Date>) -> String {
    date.map_or("0000.000".to_owned(), Date::dotted)
}
