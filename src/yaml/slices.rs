//! Cutting a long file, between the items of its top-level lists, into documents that parse one by
//! one.
//!
//! serde_yaml holds all of a document at once, in some twenty times its size. A slice stays within
//! the processor's cache, which is quicker, and a large file takes little more memory than its
//! text.

use std::borrow::Cow;

/// Small enough that what serde_yaml makes of it stays in the processor's cache.
pub const SLICE_SIZE: usize = 16 << 10;

/// How many top-level keys are remembered, to find a repeated one. None of our formats has this
/// many, so a file with more will be refused for an unknown key.
const MOST_KEYS: usize = 100;

/// A part of a file that is a document by itself.
#[derive(Debug, Default)]
pub struct Slice<'t> {
    /// The line that opened the list which the body continues. Empty for the first slice.
    header: &'t str,
    body: &'t str,
    /// How many lines of the file come before the body.
    lines_before: usize,
    /// How many items of the continued list come before the body.
    pub items_before: usize,
}

impl<'t> Slice<'t> {
    pub fn whole(text: &'t str) -> Self {
        Self {
            body: text,
            ..Self::default()
        }
    }

    pub fn text(&self) -> Cow<'t, str> {
        if self.header.is_empty() {
            Cow::Borrowed(self.body)
        } else {
            Cow::Owned([self.header, self.body].concat())
        }
    }

    /// What to add to a line of [`Self::text`] to get the line in the file.
    pub fn line_offset(&self) -> usize {
        // The text has the header as an extra first line. The first slice has no header, and no
        // lines before it.
        self.lines_before.saturating_sub(1)
    }
}

/// Is offered each line that starts outside any collection in `[]` or `{}`, quote or scalar, and
/// chooses the cuts.
pub struct Slicer<'t> {
    text: &'t str,
    slice_size: usize,
    finished: Vec<Slice<'t>>,
    /// The slice that is being filled. Until it is cut, its body runs to the end of the text.
    current: Slice<'t>,
    list: Option<TopLevelList<'t>>,
    keys: foldhash::HashSet<&'t str>,
    has_repeated_key: bool,
}

/// What follows a top-level key, for as long as it may be a list.
struct TopLevelList<'t> {
    /// The line with the key.
    header: &'t str,
    /// The indent of the first item.
    indent: Option<usize>,
    items: usize,
}

impl<'t> Slicer<'t> {
    /// A slicer that cuts at the first chance after every `slice_size` bytes.
    pub fn new(text: &'t str, slice_size: usize) -> Self {
        Self {
            text,
            slice_size,
            finished: Vec::new(),
            current: Slice::whole(text),
            list: None,
            keys: foldhash::HashSet::default(),
            has_repeated_key: false,
        }
    }

    /// Takes a line, with its line feed, that starts at `offset` and follows `lines_before` others.
    /// Returns whether a new slice starts with it.
    pub fn offer_line(&mut self, line: &'t str, offset: usize, lines_before: usize) -> bool {
        let content = line.trim_start_matches(' ');
        let indent = line.len() - content.len();
        if content.starts_with(['#', '\n']) {
            return false;
        }
        if content.starts_with("- ") || content == "-\n" {
            return self.offer_item(indent, offset, lines_before);
        }
        if indent == 0 {
            self.note_top_level_key(line);
        } else if !self.is_within_item(indent) {
            // The key holds something other than a list, which cannot be cut.
            self.list = None;
        }
        false
    }

    fn is_within_item(&self, indent: usize) -> bool {
        let item_indent = self.list.as_ref().and_then(|list| list.indent);
        item_indent.is_some_and(|item_indent| indent > item_indent)
    }

    /// Takes a line that starts with a dash. Returns whether a new slice starts with it.
    fn offer_item(&mut self, indent: usize, offset: usize, lines_before: usize) -> bool {
        let Some(list) = &mut self.list else {
            return false;
        };
        let list_indent = *list.indent.get_or_insert(indent);
        if indent != list_indent {
            return false;
        }
        let items_before = list.items;
        list.items += 1;

        let remainder = &self.text[offset..];
        let filled = self.current.body.len() - remainder.len();
        // A cut before the first item would leave its key without a list.
        let is_first_item = items_before == 0;
        if is_first_item || filled < self.slice_size {
            return false;
        }
        let next = Slice {
            header: list.header,
            body: remainder,
            lines_before,
            items_before,
        };
        let mut full = std::mem::replace(&mut self.current, next);
        full.body = &full.body[..filled];
        self.finished.push(full);
        true
    }

    fn note_top_level_key(&mut self, line: &'t str) {
        let (key, value) = line.split_once(':').unwrap_or_default();
        if !key.is_empty() && self.keys.len() < MOST_KEYS {
            let is_new = self.keys.insert(key.trim_matches(['"', '\'', ' ']));
            self.has_repeated_key |= !is_new;
        }
        // A list can follow only if nothing but a comment stands after the colon.
        let may_open_list = value == "\n" || value.trim_start().starts_with("# ");
        self.list = may_open_list.then_some(TopLevelList {
            header: line,
            indent: None,
            items: 0,
        });
    }

    pub fn has_repeated_key(&self) -> bool {
        self.has_repeated_key
    }

    pub fn into_slices(mut self) -> Vec<Slice<'t>> {
        self.finished.push(self.current);
        self.finished
    }
}
