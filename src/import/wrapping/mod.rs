//! What people's tools put around a report, and taking it off again for every text reader.
//!
//! `detect` finds the layers in the start of a file, and `unwrapper` takes them off all of it.
//! Each line keeps its number in the file, so that a warning can name it.

mod detect;
mod frame;
mod layer;
mod margin;
mod numbers;
mod strings;
mod unwrapper;

pub use self::detect::detect;
pub use self::layer::Layer;
pub use self::unwrapper::Unwrapper;
