//! Browse: records, with FIND, HEX and COLS.
//!
//! Line 0 is the banner at the top, so a record's line is its row in the table plus one.

use std::sync::Arc;
use std::time::Duration;

use super::search::{self, Direction, FindOutcome, LastFind, Search};
use crate::command::{Links, Table};
use crate::progress::Progress;
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::definition::{Definition, PanelKind};
use crate::tui::display::canvas::{Area, Canvas};
use crate::tui::display::theme::Role;
use crate::tui::error::PanelError;
use crate::tui::panel::{Context, DrawContext, Motion, Panel, TOP_MARGIN};
use crate::tui::scroll::{Amount, Scroll, Side};
use crate::tui::shared::SharedState;
use crate::tui::task::{Activity, Task};
use crate::tui::template::Variables;
use crate::tui::viewport::Viewport;

/// The rows that a record takes with HEX on: its text, two of digits, and a rule.
const HEX_RECORD_HEIGHT: usize = 4;
const HEX_DIGITS_PER_BYTE: usize = 2;

/// The line of the "Top of Data" banner.
const BANNER_LINE: usize = 0;

/// The place of a character. Columns count from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Position {
    line: usize,
    column: usize,
}

const FIRST_CHARACTER: Position = Position { line: 1, column: 0 };

fn line_of(row: usize) -> usize {
    row + 1
}

/// `line` is that of a record, and not the banner's.
fn row_on(line: usize) -> usize {
    line - 1
}

struct FindResult {
    find: LastFind,
    hit: Option<Position>,
}

pub struct BrowsePanel {
    definition: Arc<Definition>,
    records: Table,
    links: Links,
    viewport: Viewport,
    /// The first column in sight, from 0.
    left: usize,
    width: usize,
    shows_hex: bool,
    shows_ruler: bool,
    last_find: Option<LastFind>,
    hit: Option<Position>,
    finding: Task<FindResult>,
}

impl BrowsePanel {
    pub fn new(records: Table, links: Links, shared: &SharedState) -> Self {
        Self {
            definition: shared.library.built_in("browse", PanelKind::Browse),
            records,
            links,
            viewport: Viewport::with_end_mark(),
            left: 0,
            width: 0,
            shows_hex: false,
            shows_ruler: false,
            last_find: None,
            hit: None,
            finding: Task::default(),
        }
    }

    /// Opens with a line at the top.
    pub fn at_line(mut self, line: usize) -> Self {
        self.viewport.set_rows(self.line_count());
        self.viewport.jump_to(line);
        self
    }

    /// The records, and the banner above them.
    fn line_count(&self) -> usize {
        self.records.len() + 1
    }

    fn record_height(&self) -> usize {
        if self.shows_hex { HEX_RECORD_HEIGHT } else { 1 }
    }

    /// Where the lines start on the canvas: under the top margin and the ruler.
    fn first_line_y(&self) -> usize {
        let ruler_height = if self.shows_ruler { 1 } else { 0 };
        TOP_MARGIN + ruler_height
    }

    fn start_find(&mut self, search: Search) {
        let records = self.records.clone();
        let start = self.start_of(&search);
        self.finding
            .start(move |progress| find(&records, search, start, progress));
    }

    /// A search goes on from the last hit while that is in sight, and otherwise from the top line.
    fn start_of(&self, search: &Search) -> Position {
        if let Some(mut hit) = self.hit
            && self.viewport.visible().contains(&hit.line)
        {
            // A search forwards includes its start, and would find the same hit again.
            if !search.is_backward() {
                hit.column += 1;
            }
            return hit;
        }
        Position {
            line: self.viewport.top,
            column: 0,
        }
    }

    fn show_hit(&mut self, hit: Position) {
        if !self.viewport.visible().contains(&hit.line) {
            // The line before the hit stays in sight.
            self.viewport.set_top(hit.line - 1);
        }
        let visible_columns = self.left..self.left + self.width;
        if !visible_columns.contains(&hit.column) {
            self.left = hit.column.saturating_sub(self.width / 2);
        }
        self.hit = Some(hit);
    }

