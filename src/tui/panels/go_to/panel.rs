//! The window that narrows the destinations as letters are typed.

use std::cmp::Reverse;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use super::destination::{Destination, Route, panels_and_commands};
use crate::command::Table;
use crate::fuzzy::Query;
use crate::progress::Progress;
use crate::session::Session;
use crate::tui::calls;
use crate::tui::definition::{Definition, PanelKind};
use crate::tui::display::canvas::{Area, Canvas, GAP, truncate};
use crate::tui::display::frame::{ClickTarget, PanelTarget};
use crate::tui::display::theme::Role;
use crate::tui::input::TextField;
use crate::tui::panel::{Context, DrawContext, Effect, Motion, Panel};
use crate::tui::request::Request;
use crate::tui::shared::SharedState;
use crate::tui::task::{Activity, Task};
use crate::tui::viewport::Viewport;
use crate::wording::grouped;

const MAX_WIDTH: usize = 120;
const MAX_HEIGHT: usize = 30;
/// The rows of the screen that stay in sight above the window, and below it.
const ROWS_AROUND: usize = 1;
/// The row of the rule under the field.
const RULE_Y: usize = 1;
/// The first row of hits, under the field and its rule.
const HITS_Y: usize = 2;
/// The rows of the window that list nothing: the borders, the field and the rule under it.
const OTHER_ROWS: usize = 4;
const FIELD_WIDTH: usize = 44;
const KIND_X: usize = 2;
const NAME_X: usize = 10;
/// Descriptions start in this column, unless a long name pushes one further.
const DESCRIPTION_X: usize = 31;

/// A panel or command that matches.
struct FixedHit {
    /// The line on which it stands among the names that match.
    line: usize,
    destination: Destination,
}

pub struct GoToPanel {
    definition: Arc<Definition>,
    typed: TextField,
    /// The panels and commands.
    fixed: Vec<Destination>,
    fixed_hits: Vec<FixedHit>,
    /// Every name that SEARCH looks at, gathered once by whichever search comes first.
    names: Arc<OnceLock<Option<Table>>>,
    /// The rows of `names` that match, best first.
    name_hits: Vec<u32>,
    searching: Task<Vec<u32>>,
    viewport: Viewport,
}

impl GoToPanel {
    pub fn new(text: &str, shared: &SharedState) -> Self {
        let mut panel = Self {
            definition: shared.library.built_in("goto", PanelKind::Popup),
            typed: TextField::with_cursor_at_end(text),
            fixed: panels_and_commands(&shared.library),
            fixed_hits: Vec::new(),
            names: Arc::default(),
            name_hits: Vec::new(),
            searching: Task::default(),
            viewport: Viewport::default(),
        };
        panel.start_search(shared);
        panel
    }

    fn start_search(&mut self, shared: &SharedState) {
        let text = self.typed.text();
        let session = shared.session.clone();
        let names = Arc::clone(&self.names);
        self.searching.start(move |progress| {
            // The names are gathered even with nothing typed, to be ready for the first letter.
            match names.get_or_init(|| all_names(&session)) {
                Some(table) if !text.is_empty() => table.fuzzy(&text, progress),
                _ => Vec::new(),
            }
        });
    }

    fn names(&self) -> Option<&Table> {
        self.names.get()?.as_ref()
    }

    /// Takes in the names that match, and ranks the panels and commands among them.
    fn show_hits(&mut self, name_hits: Vec<u32>) {
        self.name_hits = name_hits;
        let typed = self.typed.text();
        let query = Query::new(&typed);
        // What a panel shows counts nearly as much as a name that is typed in full.
        let topic_score = query
            .score(query.text())
            .map(|score| score.saturating_sub(1));
        let mut scored = Vec::new();
        for destination in &self.fixed {
            let by_topic = topic_score.filter(|_| destination.is_about(&typed));
            if destination.name.eq_ignore_ascii_case(&typed) {
                // It comes before a member of the same name.
                scored.push((u32::MAX, destination));
            } else if let Some(score) = query.score(&destination.name).max(by_topic) {
                scored.push((score, destination));
            }
        }
        if !self.typed.is_blank() {
            scored.sort_by_key(|&(score, _)| Reverse(score));
        }

        let mut fixed_hits = Vec::new();
        for (score, destination) in scored {
            let names_above = self.count_names_scoring_at_least(score, &query);
            fixed_hits.push(FixedHit {
                line: names_above + fixed_hits.len(),
                destination: destination.clone(),
            });
        }
        self.fixed_hits = fixed_hits;
        self.viewport.set_rows(self.hit_count());
        self.viewport.jump_to(0);
    }

    fn count_names_scoring_at_least(&self, score: u32, query: &Query) -> usize {
        let Some(names) = self.names() else {
            return 0;
        };
        self.name_hits.partition_point(|&row| {
            let name = names.label(row as usize);
            query
                .score(&name)
                .is_some_and(|name_score| name_score >= score)
        })
    }

