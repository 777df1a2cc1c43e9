//! Values as a record holds them: left out where the reader would supply the same.

pub fn unless_default<T: PartialEq>(value: T, default: T) -> Option<T> {
    (value != default).then_some(value)
}

/// For a key that, if it is left out, takes its value from somewhere else.
pub fn unless_inherited<T: PartialEq>(value: Option<T>, inherited: Option<T>) -> Option<T> {
    if value == inherited { None } else { value }
}

/// For a flag that is false by default.
pub fn if_true(flag: bool) -> Option<bool> {
    unless_default(flag, false)
}

/// For a flag that is true by default.
pub fn if_false(flag: bool) -> Option<bool> {
    unless_default(flag, true)
}
