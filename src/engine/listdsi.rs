//! listdsi
