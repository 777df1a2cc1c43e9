//! The panels. The only user of ratatui and crossterm.
