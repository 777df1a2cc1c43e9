//! The YAML format, to the model and back.
