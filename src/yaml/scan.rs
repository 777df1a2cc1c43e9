//! A quick pass over the text before it is parsed, for the limits and for what the parser would never report.
//!
//! serde_yaml keeps some 130 bytes for every value in a file, and its time grows with the square of the nesting.
//! Both are spent before the first value is handed over, so a quick scan must refuse such text beforehand.

use super::Finding;
use super::explain::commented_out;
use super::slices::{Slice, Slicer};

pub const LARGEST_FILE: u64 = 64 << 20;
/// Of lists and records within one another.
pub const DEEPEST: usize = 64;
/// Keys, values and brackets. A file of the largest size, written as usual, has fewer.
pub const MOST_VALUES: usize = 12_000_000;
/// The same for what must be parsed at once: a slice, or a file that cannot be cut.
const MOST_VALUES_AT_ONCE: usize = 6_000_000;
/// Dashes, and records in brackets. Each may come to hundreds of bytes, however little is written in it.
const MOST_ITEMS: usize = 1_200_000;
const MOST_ITEMS_AT_ONCE: usize = 500_000;
pub const SPLIT_IT: &str = "split it into several files; the lists of all files in a folder join";

/// How text that has passed is to be parsed.
#[derive(Debug)]
pub struct Plan<'t> {
    pub slices: Vec<Slice<'t>>,
    pub has_aliases: bool,
}

/// Checks the text, and cuts it into slices of about `slice_size` bytes where it can.
pub fn plan(text: &str, slice_size: usize) -> Result<Plan<'_>, Finding> {
    let (mut scan, mut slicer) = (Scan::default(), Slicer::new(text, slice_size));
    let (mut offset, mut at_cut) = (0, (0, 0));
    for (number, line) in (1..).zip(text.split_inclusive('\n')) {
        let (before, content) = ((scan.values, scan.items), line.trim_end_matches('\n'));
        if scan.line(content.as_bytes()) && slicer.line(line, offset, number - 1) {
            at_cut = before;
        }
        offset += line.len();
        if let Some((message, remedy)) = scan
            .comment_in_brackets
            .take()
            .and_then(|at| swallowed(&content[at..]))
        {
            return Err(Finding::new(Some(number), message, remedy));
        }
        if scan.deepest > DEEPEST {
            return Err(too_deep(Some(number)));
        }
        if scan.values.max(number) > MOST_VALUES {
            return Err(too_many(Some(number), MOST_VALUES, "values or lines"));
        }
        scan.check_at_once(at_cut, Some(number), "in one record or pair of brackets")?;
        if scan.items > MOST_ITEMS {
            return Err(too_many(Some(number), MOST_ITEMS, "list items"));
        }
    }
    let slices = match slicer.finish().filter(|_| !scan.has_aliases) {
        Some(slices) => slices,
        None => {
            scan.check_at_once((0, 0), None, "beside aliases or a repeated key")?;
            vec![Slice::whole(text)]
        }
    };
    Ok(Plan {
        slices,
        has_aliases: scan.has_aliases,
    })
}

fn too_many(line: Option<usize>, limit: usize, what: &str) -> Finding {
    Finding::new(
        line,
        format!(
            "the file passes the limit of {} million {what}",
            limit as f64 / 1e6
        ),
        SPLIT_IT,
    )
}

/// A comment within brackets that reads like a name and the rest of its list would silently drop that name.
fn swallowed(comment: &str) -> Option<(String, String)> {
    let (name, _) = comment.split_once([',', ']', '}'])?;
    commented_out(name).filter(|_| !name.trim_end().contains(' '))
}

pub fn too_deep(line: Option<usize>) -> Finding {
    let message = format!("the nesting passes the limit of {DEEPEST} levels");
    Finding::new(
        line,
        message,
        "look for brackets that are not closed, or an alias within its own anchor",
    )
}

/// The bytes that mean nothing within an unquoted scalar, which most of a file is made of.
static WORD: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0);
    while byte < table.len() {
        table[byte] = !matches!(
            byte as u8,
            b' ' | b'\t' | b'#' | b':' | b',' | b'[' | b']' | b'{' | b'}'
        );
        byte += 1;
    }
    table
};

/// Follows just enough of YAML's grammar to tell structure from text.
#[derive(Default)]
struct Scan {
    values: usize,
    items: usize,
    /// A bit for each bracket or brace that is open, the innermost lowest; set for a bracket.
    lists: u64,
    /// Of brackets and braces.
    depth: usize,
    deepest: usize,
    has_aliases: bool,
    after_colon: bool,
    /// Where a comment starts that follows something else within brackets on the latest line.
    comment_in_brackets: Option<usize>,
    /// The quote that has been opened.
    quote: Option<u8>,
    /// Within an unquoted scalar, where quotes and, outside brackets, brackets are mere characters.
    in_plain: bool,
    /// Within a `|` or `>` scalar.
    in_block: bool,
    /// The column of the latest key or dash. Only lines indented further can continue its scalar.
    parent: Option<usize>,
}

