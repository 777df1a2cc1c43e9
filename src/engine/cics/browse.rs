//! START, NEXT and END over a region's data set names.

use std::collections::BTreeMap;

use super::error::CicsError;
use crate::model::{Applid, Dsname, NameBlock, Region};

/// The browses that a user has under way, each with the name last returned.
#[derive(Debug, Clone, Default)]
pub struct Browses(BTreeMap<Applid, Option<Dsname>>);

impl Browses {
    pub fn start(&mut self, applid: Applid) -> Result<(), CicsError> {
        if self.0.contains_key(&applid) {
            return Err(CicsError::BrowseUnderWay(applid));
        }
        self.0.insert(applid, None);
        Ok(())
    }

    /// The place is kept as a name, so names may come and go during a browse.
    pub fn next<'a>(&mut self, region: &'a Region) -> Result<&'a NameBlock, CicsError> {
        let Some(place) = self.0.get_mut(&region.applid) else {
            return Err(CicsError::NoBrowse(region.applid));
        };
        let last = *place;
        let is_passed = move |name: &Dsname| last.is_some_and(|last| *name <= last);
        let mut remaining = region.blocks.iter_from(is_passed);
        let block = remaining.next().ok_or(CicsError::BrowseEnded)?;
        *place = Some(block.dsname);
        Ok(block)
    }

    pub fn end(&mut self, applid: Applid) -> Result<(), CicsError> {
        match self.0.remove(&applid) {
            Some(_) => Ok(()),
            None => Err(CicsError::NoBrowse(applid)),
        }
    }
}
