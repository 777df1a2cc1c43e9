//! A single value of an operand.

/// A value without its quotes.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
pub struct Value {
    pub text: String,
    /// A quoted word is never a keyword, and a quoted data set name takes no prefix.
    pub quoted: bool,
}

impl Value {
    /// Reads a value as it was typed. Inside quotes, a doubled quote stands for one.
    pub fn read(typed: &str) -> Self {
        for quote in ["'", "\""] {
            let inside = typed
                .strip_prefix(quote)
                .and_then(|rest| rest.strip_suffix(quote));
            if let Some(inside) = inside {
                return Self {
                    text: inside.replace(&quote.repeat(2), quote),
                    quoted: true,
                };
            }
        }
        Self::unquoted(typed)
    }

    pub fn unquoted(text: &str) -> Self {
        Self {
            text: text.to_owned(),
            quoted: false,
        }
    }
}

/// Writes text so that it is read as one value, whatever it holds.
pub fn quote(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quoted_text_reads_back_as_it_was() {
        for text in ["", "A B", "it's", "''", "(", "/* no comment */", "\"A\""] {
            let value = Value::read(&quote(text));
            assert_eq!(value.text, text);
            assert!(value.quoted);
        }
    }
}
