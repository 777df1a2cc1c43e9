//! A frame as a picture. Blocks and rules are drawn as shapes, so that they join up in any font.

use std::fmt::Write;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Position;
use ratatui::style::{Color, Modifier};

use super::capabilities::rgb;

/// The size of a cell, and the margin around the screen, in pixels.
const WIDTH: usize = 9;
const HEIGHT: usize = 19;
const MARGIN: usize = 10;

fn hex(colour: Color, default: &str) -> String {
    rgb(colour).map_or_else(
        || default.to_owned(),
        |parts| format!("#{}", hex::encode(parts)),
    )
}

/// A cell's foreground and background.
fn colours(cell: &Cell) -> (String, String) {
    let (ink, paper) = (hex(cell.fg, "#d0d0d0"), hex(cell.bg, "#000000"));
    if cell.modifier.contains(Modifier::REVERSED) {
        (paper, ink)
    } else {
        (ink, paper)
    }
}

/// How solid a block is.
fn block(symbol: &str) -> Option<&'static str> {
    match symbol {
        "█" => Some("1"),
        "▒" => Some(".5"),
        "░" => Some(".3"),
        _ => None,
    }
}

/// The path of a piece of a border, from the middle of its cell.
fn stroke(symbol: &str, count: usize) -> Option<String> {
    let (across, down) = (WIDTH as f32 / 2.0, HEIGHT as f32 / 2.0);
    let corner = |x: f32, y: f32| format!("m{x} 0q{} 0 {} {y}", -x, -x);
    Some(match symbol {
        "─" => format!("m-{across} 0h{}", WIDTH * count),
        "│" => format!("m0 -{down}v{HEIGHT}"),
        "╭" => corner(across, down),
        "╮" => corner(-across, down),
        "╰" => corner(across, -down),
        "╯" => corner(-across, -down),
        _ => return None,
    })
}

fn escaped(text: &str) -> String {
    let legal = text.replace(['\u{FFFE}', '\u{FFFF}'], "?");
    legal
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

pub fn picture(buffer: &Buffer, cursor: Option<Position>) -> String {
    let columns = usize::from(buffer.area.width);
    let (width, height) = (
        columns * WIDTH + 2 * MARGIN,
        usize::from(buffer.area.height) * HEIGHT + 2 * MARGIN,
    );
    let (ink, paper) = buffer.content.first().map(colours).unwrap_or_default();
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono',Menlo,Consolas,monospace\" font-size=\"15\" xml:space=\"preserve\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{paper}\"/>\n"
    );
    let shape = |cell: &Cell| {
        (block(cell.symbol()).is_some() || stroke(cell.symbol(), 1).is_some())
            .then(|| cell.symbol().to_owned())
    };
    let alike = |a: &Cell, b: &Cell| {
        (a.fg, a.bg, a.modifier) == (b.fg, b.bg, b.modifier) && shape(a) == shape(b)
    };
    for (row, cells) in buffer.content.chunks(columns.max(1)).enumerate() {
        let mut x = MARGIN;
        for run in cells.chunk_by(alike) {
            draw_run(&mut svg, run, (x, MARGIN + row * HEIGHT), &paper);
            x += run.len() * WIDTH;
        }
    }
    if let Some(Position { x, y }) = cursor {
        let (x, y) = (
            MARGIN + usize::from(x) * WIDTH,
            MARGIN + usize::from(y) * HEIGHT,
        );
        let _ = writeln!(
            svg,
            "<rect x=\"{x}\" y=\"{y}\" width=\"{WIDTH}\" height=\"{HEIGHT}\" fill=\"{ink}\" opacity=\".5\"/>"
        );
    }
    svg + "</svg>\n"
}

fn draw_run(svg: &mut String, run: &[Cell], (x, y): (usize, usize), page: &str) {
    let (first, width) = (&run[0], run.len() * WIDTH);
    let (ink, paper) = colours(first);
    let text: String = run.iter().map(Cell::symbol).collect();
    if paper != page {
        let _ = writeln!(
            svg,
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{HEIGHT}\" fill=\"{paper}\"/>"
        );
    }
    let _ = if let Some(opacity) = block(first.symbol()) {
        let (y, height) = (y + 2, HEIGHT - 4);
        writeln!(
            svg,
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" fill=\"{ink}\" opacity=\"{opacity}\"/>"
        )
    } else if let Some(path) = stroke(first.symbol(), run.len()) {
        writeln!(
            svg,
            "<path d=\"M{}.5 {}.5{path}\" fill=\"none\" stroke=\"{ink}\"/>",
            x + WIDTH / 2,
            y + HEIGHT / 2
        )
    } else if text.trim().is_empty() {
        Ok(())
    } else {
        let styles = [
            (Modifier::BOLD, " font-weight=\"bold\""),
            (Modifier::ITALIC, " font-style=\"italic\""),
            (Modifier::DIM, " opacity=\".6\""),
            (Modifier::UNDERLINED, " text-decoration=\"underline\""),
        ];
        let style: String = styles
            .iter()
            .filter(|(modifier, _)| first.modifier.contains(*modifier))
            .map(|(_, style)| *style)
            .collect();
        let (x, words) = (
            x + (text.len() - text.trim_start_matches(' ').len()) * WIDTH,
            text.trim_matches(' '),
        );
        let length = words.chars().count() * WIDTH;
        writeln!(
            svg,
            "<text x=\"{x}\" y=\"{}\" textLength=\"{length}\" fill=\"{ink}\"{style}>{}</text>",
            y + HEIGHT - 5,
            escaped(words)
        )
    };
}
