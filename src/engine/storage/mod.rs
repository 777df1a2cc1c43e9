//! The changes to data sets and volumes.

mod allocation;
mod block_size;
mod creation;
mod defrag;
mod entries;
mod extension;
mod members;
mod migration;
mod opening;
mod placement;
mod records;
mod release;
mod removal;
mod renaming;
mod vary;
mod volume_choice;

pub use allocation::{
    Allocated, AllocationError, AllocationRequest, DatasetRequest, DdError, Disposal, Expiry,
    ExpiryDate, FreeRequest, Freed, Parameter, Quantities, RequestError, RequestedUnit, Source,
    SysoutClass, allocate_dynamically, ddname_for, free,
};
pub use creation::Created;
pub use defrag::{Fragmentation, defragment};
pub use entries::{roll_off, uncatalog, would_roll_off};
pub use extension::{Abend, AbendCode, Extension, Growth, extend};
pub use members::{delete_member, rename_member};
pub use migration::{
    check_migratable, has_system_name, migrate, migration_level, recall, recall_on_command,
};
pub use records::{WriteMode, WriteRequest, Written, read_records, write_records};
pub use release::{Released, is_releasable, release};
pub use removal::{DeleteRequest, Deleted, delete};
pub use renaming::rename;
pub use vary::vary;
