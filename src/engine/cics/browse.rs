//! START, NEXT and END over a region's data set names.

use std::collections::BTreeMap;

use super::{Code, Exception};
use crate::model::{Applid, Dsname, NameBlock, Region};

/// The browses that a user has under way, each with the name last returned.
#[derive(Debug, Clone, Default)]
pub struct Browses(BTreeMap<Applid, Option<Dsname>>);

impl Browses {
    pub fn start(&mut self, applid: Applid) -> Result<(), Exception> {
        if self.0.contains_key(&applid) {
            return Err(Code::BrowseOutOfTurn
                .because(format!("A browse of {applid} is under way; END it first")));
        }
        self.0.insert(applid, None);
        Ok(())
    }

    /// The place is kept as a name, so names may come and go during a browse.
    pub fn next<'a>(&mut self, region: &'a Region) -> Result<&'a NameBlock, Exception> {
        let place = self
            .0
            .get_mut(&region.applid)
            .ok_or_else(|| not_started(region.applid))?;
        let last = *place;
        let block = region
            .blocks
            .iter_from(move |name| Some(*name) <= last)
            .next();
        let block = block
            .ok_or_else(|| Code::BrowseEnded.because("INQUIRE DSNAME END closes the browse"))?;
        *place = Some(block.dsname);
        Ok(block)
    }

    pub fn end(&mut self, applid: Applid) -> Result<(), Exception> {
        self.0
            .remove(&applid)
            .map(|_| ())
            .ok_or_else(|| not_started(applid))
    }
}

fn not_started(applid: Applid) -> Exception {
    Code::BrowseOutOfTurn.because(format!(
        "No browse of {applid} is under way; INQUIRE DSNAME START begins one"
    ))
}
