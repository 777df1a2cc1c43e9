//! A frame as a picture. Blocks and rules are drawn as shapes, so that they join up in any font.

use ratatui::buffer::Cell;
use ratatui::layout::Position;
use ratatui::style::{Color, Modifier};

use super::colour::Rgb;
use super::frame::Frame;

// Sizes are in pixels.
const CELL_WIDTH: usize = 9;
const CELL_HEIGHT: usize = 19;
const MARGIN: usize = 10;
/// The space above and below a block, which keeps the gauges of neighbouring rows apart.
const BLOCK_INSET: usize = 2;
/// The part of a cell that lies below the baseline.
const DESCENT: usize = 5;

const DEFAULT_FOREGROUND: &str = "#d0d0d0";
const DEFAULT_BACKGROUND: &str = "#000000";

const TEXT_ATTRIBUTES: [(Modifier, &str); 4] = [
    (Modifier::BOLD, " font-weight=\"bold\""),
    (Modifier::ITALIC, " font-style=\"italic\""),
    (Modifier::DIM, " opacity=\".6\""),
    (Modifier::UNDERLINED, " text-decoration=\"underline\""),
];

/// A cell's colours, as `#rrggbb`.
#[derive(Default)]
struct Colours {
    foreground: String,
    background: String,
}

impl Colours {
    fn of(cell: &Cell) -> Self {
        let mut foreground = css_colour(cell.fg, DEFAULT_FOREGROUND);
        let mut background = css_colour(cell.bg, DEFAULT_BACKGROUND);
        if cell.modifier.contains(Modifier::REVERSED) {
            std::mem::swap(&mut foreground, &mut background);
        }
        Self {
            foreground,
            background,
        }
    }
}

fn css_colour(colour: Color, default: &str) -> String {
    match Rgb::of(colour) {
        Some(Rgb { red, green, blue }) => format!("#{red:02x}{green:02x}{blue:02x}"),
        None => default.to_owned(),
    }
}

/// Neighbouring cells of a row that are drawn as one element.
struct Run<'a> {
    cells: &'a [Cell],
    colours: Colours,
    x: usize,
    y: usize,
}

pub fn picture(frame: &Frame) -> String {
    let first_cell = frame.buffer.content.first();
    let page = first_cell.map(Colours::of).unwrap_or_default();
    let mut svg = opening(frame, &page);
    for (row, row_cells) in frame.rows().enumerate() {
        let mut x = MARGIN;
        for cells in row_cells.chunk_by(are_drawn_together) {
            let run = Run {
                cells,
                colours: Colours::of(&cells[0]),
                x,
                y: MARGIN + row * CELL_HEIGHT,
            };
            if run.colours.background != page.background {
                svg += &run.background();
            }
            svg += &run.foreground();
            x += run.width();
        }
    }
    if let Some(position) = frame.cursor {
        svg += &cursor(position, &page.foreground);
    }
    svg + "</svg>\n"
}

/// The opening tag and the page's background.
fn opening(frame: &Frame, page: &Colours) -> String {
    let width = usize::from(frame.buffer.area.width) * CELL_WIDTH + 2 * MARGIN;
    let height = usize::from(frame.buffer.area.height) * CELL_HEIGHT + 2 * MARGIN;
    let fill = &page.background;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono',Menlo,Consolas,monospace\" font-size=\"15\" \
         xml:space=\"preserve\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{fill}\"/>\n"
    )
}

fn cursor(position: Position, fill: &str) -> String {
    let x = MARGIN + usize::from(position.x) * CELL_WIDTH;
    let y = MARGIN + usize::from(position.y) * CELL_HEIGHT;
    format!(
        "<rect x=\"{x}\" y=\"{y}\" width=\"{CELL_WIDTH}\" height=\"{CELL_HEIGHT}\" \
         fill=\"{fill}\" opacity=\".5\"/>\n"
    )
}

/// Cells of one style go together if both are text, or both are the same shape.
fn are_drawn_together(left: &Cell, right: &Cell) -> bool {
    let same_style = left.fg == right.fg && left.bg == right.bg && left.modifier == right.modifier;
    let both_text = !is_shape(left.symbol()) && !is_shape(right.symbol());
    same_style && (both_text || left.symbol() == right.symbol())
}

