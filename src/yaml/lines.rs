//! Finding the lines of values that parsed, for which serde_yaml keeps no positions.

use std::collections::HashMap;
use std::fmt::{self, Write};

use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, IgnoredAny, MapAccess, SeqAccess, Visitor,
};

use super::plan::{plan, without_empty_last_document};
use super::slices::{SLICE_SIZE, Slice};
use super::words::offset_in;

/// The paths that are wanted, each with its line once that has been found.
type Lines = HashMap<String, Option<usize>>;

/// The line, counted from 1, of each path such as `datasets/3/volume`.
///
/// A key that the text lacks is looked for in the records further out, and failing that the
/// nearest record will do. If there is none, the line is 1.
pub fn lines_of(text: &str, paths: &[&str]) -> Vec<usize> {
    let wanted = paths.iter().flat_map(|path| candidates(path));
    let mut lines: Lines = wanted.map(|path| (path, None)).collect();
    if let Ok(plan) = plan(without_empty_last_document(text), SLICE_SIZE) {
        for slice in &plan.slices {
            search_slice(slice, &mut lines);
        }
    }
    paths.iter().map(|path| best_line(path, &lines)).collect()
}

/// The paths whose line may serve for `path`, best first: the path itself, the same key further
/// out, and then the records around it. `a/3/key` gives `/a/3/key`, `/a/key`, `/a/3` and `/a`.
fn candidates(path: &str) -> Vec<String> {
    let Some((innermost, key)) = path.rsplit_once('/') else {
        return vec![format!("/{path}")];
    };
    let mut records = vec![innermost];
    for (slash, _) in innermost.rmatch_indices('/') {
        records.push(&innermost[..slash]);
    }

    let same_key = records.iter().map(|record| format!("/{record}/{key}"));
    let whole_records = records.iter().map(|record| format!("/{record}"));
    same_key.chain(whole_records).collect()
}

fn best_line(path: &str, lines: &Lines) -> usize {
    for candidate in candidates(path) {
        if let Some(&Some(line)) = lines.get(&candidate) {
            return line;
        }
    }
    1
}

fn search_slice(slice: &Slice, lines: &mut Lines) {
    let text = slice.text();
    let mut search = Search {
        counter: LineCounter {
            text: &text,
            offset: 0,
            line: 1 + slice.line_offset(),
        },
        path: String::new(),
        lines,
        pending: Vec::new(),
        items_before: slice.items_before,
    };
    // Whatever was found before an error is still right.
    let _ = search.deserialize(serde_yaml::Deserializer::from_str(&text));
}

/// Turns offsets into lines, counting on from the offset that it was last asked about.
struct LineCounter<'a> {
    text: &'a str,
    offset: usize,
    line: usize,
}

impl LineCounter<'_> {
    fn line_at(&mut self, offset: usize) -> usize {
        // Offsets go backwards where an alias leads to its anchor.
        if offset < self.offset {
            self.line -= self.line_feeds_between(offset, self.offset);
        } else {
            self.line += self.line_feeds_between(self.offset, offset);
        }
        self.offset = offset;
        self.line
    }

    fn line_feeds_between(&self, start: usize, end: usize) -> usize {
        memchr::memchr_iter(b'\n', &self.text.as_bytes()[start..end]).count()
    }
}

/// A walk through every value of one slice.
struct Search<'a> {
    counter: LineCounter<'a>,
    /// The path of the value that is being visited.
    path: String,
    lines: &'a mut Lines,
    /// The wanted paths that have been entered. They get the line of the next scalar.
    pending: Vec<String>,
    /// The position of the first item of the slice's first list.
    items_before: usize,
}

impl Search<'_> {
    /// Goes into a key or an item, and returns the length of the path outside it.
    fn enter(&mut self, step: impl fmt::Display) -> usize {
        let outer_length = self.path.len();
        // Writing to a string cannot fail.
        let _ = write!(self.path, "/{step}");
        let awaits_line = self.lines.get(&self.path).is_some_and(Option::is_none);
        if awaits_line {
            self.pending.push(self.path.clone());
        }
        outer_length
    }

    fn leave(&mut self, outer_length: usize) {
        // A path that is left without having met a scalar must not get the line of a later one.
        self.pending.retain(|path| path.len() <= outer_length);
        self.path.truncate(outer_length);
    }

    /// Gives the pending paths the line of a scalar.
    fn place_pending_at(&mut self, scalar: &str) {
        if self.pending.is_empty() {
            return;
        }
        let Some(offset) = offset_in(self.counter.text, scalar) else {
            return;
        };
        let line = self.counter.line_at(offset);
        for path in self.pending.drain(..) {
            self.lines.insert(path, Some(line));
        }
    }
}

impl<'de> DeserializeSeed<'de> for &mut Search<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

/// Defines the visits of values that come without their text, and so tell no line.
macro_rules! ignore_visits {
    ($($method:ident($($kind:ty)?);)+) => {$(
        fn $method<E>(self $(, _: $kind)?) -> Result<(), E> {
            Ok(())
        }
    )+};
}

impl<'de> Visitor<'de> for &mut Search<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("anything")
    }

    ignore_visits! {
        visit_bool(bool);
        visit_i64(i64);
        visit_i128(i128);
        visit_u64(u64);
        visit_u128(u128);
        visit_f64(f64);
        visit_unit();
        visit_none();
    }

    fn visit_str<E>(self, scalar: &str) -> Result<(), E> {
        self.place_pending_at(scalar);
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        // Only the slice's first list continues an earlier one. Taking leaves 0 for the others.
        let first_position = std::mem::take(&mut self.items_before);
        for position in first_position.. {
            let outer_length = self.enter(position);
            let item = items.next_element_seed(&mut *self)?;
            self.leave(outer_length);
            if item.is_none() {
                break;
            }
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while let Some(key) = entries.next_key::<&str>()? {
            let outer_length = self.enter(key);
            self.place_pending_at(key);
            entries.next_value_seed(&mut *self)?;
            self.leave(outer_length);
        }
        Ok(())
    }

    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        IgnoredAny.visit_enum(tagged)?;
        Ok(())
    }
}
