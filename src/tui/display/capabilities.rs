//! What the terminal can show, and fitting a drawn frame to it.

use ratatui::buffer::Buffer;

use super::colour::ColourDepth;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Capabilities {
    pub colours: ColourDepth,
    pub unicode: bool,
}

/// The variables that describe a terminal, in lower case. One that is not set is empty.
struct Environment {
    term: String,
    colorterm: String,
    no_color: String,
    locale: String,
}

impl Environment {
    fn read(variable: impl Fn(&str) -> Option<String>) -> Self {
        let value_of = |name| variable(name).unwrap_or_default().to_ascii_lowercase();
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .map(value_of)
            .find(|locale| !locale.is_empty());
        Self {
            term: value_of("TERM"),
            colorterm: value_of("COLORTERM"),
            no_color: value_of("NO_COLOR"),
            locale: locale.unwrap_or_default(),
        }
    }

    /// Windows consoles set none of the variables, and have both true colour and Unicode.
    fn is_windows_console(&self) -> bool {
        cfg!(windows) && self.term.is_empty()
    }

    fn colour_depth(&self) -> ColourDepth {
        if !self.no_color.is_empty() || self.term == "dumb" || self.term.starts_with("vt") {
            return ColourDepth::None;
        }
        let promises_true_colour = matches!(self.colorterm.as_str(), "truecolor" | "24bit");
        if promises_true_colour || self.term.contains("direct") || self.is_windows_console() {
            ColourDepth::True
        } else if self.term.contains("256") {
            ColourDepth::Indexed
        } else {
            ColourDepth::Sixteen
        }
    }

    fn has_unicode(&self) -> bool {
        if self.locale.is_empty() {
            self.is_windows_console()
        } else {
            self.locale.contains("utf")
        }
    }
}

impl Capabilities {
    /// Reads the usual environment variables through `variable`.
    pub fn detect(variable: impl Fn(&str) -> Option<String>) -> Self {
        let environment = Environment::read(variable);
        Self {
            colours: environment.colour_depth(),
            unicode: environment.has_unicode(),
        }
    }

    /// Replaces the colours and characters that the terminal cannot show.
    pub fn fit(self, buffer: &mut Buffer) {
        for cell in &mut buffer.content {
            cell.fg = self.colours.nearest_foreground(cell.fg);
            cell.bg = self.colours.nearest_background(cell.bg);
            if !self.unicode && !cell.symbol().is_ascii() {
                cell.set_char(ascii_substitute(cell.symbol()));
            }
        }
    }
}

fn ascii_substitute(symbol: &str) -> char {
    match symbol.chars().next() {
        Some('─') => '-',
        Some('│' | '┃') => '|',
        Some('╭' | '╮' | '╰' | '╯') => '+',
        Some('█') => '#',
        Some('░' | '·') => '.',
        Some('▒') => ':',
        Some('…') => '>',
        Some('▲') => '^',
        Some('▼') => 'v',
        _ => '?',
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The capabilities under an environment that is written as `NAME=value NAME=value`.
    fn detect(environment: &str) -> Capabilities {
        Capabilities::detect(|wanted| {
            let mut variables = environment.split(' ').flat_map(|pair| pair.split_once('='));
            let (_, value) = variables.find(|(name, _)| *name == wanted)?;
            Some(value.to_owned())
        })
    }

    #[test]
    fn colorterm_promises_true_colour() {
        let found = detect("TERM=xterm-256color COLORTERM=truecolor LANG=en_GB.UTF-8");
        assert_eq!(found.colours, ColourDepth::True);
        assert!(found.unicode);
    }

    #[test]
    fn lc_all_overrides_lang() {
        let found = detect("TERM=xterm-256color LANG=en_GB.UTF-8 LC_ALL=C");
        assert_eq!(found.colours, ColourDepth::Indexed);
        assert!(!found.unicode);
    }

    #[test]
    fn an_empty_variable_counts_as_unset() {
        let found = detect("TERM=xterm LC_CTYPE=C.utf8 NO_COLOR=");
        assert_eq!(found.colours, ColourDepth::Sixteen);
        assert!(found.unicode);
    }

    #[test]
    fn no_color_overrides_colorterm() {
        let found = detect("TERM=xterm COLORTERM=truecolor NO_COLOR=1");
        assert_eq!(found.colours, ColourDepth::None);
        assert!(!found.unicode);
    }
}