fn is_shape(symbol: &str) -> bool {
    block_opacity(symbol).is_some() || border_path(symbol, CELL_WIDTH).is_some()
}

fn block_opacity(symbol: &str) -> Option<&'static str> {
    match symbol {
        "█" => Some("1"),
        "▒" => Some(".5"),
        "░" => Some(".3"),
        _ => None,
    }
}

/// The path of a piece of a border, from the middle of its first cell.
fn border_path(symbol: &str, width: usize) -> Option<String> {
    let across = CELL_WIDTH as f32 / 2.0;
    let down = CELL_HEIGHT as f32 / 2.0;
    match symbol {
        "─" => Some(format!("m-{across} 0h{width}")),
        "│" => Some(format!("m0 -{down}v{CELL_HEIGHT}")),
        "╭" => Some(corner_path(across, down)),
        "╮" => Some(corner_path(-across, down)),
        "╰" => Some(corner_path(across, -down)),
        "╯" => Some(corner_path(-across, -down)),
        _ => None,
    }
}

/// A curve from the left or right edge of a cell to its top or bottom edge. `across` and `down`
/// are the signed distances from the middle of the cell to those edges.
fn corner_path(across: f32, down: f32) -> String {
    let back = -across;
    format!("m{across} 0q{back} 0 {back} {down}")
}

impl Run<'_> {
    fn width(&self) -> usize {
        self.cells.len() * CELL_WIDTH
    }

    fn background(&self) -> String {
        let Self { x, y, .. } = self;
        let width = self.width();
        let fill = &self.colours.background;
        format!(
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{CELL_HEIGHT}\" \
             fill=\"{fill}\"/>\n"
        )
    }

    fn foreground(&self) -> String {
        let symbol = self.cells[0].symbol();
        if let Some(opacity) = block_opacity(symbol) {
            self.block(opacity)
        } else if let Some(path) = border_path(symbol, self.width()) {
            self.border(&path)
        } else {
            self.text()
        }
    }

    fn block(&self, opacity: &str) -> String {
        let x = self.x;
        let y = self.y + BLOCK_INSET;
        let width = self.width();
        let height = CELL_HEIGHT - 2 * BLOCK_INSET;
        let fill = &self.colours.foreground;
        format!(
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{fill}\" \
             opacity=\"{opacity}\"/>\n"
        )
    }

    fn border(&self, path: &str) -> String {
        // A cell's sizes are odd, so its middle is half a pixel further: the `.5` in the path.
        let x = self.x + CELL_WIDTH / 2;
        let y = self.y + CELL_HEIGHT / 2;
        let stroke = &self.colours.foreground;
        format!("<path d=\"M{x}.5 {y}.5{path}\" fill=\"none\" stroke=\"{stroke}\"/>\n")
    }

    /// Empty for a run of blanks.
    fn text(&self) -> String {
        let text: String = self.cells.iter().map(Cell::symbol).collect();
        if text.trim().is_empty() {
            return String::new();
        }
        let indent = text.len() - text.trim_start_matches(' ').len();
        let words = text.trim_matches(' ');
        let x = self.x + indent * CELL_WIDTH;
        let baseline = self.y + CELL_HEIGHT - DESCENT;
        let length = words.chars().count() * CELL_WIDTH;
        let fill = &self.colours.foreground;
        let attributes = text_attributes(self.cells[0].modifier);
        let content = escape_xml(words);
        format!(
            "<text x=\"{x}\" y=\"{baseline}\" textLength=\"{length}\" fill=\"{fill}\"\
             {attributes}>{content}</text>\n"
        )
    }
}

fn text_attributes(modifiers: Modifier) -> String {
    let mut attributes = String::new();
    for (modifier, attribute) in TEXT_ATTRIBUTES {
        if modifiers.contains(modifier) {
            attributes.push_str(attribute);
        }
    }
    attributes
}

fn escape_xml(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            // XML has no way to write these two.
            '\u{FFFE}' | '\u{FFFF}' => escaped.push('?'),
            other => escaped.push(other),
        }
    }
    escaped
}
