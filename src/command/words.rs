//! Cuts a command line into words, by TSO's rules for blanks, commas, quotes and brackets.

use super::Refusal;

/// A value as typed, without its quotes.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
pub struct Value {
    pub text: String,
    pub quoted: bool,
}

/// `HEAD`, `HEAD(values)` or `(values)`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Word<'a> {
    /// All of it, as typed.
    pub raw: &'a str,
    /// The line from here on.
    pub rest: &'a str,
    pub head: Value,
    /// Two commas in a row leave an empty value between them.
    pub values: Option<Vec<Value>>,
}

impl Value {
    pub fn read(raw: &str) -> Self {
        let unquoted = ['\'', '"'].into_iter().find_map(|quote| {
            let inner = raw.strip_prefix(quote)?.strip_suffix(quote)?;
            Some(inner.replace(&format!("{quote}{quote}"), &quote.to_string()))
        });
        Self {
            quoted: unquoted.is_some(),
            text: unquoted.unwrap_or_else(|| raw.to_owned()),
        }
    }
}

/// The length of the text up to the first `is_end` outside quotes and brackets, and what is left open, if anything.
fn scan(text: &str, is_end: impl Fn(char) -> bool) -> (usize, Option<&'static str>) {
    let (mut quote, mut depth) = (None, 0_usize);
    for (at, character) in text.char_indices() {
        match (quote, character) {
            (Some(open), _) => quote = Some(open).filter(|&open| open != character),
            (None, '\'' | '"') => quote = Some(character),
            (None, _) if depth == 0 && is_end(character) => return (at, None),
            (None, '(') => depth += 1,
            (None, ')') => depth = depth.saturating_sub(1),
            (None, _) => {}
        }
    }
    (
        text.len(),
        quote
            .map(|_| "QUOTE")
            .or((depth > 0).then_some("PARENTHESIS")),
    )
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || character == ','
}

/// What comes before the first blank, and the rest without blanks around it.
pub fn first(line: &str) -> (&str, &str) {
    line.split_once(' ')
        .map_or((line, ""), |(word, rest)| (word, rest.trim()))
}

/// Cuts text at a delimiter that stands outside quotes and brackets.
pub fn split(mut text: &str, delimiter: char) -> Vec<&str> {
    let mut parts = Vec::new();
    loop {
        let (part, rest) = text.split_at(scan(text, |character| character == delimiter).0);
        parts.push(part);
        match rest.strip_prefix(delimiter) {
            Some(rest) => text = rest,
            None => return parts,
        }
    }
}

fn values(inside: &str) -> Vec<Value> {
    let mut values = Vec::new();
    for slot in split(inside, ',') {
        let before = values.len();
        values.extend(words(slot).flatten().map(|word| Value::read(word.raw)));
        if values.len() == before && !inside.trim().is_empty() {
            values.push(Value::default());
        }
    }
    values
}

/// The words of a line. Brackets are only opened by [`Word::opened`], so nesting costs no stack.
fn words(mut rest: &str) -> impl Iterator<Item = Result<Word<'_>, Refusal>> {
    std::iter::from_fn(move || {
        let start =
            Some(rest.trim_start_matches(is_separator)).filter(|start| !start.is_empty())?;
        let (length, open) = scan(start, is_separator);
        let (raw, after) = start.split_at(length);
        rest = after;
        Some(match open {
            Some(what) => Err(Refusal::Syntax(format!(
                "IKJ56701I MISSING CLOSING {what} IN {raw}"
            ))),
            None => Ok(Word {
                raw,
                rest: start,
                head: Value::read(raw),
                values: None,
            }),
        })
    })
}

impl Word<'_> {
    /// Parts the head from the values of `HEAD(values)`, and of the assembler's `HEAD=value` and `HEAD=(values)`.
    fn opened(self) -> Self {
        let (head, tail) = self
            .raw
            .split_at(scan(self.raw, |character| matches!(character, '(' | '=')).0);
        let assigned = tail.strip_prefix('=');
        let inside = assigned
            .unwrap_or(tail)
            .strip_prefix('(')
            .and_then(|inside| inside.strip_suffix(')'))
            .or(assigned);
        match inside {
            Some(inside) => Self {
                head: Value::read(head),
                values: Some(values(inside)),
                ..self
            },
            None => self,
        }
    }
}

pub fn read(line: &str) -> impl Iterator<Item = Result<Word<'_>, Refusal>> {
    words(line).map(|word| word.map(Word::opened))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(line: &str) -> String {
        let value = |value: &Value| {
            if value.quoted {
                format!("<{}>", value.text)
            } else {
                value.text.clone()
            }
        };
        let word = |word: Word| match &word.values {
            Some(values) => {
                format!(
                    "{}[{}]",
                    value(&word.head),
                    values.iter().map(value).collect::<Vec<_>>().join("|")
                )
            }
            None => value(&word.head),
        };
        read(line)
            .map(|read| word(read.unwrap()))
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[test]
    fn words_are_cut_as_tso_cuts_them() {
        assert_eq!(
            shown("da('A.B(M)' C(D)),sp(1, 2)  'it''s'"),
            "da[<A.B(M)>|C(D)] sp[1|2] <it's>"
        );
        assert_eq!(shown("LISTA(,'dd.') X() (A B)"), "LISTA[|<dd.>] X[] [A|B]");
        assert_eq!(shown("SMF=YES,MF=(E,P1)"), "SMF[YES] MF[E|P1]");
    }

    #[test]
    fn an_open_quote_or_bracket_is_an_error() {
        assert!(read("A 'B").nth(1).unwrap().is_err() && read("A(B").next().unwrap().is_err());
    }

    #[test]
    fn a_delimiter_in_quotes_does_not_split() {
        assert_eq!(split("F 'A;B';X", ';'), ["F 'A;B'", "X"]);
    }
}
