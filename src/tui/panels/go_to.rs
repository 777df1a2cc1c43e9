//! Ctrl-P: a few letters lead to any data set, volume, job, ddname, CICS file, panel or command.

use std::sync::{Arc, OnceLock};
use std::time::Duration;

use crate::command::{self, Group, Spec, Table, specs};
use crate::fuzzy::Query;
use crate::progress::Progress;
use crate::tui::actions::BINDINGS;
use crate::tui::canvas::{Canvas, Spot, cut};
use crate::tui::definition::{Definition, PanelKind};
use crate::tui::library::PRIMARY_MENU;
use crate::tui::panel::{Activity, Context, Effect, Motion, Panel, Request, World};
use crate::tui::task::Task;
use crate::tui::template::Variables;
use crate::tui::text_field::TextField;
use crate::tui::theme::Role;
use crate::tui::viewport::Viewport;
use crate::wording::grouped;

/// In front of a place's command, this puts it on the command line instead of running it.
const TYPE: &str = "&";

#[derive(Clone)]
struct Place {
    name: String,
    kind: String,
    about: String,
    command: String,
}

pub struct GoToPanel {
    definition: Arc<Definition>,
    typed: TextField,
    /// The panels and commands.
    own: Vec<Place>,
    /// Those of them that match, each with the line on which it stands among the engine's hits.
    own_hits: Vec<(usize, Place)>,
    /// Every name that SEARCH looks at, gathered once by whichever search comes first.
    names: Arc<OnceLock<Option<Table>>>,
    /// The rows of `names` that match, best first.
    hits: Vec<u32>,
    work: Task<Vec<u32>>,
    viewport: Viewport,
}

impl GoToPanel {
    pub fn new(world: &World, text: &str) -> Self {
        let place = |name: &str, kind: &str, about: &str, command| Place {
            name: name.to_owned(),
            kind: kind.to_owned(),
            about: about.to_owned(),
            command,
        };
        let menu = world.library.built_in(PRIMARY_MENU, PanelKind::Menu);
        let options = menu
            .options
            .iter()
            .filter(|option| !option.hidden && !option.is("X"));
        let mut own: Vec<Place> = options
            .map(|option| {
                place(
                    &option.name,
                    "panel",
                    &option.help,
                    option.run.fill_loosely(&Variables::default()),
                )
            })
            .collect();
        let lists = world.library.panels().iter().filter(|panel| {
            panel.kind == PanelKind::List && panel.command.is_some() && panel.option.is_none()
        });
        let unlisted: Vec<_> = lists
            .filter(|panel| {
                !own.iter()
                    .any(|place| place.name.eq_ignore_ascii_case(&panel.name))
            })
            .collect();
        own.extend(unlisted.into_iter().map(|panel| {
            place(
                &(panel
                    .name
                    .chars()
                    .take(1)
                    .flat_map(char::to_uppercase)
                    .chain(panel.name.chars().skip(1))
                    .collect::<String>()),
                "panel",
                &panel.title.fill_loosely(&Variables::default()),
                format!("PANEL {}", panel.name),
            )
        }));
        let opening = |spec: &Spec| match spec.operands {
            [] if spec.group == Group::Lists => spec.title(),
            [] => format!("{TYPE}{}", spec.title()),
            _ => format!("FORM {}", spec.title()),
        };
        own.extend(
            specs().map(|spec| place(&spec.title(), "command", spec.summary, opening(spec))),
        );
        let everywhere = BINDINGS
            .iter()
            .filter(|binding| binding.on.is_empty() && binding.keys.is_empty());
        own.extend(everywhere.map(|binding| {
            place(
                &binding.name(),
                "command",
                binding.help,
                format!("{TYPE}{} ", binding.name()),
            )
        }));
        let mut panel = Self {
            definition: world.library.built_in("goto", PanelKind::Popup),
            typed: TextField::continuing(text),
            own,
            own_hits: Vec::new(),
            names: Arc::default(),
            hits: Vec::new(),
            work: Task::default(),
            viewport: Viewport::default(),
        };
        panel.search(world);
        panel
    }

    fn search(&mut self, world: &World) {
        let (text, session, names) = (
            self.typed.text(),
            world.session.clone(),
            Arc::clone(&self.names),
        );
        self.work.start(move |progress| {
            let names = names.get_or_init(|| {
                command::look_at_line(&session, "SEARCH", &Progress::default()).table
            });
            names
                .as_ref()
                .filter(|_| !text.is_empty())
                .map(|names| names.fuzzy(&text, progress))
                .unwrap_or_default()
        });
    }

    fn names(&self) -> Option<&Table> {
        self.names.get()?.as_ref()
    }

