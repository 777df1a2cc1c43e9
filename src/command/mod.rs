//! The command language. Panels, `zplex run`, tours and journals all come through [`run_call`].
//!
//! `language` has the means to declare a command, and `reply` what one answers. Each of the other
//! folders declares some commands, which read their operands, call the engine and word its result.

mod call;
mod cics;
mod conditions;
mod console;
mod dispatch;
mod export;
mod history;
mod idcams;
mod language;
mod lists;
mod logon;
mod messages;
mod playback;
mod quotes_hint;
mod refine;
mod reply;
mod services;
mod simulation;
mod storage;
mod table;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
pub mod tests;
mod tso;

pub use call::{
    Call, LeadIn, find_spec, is_console_command, is_for_console, is_not_simulated, split_lead_in,
};
pub use conditions::{Condition, Filter};
pub use console::log_output;
pub use dispatch::{Origin, is_search_of_rows, look, run, run_as, run_call, search_rows};
pub use export::check_outside_description;
pub use language::{
    CommandError, Given, Group, Kind, Nature, Operand, Shape, Spec, SyntaxError, abbreviates,
    in_full, read_dataset_ref,
};
pub use lists::{ExtentKind, GlossaryTerm};
pub use playback::play;
pub(crate) use reply::columns;
pub use reply::{
    Cell, Column, ColumnNames, Field, LinePlace, Links, Measure, Output, Reply, Row, RowKind,
    Section, SortKey, Table, Totals, blank, layout,
};
pub use table::{row_kinds, specs};
