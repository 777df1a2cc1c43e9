//! The result of anything in the benchmark that can fail. An error ends the run with its message.

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;
