//! Fuzzy matching. The only user of fuzzy-matcher.