    fn hit_count(&self) -> usize {
        self.fixed_hits.len() + self.name_hits.len()
    }

    /// The panels and commands know their lines, and the names fill the other lines in order.
    fn destination_on(&self, line: usize) -> Option<Destination> {
        match self.fixed_hits.binary_search_by_key(&line, |hit| hit.line) {
            Ok(index) => Some(self.fixed_hits[index].destination.clone()),
            Err(fixed_hits_above) => {
                let row = *self.name_hits.get(line - fixed_hits_above)?;
                Destination::of_row(self.names()?, row as usize)
            }
        }
    }

    fn go_to(&self, line: usize, context: &mut Context) {
        let Some(destination) = self.destination_on(line) else {
            return;
        };
        context.close();
        match destination.route {
            Route::Run(commands) => context.run(commands.into_iter().map(Request::new).collect()),
            Route::Type(text) => context.effects.push(Effect::SetCommandLine(text)),
        }
    }

    fn draw_field(&self, canvas: &mut Canvas, context: DrawContext) {
        let x = canvas.put(0, 0, "===> ", Role::Label);
        let cursor_x = canvas.field(Area::row(x, 0, FIELD_WIDTH), &self.typed, ' ');
        if context.has_cursor {
            canvas.place_cursor(cursor_x, 0);
        }
        let found = format!("{} found", grouped(self.hit_count() as i64));
        canvas.put_right(canvas.width(), 0, &found, Role::Dim);
        canvas.put(0, RULE_Y, &"─".repeat(canvas.width()), Role::Rule);
    }

    fn draw_hits(&self, canvas: &mut Canvas) {
        let query = Query::new(&self.typed.text());
        for (line, y) in self.viewport.visible().zip(HITS_Y..) {
            let Some(destination) = self.destination_on(line) else {
                continue;
            };
            let row = Area::row(0, y, canvas.width());
            if line == self.viewport.cursor {
                canvas.highlight(row, Role::Selected);
                canvas.put(0, y, ">", Role::Key);
            }
            canvas.put(KIND_X, y, &destination.kind, Role::Label);
            let name_end = canvas.put(NAME_X, y, &destination.name, Role::Name);
            for offset in query.hits(&destination.name) {
                canvas.highlight(Area::row(NAME_X + offset, y, 1), Role::Match);
            }
            let x = DESCRIPTION_X.max(name_end + GAP);
            let description = truncate(&destination.description, row.width.saturating_sub(x));
            canvas.put(x, y, &description, Role::Dim);
            canvas.on_click(row, ClickTarget::Panel(PanelTarget::Item(line)));
        }
    }
}

/// This is not cancelled with the search that began it, since the next search needs it too.
fn all_names(session: &Session) -> Option<Table> {
    calls::all_names().look(session, &Progress::default()).table
}

fn window_height(screen_height: usize) -> usize {
    screen_height
        .saturating_sub(2 * ROWS_AROUND)
        .min(MAX_HEIGHT)
}

impl Panel for GoToPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn draw(&self, canvas: &mut Canvas, context: DrawContext) {
        let width = canvas.width().min(MAX_WIDTH);
        let area = Area {
            x: (canvas.width() - width) / 2,
            y: ROWS_AROUND,
            width,
            height: window_height(canvas.height()),
        };
        let mut inside = canvas.window(area, &self.title(), Role::Heading);
        self.draw_field(&mut inside, context);
        self.draw_hits(&mut inside);
    }

    fn starts_in_body(&self) -> bool {
        true
    }

    fn resize(&mut self, _: usize, height: usize) {
        let rows = window_height(height).saturating_sub(OTHER_ROWS);
        self.viewport.fit(self.hit_count(), rows);
    }

    fn field(&mut self) -> Option<&mut TextField> {
        Some(&mut self.typed)
    }

    fn edited(&mut self, _: &str, context: &mut Context) {
        self.start_search(context.shared);
    }

    fn move_cursor(&mut self, motion: Motion, _: &mut Context) {
        let line = match motion {
            Motion::Up | Motion::PreviousField => self.viewport.cursor.saturating_sub(1),
            _ => self.viewport.cursor + 1,
        };
        self.viewport.select(line);
    }

    fn enter(&mut self, context: &mut Context) {
        self.go_to(self.viewport.cursor, context);
    }

    fn escape(&mut self, context: &mut Context) -> bool {
        context.close();
        true
    }

    fn click(&mut self, target: PanelTarget, context: &mut Context) {
        if let PanelTarget::Item(line) = target {
            self.go_to(line, context);
        }
    }

    fn poll(&mut self, wait: Duration, _: &mut Context) -> Activity {
        if let Some(name_hits) = self.searching.poll(wait) {
            self.show_hits(name_hits);
        }
        self.searching.activity()
    }
}
