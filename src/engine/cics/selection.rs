//! What a CICS command applies to: some regions, and names in full or generic.

use crate::model::{Applid, Keyed, Region, SharedMap, Sysplex, Wildcard};

/// The name of a region, a file or a data set.
pub trait Name: AsRef<[u8]> + Eq + Copy {}

impl<K: AsRef<[u8]> + Eq + Copy> Name for K {}

/// Exact and generic names to match against. If both lists are empty, every name matches.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Names<K> {
    pub exact: Vec<K>,
    pub generic: Vec<Wildcard>,
}

impl<K: Name> Names<K> {
    fn only(name: K) -> Self {
        Self {
            exact: vec![name],
            generic: Vec::new(),
        }
    }

    /// The name, if there is just one and it is given in full.
    pub fn single(&self) -> Option<K> {
        match self.exact[..] {
            [name] if self.generic.is_empty() => Some(name),
            _ => None,
        }
    }

    pub fn is_all(&self) -> bool {
        self.exact.is_empty() && self.generic.is_empty()
    }

    pub fn matches(&self, name: &K) -> bool {
        self.is_all()
            || self.exact.contains(name)
            || self.generic.iter().any(|pattern| pattern.matches(name))
    }

    pub(super) fn among<'a, T: Keyed<Key = K>>(
        &'a self,
        items: &'a SharedMap<T>,
    ) -> impl Iterator<Item = &'a T> {
        items.iter().filter(|item| self.matches(item.key()))
    }
}

/// The regions that go by some names; with no name, the first region alone. The error is a name
/// that no region has.
pub fn select_regions(sysplex: &Sysplex, names: &Names<Applid>) -> Result<Vec<Applid>, Applid> {
    for applid in &names.exact {
        if sysplex.regions.get(applid).is_none() {
            return Err(*applid);
        }
    }
    let applids = names.among(&sysplex.regions).map(|region| region.applid);
    if names.is_all() {
        return Ok(applids.take(1).collect());
    }
    Ok(applids.collect())
}

/// Files or data set names in some regions.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Selection<K> {
    pub regions: Vec<Applid>,
    pub names: Names<K>,
}

/// One file or data set name that is selected.
#[derive(Debug, Clone, Copy)]
pub struct Selected<K> {
    pub applid: Applid,
    pub name: K,
}

impl<K: Name> Selection<K> {
    pub(super) fn regions_in<'a>(&self, sysplex: &'a Sysplex) -> Vec<&'a Region> {
        let applids = self.regions.iter();
        applids
            .filter_map(|applid| sysplex.regions.get(applid))
            .collect()
    }

    /// Fails if a name that is given in full is not among the `items` of any of the regions. The
    /// error is a selection of just that name.
    pub(super) fn check_known<T: Keyed<Key = K>>(
        &self,
        sysplex: &Sysplex,
        items: fn(&Region) -> &SharedMap<T>,
    ) -> Result<(), Self> {
        let regions = self.regions_in(sysplex);
        for name in &self.names.exact {
            let has_name = |region: &&Region| items(region).get(name).is_some();
            if !regions.iter().any(has_name) {
                return Err(Self {
                    regions: self.regions.clone(),
                    names: Names::only(*name),
                });
            }
        }
        Ok(())
    }

    /// What is selected among each region's `items`. Fails if a name given in full is unknown, or
    /// if nothing is selected; the error is the part of the selection that was not found.
    pub(super) fn require<T: Keyed<Key = K>>(
        &self,
        sysplex: &Sysplex,
        items: fn(&Region) -> &SharedMap<T>,
    ) -> Result<Vec<Selected<K>>, Self> {
        self.check_known(sysplex, items)?;
        let mut selected = Vec::new();
        for region in self.regions_in(sysplex) {
            for item in self.names.among(items(region)) {
                selected.push(Selected {
                    applid: region.applid,
                    name: *item.key(),
                });
            }
        }
        if selected.is_empty() {
            return Err(self.clone());
        }
        Ok(selected)
    }
}
