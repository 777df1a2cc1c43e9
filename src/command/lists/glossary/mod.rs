//! GLOSSARY: what the words of z/OS mean.

mod list;
mod terms;

pub use list::GLOSSARY;
pub use terms::GlossaryTerm;
