//! How VSAM keeps records. Nothing here changes the sysplex; `storage` does that.

mod addresses;
mod alternate_index;
mod layout;
mod order;
mod records;

pub use addresses::{AddressedVolume, Addresses};
pub use alternate_index::{BuiltIndex, IndexProblem, build_index};
pub use layout::{
    CI_OVERHEAD, LARGEST_CI, Layout, PREFERRED_DATA_CI, index_ci_size, valid_ci_size,
};
pub use order::{Key, Order, PlacedRecord};
pub use records::{data_has, order_of, placed_records, readable_cluster, stored_records};
