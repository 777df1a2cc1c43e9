//! What a row of a data set list knows: the catalog entry, and the DSCB if that can be read.

use std::iter::Sum;

use smallvec::{SmallVec, smallvec};

use super::fact::Fact;
use super::viewpoint::Viewpoint;
use crate::engine::lookup;
use crate::model::{
    CatalogVolser, Cataloged, Classes, Cluster, Dataset, Date, Dsname, Dsntype, Dsorg, Entry,
    EntryKind, Geometry, Keyword, Migration, Recfm, SmsName, Tracks, Unit, Used, Volser,
    VolumePointer,
};

/// How a data set is organized. Either part may be unknown.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Organization {
    pub dsorg: Option<Dsorg>,
    pub dsntype: Option<Dsntype>,
}

impl Organization {
    /// The word in ISPF's Dsorg column, which combines DSORG and DSNTYPE.
    pub fn word(self) -> Option<&'static str> {
        let Self { dsorg, dsntype } = self;
        match dsntype {
            Some(Dsntype::Hfs) => Some("HFS"),
            Some(Dsntype::Library) => Some("PO-E"),
            Some(Dsntype::Extended) if dsorg == Some(Dsorg::Ps) => Some("PS-E"),
            Some(Dsntype::Extended) if dsorg == Some(Dsorg::Vs) => Some("VS-E"),
            Some(Dsntype::Large) if dsorg == Some(Dsorg::Ps) => Some("PS-L"),
            _ => dsorg.map(Keyword::word),
        }
    }
}

/// What a data set takes on disk.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DiskSpace {
    pub tracks: Tracks,
    /// `None` if its use is not known.
    pub unused_tracks: Option<Tracks>,
    pub bytes: u64,
}

pub struct ListedDataset<'a> {
    pub entry: &'a Entry,
    /// The volume whose VTOC the row comes from; `None` if it comes from the catalog.
    pub vtoc: Option<Volser>,
    viewpoint: &'a Viewpoint,
}

impl<'a> ListedDataset<'a> {
    pub(super) fn new(entry: &'a Entry, vtoc: Option<Volser>, viewpoint: &'a Viewpoint) -> Self {
        Self {
            entry,
            vtoc,
            viewpoint,
        }
    }

    /// What the catalog does not lead to is non-VSAM, whatever is cataloged under its name.
    pub fn kind(&self) -> EntryKind {
        let kind = self.entry.kind();
        // Most rows are non-VSAM either way, which spares them the search of `is_cataloged`.
        if kind == EntryKind::NonVsam || self.is_cataloged() {
            kind
        } else {
            EntryKind::NonVsam
        }
    }

    /// Its type, unless the sources give only its name.
    pub fn known_kind(&self) -> Fact<EntryKind> {
        Fact::known_or_unknown((!self.entry.is_type_unknown()).then(|| self.kind()))
    }

    /// Where it is migrated to. What a VTOC lists is not migrated, even if its cataloged twin is.
    pub fn migration(&self) -> Option<Migration> {
        match self.vtoc {
            Some(_) => None,
            None => self.entry.migrated(),
        }
    }

    /// Whether the catalog leads to this data set.
    pub fn is_cataloged(&self) -> bool {
        match self.vtoc {
            Some(volser) => lookup::catalog_leads_to(self.entry, volser, self.viewpoint.sysres),
            None => self.entry.catalog.is_some(),
        }
    }

    /// The volume of the row's VTOC, or else all those in the catalog entry.
    pub fn volumes(&self) -> SmallVec<[CatalogVolser; 2]> {
        if let Some(volser) = self.vtoc {
            return smallvec![volser.into()];
        }
        if self.migration().is_some() {
            return smallvec![CatalogVolser::MIGRATED];
        }
        if let Some(non_vsam) = self.entry.non_vsam() {
            let pointers = non_vsam.volumes.iter();
            return pointers.map(|pointer| pointer.volser).collect();
        }
        match self.dataset() {
            Some(dataset) => dataset.volumes().into_iter().map(Into::into).collect(),
            None => SmallVec::new(),
        }
    }

    /// The device type that the catalog entry gives, or else that of the volume.
    pub fn device(&self) -> Fact<Unit> {
        if let Some(pointer) = self.volume_pointers().first()
            && let Some(unit) = pointer.device.unit()
            && self.migration().is_none()
        {
            return Fact::Known(unit);
        }
        self.dscb().derive(|dataset| {
            let volser = self.dscb_volume(dataset)?;
            let volume = self.viewpoint.sysplex.volumes.get(&volser)?;
            Some(volume.device?.unit())
        })
    }

    pub fn organization(&self) -> Fact<Organization> {
        if self.cluster().is_some() && self.migration().is_none() {
            return Fact::Known(Organization {
                dsorg: Some(Dsorg::Vs),
                dsntype: None,
            });
        }
        self.dscb().derive(|dataset| {
            Some(Organization {
                dsorg: dataset.attributes.dsorg,
                dsntype: dataset.attributes.dsntype,
            })
        })
    }

