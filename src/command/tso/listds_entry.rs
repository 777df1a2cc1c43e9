//! The lines that LISTDS prints for one entry.

use super::history::{self, HISTORY_HEADING, NO_VALUE};
use super::members::member_lines;
use crate::engine::{Actor, DatasetRef, lookup, storage};
use crate::model::{Dataset, Ddname, Dsname, Entry, EntryKind, Keyword, MemberName, Sysplex};

/// What each data set's lines are to hold.
#[derive(Clone, Copy)]
pub struct Listing {
    pub actor: Actor,
    pub status: bool,
    pub history: bool,
    pub members: bool,
    pub label: bool,
}

impl Listing {
    /// `name` is the one that led to the entry, and may be an alias.
    pub fn lines(
        self,
        sysplex: &Sysplex,
        name: Dsname,
        entry: &Entry,
        member: Option<MemberName>,
    ) -> Vec<String> {
        let entry = sysplex.catalog.resolve(&entry.name).unwrap_or(entry);
        let shown = DatasetRef {
            dsname: name,
            member,
            generation: None,
        };
        let mut lines = vec![shown.to_string()];
        let holder = lookup::space_holders(sysplex, entry).first().copied();
        let dataset = holder.and_then(|holder| holder.dataset(None, self.actor.sysres(sysplex)));
        let unknown = Dataset::default();
        let described = dataset.unwrap_or(&unknown);
        match entry.kind() {
            EntryKind::NonVsam | EntryKind::Gdg | EntryKind::Alias => {
                lines.extend(self.non_vsam_lines(sysplex, entry, described));
            }
            _ => lines.extend(self.vsam_lines(sysplex, entry, described)),
        }
        if self.label {
            lines.push("IKJ58505I LABEL INFORMATION NOT AVAILABLE+".to_owned());
        }
        if self.members
            && let Some(library) = dataset
            && library.migrated.is_none()
        {
            lines.extend(member_lines(sysplex, self.actor, &entry.name, library));
        }
        lines
    }

    fn non_vsam_lines(self, sysplex: &Sysplex, entry: &Entry, dataset: &Dataset) -> Vec<String> {
        let attributes = &dataset.attributes;
        let recfm = or_no_value(attributes.recfm);
        let lrecl = or_no_value(attributes.lrecl.filter(|&length| length > 0));
        let blksize = or_no_value(attributes.blksize.filter(|&size| size > 0));
        let dsorg = history::organization(attributes.dsorg);
        let mut heading = "--RECFM-LRECL-BLKSIZE-DSORG".to_owned();
        let mut values = format!("  {recfm:6}{lrecl:6}{blksize:8}{dsorg:6}");
        if self.history {
            heading += HISTORY_HEADING;
            values += &history::columns(sysplex, &entry.name, dataset);
        }
        let mut lines = self.with_status(sysplex, entry, heading, &values);
        lines.push("--VOLUMES--".to_owned());
        lines.extend(volume_lines(sysplex, self.actor, entry, dataset));
        lines
    }

    /// Only a component has volumes of its own.
    fn vsam_lines(self, sysplex: &Sysplex, entry: &Entry, data: &Dataset) -> Vec<String> {
        let mut heading = "--LRECL--DSORG-".to_owned();
        let mut values = format!("  {NO_VALUE:7}{:7}", "VSAM");
        if self.history {
            heading += "-CREATED---EXPIRES";
            values += &history::dates(data);
        }
        let mut lines = self.with_status(sysplex, entry, heading, &values);
        lines.push("--VOLUMES-BLKSIZE".to_owned());
        if entry.kind().has_space() {
            let volumes = volume_lines(sysplex, self.actor, entry, data);
            lines.extend(volumes.iter().map(|line| format!("{line:10}{NO_VALUE}")));
        } else {
            lines.push(format!("{:10}{NO_VALUE}", ""));
        }
        lines
    }

    /// A heading and its values, with the ddname under which the job has the data set or would get it.
    fn with_status(
        self,
        sysplex: &Sysplex,
        entry: &Entry,
        heading: String,
        values: &str,
    ) -> Vec<String> {
        let values = values.trim_end();
        if !self.status {
            return vec![heading, values.to_owned()];
        }
        let ddname = storage::ddname_for(sysplex, self.actor, &entry.name);
        let disposition = self
            .disposition(sysplex, ddname, &entry.name)
            .unwrap_or("KEEP");
        let ddname = or_no_value(ddname);
        let width = heading.len();
        vec![
            format!("{heading}--DDNAME---DISP"),
            format!("{values:width$}  {ddname:9}{disposition}"),
        ]
    }

    /// The normal disposition with which the job has a data set under a ddname.
    fn disposition(
        self,
        sysplex: &Sysplex,
        ddname: Option<Ddname>,
        name: &Dsname,
    ) -> Option<&'static str> {
        let job = self.actor.job_in(sysplex);
        let dd = job.dd(ddname?)?;
        for allocation in &dd.allocations {
            if allocation.dsname() == Some(name)
                && let Some(normal) = allocation.normal
            {
                return Some(normal.word());
            }
        }
        None
    }
}

fn or_no_value(value: Option<impl ToString>) -> String {
    value.map_or(NO_VALUE.to_owned(), |value| value.to_string())
}

/// The volumes that the catalog lists, or else those that the data set is on.
fn volume_lines(sysplex: &Sysplex, actor: Actor, entry: &Entry, dataset: &Dataset) -> Vec<String> {
    if dataset.migrated.is_some() {
        return vec!["  MIGRAT".to_owned()];
    }
    let mut volumes = Vec::new();
    if let Some(non_vsam) = entry.non_vsam() {
        for pointer in &non_vsam.volumes {
            let volser = pointer.volser.direct().or(actor.sysres(sysplex));
            volumes.extend(volser);
        }
    }
    if volumes.is_empty() {
        volumes = dataset.volumes().into_vec();
    }
    if volumes.is_empty() {
        return vec![format!("  {NO_VALUE}")];
    }
    volumes.iter().map(|volser| format!("  {volser}")).collect()
}
