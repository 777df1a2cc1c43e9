//! The values of colours, and the nearest that a terminal with fewer colours has.

use ratatui::style::Color;

/// How many colours a terminal can show.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ColourDepth {
    None,
    Sixteen,
    /// xterm's 256.
    Indexed,
    True,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Rgb {
    pub red: u8,
    pub green: u8,
    pub blue: u8,
}

/// The sixteen colours in their order, with xterm's usual values.
const ANSI: [(Color, Rgb); 16] = [
    (Color::Black, Rgb::new(0, 0, 0)),
    (Color::Red, Rgb::new(205, 49, 49)),
    (Color::Green, Rgb::new(13, 188, 121)),
    (Color::Yellow, Rgb::new(229, 229, 16)),
    (Color::Blue, Rgb::new(36, 114, 200)),
    (Color::Magenta, Rgb::new(188, 63, 188)),
    (Color::Cyan, Rgb::new(17, 168, 205)),
    (Color::Gray, Rgb::new(204, 204, 204)),
    (Color::DarkGray, Rgb::new(102, 102, 102)),
    (Color::LightRed, Rgb::new(241, 76, 76)),
    (Color::LightGreen, Rgb::new(35, 209, 139)),
    (Color::LightYellow, Rgb::new(245, 245, 67)),
    (Color::LightBlue, Rgb::new(59, 142, 234)),
    (Color::LightMagenta, Rgb::new(214, 112, 214)),
    (Color::LightCyan, Rgb::new(41, 184, 219)),
    (Color::White, Rgb::new(255, 255, 255)),
];

/// After the sixteen, xterm's palette has a cube of six steps a side, and then a ramp of greys.
const CUBE_START: u8 = 16;
const CUBE_SIDE: u8 = 6;
const GREYS_START: u8 = 232;
/// The levels of a channel in the cube are 0, and then 95, 135 and so on: a base plus 40 a step.
const CUBE_LEVEL_BASE: u8 = 55;
const CUBE_LEVEL_STEP: u8 = 40;
/// The level of the ramp's first and last greys, and the step from one to the next.
const DARKEST_GREY: u8 = 8;
const LIGHTEST_GREY: u8 = 238;
const GREY_STEP: u8 = 10;

/// A colour's position in [`ANSI`] has a bit for each channel, and one for the bright eight.
const RED_BIT: usize = 1;
const GREEN_BIT: usize = 2;
const BLUE_BIT: usize = 4;
const BRIGHT_BIT: usize = 8;

/// A colour whose channels differ by less than this is a grey.
const GREY_TOLERANCE: u8 = 40;
/// A colour with a channel above this is one of the bright eight.
const BRIGHT_LEVEL: u8 = 215;
/// A background is dark with all channels below the first, and pale with all above the second.
const DARK_LEVEL: u8 = 90;
const PALE_LEVEL: u8 = 180;

impl Rgb {
    const fn new(red: u8, green: u8, blue: u8) -> Self {
        Self { red, green, blue }
    }

    /// The value of a colour; `None` for the terminal's own.
    pub fn of(colour: Color) -> Option<Self> {
        match colour {
            Color::Rgb(red, green, blue) => Some(Self::new(red, green, blue)),
            Color::Indexed(index) => Some(Self::of_index(index)),
            named => ANSI
                .iter()
                .find(|(known, _)| *known == named)
                .map(|&(_, value)| value),
        }
    }

    fn of_index(index: u8) -> Self {
        if let Some(&(_, value)) = ANSI.get(usize::from(index)) {
            return value;
        }
        if index >= GREYS_START {
            let grey = DARKEST_GREY + GREY_STEP * (index - GREYS_START);
            return Self::new(grey, grey, grey);
        }
        let in_cube = index - CUBE_START;
        Self {
            red: cube_level(in_cube / CUBE_SIDE / CUBE_SIDE),
            green: cube_level(in_cube / CUBE_SIDE % CUBE_SIDE),
            blue: cube_level(in_cube % CUBE_SIDE),
        }
    }

    fn weakest(self) -> u8 {
        self.red.min(self.green).min(self.blue)
    }

    fn strongest(self) -> u8 {
        self.red.max(self.green).max(self.blue)
    }

