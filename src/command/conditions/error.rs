//! Why some terms cannot be read.

use crate::command::reply::ColumnError;
use crate::model::DateError;

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum TermError {
    #[error(transparent)]
    Column(#[from] ColumnError),
    #[error(transparent)]
    Date(#[from] DateError),
    #[error(
        "`{0}` compares nothing; write a column, one of = != < <= > >= and a value, as in tracks>1000"
    )]
    NoComparison(String),
    #[error("`{0}` needs a column in front of it, as in tracks>1000")]
    NoColumn(String),
    #[error("`{0}` needs a value after it")]
    NoValue(String),
    #[error("a term is missing after `{0}`")]
    NoTermAfter(&'static str),
    #[error("a term is missing before `{0}`")]
    NoTermBefore(&'static str),
    #[error("a parenthesis is not closed")]
    OpenParenthesis,
    #[error("a quote is not closed")]
    OpenQuote,
    #[error("there is a `)` that closes nothing")]
    StrayParenthesis,
    #[error("the terms are nested more than {0} deep")]
    TooDeep(usize),
    #[error("{column} takes a number, and `{value}` is none")]
    NotANumber { column: &'static str, value: String },
    #[error("{column} takes a size such as 100, 10CYL, 500MB or 2GB, and `{value}` is none")]
    NotASize { column: &'static str, value: String },
    #[error("`{0}` goes with = or != only")]
    NotOrdered(&'static str),
}

impl TermError {
    /// Whether typing more could mend it.
    pub(super) fn is_unfinished(&self) -> bool {
        matches!(
            self,
            Self::NoValue(_) | Self::NoTermAfter(_) | Self::OpenParenthesis | Self::OpenQuote
        )
    }
}
