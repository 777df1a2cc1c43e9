//! Cuts text into terms: `WORD`, `KEYWORD(...)` or `(...)`.
//!
//! A term's parentheses are opened only when its reader asks for [`Term::nested`], so deep nesting
//! costs no stack.

use super::value::Value;

const COMMENT_START: &str = "/*";
const COMMENT_END: &str = "*/";

/// The points on which the languages of this form differ.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Rules {
    /// Whether quotes enclose text and `/* */` a comment. Otherwise both are ordinary characters.
    pub quotes_and_comments: bool,
    /// Whether `KEYWORD (value)` is one term, as it is to IDCAMS. To TSO it is two.
    pub blank_before_parenthesis: bool,
    /// Whether the assembler's `KEYWORD=value` may stand for `KEYWORD(value)`.
    pub equals_sign: bool,
    /// Whether `A(1)B(2)` is two terms, although no blank separates them.
    pub parenthesis_ends_term: bool,
}

impl Rules {
    pub const TSO: Self = Self {
        quotes_and_comments: true,
        blank_before_parenthesis: false,
        equals_sign: true,
        parenthesis_ends_term: false,
    };

    pub const IDCAMS: Self = Self {
        blank_before_parenthesis: true,
        parenthesis_ends_term: true,
        ..Self::TSO
    };

    /// In a CSD an apostrophe is text, as in `DESCRIPTION(TODAY'S RATES)`.
    pub const CSD: Self = Self {
        quotes_and_comments: false,
        blank_before_parenthesis: true,
        equals_sign: false,
        parenthesis_ends_term: true,
    };
}

/// One operand as it was typed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Term<'a> {
    /// The whole term.
    pub text: &'a str,
    /// What stands before the parentheses; the whole term if it has none.
    pub head: &'a str,
    /// What stands between the parentheses.
    pub inside: Option<&'a str>,
    rules: Rules,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unclosed {
    Quote,
    Parenthesis,
}

/// The text ended inside a term.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ScanError<'a> {
    pub unclosed: Unclosed,
    /// The text from the start of that term.
    pub text: &'a str,
}

/// The terms of a text, in order.
#[derive(Debug, Clone)]
pub struct Scanner<'a> {
    rest: &'a str,
    rules: Rules,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str, rules: Rules) -> Self {
        Self { rest: text, rules }
    }

    /// The text that is still to be scanned, from its first term on.
    pub fn rest(&self) -> &'a str {
        let mut rest = self.rest.trim_start_matches(is_separator);
        while self.rules.quotes_and_comments && rest.starts_with(COMMENT_START) {
            rest = rest[comment_length(rest)..].trim_start_matches(is_separator);
        }
        rest
    }

    /// The length of the term that `text` starts with.
    fn term_length(&self, text: &str) -> Result<usize, Unclosed> {
        let word_length = find_outside(text, self.rules, ends_term)?;
        let (word, after) = text.split_at(word_length);
        let after_blanks = after.trim_start();
        // As in `KEYS (8 0)`, where the term goes on after the blank.
        let takes_parentheses = self.rules.blank_before_parenthesis
            && after_blanks.starts_with('(')
            && !word.contains('(');
        if !takes_parentheses {
            return Ok(word_length);
        }
        let parentheses_start = text.len() - after_blanks.len();
        let parentheses_length = find_outside(after_blanks, self.rules, ends_term)?;
        Ok(parentheses_start + parentheses_length)
    }
}

impl<'a> Iterator for Scanner<'a> {
    type Item = Result<Term<'a>, ScanError<'a>>;

    fn next(&mut self) -> Option<Self::Item> {
        let text = self.rest();
        if text.is_empty() {
            return None;
        }
        match self.term_length(text) {
            Ok(length) => {
                self.rest = &text[length..];
                Some(Ok(Term::new(&text[..length], self.rules)))
            }
            Err(unclosed) => {
                self.rest = "";
                Some(Err(ScanError { unclosed, text }))
            }
        }
    }
}

