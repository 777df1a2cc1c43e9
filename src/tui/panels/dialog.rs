//! A window with a question and its answers.

use std::sync::Arc;

use crate::command::layout::{Line, Tone, wrap};
use crate::tui::definition::{Definition, PanelKind};
use crate::tui::display::canvas::{
    Area, Canvas, GAP, WINDOW_EXTRA_HEIGHT, WINDOW_EXTRA_WIDTH, truncate, within_margins,
};
use crate::tui::display::frame::{ClickTarget, PanelTarget};
use crate::tui::display::theme::Role;
use crate::tui::error::PanelError;
use crate::tui::input::TextField;
use crate::tui::panel::{Context, DrawContext, Effect, Motion, Panel};
use crate::tui::shared::SharedState;
use crate::tui::viewport::Viewport;
use crate::tui::width::cells;

const MIN_WIDTH: usize = 52;
const MAX_WIDTH: usize = 110;
/// The columns that the title needs besides its own.
const TITLE_MARGIN: usize = 4;
/// The column in which the answers' keys start, after the mark of the selected one.
const KEY_X: usize = 2;
const CHOICE_FIELD_WIDTH: usize = 4;
/// The columns that an answer needs besides those of its name and its help.
const ANSWER_MARGIN: usize = 16;
/// The rows that are neither text nor answers: the borders, the prompt and two blank ones.
const OTHER_ROWS: usize = 5;
/// Text is cut rather than leave fewer answers than this in sight.
const MIN_VISIBLE_ANSWERS: usize = 4;

pub struct Answer {
    key: String,
    name: String,
    help: String,
    effect: Effect,
}

impl Answer {
    pub fn new(key: impl Into<String>, name: impl Into<String>, effect: Effect) -> Self {
        Self {
            key: key.into(),
            name: name.into(),
            help: String::new(),
            effect,
        }
    }

    pub fn with_help(self, help: impl Into<String>) -> Self {
        Self {
            help: help.into(),
            ..self
        }
    }

    /// Whether typed text, in capitals, is the start of its key or all of its name.
    fn accepts(&self, typed: &str) -> bool {
        self.key.starts_with(typed) || self.name.eq_ignore_ascii_case(typed)
    }
}

pub struct Dialog {
    definition: Arc<Definition>,
    title: String,
    paragraphs: Vec<String>,
    answers: Vec<Answer>,
    /// What closing it without an answer does.
    on_cancel: Option<Effect>,
    typed: TextField,
    /// The paragraphs, wrapped to `width`.
    lines: Vec<Line>,
    /// The width inside the border.
    width: usize,
    viewport: Viewport,
}

impl Dialog {
    /// A window that only tells something, until it is given answers.
    pub fn new(title: impl Into<String>, paragraphs: Vec<String>, shared: &SharedState) -> Self {
        Self {
            definition: shared.library.built_in("dialog", PanelKind::Popup),
            title: title.into(),
            paragraphs,
            answers: Vec::new(),
            on_cancel: None,
            typed: TextField::default(),
            lines: Vec::new(),
            width: 0,
            viewport: Viewport::default(),
        }
    }

    pub fn with_answers(self, answers: Vec<Answer>) -> Self {
        Self { answers, ..self }
    }

    pub fn on_cancel(self, effect: Effect) -> Self {
        Self {
            on_cancel: Some(effect),
            ..self
        }
    }

    /// Closes the window, with the effect of the answer at `index` if there is one.
    fn choose(&mut self, index: usize, context: &mut Context) {
        context.close();
        if index < self.answers.len() {
            let answer = self.answers.swap_remove(index);
            context.effects.push(answer.effect);
        }
    }

    /// The width at which nothing would have to be wrapped or cut.
    fn natural_width(&self) -> usize {
        let mut width = self.title.len() + TITLE_MARGIN;
        for paragraph in &self.paragraphs {
            width = width.max(cells(paragraph));
        }
        for answer in &self.answers {
            width = width.max(answer.name.len() + answer.help.len() + ANSWER_MARGIN);
        }
        width
    }

    fn draw_answers(&self, canvas: &mut Canvas, top: usize) {
        let mut key_width = 0;
        let mut name_width = 0;
        for answer in &self.answers {
            key_width = key_width.max(answer.key.len());
            name_width = name_width.max(answer.name.chars().count());
        }
        let name_x = KEY_X + key_width + GAP;
        let help_x = name_x + name_width + GAP;

        for (index, y) in self.viewport.visible().zip(top..) {
            let answer = &self.answers[index];
            let row = Area::row(0, y, self.width);
            if index == self.viewport.cursor {
                canvas.highlight(row, Role::Selected);
                canvas.put(0, y, ">", Role::Key);
            }
            canvas.put(KEY_X, y, &answer.key, Role::Key);
            canvas.put(name_x, y, &answer.name, Role::Name);
            let help = truncate(&answer.help, self.width.saturating_sub(help_x));
            canvas.put(help_x, y, &help, Role::Label);
            canvas.on_click(row, ClickTarget::Panel(PanelTarget::Item(index)));
        }
    }