    fn locate(&mut self, arguments: &Arguments) -> Result<(), PanelError> {
        let Ok(line) = arguments.text().parse() else {
            let detail = "LOCATE takes a number here";
            return Err(PanelError::new("Invalid line number", detail));
        };
        self.viewport.jump_to(line);
        Ok(())
    }

    fn longest_visible_record(&self) -> usize {
        let lines = self.viewport.visible();
        let rows = lines.filter(|&line| line != BANNER_LINE).map(row_on);
        let lengths = rows.map(|row| self.records.label(row).chars().count());
        lengths.max().unwrap_or(0)
    }

    /// The first column in sight after RIGHT, which stops at the end of the longest record.
    fn left_after_scrolling_right(&self, amount: Amount) -> usize {
        let longest = self.longest_visible_record();
        if amount == Amount::Max {
            return longest.saturating_sub(self.width);
        }
        // RIGHT never moves left, even if all the records in sight end before the first column.
        let furthest = longest.saturating_sub(1).max(self.left);
        let wanted = self.left.saturating_add(amount.distance(self.width));
        wanted.min(furthest)
    }

    fn draw_record(&self, canvas: &mut Canvas, line: usize, y: usize) {
        let text = self.records.label(row_on(line));
        let visible: String = text.chars().skip(self.left).take(self.width).collect();
        canvas.put(0, y, &visible, Role::Name);
        self.highlight_hits(canvas, line, &text, y);
        if self.shows_hex {
            self.draw_hex(canvas, line, y + 1);
        }
    }

    fn highlight_hits(&self, canvas: &mut Canvas, line: usize, text: &str, y: usize) {
        let Some(LastFind { search, .. }) = &self.last_find else {
            return;
        };
        for column in search.hits(text) {
            let Some(x) = column.checked_sub(self.left) else {
                continue;
            };
            let is_current = self.hit == Some(Position { line, column });
            let role = if is_current {
                Role::Active
            } else {
                Role::Match
            };
            canvas.highlight(Area::row(x, y, search.hit_length()), role);
        }
    }

    /// Draws the high digit of each byte over its low one, and a rule under both.
    fn draw_hex(&self, canvas: &mut Canvas, line: usize, y: usize) {
        let cell = self.records.get(row_on(line), "hex");
        let digits = cell.map(|cell| cell.to_string()).unwrap_or_default();
        for nibble in 0..HEX_DIGITS_PER_BYTE {
            let from_left = digits
                .chars()
                .skip(HEX_DIGITS_PER_BYTE * self.left + nibble);
            let row: String = from_left
                .step_by(HEX_DIGITS_PER_BYTE)
                .take(self.width)
                .collect();
            canvas.put(0, y + nibble, &row, Role::Value);
        }
        let rule_y = y + HEX_DIGITS_PER_BYTE;
        canvas.put(0, rule_y, &"─".repeat(self.width), Role::Rule);
    }
}

/// Every hit in the records, in order, until the work is cancelled.
fn all_hits(
    records: &Table,
    search: &Search,
    progress: &Progress,
) -> impl Iterator<Item = Position> {
    let rows = (0..records.len()).take_while(|_| !progress.is_cancelled());
    rows.flat_map(|row| hits_in_record(records, row, search))
}

fn hits_in_record(records: &Table, row: usize, search: &Search) -> Vec<Position> {
    let text = records.label(row);
    let line = line_of(row);
    let columns = search.hits(&text);
    columns.map(|column| Position { line, column }).collect()
}

fn find(records: &Table, search: Search, start: Position, progress: &Progress) -> FindResult {
    let mut hits = all_hits(records, &search, progress);
    let (hit, count) = match search.direction {
        Direction::Next => (hits.find(|&hit| hit >= start), None),
        Direction::Previous => (hits.take_while(|&hit| hit < start).last(), None),
        Direction::First => (hits.next(), None),
        Direction::Last => (hits.last(), None),
        Direction::All => {
            let first = hits.next();
            let others = hits.count();
            (first, Some(1 + others))
        }
    };
    let started_at_top = !search.is_backward() && start <= FIRST_CHARACTER;
    let outcome = if hit.is_some() {
        FindOutcome::Found { count }
    } else if search.starts_at_an_end() || started_at_top {
        FindOutcome::NotFound
    } else {
        FindOutcome::ReachedEnd
    };
    let find = LastFind {
        search: search.clone(),
        outcome,
    };
    FindResult { find, hit }
}