impl<'a> Term<'a> {
    fn new(text: &'a str, rules: Rules) -> Self {
        let ends_head = |position: Position| {
            position.next == '(' || (position.next == '=' && rules.equals_sign)
        };
        let head_length = find_outside(text, rules, ends_head).unwrap_or(text.len());
        let (before, tail) = text.split_at(head_length);
        // `A=B`, `A=(B)` and `A(B)` all have `B` inside.
        let inside = match tail.strip_prefix('=') {
            Some(assigned) => Some(between_parentheses(assigned).unwrap_or(assigned)),
            None => between_parentheses(tail),
        };
        let head = match inside {
            Some(_) => before.trim_end(),
            None => text,
        };
        Self {
            text,
            head,
            inside,
            rules,
        }
    }

    /// The terms between its parentheses.
    pub fn nested(&self) -> Scanner<'a> {
        Scanner::new(self.inside.unwrap_or_default(), self.rules)
    }

    /// What stands between its parentheses, as a flat list. A value that is left out before or
    /// after a comma, as in `(,B)`, is given as an empty one.
    pub fn values(&self) -> Option<Vec<Value>> {
        let inside = self.inside?;
        let is_empty_list = self.nested().next().is_none() && !inside.contains(',');
        if is_empty_list {
            return Some(Vec::new());
        }
        let mut values = Vec::new();
        for between_commas in split(inside, ',') {
            let mut terms = Scanner::new(between_commas, self.rules)
                .flatten()
                .peekable();
            if terms.peek().is_none() {
                values.push(Value::default());
            }
            values.extend(terms.map(|term| Value::read(term.text)));
        }
        Some(values)
    }
}

fn between_parentheses(text: &str) -> Option<&str> {
    text.strip_prefix('(')?.strip_suffix(')')
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || character == ','
}

/// A place in a text that is outside all quotes and parentheses.
#[derive(Clone, Copy)]
struct Position {
    next: char,
    starts_comment: bool,
    /// Only under [`Rules::parenthesis_ends_term`].
    follows_closing_parenthesis: bool,
}

fn ends_term(position: Position) -> bool {
    is_separator(position.next) || position.starts_comment || position.follows_closing_parenthesis
}

/// The length of the comment that `text` starts with. One that is not closed runs to the end.
fn comment_length(text: &str) -> usize {
    match text[COMMENT_START.len()..].find(COMMENT_END) {
        Some(body_length) => COMMENT_START.len() + body_length + COMMENT_END.len(),
        None => text.len(),
    }
}

/// Whether a comment starts at an offset. One cannot start within a word, so that a path such as
/// `tours/*` stays whole.
fn starts_comment(text: &str, offset: usize) -> bool {
    if !text[offset..].starts_with(COMMENT_START) {
        return false;
    }
    let previous = text[..offset].chars().next_back();
    previous.is_none_or(|previous| is_separator(previous) || "()'\"".contains(previous))
}

/// The offset of the first position outside quotes, parentheses and comments for which `is_wanted`
/// holds, or else the length of the text.
fn find_outside(
    text: &str,
    rules: Rules,
    is_wanted: impl Fn(Position) -> bool,
) -> Result<usize, Unclosed> {
    let mut depth = 0_usize;
    let mut offset = 0;
    while let Some(next) = text[offset..].chars().next() {
        let position = Position {
            next,
            starts_comment: rules.quotes_and_comments && starts_comment(text, offset),
            follows_closing_parenthesis: rules.parenthesis_ends_term
                && text[..offset].ends_with(')'),
        };
        if depth == 0 && is_wanted(position) {
            return Ok(offset);
        }
        if position.starts_comment {
            offset += comment_length(&text[offset..]);
            continue;
        }
        offset += next.len_utf8();
        match next {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            '\'' | '"' if rules.quotes_and_comments => {
                let quoted_length = text[offset..].find(next).ok_or(Unclosed::Quote)?;
                offset += quoted_length + next.len_utf8();
            }
            _ => {}
        }
    }
    if depth > 0 {
        return Err(Unclosed::Parenthesis);
    }
    Ok(text.len())
}

