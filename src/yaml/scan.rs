//! A scanner that follows just enough of YAML's grammar to tell structure from text.
//!
//! The words are those of the YAML specification: a *flow* collection is one in `[]` or `{}`, a
//! *plain* scalar has no quotes, and a *block* scalar is the lines after `|` or `>`.

use super::limits::Counts;

const DOCUMENT_START: &[u8] = b"---";
/// What a list or a record adds to the count of values, since the parser keeps its start and its
/// end.
const VALUES_PER_COLLECTION: usize = 2;
/// A key and its value.
const VALUES_PER_FIELD: usize = 2;

/// The bytes that mean nothing within a plain scalar. It is a table for speed, since most of a file
/// is made of them.
static IS_ORDINARY: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < table.len() {
        table[byte] = !matches!(
            byte as u8,
            b' ' | b'\t' | b'#' | b':' | b',' | b'[' | b']' | b'{' | b'}'
        );
        byte += 1;
    }
    table
};

/// Is given the lines of a text in order, and counts what they hold.
#[derive(Default)]
pub struct Scanner {
    counts: Counts,
    deepest: usize,
    has_aliases: bool,
    flow: FlowStack,
    /// Whether there has been a colon since the last comma.
    after_colon: bool,
    /// The quote that has been opened and not yet closed.
    quote: Option<u8>,
    /// Within a plain scalar quotes are mere characters, and outside flow so are `[` and `{`.
    in_plain: bool,
    in_block_scalar: bool,
    /// The column of the latest key or dash. Only lines indented further can continue its scalar.
    parent_column: Option<usize>,
}

/// What was found on one line.
#[derive(Default)]
pub struct ScannedLine {
    /// The line starts outside any flow collection, quote or scalar.
    pub starts_afresh: bool,
    /// The column of a comment that follows something else within a flow collection.
    pub comment_in_flow: Option<usize>,
}

/// The flow collections that are open.
#[derive(Default)]
struct FlowStack {
    depth: usize,
    /// A bit for each collection, the innermost lowest. It is set for a list. 64 bits are enough,
    /// since text that nests deeper than [`super::limits::DEEPEST`] is refused.
    lists: u64,
}

impl FlowStack {
    fn is_open(&self) -> bool {
        self.depth > 0
    }

    fn innermost_is_list(&self) -> bool {
        self.lists & 1 == 1
    }

    fn push(&mut self, opener: u8) {
        self.depth += 1;
        self.lists <<= 1;
        if opener == b'[' {
            self.lists |= 1;
        }
    }

    fn pop(&mut self) {
        self.depth -= 1;
        self.lists >>= 1;
    }
}

/// How far the scan of one line has come.
struct Cursor<'a> {
    line: &'a [u8],
    column: usize,
    /// Where the text began that a colon would turn into a key.
    key_start: Option<usize>,
    /// How many block lists the line has opened, one within another.
    dashes: usize,
}

impl Cursor<'_> {
    /// The end of the line counts as a blank.
    fn is_blank(&self, column: usize) -> bool {
        matches!(self.line.get(column), None | Some(b' ' | b'\t'))
    }

    fn follows_blank(&self) -> bool {
        self.column == 0 || self.is_blank(self.column - 1)
    }

    fn precedes_blank(&self) -> bool {
        self.is_blank(self.column + 1)
    }

    fn is_at_document_start(&self) -> bool {
        self.column == 0
            && self.line.starts_with(DOCUMENT_START)
            && self.is_blank(DOCUMENT_START.len())
    }

    fn mark_key_start(&mut self) {
        self.key_start.get_or_insert(self.column);
    }

    /// Passes over the following bytes for as long as they pass the test. It stops on the last of
    /// them, because the scan then steps on by one.
    fn pass_over(&mut self, test: impl Fn(u8) -> bool) {
        let following = &self.line[self.column + 1..];
        self.column += following.iter().take_while(|&&byte| test(byte)).count();
    }
}

/// A mark after which the rest of the line is not structure.
enum LineEnd {
    Comment,
    BlockScalar,
}

impl Scanner {
    pub fn counts(&self) -> Counts {
        self.counts
    }

    /// The deepest nesting so far.
    pub fn deepest(&self) -> usize {
        self.deepest
    }

    pub fn has_aliases(&self) -> bool {
        self.has_aliases
    }

    /// Scans the next line, which comes without its line feed.
    pub fn scan_line(&mut self, line: &[u8]) -> ScannedLine {
        let Some(indent) = line.iter().position(|&byte| byte != b' ') else {
            return ScannedLine::default();
        };
        let in_flow_or_quote = self.flow.is_open() || self.quote.is_some();
        if !in_flow_or_quote {
            if self.continues_scalar(indent) {
                return ScannedLine::default();
            }
            self.in_block_scalar = false;
            self.in_plain = false;
        }

        let mut cursor = Cursor {
            line,
            column: indent,
            key_start: None,
            dashes: 0,
        };
        let mut comment_in_flow = None;
        match self.scan_tokens(&mut cursor) {
            Some(LineEnd::Comment) => {
                self.in_plain = false;
                if self.flow.is_open() && cursor.column > indent {
                    comment_in_flow = Some(cursor.column);
                }
            }
            Some(LineEnd::BlockScalar) => self.in_block_scalar = true,
            None => {}
        }
        ScannedLine {
            starts_afresh: !in_flow_or_quote,
            comment_in_flow,
        }
    }

