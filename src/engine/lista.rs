//! lista
