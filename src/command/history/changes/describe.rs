//! How CHANGES speaks of each kind of thing in the model.

use super::facts::Facts;
use crate::command::simulation::fault_words;
use crate::engine::cics::{OpenStatus, RlsAccess};
use crate::engine::faults::Staged;
use crate::model::{
    Cataloged, Cluster, Contents, Dataset, Entry, Fault, File, Job, Member, NameBlock, NonVsam,
    Piece, Records, Region, SharedMap, Shunted, Site, Target, Volume,
};
use crate::wording::{counted, joined};

/// The names of the facts that tell of a data set's space.
pub const TRACKS: &str = "tracks";
pub const EXTENTS: &str = "extents";
pub const MIGRATED: &str = "migrated";

pub trait Describe {
    /// What the column `kind` calls it.
    const KIND: &'static str;

    fn name(&self) -> String;

    /// A short description, for the row that says it is new or gone.
    fn gist(&self) -> String;

    /// What is compared if it exists both before and after.
    fn facts(&self) -> Facts {
        Facts::default()
    }

    /// What is compared if none of those facts differs.
    fn details(&self) -> Facts {
        Facts::default()
    }
}

impl Describe for Site {
    const KIND: &'static str = "Clock";

    fn name(&self) -> String {
        self.name.to_string()
    }

    fn gist(&self) -> String {
        self.today().slashed()
    }

    fn facts(&self) -> Facts {
        let mut facts = Facts::default();
        facts.add("date", self.today().slashed());
        facts.add_other_fields(self, &["today"]);
        facts
    }
}

impl Describe for Fault {
    const KIND: &'static str = "Fault";

    fn name(&self) -> String {
        "FAULT".to_owned()
    }

    fn gist(&self) -> String {
        fault_words(&Staged::Fault(*self))
    }
}

impl Describe for Volume {
    const KIND: &'static str = "Volume";

    fn name(&self) -> String {
        self.volser.to_string()
    }

    fn gist(&self) -> String {
        self.status.to_string()
    }

    fn facts(&self) -> Facts {
        let mut facts = Facts::default();
        facts.add_other_fields(self, &[]);
        facts
    }
}

impl Describe for Entry {
    const KIND: &'static str = "Data set";

    fn name(&self) -> String {
        self.name.to_string()
    }

    fn gist(&self) -> String {
        let volumes = joined(self.residences().map(|(volser, _)| volser));
        format!("{} {volumes}", self.kind()).trim_end().to_owned()
    }

    fn facts(&self) -> Facts {
        let mut facts = Facts::default();
        facts.add_flag("cataloged", self.catalog.is_some());
        facts.add("type", self.kind());
        // Without a non-VSAM catalog entry the defaults stand in, so that both sides have a value.
        add_non_vsam(&mut facts, self.non_vsam().unwrap_or(&NonVsam::default()));
        match self.migrated() {
            Some(level) => facts.add(MIGRATED, level),
            None => facts.add_flag(MIGRATED, false),
        }
        for dataset in &self.datasets {
            add_dataset(&mut facts, dataset);
        }
        match &self.catalog {
            Some(Cataloged::Cluster(cluster)) => add_cluster(&mut facts, cluster),
            Some(Cataloged::Component(component)) => facts.add_other_fields(component, &[]),
            Some(Cataloged::Gdg(gdg)) => facts.add_other_fields(gdg, &[]),
            Some(Cataloged::Path(target, _) | Cataloged::Alias(target, _)) => {
                facts.add_list("relates to", target);
            }
            Some(Cataloged::NonVsam(_)) | None => {}
        }
        facts
    }
}

fn add_non_vsam(facts: &mut Facts, non_vsam: &NonVsam) {
    for pointer in &non_vsam.volumes {
        facts.add("catalog", pointer.volser);
        let device = format!("{:08X}/{}", pointer.device.0, pointer.sequence);
        facts.add("devices", device);
    }
    facts.add_list("DSCB TTR", non_vsam.dscb_ttr.map(hex::encode_upper));
    facts.add_other_fields(non_vsam, &["volumes", "dscb_ttr"]);
}

fn add_dataset(facts: &mut Facts, dataset: &Dataset) {
    let is_on_disk = dataset.migrated.is_none();
    if is_on_disk {
        facts.add_list("volumes", dataset.volumes());
    }
    facts.add_list(TRACKS, dataset.tracks(None));
    match dataset.used_tracks(None) {
        Some(tracks) => facts.add("used tracks", tracks),
        // Use that is known only in pages or as a percentage.
        None => facts.add_other_fields(&dataset.used, &[]),
    }
    for extent in dataset.pieces.iter().filter_map(Piece::extent) {
        facts.add(EXTENTS, format!("{}+{}", extent.start, extent.tracks));
    }
    match &dataset.contents {
        Contents::Members(members) => facts.add("members", members.len()),
        Contents::Records(records) => facts.add("records", summary_of(records)),
        Contents::Unknown => {}
    }
    facts.add_list("created", dataset.created.map(|date| date.slashed()));
    facts.add_list("referenced", dataset.referenced.map(|date| date.slashed()));
    facts.add_list("expires", dataset.expires.map(|date| date.slashed()));
    facts.add_other_fields(&dataset.attributes, &["catalog"]);
    facts.add_list("in catalog", &dataset.attributes.catalog);

    // Members and records are counted above, and would be costly to serialize.
    let without_contents = Dataset {
        contents: Contents::Unknown,
        ..dataset.clone()
    };
    let worded = [
        "attributes",
        "pieces",
        "used",
        "migrated",
        "created",
        "referenced",
        "expires",
        "contents",
    ];
    facts.add_other_fields(&without_contents, &worded);
}