    pub fn recfm(&self) -> Fact<Recfm> {
        self.dscb().derive(|dataset| dataset.attributes.recfm)
    }

    pub fn lrecl(&self) -> Fact<u32> {
        self.dscb().derive(|dataset| dataset.attributes.lrecl)
    }

    pub fn blksize(&self) -> Fact<u32> {
        self.dscb().derive(|dataset| dataset.attributes.blksize)
    }

    pub fn tracks(&self) -> Fact<Tracks> {
        let dscb = self.disk_dscb();
        dscb.derive(|dataset| self.total(dataset, Dataset::tracks))
    }

    pub fn bytes(&self) -> Fact<u64> {
        self.tracks()
            .derive(|tracks| Some(self.geometry().bytes(tracks)))
    }

    pub fn unused_tracks(&self) -> Fact<Tracks> {
        self.disk_dscb()
            .derive(|dataset| self.total_unused(dataset))
    }

    /// Its tracks, unused tracks and bytes at once.
    pub fn space(&self) -> Fact<DiskSpace> {
        self.disk_dscb().derive(|dataset| {
            let tracks = self.total(dataset, Dataset::tracks)?;
            Some(DiskSpace {
                tracks,
                unused_tracks: self.total_unused(dataset),
                bytes: self.geometry_of(dataset).bytes(tracks),
            })
        })
    }

    /// The part of its space that is on one of its [`Self::volumes`].
    pub fn space_on(&self, volser: Volser) -> Fact<DiskSpace> {
        self.disk_dscb().derive(|dataset| {
            let tracks = dataset.tracks(Some(volser))?;
            Some(DiskSpace {
                tracks,
                unused_tracks: dataset.unused_tracks(Some(volser), self.pages_per_track(dataset)),
                bytes: self.viewpoint.geometry(volser).bytes(tracks),
            })
        })
    }

    /// The shape of its disk.
    pub fn geometry(&self) -> Geometry {
        match self.dataset() {
            Some(dataset) => self.geometry_of(dataset),
            None => Geometry::D3390,
        }
    }

    pub fn can_grow(&self) -> Fact<bool> {
        self.disk_dscb().derive(Dataset::can_grow)
    }

    /// The days since it was last opened or, if it never was, since it was made.
    pub fn idle_days(&self) -> Fact<u32> {
        let last_use = self.dscb().derive(|dataset| {
            if dataset.attributes.never_referenced {
                dataset.created
            } else {
                dataset.referenced
            }
        });
        last_use.derive(|date| Some(self.days_since(date)))
    }

    /// The days from a date to today; 0 for one that is still to come.
    pub fn days_since(&self, date: Date) -> u32 {
        self.viewpoint.today.days_since(date).max(0).unsigned_abs()
    }

    /// Whether it is a generation that has left its group.
    pub fn is_rolled_off(&self) -> bool {
        let non_vsam = self.entry.non_vsam();
        non_vsam.is_some_and(|non_vsam| non_vsam.rolled_off) && self.is_cataloged()
    }

    /// The storage group of its first volume, if that is known to have one.
    pub fn storage_group(&self) -> Option<SmsName> {
        if self.migration().is_some() {
            return None;
        }
        let volser = self.dscb_volume(self.dataset()?)?;
        self.viewpoint.storage_group(volser)
    }

    /// The volume for which a serial in its catalog entry stands.
    pub fn real_volume(&self, serial: CatalogVolser) -> Option<Volser> {
        serial.direct().or(self.viewpoint.sysres)
    }

    pub fn extents(&self) -> Fact<u32> {
        let dscb = self.disk_dscb();
        dscb.derive(|dataset| self.total(dataset, Dataset::extent_count))
    }

    pub fn used_percent(&self) -> Fact<u32> {
        let dscb = self.disk_dscb();
        dscb.derive(|dataset| dataset.used_percent(self.vtoc, self.pages_per_track(dataset)))
    }

    pub fn filled_tracks(&self) -> Fact<Tracks> {
        self.disk_dscb()
            .derive(|dataset| match (dataset.tracks(self.vtoc), dataset.used?) {
                (Some(tracks), _) => {
                    Some(tracks - dataset.unused_tracks(self.vtoc, self.pages_per_track(dataset))?)
                }
                (None, Used::Tracks(used)) if dataset.volumes().len() == 1 => Some(used),
                (None, _) => None,
            })
    }

    pub fn created(&self) -> Fact<Date> {
        match self.catalog_entry() {
            Some(Cataloged::Cluster(cluster)) => Fact::known_or_unknown(cluster.created),
            Some(Cataloged::Gdg(gdg)) => Fact::known_or_unknown(gdg.created),
            _ => self.dscb().derive(|dataset| dataset.created),
        }
    }