    /// Merges the panels and commands into the engine's hits by their scores.
    fn take(&mut self, hits: Vec<u32>) {
        let query = Query::new(&self.typed.text());
        let mut own: Vec<(u32, &Place)> = self
            .own
            .iter()
            .filter_map(|place| Some((query.score(&place.name)?, place)))
            .collect();
        if !self.typed.is_blank() {
            own.sort_by_key(|&(score, _)| std::cmp::Reverse(score));
        }
        let score_of = |row: u32| query.score(&self.names()?.label(row as usize));
        let mut better = 0;
        let placed = own.into_iter().enumerate().map(|(rank, (score, place))| {
            better += hits[better..].partition_point(|&row| score_of(row) >= Some(score));
            (rank + better, place.clone())
        });
        self.own_hits = placed.collect();
        self.hits = hits;
        self.viewport.set_len(self.len());
        self.viewport.lead_with(0);
    }

    fn len(&self) -> usize {
        self.own_hits.len() + self.hits.len()
    }

    fn place(&self, line: usize) -> Option<Place> {
        match self.own_hits.binary_search_by_key(&line, |(line, _)| *line) {
            Ok(index) => Some(self.own_hits[index].1.clone()),
            Err(before) => {
                let (names, row) = (self.names()?, *self.hits.get(line - before)? as usize);
                let text = |key| names.get(row, key).map(|cell| cell.to_string());
                Some(Place {
                    name: text("name")?,
                    kind: text("kind")?,
                    about: text("within")?,
                    command: text("show")?,
                })
            }
        }
    }
}

impl Panel for GoToPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn draw(&self, canvas: &mut Canvas, _: &World, focused: bool) {
        let (width, height) = (
            canvas.width().min(120),
            canvas.height().saturating_sub(2).min(30),
        );
        let corner = ((canvas.width() - width) / 2, 1);
        let mut canvas = canvas.window(corner, (width, height), &self.title(), Role::Heading);
        let (width, query) = (canvas.width(), Query::new(&self.typed.text()));
        let x = canvas.put(0, 0, "===> ", Role::Label);
        canvas.field((x, 0), 44, &self.typed, ' ', focused);
        canvas.put_right(
            width,
            0,
            &format!("{} found", grouped(self.len() as i64)),
            Role::Dim,
        );
        canvas.put(0, 1, &"─".repeat(width), Role::Rule);
        for ((line, place), y) in self
            .viewport
            .visible()
            .filter_map(|line| Some((line, self.place(line)?)))
            .zip(2..)
        {
            if line == self.viewport.cursor {
                canvas.tint(0, y, width, Role::Selected);
                canvas.put(0, y, ">", Role::Key);
            }
            canvas.put(2, y, &place.kind, Role::Label);
            let x = canvas.put(10, y, &place.name, Role::Name).max(29) + 2;
            query
                .hits(&place.name)
                .into_iter()
                .for_each(|at| canvas.tint(10 + at, y, 1, Role::Match));
            canvas.put(x, y, &cut(&place.about, width.saturating_sub(x)), Role::Dim);
            canvas.spot(0, y, width, Spot::Item(line, 0));
        }
    }

    fn starts_in_body(&self) -> bool {
        true
    }

    fn resize(&mut self, _: usize, height: usize) {
        self.viewport.fit(
            self.len(),
            height.saturating_sub(2).min(30).saturating_sub(4),
        );
    }

    fn field(&mut self) -> Option<&mut TextField> {
        Some(&mut self.typed)
    }

    fn edited(&mut self, _: &str, cx: &mut Context) {
        self.search(cx.world);
    }

    fn travel(&mut self, motion: Motion, _: &mut Context) {
        let up = matches!(motion, Motion::Up | Motion::PreviousField);
        self.viewport.point_at(if up {
            self.viewport.cursor.saturating_sub(1)
        } else {
            self.viewport.cursor + 1
        });
    }

    fn enter(&mut self, cx: &mut Context) {
        self.click(self.viewport.cursor, 0, cx);
    }

    fn escape(&mut self, cx: &mut Context) -> bool {
        cx.effects.push(Effect::Close);
        true
    }

    fn click(&mut self, line: usize, _: usize, cx: &mut Context) {
        if let Some(place) = self.place(line) {
            cx.effects.push(Effect::Close);
            match place.command.strip_prefix(TYPE) {
                Some(text) => cx.effects.push(Effect::Type(text.to_owned())),
                None => cx.run(place.command.split(';').map(Request::new).collect()),
            }
        }
    }

    fn poll(&mut self, wait: Duration, _: &mut Context) -> Activity {
        if let Some(hits) = self.work.poll(wait) {
            self.take(hits);
        }
        if self.work.is_running() {
            Activity::Working(self.work.percent())
        } else {
            Activity::Idle
        }
    }
}