/// The number of records, and a 32-bit checksum that shows a change to their text.
fn summary_of(records: &Records) -> String {
    let text = records.lines().join("\n");
    let hash = twox_hash::XxHash3_64::oneshot(text.as_bytes());
    let checksum = hash & u64::from(u32::MAX);
    format!("{} ({checksum:08X})", counted(records.count(), "record"))
}

fn add_cluster(facts: &mut Facts, cluster: &Cluster) {
    facts.add_flag("quiesced", cluster.quiesced);
    facts.add_flag("to recover", cluster.recovery_required);
    facts.add_list("related", cluster.components());
    facts.add_list("related", &cluster.alternate_indexes);
    facts.add_list("related", &cluster.paths);
    let worded = [
        "quiesced",
        "recovery_required",
        "data",
        "index",
        "alternate_indexes",
        "paths",
        "migrated",
    ];
    facts.add_other_fields(cluster, &worded);
}

impl Describe for Member {
    const KIND: &'static str = "Member";

    fn name(&self) -> String {
        self.name.to_string()
    }

    fn gist(&self) -> String {
        match (&self.alias_of, &self.records) {
            (Some(real), _) => format!("alias of {real}"),
            (None, Some(records)) => counted(records.count(), "record"),
            (None, None) => "member".to_owned(),
        }
    }

    fn facts(&self) -> Facts {
        let mut facts = Facts::default();
        facts.add_list("records", self.records.as_deref().map(summary_of));
        facts.add_other_fields(self, &["records"]);
        facts
    }
}

impl Describe for Job {
    const KIND: &'static str = "Job";

    fn name(&self) -> String {
        self.name.to_string()
    }

    fn gist(&self) -> String {
        self.kind.to_string()
    }

    fn facts(&self) -> Facts {
        let mut facts = Facts::default();
        for dd in &self.dds {
            let name = format!("DD {}", dd.ddname);
            for allocation in &dd.allocations {
                facts.add(&name, allocation.target.name());
                facts.add_list(&name, allocation.status);
            }
        }
        facts.add_other_fields(self, &["dds"]);
        facts
    }

    fn details(&self) -> Facts {
        let mut facts = Facts::default();
        facts.add_list("DD order", self.dds.iter().map(|dd| dd.ddname));
        for dd in &self.dds {
            let name = format!("DD {}", dd.ddname);
            for allocation in &dd.allocations {
                facts.add_list(&name, allocation.normal);
                facts.add_list(&name, allocation.conditional);
                if let Target::Dataset { volume, .. } = allocation.target {
                    facts.add_list(&name, volume);
                }
            }
        }
        facts
    }
}

impl Describe for Region {
    const KIND: &'static str = "Region";

    fn name(&self) -> String {
        self.applid.to_string()
    }

    fn gist(&self) -> String {
        counted(self.files.len(), "file")
    }

    fn facts(&self) -> Facts {
        // Files, name blocks and shunted work have rows of their own.
        let without_parts = Self {
            files: SharedMap::default(),
            blocks: SharedMap::default(),
            ..self.clone()
        };
        let mut facts = Facts::default();
        facts.add_other_fields(&without_parts, &["shunted"]);
        facts
    }
}

impl Describe for File {
    const KIND: &'static str = "CICS file";

    fn name(&self) -> String {
        self.name.to_string()
    }

    fn gist(&self) -> String {
        format!("{} {}", OpenStatus::of(self), self.enablement)
    }

    fn facts(&self) -> Facts {
        let mut facts = Facts::default();
        facts.add("status", self.gist());
        facts.add_list("data set", self.dsname);
        facts.add("mode", RlsAccess::from(self.rls));
        facts.add("recovery", self.recovery.recovery);
        facts.add_list("journal", self.recovery.forward_log);
        facts.add("backup", self.recovery.backup);
        let worded = [
            "open",
            "enablement",
            "closed_by_quiesce",
            "dsname",
            "rls",
            "recovery",
        ];
        facts.add_other_fields(self, &worded);
        facts
    }

    fn details(&self) -> Facts {
        let mut facts = Facts::default();
        facts.add_list("open order", self.open);
        facts.add_flag("by quiesce", self.closed_by_quiesce);
        facts
    }
}

impl Describe for NameBlock {
    const KIND: &'static str = "CICS name";

    fn name(&self) -> String {
        self.dsname.to_string()
    }

    /// The access mode in which it was last opened.
    fn gist(&self) -> String {
        match &self.opened {
            Some(opened) => RlsAccess::from(opened.rls).to_string(),
            None => "never".to_owned(),
        }
    }

    fn facts(&self) -> Facts {
        let mut facts = Facts::default();
        facts.add("opened", self.gist());
        if let Some(recovery) = self.defined_recovery() {
            facts.add("recovery", recovery.recovery);
        }
        facts.add_flag("available", !self.unavailable);
        facts.add_flag("mismatch", self.mismatch_allowed);
        facts.add_other_fields(self, &["opened", "unavailable", "mismatch_allowed"]);
        facts
    }
}

impl Describe for Shunted {
    const KIND: &'static str = "Shunted";

    fn name(&self) -> String {
        self.dsname.to_string()
    }

    fn gist(&self) -> String {
        format!("{:016X} {}", self.uow, self.reason)
    }
}
