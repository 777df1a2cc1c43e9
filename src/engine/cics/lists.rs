//! The lists of data set names, files and shunted work, and CEMT's filters on them.

use rayon::prelude::*;

use super::cvda::{CvdaValue, FileAccess, OpenStatus, RlsAccess};
use super::error::CicsError;
use super::inquire::Inquiry;
use super::selection::{Names, Selection};
use super::status::{Answer, DsnameOption, Status};
use crate::engine::sphere::{Sphere, base_name};
use crate::model::{
    Applid, Ddname, Dsname, Enablement, File, Keyword, NameBlock, Region, Shunted, Sysplex,
};

/// Groups of criteria. A row passes if it meets one criterion of each group.
pub struct Filter<C> {
    pub groups: Vec<Vec<C>>,
}

impl<C> Filter<C> {
    fn passes(&self, is_met: impl Fn(&C) -> bool) -> bool {
        self.groups.iter().all(|group| group.iter().any(&is_met))
    }
}

/// The value that an option of a data set name must have.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct DsnameCriterion {
    pub option: DsnameOption,
    pub answer: Answer,
}

/// The state that a file must be in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FileCriterion {
    Status(OpenStatus),
    Enablement(Enablement),
    Mode(RlsAccess),
    Access(FileAccess),
}

impl FileCriterion {
    pub fn all() -> Vec<Self> {
        let mut criteria = Vec::new();
        criteria.extend(OpenStatus::ALL.iter().copied().map(Self::Status));
        criteria.extend(Enablement::ALL.iter().copied().map(Self::Enablement));
        criteria.extend(RlsAccess::ALL.iter().copied().map(Self::Mode));
        criteria.extend(FileAccess::ALL.iter().copied().map(Self::Access));
        criteria
    }

    pub fn cvda(self) -> CvdaValue {
        match self {
            Self::Status(status) => status.into(),
            Self::Enablement(enablement) => enablement.into(),
            Self::Mode(mode) => mode.into(),
            Self::Access(access) => access.into(),
        }
    }
}

/// What a region reports of a file.
#[derive(Debug, Clone, PartialEq)]
pub struct FileStatus {
    pub region: Applid,
    pub file: File,
    pub dsname: Option<Dsname>,
    pub access: FileAccess,
}

impl FileStatus {
    pub(super) fn new(sysplex: &Sysplex, region: &Region, file: &File) -> Self {
        let dsname = sysplex.file_dsname(region, file);
        let block = dsname.and_then(|dsname| region.blocks.get(&dsname));
        let access = if file.remote_system.is_some() {
            FileAccess::Remote
        } else if block.is_some_and(NameBlock::is_bdam) {
            FileAccess::Bdam
        } else {
            FileAccess::Vsam
        };
        Self {
            region: region.applid,
            file: file.clone(),
            dsname,
            access,
        }
    }

    fn meets(&self, criterion: FileCriterion) -> bool {
        match criterion {
            FileCriterion::Status(status) => OpenStatus::of(&self.file) == status,
            FileCriterion::Enablement(enablement) => self.file.enablement == enablement,
            FileCriterion::Mode(mode) => RlsAccess::from(self.file.rls) == mode,
            FileCriterion::Access(access) => self.access == access,
        }
    }

    /// Whether its data set, or the base of its path, goes by one of the names.
    fn is_on(&self, sysplex: &Sysplex, dsnames: &Names<Dsname>) -> bool {
        match self.dsname {
            Some(dsname) => {
                dsnames.matches(&dsname) || dsnames.matches(&base_name(sysplex, dsname))
            }
            None => dsnames.is_all(),
        }
    }
}

/// A shunted unit of work, and the region that owns it.
#[derive(Debug, Clone, PartialEq)]
pub struct ShuntedWork {
    pub region: Applid,
    pub unit: Shunted,
    pub mode: RlsAccess,
}

/// The selected data set names in name order, each with one status for each region that knows it.
pub fn list_dsnames(
    sysplex: &Sysplex,
    selection: &Selection<Dsname>,
    filter: &Filter<DsnameCriterion>,
) -> Vec<Status> {
    let list_region = |region: &Region| {
        let inquiry = Inquiry::new(sysplex, region);
        let mut statuses = Vec::new();
        for block in selection.names.among(&region.blocks) {
            let status = inquiry.status(block);
            if filter.passes(|criterion| status.answer(criterion.option) == criterion.answer) {
                statuses.push(status);
            }
        }
        statuses
    };
    let regions = selection.regions_in(sysplex).into_par_iter();
    let mut statuses: Vec<Status> = regions.flat_map_iter(list_region).collect();
    // The sort is stable, so the statuses of one name stay in the order of the regions.
    statuses.par_sort_by(|one, other| one.dsname.cmp(&other.dsname));
    statuses
}

/// The selected files that are on one of `dsnames`, region by region.
pub fn list_files(
    sysplex: &Sysplex,
    selection: &Selection<Ddname>,
    dsnames: &Names<Dsname>,
    filter: &Filter<FileCriterion>,
) -> Result<Vec<FileStatus>, CicsError> {
    let known = selection.check_known(sysplex, |region| &region.files);
    known.map_err(CicsError::UnknownFile)?;
    let mut statuses = Vec::new();
    for region in selection.regions_in(sysplex) {
        for file in selection.names.among(&region.files) {
            let status = FileStatus::new(sysplex, region, file);
            if status.is_on(sysplex, dsnames) && filter.passes(|&wanted| status.meets(wanted)) {
                statuses.push(status);
            }
        }
    }
    Ok(statuses)
}

/// The shunted work on the selected data sets. A path that is named in full stands for its base.
pub fn list_shunted(sysplex: &Sysplex, selection: &Selection<Dsname>) -> Vec<ShuntedWork> {
    let names = &selection.names;
    let named_bases: Vec<Dsname> = names
        .exact
        .iter()
        .map(|&name| base_name(sysplex, name))
        .collect();
    let mut work = Vec::new();
    for region in selection.regions_in(sysplex) {
        for unit in &region.shunted {
            let sphere = Sphere::of(sysplex, unit.dsname);
            if names.matches(&unit.dsname) || named_bases.contains(&sphere.base) {
                work.push(ShuntedWork {
                    region: region.applid,
                    unit: unit.clone(),
                    mode: sphere.is_rls_in(region).into(),
                });
            }
        }
    }
    work
}