    pub fn referenced(&self) -> Fact<Date> {
        match self.dscb() {
            Fact::Known(dataset) if dataset.attributes.never_referenced => Fact::NotApplicable,
            dscb => dscb.derive(|dataset| dataset.referenced),
        }
    }

    /// A DSCB without an expiration date means that there is none, not that it is unknown.
    pub fn expires(&self) -> Fact<Date> {
        if let Some(cluster) = self.cluster() {
            return match cluster.expires {
                None if cluster.is_expiry_known() => Fact::NotApplicable,
                date => Fact::known_or_unknown(date),
            };
        }
        match self.dscb() {
            Fact::Known(dataset) if dataset.expires.is_none() && dataset.is_expiry_known() => {
                Fact::NotApplicable
            }
            dscb => dscb.derive(|dataset| dataset.expires),
        }
    }

    /// The SMS classes, which the catalog has even when the DSCB cannot be read.
    pub fn classes(&self) -> Classes {
        if let Some(dataset) = self.dataset() {
            return dataset.attributes.classes;
        }
        match self.cluster() {
            Some(cluster) => cluster.classes,
            None => Classes::default(),
        }
    }

    /// The catalog that holds the entry, where a report names it.
    pub fn catalog_name(&self) -> Fact<Dsname> {
        if !self.is_cataloged() {
            return Fact::NotApplicable;
        }
        let dataset = Fact::known_or_unknown(self.dataset());
        dataset.derive(|dataset| dataset.attributes.catalog.as_deref().copied())
    }

    /// The catalog's side of the row, of which a row from a VTOC knows nothing.
    fn catalog_entry(&self) -> Option<&'a Cataloged> {
        match self.vtoc {
            Some(_) => None,
            None => self.entry.catalog.as_ref(),
        }
    }

    fn cluster(&self) -> Option<&'a Cluster> {
        match self.catalog_entry()? {
            Cataloged::Cluster(cluster) => Some(cluster),
            _ => None,
        }
    }

    fn dataset(&self) -> Option<&'a Dataset> {
        self.entry.dataset(self.vtoc, self.viewpoint.sysres)
    }

    /// The data set as its VTOC describes it.
    fn dscb(&self) -> Fact<&'a Dataset> {
        if !self.kind().has_space() || self.migration().is_some() {
            return Fact::NotApplicable;
        }
        let Some(dataset) = self.dataset() else {
            return Fact::Unknown;
        };
        if let Some(volser) = self.dscb_volume(dataset)
            && !self.viewpoint.can_read_vtoc(volser)
        {
            return Fact::Unknown;
        }
        Fact::Known(dataset)
    }

    /// The DSCB, for a question about disk space, which does not apply to a tape.
    fn disk_dscb(&self) -> Fact<&'a Dataset> {
        if let Some(volser) = self.vtoc
            && self.viewpoint.is_tape(volser)
        {
            return Fact::NotApplicable;
        }
        match self.volume_pointers().first() {
            Some(pointer) if pointer.device.is_tape() => Fact::NotApplicable,
            _ => self.dscb(),
        }
    }

    /// The volume from which the DSCB is read.
    fn dscb_volume(&self, dataset: &Dataset) -> Option<Volser> {
        let first_volume = dataset.pieces.first().map(|piece| piece.volser);
        self.vtoc.or(first_volume)
    }

    /// The volume list of a non-VSAM catalog entry. A row from a VTOC knows nothing of it.
    fn volume_pointers(&self) -> &'a [VolumePointer] {
        match self.catalog_entry() {
            Some(Cataloged::NonVsam(non_vsam)) => &non_vsam.volumes,
            _ => &[],
        }
    }

    /// A figure summed over the volumes that the row knows of: its VTOC's, or those in the catalog
    /// entry. `figure` gives it for one volume, or for all.
    fn total<T: Sum>(
        &self,
        dataset: &Dataset,
        figure: impl Fn(&Dataset, Option<Volser>) -> Option<T>,
    ) -> Option<T> {
        let pointers = self.volume_pointers();
        // There is nothing to add up without a volume list, or for a data set in one piece.
        if pointers.is_empty() || dataset.pieces.len() <= 1 {
            return figure(dataset, self.vtoc);
        }
        let volumes = pointers
            .iter()
            .map(|pointer| self.real_volume(pointer.volser));
        volumes.map(|volser| figure(dataset, volser)).sum()
    }

    fn total_unused(&self, dataset: &Dataset) -> Option<Tracks> {
        let pages_per_track = self.pages_per_track(dataset);
        self.total(dataset, |dataset, volser| {
            dataset.unused_tracks(volser, pages_per_track)
        })
    }

    fn geometry_of(&self, dataset: &Dataset) -> Geometry {
        match self.dscb_volume(dataset) {
            Some(volser) => self.viewpoint.geometry(volser),
            None => Geometry::D3390,
        }
    }

    fn pages_per_track(&self, dataset: &Dataset) -> u32 {
        self.geometry_of(dataset).pages_per_track()
    }
}