/// Cuts text at each delimiter that stands outside quotes, parentheses and comments.
pub fn split(text: &str, delimiter: char) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut rest = text;
    loop {
        let found = find_outside(rest, Rules::TSO, |position| position.next == delimiter);
        let (part, after) = rest.split_at(found.unwrap_or(rest.len()));
        parts.push(part);
        match after.strip_prefix(delimiter) {
            Some(after) => rest = after,
            None => return parts,
        }
    }
}

/// What comes before the first blank, and the rest without blanks around it.
pub fn first_word(line: &str) -> (&str, &str) {
    match line.split_once(' ') {
        Some((word, rest)) => (word, rest.trim()),
        None => (line, ""),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The terms as a tree, with square brackets where they have parentheses.
    fn tree(scanner: Scanner) -> String {
        let mut shown = Vec::new();
        for term in scanner {
            let term = term.unwrap();
            shown.push(match term.inside {
                Some(_) => format!("{}[{}]", term.head, tree(term.nested())),
                None => term.head.to_owned(),
            });
        }
        shown.join("|")
    }

    fn tso(text: &str) -> String {
        tree(Scanner::new(text, Rules::TSO))
    }

    fn values(text: &str) -> Vec<String> {
        let term = Scanner::new(text, Rules::TSO).next().unwrap().unwrap();
        let values = term.values().unwrap();
        values.into_iter().map(|value| value.text).collect()
    }

    #[test]
    fn terms_are_cut_as_tso_cuts_them() {
        assert_eq!(
            tso("da('A.B(M)' C(D)),sp(1, 2)  'it''s'"),
            "da['A.B(M)'|C[D]]|sp[1|2]|'it''s'"
        );
        assert_eq!(tso("RENAME A(B) (C)"), "RENAME|A[B]|[C]");
        assert_eq!(tso("SMF=YES,MF=(E,P1)"), "SMF[YES]|MF[E|P1]");
    }

    #[test]
    fn values_keep_their_places_between_commas() {
        assert_eq!(values("LISTA(,'dd.')"), ["", "dd."]);
        assert_eq!(values("DA('A.B(M)' C(D))"), ["A.B(M)", "C(D)"]);
        assert_eq!(values("SPACE(1 /* a, b */, 2)"), ["1", "2"]);
        assert!(values("X( )").is_empty());
    }

    #[test]
    fn idcams_nests_parentheses_and_allows_a_blank_before_them() {
        let define = "CLUSTER (NAME(A.B) KEYS (8 0)) DATA (NAME(A.B.D)) PURGE";
        assert_eq!(
            tree(Scanner::new(define, Rules::IDCAMS)),
            "CLUSTER[NAME[A.B]|KEYS[8|0]]|DATA[NAME[A.B.D]]|PURGE"
        );
    }

    #[test]
    fn comments_stand_wherever_a_blank_may() {
        assert_eq!(tso("/* a */ A /* it's ( */ B(C /* ) */)/* d"), "A|B[C]");
        assert_eq!(tso("'/* text */' tours/*"), "'/* text */'|tours/*");
    }

    #[test]
    fn a_csd_has_neither_quotes_nor_comments() {
        let definition = "DESCRIPTION (TODAY'S /* RATES)GROUP(A=B)";
        assert_eq!(
            tree(Scanner::new(definition, Rules::CSD)),
            "DESCRIPTION[TODAY'S|/*|RATES]|GROUP[A=B]"
        );
    }

    #[test]
    fn an_unclosed_term_is_an_error_that_names_it() {
        for (text, unclosed, term) in [
            ("A 'B C", Unclosed::Quote, "'B C"),
            ("A B(C(D) E", Unclosed::Parenthesis, "B(C(D) E"),
        ] {
            let error = Scanner::new(text, Rules::TSO).nth(1).unwrap().unwrap_err();
            assert_eq!(error.unclosed, unclosed);
            assert_eq!(error.text, term);
        }
    }

    #[test]
    fn deep_nesting_costs_no_stack() {
        let text = format!("A{}{}", "(".repeat(100_000), ")".repeat(100_000));
        assert_eq!(values(&text).len(), 1);
    }

    #[test]
    fn a_delimiter_in_quotes_or_a_comment_does_not_split() {
        assert_eq!(split("F 'A;B';X /* ; */", ';'), ["F 'A;B'", "X /* ; */"]);
    }
}