fn ruler(left: usize, width: usize) -> String {
    (left + 1..=left + width).map(ruler_mark).collect()
}

/// A character of ISPF's ruler, `----+----1----+----2`. `column` counts from 1.
fn ruler_mark(column: usize) -> char {
    let tens = (column / 10 % 10) as u8;
    match column % 10 {
        0 => char::from(b'0' + tens),
        5 => '+',
        _ => '-',
    }
}

impl Panel for BrowsePanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn variables(&self) -> Variables {
        Variables::of_links(self.links).with("subject", &self.records.subject)
    }

    fn position(&self) -> String {
        let line = self.viewport.top;
        let first_column = self.left + 1;
        let last_column = self.left + self.width;
        format!("Line {line:08} Col {first_column:03} {last_column:03}")
    }

    fn draw(&self, canvas: &mut Canvas, _: DrawContext) {
        if self.shows_ruler {
            canvas.put(0, TOP_MARGIN, &ruler(self.left, self.width), Role::Heading);
        }
        let mut y = self.first_line_y();
        for line in self.viewport.visible() {
            if line == BANNER_LINE {
                canvas.banner(y, "Top of Data");
                y += 1;
            } else {
                self.draw_record(canvas, line, y);
                y += self.record_height();
            }
        }
        if !self.viewport.has_more_below() {
            canvas.banner(y, "Bottom of Data");
        }
    }

    fn reveal(&mut self, text: &str) {
        let mut rows = 0..self.records.len();
        if let Some(row) = rows.find(|&row| self.records.label(row).contains(text)) {
            self.viewport.select(line_of(row));
        }
    }

    fn is_scrollable(&self) -> bool {
        true
    }

    fn resize(&mut self, width: usize, mut height: usize) {
        self.width = width;
        // The banner counts as a line, but takes only one row however high a record is.
        if self.viewport.top == BANNER_LINE {
            height += self.record_height() - 1;
        }
        let lines_that_fit = height.saturating_sub(self.first_line_y()) / self.record_height();
        self.viewport.fit(self.line_count(), lines_that_fit);
    }

    fn move_cursor(&mut self, motion: Motion, _: &mut Context) {
        match motion {
            Motion::Up => self.viewport.scroll(Scroll::Up(Amount::Rows(1))),
            Motion::Down => self.viewport.scroll(Scroll::Down(Amount::Rows(1))),
            _ => {}
        }
    }

    fn escape(&mut self, _: &mut Context) -> bool {
        self.finding.cancel()
    }

    fn scroll(&mut self, scroll: Scroll, _: &mut Context) {
        self.viewport.scroll(scroll);
    }

    fn scroll_sideways(
        &mut self,
        side: Side,
        amount: Amount,
        _: &mut Context,
    ) -> Result<(), PanelError> {
        self.left = match side {
            Side::Left => self.left.saturating_sub(amount.distance(self.width)),
            Side::Right => self.left_after_scrolling_right(amount),
        };
        Ok(())
    }

    fn act(
        &mut self,
        action: Action,
        arguments: &Arguments,
        _: &mut Context,
    ) -> Result<(), PanelError> {
        match action {
            Action::Locate => self.locate(arguments)?,
            Action::Find => self.start_find(Search::of_text_to_find(arguments)?),
            Action::RepeatFind => self.start_find(search::repeat(self.last_find.as_ref())?),
            Action::Hex => arguments.switch()?.apply_to(&mut self.shows_hex),
            Action::Columns => arguments.switch()?.apply_to(&mut self.shows_ruler),
            Action::Reset => {
                self.shows_ruler = false;
                self.last_find = None;
                self.hit = None;
            }
            _ => {}
        }
        Ok(())
    }

    fn poll(&mut self, wait: Duration, context: &mut Context) -> Activity {
        if let Some(result) = self.finding.poll(wait) {
            if let Some(hit) = result.hit {
                self.show_hit(hit);
            }
            context.show_message(result.find.message());
            self.last_find = Some(result.find);
        }
        self.finding.activity()
    }
}
