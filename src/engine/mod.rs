//! The services, and the commands that change what they report.
