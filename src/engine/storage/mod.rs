//! The changes to data sets and volumes.

mod allocation;
mod block_size;
mod creation;
mod definition;
mod defrag;
mod entries;
mod expiry;
mod extension;
mod generic;
mod members;
mod migration;
mod opening;
mod placement;
mod records;
mod release;
mod removal;
mod renaming;
mod utilities;
mod vary;
mod volume_choice;

pub use allocation::{
    Allocated, AllocationError, AllocationRequest, CancelError, DatasetRequest, DdError, Disposal,
    ExpiryDate, FreeRequest, Freed, Parameter, Quantities, RequestError, RequestedUnit, Source,
    SysoutClass, allocate_dynamically, cancel, ddname_for, free,
};
pub use creation::Created;
pub use definition::{
    AlterError, Alteration, ClusterRequest, ComponentRequest, Defined, DefinedComponent,
    DefinitionError, FreeSpacePercents, GroupRequest, RecordSize, VsamSpace, VsamUnit, alter,
    define_alias, define_cluster, define_group, define_non_vsam, define_path,
};
pub use defrag::{Fragmentation, defragment};
pub use entries::{roll_off, uncatalog, would_roll_off};
pub use expiry::Expiry;
pub use extension::{Abend, AbendCode, Extension, Growth, extend};
pub use generic::generic_renames;
pub use members::{add_alias, delete_member, delete_members, directory, rename_member};
pub use migration::{
    check_migratable, has_system_name, migrate, migration_level, recall, recall_on_command,
};
pub use opening::obtain;
pub use records::{WriteMode, WriteRequest, Written, read_records, write_records};
pub use release::{Released, is_releasable, release};
pub use removal::{DeleteRequest, Deleted, delete};
pub use renaming::rename;
pub use utilities::{
    Bound, Copied, CopyRequest, Endpoint, Indexed, Input, RecordRange, Rejection, RejectionReason,
    UtilityError, build_alternate_index, copy, read_input, verify, write_lines,
};
pub use vary::{
    VaryOutcome, VaryRequest, finish_pending_varies, set_sms_status, vary, vary_on_console,
    volumes_at, volumes_of_group,
};