impl Scan {
    /// Refuses what has come since the given counts of values and items, if it is too much to parse at once.
    fn check_at_once(
        &self,
        (values, items): (usize, usize),
        line: Option<usize>,
        place: &str,
    ) -> Result<(), Finding> {
        if self.values - values > MOST_VALUES_AT_ONCE {
            return Err(too_many(
                line,
                MOST_VALUES_AT_ONCE,
                &format!("values {place}"),
            ));
        }
        if self.items - items > MOST_ITEMS_AT_ONCE {
            return Err(too_many(
                line,
                MOST_ITEMS_AT_ONCE,
                &format!("list items {place}"),
            ));
        }
        Ok(())
    }

    /// True if the line starts afresh, outside any bracket, quote or scalar.
    fn line(&mut self, line: &[u8]) -> bool {
        let Some(indent) = line.iter().position(|&byte| byte != b' ') else {
            return false;
        };
        let is_outside = self.depth == 0 && self.quote.is_none();
        if is_outside {
            if (self.in_block || self.in_plain) && self.parent.is_some_and(|parent| indent > parent)
            {
                return false;
            }
            (self.in_block, self.in_plain) = (false, false);
        }
        self.tokens(line, indent);
        is_outside
    }

    fn tokens(&mut self, line: &[u8], indent: usize) {
        let is_blank = |at: usize| line.get(at).is_none_or(|byte| matches!(byte, b' ' | b'\t'));
        let (mut at, mut token, mut dashes) = (indent, None, 0);
        while let Some(&byte) = line.get(at) {
            let (in_flow, in_list) = (self.depth > 0, self.lists & 1 == 1);
            match (self.quote, byte) {
                (Some(b'"'), b'\\') => at += 1,
                (Some(quote), _) => self.quote = self.quote.filter(|_| byte != quote),
                (_, b' ' | b'\t') => {}
                (_, b'#') if !self.in_plain || at == 0 || is_blank(at - 1) => {
                    (self.in_plain, self.comment_in_brackets) =
                        (false, (in_flow && at > indent).then_some(at));
                    return;
                }
                (_, b':') if is_blank(at + 1) || (in_flow && !self.in_plain) => {
                    self.separate(2, (!in_flow).then(|| token.take().unwrap_or(at)));
                    self.after_colon = true;
                    // `[key: value]` is a list of one record.
                    self.items += usize::from(in_list);
                }
                (_, b',') if in_flow => {
                    // The value after a colon has been counted with its key.
                    let uncounted = !std::mem::take(&mut self.after_colon);
                    self.separate(uncounted.into(), None);
                }
                (_, b'[' | b'{') if in_flow || !self.in_plain => {
                    self.depth += 1;
                    self.lists = self.lists << 1 | u64::from(byte == b'[');
                    self.items += usize::from(in_list && byte == b'{');
                    self.separate(2, None);
                }
                (_, b']' | b'}') if in_flow => {
                    self.depth -= 1;
                    self.lists >>= 1;
                    self.in_plain = false;
                }
                _ if self.in_plain => {}
                (_, b'-' | b'?') if is_blank(at + 1) => {
                    dashes += usize::from(!in_flow);
                    self.items += 1;
                    self.separate(
                        if byte == b'?' || dashes > 1 { 3 } else { 1 },
                        (!in_flow).then_some(at),
                    );
                }
                (_, b'-') if at == 0 && line.starts_with(b"---") && is_blank(3) => at += 2,
                (_, b'|' | b'>') if !in_flow => {
                    self.in_block = true;
                    return;
                }
                (_, b'&' | b'!') => {
                    token.get_or_insert(at);
                    at += line[at + 1..]
                        .iter()
                        .take_while(|byte| !b" \t,[]{}".contains(byte))
                        .count();
                }
                _ => {
                    token.get_or_insert(at);
                    self.quote = Some(byte).filter(|byte| matches!(byte, b'"' | b'\''));
                    self.in_plain = self.quote.is_none();
                    self.has_aliases |= byte == b'*';
                }
            }
            self.deepest = self.deepest.max(self.depth + dashes);
            at += 1;
            if self.in_plain {
                at += line[at..]
                    .iter()
                    .take_while(|&&byte| WORD[usize::from(byte)])
                    .count();
            }
        }
    }

    /// Notes a mark that ends a scalar and makes way for more values.
    fn separate(&mut self, values: usize, parent: Option<usize>) {
        self.values += values;
        self.in_plain = false;
        self.parent = parent.or(self.parent);
    }
}
