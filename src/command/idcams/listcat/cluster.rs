//! The sections of a cluster or an alternate index, and those that its components start with.

use super::component::ListedComponent;
use super::lister::EntryLister;
use super::page::{Detail, NULL, always, field, field_of_width, if_known, or_null, yes_or_no};
use crate::engine::lookup;
use crate::engine::sphere::Sphere;
use crate::model::{Cluster, ClusterSettings, Entry};

impl EntryLister<'_> {
    pub fn cluster(&mut self, cluster: &Cluster) {
        let history = cluster.history.as_deref();
        let unset = ClusterSettings::default();
        let settings = cluster.settings.as_deref().unwrap_or(&unset);
        let ca_reclaim = if_known("CA-RECLAIM", settings.ca_reclaim.map(yes_or_no));
        self.history(history, self.expiration(cluster.is_expiry_known()));
        if cluster.alternate_index {
            if self.is_base_managed() {
                self.page.fields([always("SMS MANAGED", "(YES)")]);
            }
            self.page.fields([ca_reclaim]);
        } else {
            if cluster.classes.storage.is_some() {
                self.sms_data(cluster.classes, history);
            }
            self.page.fields([ca_reclaim]);
            if !cluster.is_recovery_unknown {
                let eattr = settings.eattr.map(|eattr| format!("({eattr})"));
                self.page.fields([always("EATTR", or_null(eattr))]);
                self.backup_while_open(cluster);
                self.rls_data(cluster, settings);
            }
        }
        self.encryption(settings.key_label.as_deref());
        if self.detail < Detail::All {
            return;
        }
        self.protection(history);
        if let Some(upgrade) = settings.upgrade {
            let word = if upgrade { "UPGRADE" } else { "NOUPGRADE" };
            self.page.section("ATTRIBUTES");
            self.page.line(word);
        }
        let mut related: Vec<_> = cluster.components().collect();
        related.extend(cluster.base);
        related.extend(&cluster.alternate_indexes);
        related.extend(&cluster.paths);
        self.associations(related);
    }

    fn is_base_managed(&self) -> bool {
        let base_entry = self.sysplex.catalog.base_cluster(&self.entry.name);
        let base = base_entry.and_then(Entry::cluster);
        base.is_some_and(|base| base.classes.storage.is_some())
    }

    fn backup_while_open(&mut self, cluster: &Cluster) {
        const NO_BACKUP: &str = "BWO STATUS------00000000     BWO TIMESTAMP---00000 00:00:00.0";
        let kind = if cluster.bwo { "TYPECICS" } else { NULL };
        self.page.line(NO_BACKUP);
        self.page.fields([always("BWO", kind)]);
    }

    /// RLSDATA has columns of its own.
    fn rls_data(&mut self, cluster: &Cluster, settings: &ClusterSettings) {
        const LOG_WIDTH: usize = 26;
        const QUIESCED_WIDTH: usize = 25;
        const REPLICATE_WIDTH: usize = 29;
        const STREAM_WIDTH: usize = 46;
        const TIMESTAMP_WIDTH: usize = 48;
        const DATABASE_WIDTH: usize = 32;
        const NO_TIMESTAMP: &str = "X'0000000000000000'";

        let sphere = Sphere::of(self.sysplex, self.entry.name);
        let is_in_use = settings.rls_in_use == Some(true) || !sphere.rls_sharers().is_empty();
        let page = &mut self.page;
        page.section("RLSDATA");

        let log = field_of_width("LOG ", or_null(cluster.log), LOG_WIDTH);
        let required = field("RECOVERY REQUIRED ", yes_or_no(cluster.recovery_required));
        let frlog = field("FRLOG ", or_null(settings.frlog));
        page.line(&format!("{log}   {required}     {frlog}"));

        let quiesced = field_of_width(
            "VSAM QUIESCED ",
            yes_or_no(cluster.quiesced),
            QUIESCED_WIDTH,
        );
        let in_use = field("RLS IN USE ", yes_or_no(is_in_use));
        let replicate = field_of_width(
            "LOGREPLICATE",
            yes_or_no(cluster.replicate),
            REPLICATE_WIDTH,
        );
        page.line(&format!("{quiesced}    {in_use}     {replicate}"));

        let stream = or_null(cluster.log_stream);
        page.line(&field_of_width("LOGSTREAMID", stream, STREAM_WIDTH));
        for label in ["RECOVERY TIMESTAMP LOCAL", "RECOVERY TIMESTAMP GMT"] {
            page.line(&field_of_width(label, NO_TIMESTAMP, TIMESTAMP_WIDTH));
        }
        page.line(&field_of_width("DATABASE ", NULL, DATABASE_WIDTH));
    }

    pub fn component(&mut self) {
        let component = ListedComponent::of(self.sysplex, self.entry);
        let history = component.dataset.attributes.history.as_deref();
        let expiration = self.expiration(component.dataset.is_expiry_known());
        self.history(history, expiration);
        if component.is_managed_data() {
            self.account(history);
        }
        if self.detail == Detail::All {
            self.protection(history);
            self.associations(lookup::parent(self.entry));
        }
        component.add_sections(&mut self.page, self.detail);
    }
}
