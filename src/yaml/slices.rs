//! Cutting a long file, between the items of its top-level lists, into documents that parse one by one.
//!
//! serde_yaml holds all of a document at once, in some twenty times its size. A slice stays within the processor's
//! cache, which is quicker, and a large file takes little more memory than its text.

use std::borrow::Cow;

/// A part of a file that is a document by itself.
#[derive(Debug, Default)]
pub struct Slice<'t> {
    /// The line that opened the list with which it goes on. Empty for the first slice.
    header: &'t str,
    body: &'t str,
    /// Of the file, before the body.
    lines_before: usize,
    /// Of that list, before the body.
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
            self.body.into()
        } else {
            [self.header, self.body].concat().into()
        }
    }

    /// What to add to a line of [`Self::text`] to get the line in the file.
    pub fn line_offset(&self) -> usize {
        self.lines_before.saturating_sub(1)
    }
}

/// Is shown each line that starts outside any bracket, quote or scalar, and chooses the cuts.
pub struct Slicer<'t> {
    text: &'t str,
    size: usize,
    done: Vec<Slice<'t>>,
    /// Its body runs to the end of the text.
    current: Slice<'t>,
    list: Option<List<'t>>,
    keys: foldhash::HashSet<&'t str>,
    repeats_a_key: bool,
}

/// What may be a top-level list.
struct List<'t> {
    header: &'t str,
    /// That of its first item.
    indent: Option<usize>,
    items: usize,
}

impl<'t> Slicer<'t> {
    /// Cuts at the first chance after every `size` bytes.
    pub fn new(text: &'t str, size: usize) -> Self {
        let (done, keys) = Default::default();
        Self {
            text,
            size,
            done,
            current: Slice::whole(text),
            list: None,
            keys,
            repeats_a_key: false,
        }
    }

    /// Takes a line, with its end, that stands at `offset` and after `lines_before` others. True if it is cut before.
    pub fn line(&mut self, line: &'t str, offset: usize, lines_before: usize) -> bool {
        let content = line.trim_start_matches(' ');
        let (indent, is_item) = (
            line.len() - content.len(),
            content.starts_with("- ") || content == "-\n",
        );
        if content.starts_with(['#', '\n']) {
            return false;
        }
        if indent == 0 && !is_item {
            self.top_level(line);
            return false;
        }
        self.list
            .take_if(|list| !is_item && list.indent.is_none_or(|own| indent <= own));
        let Some(list) = self.list.as_mut().filter(|_| is_item) else {
            return false;
        };
        if *list.indent.get_or_insert(indent) != indent {
            return false;
        }
        let rest = &self.text[offset..];
        let filled = self.current.body.len() - rest.len();
        let is_cut = filled >= self.size && list.items > 0;
        if is_cut {
            let next = Slice {
                header: list.header,
                body: rest,
                lines_before,
                items_before: list.items,
            };
            let full = std::mem::replace(&mut self.current, next);
            self.done.push(Slice {
                body: &full.body[..filled],
                ..full
            });
        }
        list.items += 1;
        is_cut
    }

    fn top_level(&mut self, line: &'t str) {
        let (key, value) = line.split_once(':').unwrap_or_default();
        // A file with more keys than this is no description, and will be refused for an unknown one.
        self.repeats_a_key |= !key.is_empty()
            && self.keys.len() < 100
            && !self.keys.insert(key.trim_matches(['"', '\'', ' ']));
        let opens_a_list = value == "\n" || value.trim_start().starts_with("# ");
        self.list = opens_a_list.then_some(List {
            header: line,
            indent: None,
            items: 0,
        });
    }

    /// `None` if a top-level key is repeated, which only a parse of the whole would report.
    pub fn finish(mut self) -> Option<Vec<Slice<'t>>> {
        self.done.push(self.current);
        (!self.repeats_a_key).then_some(self.done)
    }
}
