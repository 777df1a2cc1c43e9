//! The commands staged since the start, kept on disk so that they survive a crash.
