//! Who uses the space: the data sets of a list, added up by qualifier, volume, class or age, and
//! compared with a baseline.

mod group;
mod grouping;
mod survey;

pub use group::GroupUse;
pub use grouping::{GroupBy, GroupKey, Grouping};
pub use survey::Survey;
