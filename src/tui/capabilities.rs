//! What the terminal can show, and fitting a drawn frame to it.

use ratatui::buffer::Buffer;
use ratatui::style::Color;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Colours {
    None,
    Sixteen,
    Indexed,
    True,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Capabilities {
    pub colours: Colours,
    pub unicode: bool,
}

impl Capabilities {
    /// Reads the usual variables through `variable`.
    pub fn detect(variable: impl Fn(&str) -> Option<String>) -> Self {
        let set = |name| {
            variable(name)
                .filter(|value| !value.is_empty())
                .map(|value| value.to_ascii_lowercase())
        };
        let term = set("TERM").unwrap_or_default();
        // Windows consoles set none of these, and have both true colour and Unicode.
        let windows = cfg!(windows) && term.is_empty();
        let colours = match set("COLORTERM").as_deref() {
            _ if set("NO_COLOR").is_some() || term == "dumb" || term.starts_with("vt") => {
                Colours::None
            }
            Some("truecolor" | "24bit") => Colours::True,
            _ if windows || term.contains("direct") => Colours::True,
            _ if term.contains("256") => Colours::Indexed,
            _ => Colours::Sixteen,
        };
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(set);
        Self {
            colours,
            unicode: locale.map_or(windows, |locale| locale.contains("utf")),
        }
    }

    pub fn fit(self, buffer: &mut Buffer) {
        for cell in &mut buffer.content {
            (cell.fg, cell.bg) = (
                self.colours.nearest(cell.fg, false),
                self.colours.nearest(cell.bg, true),
            );
            if !self.unicode && !cell.symbol().is_ascii() {
                let plain = cell.symbol().chars().next().map_or('?', ascii);
                cell.set_char(plain);
            }
        }
    }
}

fn ascii(character: char) -> char {
    match character {
        '─' => '-',
        '│' | '┃' => '|',
        '╭' | '╮' | '╰' | '╯' => '+',
        '█' => '#',
        '░' | '·' => '.',
        '▒' => ':',
        '…' => '>',
        '▲' => '^',
        '▼' => 'v',
        _ => '?',
    }
}

/// The sixteen colours in their order, with xterm's usual values.
pub const ANSI: [(Color, [u8; 3]); 16] = [
    (Color::Black, [0, 0, 0]),
    (Color::Red, [205, 49, 49]),
    (Color::Green, [13, 188, 121]),
    (Color::Yellow, [229, 229, 16]),
    (Color::Blue, [36, 114, 200]),
    (Color::Magenta, [188, 63, 188]),
    (Color::Cyan, [17, 168, 205]),
    (Color::Gray, [204, 204, 204]),
    (Color::DarkGray, [102, 102, 102]),
    (Color::LightRed, [241, 76, 76]),
    (Color::LightGreen, [35, 209, 139]),
    (Color::LightYellow, [245, 245, 67]),
    (Color::LightBlue, [59, 142, 234]),
    (Color::LightMagenta, [214, 112, 214]),
    (Color::LightCyan, [41, 184, 219]),
    (Color::White, [255, 255, 255]),
];

/// A colour's red, green and blue; `None` for the terminal's own.
pub fn rgb(colour: Color) -> Option<[u8; 3]> {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    match colour {
        Color::Rgb(red, green, blue) => Some([red, green, blue]),
        Color::Indexed(index @ 0..16) => Some(ANSI[usize::from(index)].1),
        Color::Indexed(index @ 16..232) => {
            Some([(index - 16) / 36, (index - 16) / 6 % 6, (index - 16) % 6].map(level))
        }
        Color::Indexed(index) => Some([8 + 10 * (index - 232); 3]),
        named => ANSI
            .iter()
            .find(|(known, _)| *known == named)
            .map(|&(_, rgb)| rgb),
    }
}

impl Colours {
    fn nearest(self, colour: Color, background: bool) -> Color {
        let Some(parts) =
            rgb(colour).filter(|_| matches!(colour, Color::Rgb(..) | Color::Indexed(_)))
        else {
            return if self == Self::None {
                Color::Reset
            } else {
                colour
            };
        };
        let (low, high) = (
            parts.into_iter().min().unwrap_or(0),
            parts.into_iter().max().unwrap_or(0),
        );
        let (grey, middle) = (high - low < 40, low.midpoint(high));
        match self {
            Self::None => Color::Reset,
            Self::True => colour,
            Self::Indexed if matches!(colour, Color::Indexed(_)) => colour,
            Self::Indexed if grey && (8..238).contains(&middle) => {
                Color::Indexed(232 + (middle - 4) / 10)
            }
            Self::Indexed => Color::Indexed(
                16 + parts
                    .into_iter()
                    .fold(0, |index, part| index * 6 + part.saturating_sub(35) / 40),
            ),
            // Hue is kept and not distance, or every soft colour would turn grey.
            Self::Sixteen if background && (high < 90 || low > 180) => {
                ANSI[if high < 90 { 0 } else { 15 }].0
            }
            Self::Sixteen if grey => [
                Color::Black,
                Color::DarkGray,
                Color::DarkGray,
                Color::Gray,
                Color::White,
            ][usize::from(middle / 52)],
            Self::Sixteen => {
                let hue = parts
                    .into_iter()
                    .rev()
                    .fold(0, |bits, part| bits * 2 + usize::from(part > middle));
                ANSI[hue + if high > 215 { 8 } else { 0 }].0
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_environment_decides() {
        for (environment, colours, unicode) in [
            (
                "TERM=xterm-256color COLORTERM=truecolor LANG=en_GB.UTF-8",
                Colours::True,
                true,
            ),
            (
                "TERM=xterm-256color LANG=en_GB.UTF-8 LC_ALL=C",
                Colours::Indexed,
                false,
            ),
            (
                "TERM=xterm LC_CTYPE=C.utf8 NO_COLOR=",
                Colours::Sixteen,
                true,
            ),
            (
                "TERM=xterm COLORTERM=truecolor NO_COLOR=1",
                Colours::None,
                false,
            ),
        ] {
            let variable = |name: &str| {
                environment
                    .split(' ')
                    .find_map(|pair| Some(pair.strip_prefix(name)?.strip_prefix('=')?.to_owned()))
            };
            assert_eq!(
                Capabilities::detect(variable),
                Capabilities { colours, unicode },
                "{environment}"
            );
        }
    }

    #[test]
    fn sixteen_colours_keep_the_hue() {
        assert_eq!(
            Colours::Sixteen.nearest(Color::Rgb(0xF7, 0x76, 0x8E), false),
            Color::LightRed
        );
        assert_eq!(
            Colours::Sixteen.nearest(Color::Rgb(0x1A, 0x1B, 0x26), true),
            Color::Black
        );
        assert_eq!(
            Colours::Indexed.nearest(Color::Rgb(255, 0, 0), false),
            Color::Indexed(196)
        );
    }
}