    fn continues_scalar(&self, indent: usize) -> bool {
        let is_indented = self.parent_column.is_some_and(|parent| indent > parent);
        is_indented && (self.in_block_scalar || self.in_plain)
    }

    /// Scans to the end of the line, or leaves the cursor at a mark that ends it early.
    fn scan_tokens(&mut self, cursor: &mut Cursor) -> Option<LineEnd> {
        while let Some(&byte) = cursor.line.get(cursor.column) {
            if let Some(quote) = self.quote {
                self.scan_quoted(byte, quote, cursor);
            } else if let Some(end) = self.scan_unquoted(byte, cursor) {
                return Some(end);
            }
            self.deepest = self.deepest.max(self.flow.depth + cursor.dashes);
            // Only for speed: these bytes would change nothing if they were scanned one by one.
            if self.in_plain {
                cursor.pass_over(|byte| IS_ORDINARY[usize::from(byte)]);
            }
            cursor.column += 1;
        }
        None
    }

    fn scan_quoted(&mut self, byte: u8, quote: u8, cursor: &mut Cursor) {
        let is_escape = quote == b'"' && byte == b'\\';
        if is_escape {
            cursor.column += 1;
        } else if byte == quote {
            self.quote = None;
        }
    }

    fn scan_unquoted(&mut self, byte: u8, cursor: &mut Cursor) -> Option<LineEnd> {
        let in_flow = self.flow.is_open();
        let in_plain = self.in_plain;
        match byte {
            b' ' | b'\t' => {}
            b'#' if !in_plain || cursor.follows_blank() => return Some(LineEnd::Comment),
            b'|' | b'>' if !in_plain && !in_flow => return Some(LineEnd::BlockScalar),
            b':' if cursor.precedes_blank() || (in_flow && !in_plain) => self.scan_colon(cursor),
            b',' if in_flow => self.scan_comma(),
            b'[' | b'{' if in_flow || !in_plain => self.open_flow(byte),
            b']' | b'}' if in_flow => self.close_flow(),
            _ => {
                if !in_plain {
                    self.start_value(byte, cursor);
                }
            }
        }
        None
    }

    /// Scans a byte that stands where a value may start.
    fn start_value(&mut self, byte: u8, cursor: &mut Cursor) {
        match byte {
            b'-' | b'?' if cursor.precedes_blank() => self.start_item(byte, cursor),
            b'-' if cursor.is_at_document_start() => cursor.pass_over(|byte| byte == b'-'),
            // An anchor or a tag, which the value itself follows.
            b'&' | b'!' => {
                cursor.mark_key_start();
                cursor.pass_over(|byte| !b" \t,[]{}".contains(&byte));
            }
            b'"' | b'\'' => {
                cursor.mark_key_start();
                self.quote = Some(byte);
            }
            _ => {
                cursor.mark_key_start();
                self.in_plain = true;
                self.has_aliases |= byte == b'*';
            }
        }
    }

    /// Scans the `-` of a list's item, or the `?` of a key.
    fn start_item(&mut self, mark: u8, cursor: &mut Cursor) {
        if !self.flow.is_open() {
            cursor.dashes += 1;
            self.parent_column = Some(cursor.column);
        }
        // `?` opens a record, and the second dash of `- - item` a list within a list.
        let opens_collection = mark == b'?' || cursor.dashes > 1;
        if opens_collection {
            self.counts.values += VALUES_PER_COLLECTION;
        }
        self.counts.values += 1;
        self.counts.items += 1;
    }

    fn scan_colon(&mut self, cursor: &mut Cursor) {
        if !self.flow.is_open() {
            let key_start = cursor.key_start.take();
            self.parent_column = Some(key_start.unwrap_or(cursor.column));
        }
        // `[key: value]` is a list of one record.
        if self.flow.innermost_is_list() {
            self.counts.items += 1;
        }
        self.counts.values += VALUES_PER_FIELD;
        self.after_colon = true;
        self.in_plain = false;
    }

    fn scan_comma(&mut self) {
        // The value after a colon has been counted with its key.
        if !self.after_colon {
            self.counts.values += 1;
        }
        self.after_colon = false;
        self.in_plain = false;
    }

    fn open_flow(&mut self, opener: u8) {
        if opener == b'{' && self.flow.innermost_is_list() {
            self.counts.items += 1;
        }
        self.counts.values += VALUES_PER_COLLECTION;
        self.flow.push(opener);
        self.in_plain = false;
    }

    fn close_flow(&mut self) {
        self.flow.pop();
        self.in_plain = false;
    }
}
