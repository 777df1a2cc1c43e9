//! The argument of a function call, as REXX would read it.

use crate::command::language::CommandError;

/// The value of an expression that only joins strings and symbols. A symbol has no value here, so
/// it stands for its own name in capitals.
pub fn rexx_string(expression: &str) -> Result<String, CommandError> {
    let mut value = String::new();
    let mut rest = expression.trim();
    while let Some(next) = rest.chars().next() {
        // Blanks around `||` vanish. Any other run of blanks becomes one blank.
        let after_blanks = rest.trim_start();
        if let Some(after_operator) = after_blanks.strip_prefix("||") {
            rest = after_operator.trim_start();
        } else if next.is_whitespace() {
            value.push(' ');
            rest = after_blanks;
        } else if next == '\'' || next == '"' {
            rest = read_string(&rest[1..], next, &mut value);
        } else if next == ',' {
            let advice = "; the function has one argument, so put a blank between the operands";
            return Err(CommandError::unknown_keyword(rest.to_uppercase(), advice));
        } else {
            value.push(next.to_ascii_uppercase());
            rest = &rest[next.len_utf8()..];
        }
    }
    Ok(value)
}

/// Adds what stands before the closing quote to `value`, and returns what follows that quote. A
/// doubled quote stands for one, and closes nothing.
fn read_string<'a>(mut text: &'a str, quote: char, value: &mut String) -> &'a str {
    loop {
        let (part, after) = text.split_once(quote).unwrap_or((text, ""));
        value.push_str(part);
        let Some(after_doubled) = after.strip_prefix(quote) else {
            return after;
        };
        value.push(quote);
        text = after_doubled;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strings_and_symbols_are_joined_as_rexx_joins_them() {
        for (expression, value) in [
            ("'DD1'   'FILE'", "DD1 FILE"),
            ("\"'\"pay.jcl\"'\" directory", "'PAY.JCL' DIRECTORY"),
            ("'''A.B'' DIR'", "'A.B' DIR"),
            ("'A.' || 'b'", "A.b"),
        ] {
            assert_eq!(rexx_string(expression).unwrap(), value);
        }
        assert!(rexx_string("'A', 'FILE'").is_err());
    }
}
