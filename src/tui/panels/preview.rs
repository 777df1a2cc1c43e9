//! What a large screen shows of the thing under the cursor: the replies to a few list commands.

use std::time::Duration;

use super::glance::{Glance, share_out};
use crate::command::layout::{Line, stacked, width_of};
use crate::command::{self, Group, Reply, Section};
use crate::progress::Progress;
use crate::session::Session;
use crate::tui::display::canvas::{Area, Canvas, GAP, truncate};
use crate::tui::display::theme::Role;
use crate::tui::library::{Library, ViewStyle};
use crate::tui::request::Command;
use crate::tui::rows::RECORDS;
use crate::tui::shared::{SharedState, Units};
use crate::tui::task::{Activity, Task};
use crate::tui::template::{Template, Variables};

/// From this width on, sections stand side by side.
const WIDE: usize = 100;

/// Prose is wrapped to this width where sections stand side by side.
const SECTION_WIDTH: usize = 76;

/// The blanks between sections that stand side by side.
const SECTION_GAP: usize = 2 * GAP;

/// The least width that is worth giving to lists beside the sections.
const MIN_LIST_WIDTH: usize = 30;

/// The height that a list has before the other parts have had theirs.
const FIRST_LIST_HEIGHT: usize = 12;

/// The title of a part, and the blank row after the part.
const TITLE_AND_GAP: usize = 2;

#[derive(Default)]
pub struct Preview {
    /// The commands that the parts answer, or will, and the version of the session that they ask.
    asked: (Vec<Command>, u64),
    parts: Vec<Part>,
    /// It gives each reply with the name of its command.
    work: Task<Vec<(String, Reply)>>,
}

enum Part {
    Sections(Vec<Section>),
    Rows { title: String, glance: Glance },
}

impl Preview {
    /// Asks for the replies, unless it has them. Only one piece of work runs at a time, so that a
    /// key that is held down does not pile them up.
    pub fn follow(&mut self, templates: &[Template], about: &Variables, shared: &SharedState) {
        let complete = templates
            .iter()
            .filter(|template| template.is_complete(about));
        let mut commands: Vec<Command> = complete
            .map(|template| Command::first_of(template, about))
            .collect();
        commands.retain(|command| {
            command
                .as_call()
                .is_some_and(|call| call.spec.group == Group::Lists)
        });
        let wanted = (commands, shared.version);
        if wanted == self.asked || self.work.is_running() {
            return;
        }
        let commands = wanted.0.clone();
        self.asked = wanted;
        let session = shared.session.clone();
        self.work
            .start(move |progress| ask(&commands, &session, progress));
    }

    /// After it has taken in a result it still counts as active, since the cursor may have moved on.
    pub fn poll(&mut self, wait: Duration, library: &Library) -> Activity {
        match self.work.poll(wait) {
            Some(replies) => {
                let parts = replies
                    .into_iter()
                    .filter_map(|(command, reply)| Part::of(&command, reply, library));
                self.parts = parts.collect();
                Activity::Background
            }
            None => self.work.background_activity(),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    pub fn draw(&self, canvas: &mut Canvas, units: Units) {
        let mut parts: Vec<&Part> = self.parts.iter().collect();
        let mut x = 0;
        if canvas.width() >= WIDE {
            x = draw_side_by_side(canvas, parts.iter().flat_map(|part| part.sections()));
            parts.retain(|part| part.sections().is_empty());
        }
        let width = canvas.width().saturating_sub(x);
        if width >= MIN_LIST_WIDTH {
            let area = Area {
                x,
                y: 0,
                width,
                height: canvas.height(),
            };
            draw_stacked(&mut canvas.part(area), &parts, units);
        }
    }
}

fn ask(commands: &[Command], session: &Session, progress: &Progress) -> Vec<(String, Reply)> {
    let calls = commands.iter().filter_map(Command::as_call);
    calls
        .map(|call| (call.spec.title(), command::look(session, call, progress)))
        .collect()
}

impl Part {
    /// `None` for a reply that has nothing to show.
    fn of(command: &str, reply: Reply, library: &Library) -> Option<Self> {
        let Some(table) = reply.table else {
            let has_sections = reply.ok && !reply.sections.is_empty();
            return has_sections.then_some(Self::Sections(reply.sections));
        };
        if table.len() == 0 {
            return None;
        }
        let title = format!("{command} {}", table.subject);
        if table.kind.name == RECORDS {
            return Some(Self::Rows {
                title,
                glance: Glance::of_records(table),
            });
        }
        let list = library.view_for(table.kind, ViewStyle::Plain)?;
        let glance = Glance::of_view(table, list.definition.views.get(list.view)?);
        Some(Self::Rows { title, glance })
    }

    fn sections(&self) -> &[Section] {
        match self {
            Self::Sections(sections) => sections,
            Self::Rows { .. } => &[],
        }
    }

    fn lines(&self, width: usize) -> Vec<Line> {
        stacked(self.sections().iter().map(|section| section.layout(width)))
    }

    /// The height that all of it would take, with the blank row after it.
    fn height(&self, width: usize) -> usize {
        match self {
            Self::Sections(_) => self.lines(width).len() + 1,
            Self::Rows { glance, .. } => glance.height() + TITLE_AND_GAP,
        }
    }

    fn draw(&self, canvas: &mut Canvas, units: Units) {
        match self {
            Self::Sections(_) => canvas.put_lines(0, 0, &self.lines(canvas.width())),
            Self::Rows { title, glance } => {
                canvas.put(0, 0, &truncate(title, canvas.width()), Role::Label);
                glance.draw(&mut canvas.rows(1, canvas.height()), units);
            }
        }
    }
}

/// Fills columns with sections from the left, and returns the column of the canvas after them.
fn draw_side_by_side<'a>(
    canvas: &mut Canvas,
    sections: impl Iterator<Item = &'a Section>,
) -> usize {
    let mut x = 0;
    let mut y = 0;
    let mut next_x = 0;
    for section in sections {
        let lines = section.layout(SECTION_WIDTH);
        let width = lines.iter().map(width_of).max().unwrap_or(0);
        if y > 0 && y + lines.len() > canvas.height() {
            x = next_x;
            y = 0;
        }
        if x + width > canvas.width() {
            break;
        }
        canvas.put_lines(x, y, &lines);
        y += lines.len() + 1;
        next_x = next_x.max(x + width + SECTION_GAP);
    }
    next_x
}

fn draw_stacked(canvas: &mut Canvas, parts: &[&Part], units: Units) {
    // The last part needs no blank row after it.
    let room = canvas.height() + 1;
    let mut first_claims = Vec::new();
    let mut further_claims = Vec::new();
    for part in parts {
        let height = part.height(canvas.width());
        let first = match part {
            Part::Sections(_) => height,
            Part::Rows { .. } => height.min(FIRST_LIST_HEIGHT),
        };
        first_claims.push(first);
        further_claims.push(height - first);
    }
    let first_shares = share_out(&first_claims, room);
    let further_shares = share_out(&further_claims, room - first_shares.iter().sum::<usize>());
    let mut y = 0;
    for (position, part) in parts.iter().enumerate() {
        let height = first_shares[position] + further_shares[position];
        part.draw(&mut canvas.rows(y, height.saturating_sub(1)), units);
        y += height;
    }
}
