//! A deserializer that stands between serde_yaml and our types, for what serde_yaml would let pass
//! or needlessly refuse.
//!
//! It refuses a repeated key, a name that `#` has turned into a comment, and aliases that expand
//! without measure. It takes `NULL` for a name, `yes` and `TRUE` for true, and `080` and `"80"` for
//! eighty.

mod context;
mod keys;
mod scalars;
mod wrapper;

pub use context::Context;
pub use scalars::boolean;
pub use wrapper::Checked;