    fn draw_prompt(&self, canvas: &mut Canvas, y: usize, context: DrawContext) {
        if self.answers.is_empty() {
            canvas.put(0, y, "Press Enter to go on.", Role::Dim);
            return;
        }
        let x = canvas.put(0, y, "Choice ===> ", Role::Label);
        let area = Area::row(x, y, CHOICE_FIELD_WIDTH);
        let cursor_x = canvas.field(area, &self.typed, '_');
        if context.has_cursor {
            canvas.place_cursor(cursor_x, y);
        }
        let more = self.viewport.more_indicator();
        let hint = format!("{more}  Enter chooses, F3 cancels");
        canvas.put_right(self.width, y, &hint, Role::Dim);
    }
}

/// The rows of a block with a blank one under it; none for an empty block.
fn with_blank_row(rows: usize) -> usize {
    if rows == 0 { 0 } else { rows + 1 }
}

impl Panel for Dialog {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn draw(&self, canvas: &mut Canvas, context: DrawContext) {
        let answers_y = with_blank_row(self.lines.len());
        let prompt_y = answers_y + with_blank_row(self.viewport.visible().len());
        let width = self.width + WINDOW_EXTRA_WIDTH;
        let inside_height = prompt_y + 1;
        let height = inside_height + WINDOW_EXTRA_HEIGHT;
        let area = Area {
            x: canvas.width().saturating_sub(width) / 2,
            y: canvas.height().saturating_sub(height) / 2,
            width,
            height,
        };
        let mut inside = canvas.window(area, &self.title, Role::Heading);
        inside.put_lines(0, 0, &self.lines);
        self.draw_answers(&mut inside, answers_y);
        self.draw_prompt(&mut inside, prompt_y, context);
    }

    fn starts_in_body(&self) -> bool {
        true
    }

    fn resize(&mut self, width: usize, height: usize) {
        let wanted_width = self.natural_width().clamp(MIN_WIDTH, MAX_WIDTH);
        let available_width = within_margins(width).saturating_sub(WINDOW_EXTRA_WIDTH);
        self.width = wanted_width.min(available_width);

        self.lines.clear();
        for line in self.paragraphs.iter().flat_map(|text| text.lines()) {
            self.lines.extend(wrap(line, Tone::Value, self.width));
        }
        let room = height.saturating_sub(OTHER_ROWS);
        let kept_for_answers = self.answers.len().min(MIN_VISIBLE_ANSWERS);
        self.lines.truncate(room.saturating_sub(kept_for_answers));
        let room_for_answers = room - self.lines.len();
        self.viewport.fit(self.answers.len(), room_for_answers);
    }

    fn field(&mut self) -> Option<&mut TextField> {
        Some(&mut self.typed)
    }

    /// Selects the answer whose key has been typed, or else the first whose key begins so.
    fn edited(&mut self, _: &str, _: &mut Context) {
        let typed = self.typed.text().to_uppercase();
        let keys: Vec<&String> = self.answers.iter().map(|answer| &answer.key).collect();
        let exact = keys.iter().position(|key| **key == typed);
        let by_prefix = keys.iter().position(|key| key.starts_with(&typed));
        if let Some(index) = exact.or(by_prefix) {
            self.viewport.select(index);
        }
    }

    /// Selects the previous or the next answer, and wraps round at either end.
    fn move_cursor(&mut self, motion: Motion, _: &mut Context) {
        let count = self.answers.len().max(1);
        let next = match motion {
            Motion::Up | Motion::PreviousField => self.viewport.cursor + count - 1,
            _ => self.viewport.cursor + 1,
        };
        self.viewport.select(next % count);
        self.typed = TextField::default();
    }

    fn enter(&mut self, context: &mut Context) {
        let typed = self.typed.text().to_uppercase();
        self.typed = TextField::default();
        if let Some(selected) = self.answers.get(self.viewport.cursor)
            && !selected.accepts(&typed)
        {
            let detail = format!("{typed} is not one of those listed");
            context.show_message(PanelError::new("Invalid choice", detail));
            return;
        }
        self.choose(self.viewport.cursor, context);
    }

    fn escape(&mut self, context: &mut Context) -> bool {
        context.close();
        if let Some(effect) = self.on_cancel.take() {
            context.effects.push(effect);
        }
        true
    }

    fn click(&mut self, target: PanelTarget, context: &mut Context) {
        if let PanelTarget::Item(index) = target {
            self.choose(index, context);
        }
    }
}
