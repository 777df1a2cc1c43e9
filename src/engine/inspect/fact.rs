//! A value that may be missing for either of two reasons, which a list shows differently.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fact<T> {
    Known(T),
    /// There is such a value, but the source does not give it or it cannot be read now.
    Unknown,
    /// There is no such value, as a tape has no tracks.
    NotApplicable,
}

impl<T> Fact<T> {
    pub fn known_or_unknown(value: Option<T>) -> Self {
        match value {
            Some(value) => Self::Known(value),
            None => Self::Unknown,
        }
    }

    pub fn known(self) -> Option<T> {
        match self {
            Self::Known(value) => Some(value),
            Self::Unknown | Self::NotApplicable => None,
        }
    }

    /// A fact that follows from this one. It is unknown if `work_out` gives nothing.
    pub fn derive<U>(self, work_out: impl FnOnce(T) -> Option<U>) -> Fact<U> {
        match self {
            Self::Known(value) => Fact::known_or_unknown(work_out(value)),
            Self::Unknown => Fact::Unknown,
            Self::NotApplicable => Fact::NotApplicable,
        }
    }
}