    fn lightness(self) -> u8 {
        self.weakest().midpoint(self.strongest())
    }

    fn is_grey(self) -> bool {
        self.strongest() - self.weakest() < GREY_TOLERANCE
    }

    fn nearest_indexed(self) -> Color {
        let lightness = self.lightness();
        if self.is_grey() && (DARKEST_GREY..LIGHTEST_GREY).contains(&lightness) {
            // Just under half a step, so that a level halfway between two greys gets the darker.
            let rounding = (GREY_STEP - 1) / 2;
            let steps = (lightness - DARKEST_GREY + rounding) / GREY_STEP;
            return Color::Indexed(GREYS_START + steps);
        }
        let [red, green, blue] = [self.red, self.green, self.blue].map(cube_step);
        let in_cube = (red * CUBE_SIDE + green) * CUBE_SIDE + blue;
        Color::Indexed(CUBE_START + in_cube)
    }

    /// Chooses by hue. By distance, the nearest to every soft colour would be a grey.
    fn nearest_of_sixteen(self) -> Color {
        let lightness = self.lightness();
        if self.is_grey() {
            return match lightness {
                0..52 => Color::Black,
                52..156 => Color::DarkGray,
                156..208 => Color::Gray,
                208.. => Color::White,
            };
        }
        let bit_if = |is_set, bit| if is_set { bit } else { 0 };
        let position = bit_if(self.red > lightness, RED_BIT)
            | bit_if(self.green > lightness, GREEN_BIT)
            | bit_if(self.blue > lightness, BLUE_BIT)
            | bit_if(self.strongest() > BRIGHT_LEVEL, BRIGHT_BIT);
        let (colour, _) = ANSI[position];
        colour
    }

    /// A dark or pale background loses its tint, so that the text on it stays readable.
    fn nearest_background_of_sixteen(self) -> Color {
        if self.strongest() < DARK_LEVEL {
            Color::Black
        } else if self.weakest() > PALE_LEVEL {
            Color::White
        } else {
            self.nearest_of_sixteen()
        }
    }
}

/// The value of a channel at one of the cube's six steps.
fn cube_level(step: u8) -> u8 {
    if step == 0 {
        0
    } else {
        CUBE_LEVEL_BASE + CUBE_LEVEL_STEP * step
    }
}

/// The inverse of [`cube_level`], rounded as though the steps were evenly spaced from the base.
fn cube_step(level: u8) -> u8 {
    let half_step = CUBE_LEVEL_STEP / 2;
    level.saturating_sub(CUBE_LEVEL_BASE - half_step) / CUBE_LEVEL_STEP
}

impl ColourDepth {
    pub fn nearest_foreground(self, colour: Color) -> Color {
        self.nearest(colour, Rgb::nearest_of_sixteen)
    }

    pub fn nearest_background(self, colour: Color) -> Color {
        self.nearest(colour, Rgb::nearest_background_of_sixteen)
    }

    fn nearest(self, colour: Color, to_sixteen: fn(Rgb) -> Color) -> Color {
        match self {
            Self::None => Color::Reset,
            Self::Sixteen => match colour {
                Color::Rgb(red, green, blue) => to_sixteen(Rgb::new(red, green, blue)),
                Color::Indexed(index) => to_sixteen(Rgb::of_index(index)),
                _ => colour,
            },
            Self::Indexed => match colour {
                Color::Rgb(red, green, blue) => Rgb::new(red, green, blue).nearest_indexed(),
                _ => colour,
            },
            Self::True => colour,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sixteen_colours_keep_the_hue() {
        let pink = Color::Rgb(0xF7, 0x76, 0x8E);
        let nearest = ColourDepth::Sixteen.nearest_foreground(pink);
        assert_eq!(nearest, Color::LightRed);
    }

    #[test]
    fn a_dark_background_becomes_black() {
        let night_blue = Color::Rgb(0x1A, 0x1B, 0x26);
        let nearest = ColourDepth::Sixteen.nearest_background(night_blue);
        assert_eq!(nearest, Color::Black);
    }

    #[test]
    fn pure_red_is_a_corner_of_the_cube() {
        let nearest = ColourDepth::Indexed.nearest_foreground(Color::Rgb(255, 0, 0));
        assert_eq!(nearest, Color::Indexed(196));
    }
}
