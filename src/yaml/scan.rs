//! A quick pass over the text before it is parsed, for the limits and for what the parser would never report.
//!
//! serde_yaml keeps some 130 bytes for every value in a file, and its time grows with the square of the nesting.
//! Both are spent before the first value is handed over, so a quick scan must refuse such text beforehand.

use super::Finding;
use super::explain::commented_out;

pub const LARGEST_FILE: u64 = 64 << 20;
/// Of lists and records within one another.
pub const DEEPEST: usize = 64;
/// Keys, values and brackets. A file of the largest size, written as usual, has fewer.
pub const MOST_VALUES: usize = 12_000_000;
pub const SPLIT_IT: &str = "split it into several files; the lists of all files in a folder join";

/// Passes the text, and says whether it uses aliases.
pub fn check(text: &str) -> Result<bool, Finding> {
    let mut scan = Scan::default();
    for (number, line) in (1..).zip(text.lines()) {
        scan.line(line.as_bytes());
        if let Some((message, remedy)) = scan.comment_in_brackets.take().and_then(|at| swallowed(&line[at..])) {
            return Err(Finding::new(Some(number), message, remedy));
        }
        if scan.deepest > DEEPEST {
            return Err(too_deep(Some(number)));
        }
        if scan.values > MOST_VALUES {
            let message = format!("the file passes the limit of {} million values", MOST_VALUES / 1_000_000);
            return Err(Finding::new(Some(number), message, SPLIT_IT));
        }
    }
    Ok(scan.has_aliases)
}

/// A comment within brackets that reads like a name and the rest of its list would silently drop that name.
fn swallowed(comment: &str) -> Option<(String, String)> {
    let (name, _) = comment.split_once([',', ']', '}'])?;
    commented_out(name).filter(|_| !name.trim_end().contains(' '))
}

pub fn too_deep(line: Option<usize>) -> Finding {
    let message = format!("the nesting passes the limit of {DEEPEST} levels");
    Finding::new(line, message, "look for brackets that are not closed, or an alias within its own anchor")
}

/// Follows just enough of YAML's grammar to tell structure from text.
#[derive(Default)]
struct Scan {
    values: usize,
    /// Of brackets and braces.
    depth: usize,
    deepest: usize,
    has_aliases: bool,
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
    fn line(&mut self, line: &[u8]) {
        let Some(indent) = line.iter().position(|&byte| byte != b' ') else { return };
        if self.depth == 0 && self.quote.is_none() {
            if (self.in_block || self.in_plain) && self.parent.is_some_and(|parent| indent > parent) {
                return;
            }
            (self.in_block, self.in_plain) = (false, false);
        }
        let is_blank = |at: usize| line.get(at).is_none_or(|byte| matches!(byte, b' ' | b'\t'));
        let (mut at, mut token, mut dashes) = (indent, None, 0);
        while let Some(&byte) = line.get(at) {
            let in_flow = self.depth > 0;
            match (self.quote, byte) {
                (Some(b'"'), b'\\') => at += 1,
                (Some(quote), _) => self.quote = self.quote.filter(|_| byte != quote),
                (_, b' ' | b'\t') => {}
                (_, b'#') if !self.in_plain || at == 0 || is_blank(at - 1) => {
                    (self.in_plain, self.comment_in_brackets) = (false, (in_flow && at > indent).then_some(at));
                    return;
                }
                (_, b':') if is_blank(at + 1) || (in_flow && !self.in_plain) => {
                    self.separate(2, (!in_flow).then(|| token.take().unwrap_or(at)));
                }
                (_, b',') if in_flow => self.separate(1, None),
                (_, b'[' | b'{') if in_flow || !self.in_plain => {
                    self.depth += 1;
                    self.separate(2, None);
                }
                (_, b']' | b'}') if in_flow => {
                    self.depth -= 1;
                    self.in_plain = false;
                }
                _ if self.in_plain => {}
                (_, b'-' | b'?') if is_blank(at + 1) => {
                    dashes += usize::from(!in_flow);
                    self.separate(if byte == b'?' || dashes > 1 { 3 } else { 1 }, (!in_flow).then_some(at));
                }
                (_, b'-') if at == 0 && line.starts_with(b"---") && is_blank(3) => at += 2,
                (_, b'|' | b'>') if !in_flow => {
                    self.in_block = true;
                    return;
                }
                (_, b'&' | b'!') => {
                    token.get_or_insert(at);
                    at += line[at + 1..].iter().take_while(|byte| !b" \t,[]{}".contains(byte)).count();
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
        }
    }

    /// Notes a mark that ends a scalar and makes way for more values.
    fn separate(&mut self, values: usize, parent: Option<usize>) {
        self.values += values;
        self.in_plain = false;
        self.parent = parent.or(self.parent);
    }
}
