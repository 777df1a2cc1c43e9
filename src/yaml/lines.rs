//! Finding the lines of values that parsed, for which serde_yaml keeps no positions.
//!
//! A scalar that needs no unescaping is lent straight out of the text, so its address tells where it stands.

use std::collections::HashMap;
use std::fmt::{self, Write};

use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, IgnoredAny, MapAccess, SeqAccess, Visitor,
};

use super::{SLICE_SIZE, scan};

/// The line, from 1, of each path such as `datasets/3/volume`.
///
/// A key that the text lacks is looked for in the records further out, and failing that the nearest record will do.
pub fn lines_of(text: &str, paths: &[&str]) -> Vec<usize> {
    let wanted = paths.iter().flat_map(|path| stand_ins(path));
    let mut lines: HashMap<String, Option<usize>> = wanted.map(|path| (path, None)).collect();
    for slice in scan::plan(text, SLICE_SIZE)
        .map(|plan| plan.slices)
        .unwrap_or_default()
    {
        let text = &*slice.text();
        let (path, unplaced) = Default::default();
        let counted = (0, 1 + slice.line_offset());
        let mut walk = Walk {
            text,
            path,
            lines: &mut lines,
            unplaced,
            counted,
            items_before: slice.items_before,
        };
        // Whatever was found before an error is still right.
        let _ = walk.deserialize(serde_yaml::Deserializer::from_str(text));
    }
    let line = |path: &&str| {
        stand_ins(path)
            .iter()
            .find_map(|path| *lines.get(path)?)
            .unwrap_or(1)
    };
    paths.iter().map(line).collect()
}

/// A path, then the same key further out, then the records around it; each with a slash in front.
fn stand_ins(path: &str) -> Vec<String> {
    let path = format!("/{path}");
    let mut around: Vec<&str> = path
        .rmatch_indices('/')
        .map(|(at, _)| &path[..at])
        .collect();
    let key = &path[around[0].len()..];
    around.retain(|outer| !outer.is_empty() || path.len() == key.len());
    let same_key = around.iter().map(|outer| format!("{outer}{key}"));
    same_key
        .chain(around.iter().map(|&outer| outer.to_owned()))
        .collect()
}

/// Where in `text` a string stands that was lent out of it.
pub(super) fn offset_in(text: &str, lent: &str) -> Option<usize> {
    (lent.as_ptr() as usize)
        .checked_sub(text.as_ptr() as usize)
        .filter(|&offset| offset <= text.len())
}

struct Walk<'a> {
    text: &'a str,
    path: String,
    /// The paths that are wanted, and where they have been found.
    lines: &'a mut HashMap<String, Option<usize>>,
    /// The wanted paths that have been entered, and stand where the next scalar does.
    unplaced: Vec<String>,
    /// An offset and its line, from which to count on.
    counted: (usize, usize),
    /// The position of the first item of the slice's first list.
    items_before: usize,
}

impl Walk<'_> {
    /// Goes one step in, and returns what to cut the path back to.
    fn enter(&mut self, step: impl fmt::Display) -> usize {
        let outer = self.path.len();
        let _ = write!(self.path, "/{step}");
        if self.lines.get(&self.path) == Some(&None) {
            self.unplaced.push(self.path.clone());
        }
        outer
    }

    fn leave(&mut self, outer: usize) {
        self.unplaced.retain(|path| path.len() <= outer);
        self.path.truncate(outer);
    }

    fn note(&mut self, scalar: &str) {
        let Some(offset) = offset_in(self.text, scalar).filter(|_| !self.unplaced.is_empty())
        else {
            return;
        };
        let newlines = |from: usize, to: usize| {
            memchr::memchr_iter(b'\n', &self.text.as_bytes()[from..to]).count()
        };
        let (from, line) = self.counted;
        // An alias leads back to its anchor.
        let line = if offset < from {
            line - newlines(offset, from)
        } else {
            line + newlines(from, offset)
        };
        self.counted = (offset, line);
        self.lines
            .extend(self.unplaced.drain(..).map(|path| (path, Some(line))));
    }
}

impl<'de> DeserializeSeed<'de> for &mut Walk<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! pass_over {
    ($($method:ident($($kind:ty)?)),+) => {$(
        fn $method<E>(self $(, _: $kind)?) -> Result<(), E> {
            Ok(())
        }
    )+};
}

impl<'de> Visitor<'de> for &mut Walk<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("anything")
    }

    pass_over!(
        visit_bool(bool),
        visit_i64(i64),
        visit_i128(i128),
        visit_u64(u64),
        visit_u128(u128),
        visit_f64(f64)
    );
    pass_over!(visit_unit(), visit_none());

    fn visit_str<E>(self, scalar: &str) -> Result<(), E> {
        self.note(scalar);
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        for position in std::mem::take(&mut self.items_before).. {
            let outer = self.enter(position);
            let item = items.next_element_seed(&mut *self)?;
            self.leave(outer);
            if item.is_none() {
                break;
            }
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while let Some(key) = entries.next_key::<&str>()? {
            let outer = self.enter(key);
            self.note(key);
            entries.next_value_seed(&mut *self)?;
            self.leave(outer);
        }
        Ok(())
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        IgnoredAny.visit_enum(tagged).map(drop)
    }
}
