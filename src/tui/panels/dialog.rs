//! A window with a question and its answers.

use std::sync::Arc;

use crate::command::layout::{Line, Tone, hang};
use crate::tui::canvas::{Canvas, Spot, cut};
use crate::tui::definition::{Definition, PanelKind};
use crate::tui::message::Message;
use crate::tui::panel::{Context, Effect, Motion, Panel, World};
use crate::tui::text_field::TextField;
use crate::tui::theme::Role;
use crate::tui::viewport::Viewport;

/// One answer.
pub struct Offer {
    key: String,
    name: String,
    help: String,
    effect: Effect,
}

pub struct Dialog {
    definition: Arc<Definition>,
    title: String,
    text: Vec<String>,
    offers: Vec<Offer>,
    /// What closing it without an answer comes to.
    dismissal: Option<Effect>,
    typed: TextField,
    lines: Vec<Line>,
    width: usize,
    viewport: Viewport,
}

impl Offer {
    pub fn new(key: impl Into<String>, name: impl Into<String>, effect: Effect) -> Self {
        Self {
            key: key.into(),
            name: name.into(),
            help: String::new(),
            effect,
        }
    }

    pub fn about(self, help: impl Into<String>) -> Self {
        Self {
            help: help.into(),
            ..self
        }
    }
}

impl Dialog {
    pub fn new(
        world: &World,
        title: impl Into<String>,
        text: Vec<String>,
        offers: Vec<Offer>,
    ) -> Self {
        Self {
            definition: world.library.built_in("dialog", PanelKind::Popup),
            title: title.into(),
            text,
            offers,
            dismissal: None,
            typed: TextField::default(),
            lines: Vec::new(),
            width: 0,
            viewport: Viewport::default(),
        }
    }

    pub fn or_else(self, dismissal: Effect) -> Self {
        Self {
            dismissal: Some(dismissal),
            ..self
        }
    }

    fn answer(&mut self, index: usize, cx: &mut Context) {
        cx.effects.push(Effect::Close);
        cx.effects
            .extend((index < self.offers.len()).then(|| self.offers.swap_remove(index).effect));
    }
}

impl Panel for Dialog {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn draw(&self, canvas: &mut Canvas, _: &World, focused: bool) {
        let (visible, top) = (
            self.viewport.visible(),
            self.lines.len() + usize::from(!self.lines.is_empty()),
        );
        let height = top + visible.len() + 3 + usize::from(!visible.is_empty());
        let corner = (
            canvas.width().saturating_sub(self.width + 4) / 2,
            canvas.height().saturating_sub(height) / 2,
        );
        let mut canvas =
            canvas.window(corner, (self.width + 4, height), &self.title, Role::Heading);
        self.lines
            .iter()
            .enumerate()
            .for_each(|(y, line)| canvas.put_line(0, y, line));
        let names = self
            .offers
            .iter()
            .map(|offer| offer.name.chars().count())
            .max()
            .unwrap_or(0);
        let keys = self
            .offers
            .iter()
            .map(|offer| offer.key.len())
            .max()
            .unwrap_or(0)
            + 2;
        for (index, y) in visible.zip(top..) {
            let offer = &self.offers[index];
            if index == self.viewport.cursor {
                canvas.tint(0, y, self.width, Role::Selected);
                canvas.put(0, y, ">", Role::Key);
            }
            canvas.put(2, y, &offer.key, Role::Key);
            canvas.put(2 + keys, y, &offer.name, Role::Name);
            canvas.put(
                4 + keys + names,
                y,
                &cut(&offer.help, self.width.saturating_sub(4 + keys + names)),
                Role::Label,
            );
            canvas.spot(0, y, self.width, Spot::Item(index, 0));
        }
        let y = height - 3;
        if self.offers.is_empty() {
            canvas.put(0, y, "Press Enter to go on.", Role::Dim);
        } else {
            let x = canvas.put(0, y, "Choice ===> ", Role::Label);
            canvas.field((x, y), 4, &self.typed, '_', focused);
            canvas.put_right(
                self.width,
                y,
                &format!("{}  Enter chooses, F3 cancels", self.viewport.more()),
                Role::Dim,
            );
        }
    }

    fn starts_in_body(&self) -> bool {
        true
    }

    fn resize(&mut self, width: usize, height: usize) {
        let longest = self.text.iter().map(|text| text.chars().count()).chain(
            self.offers
                .iter()
                .map(|offer| offer.name.len() + offer.help.len() + 16),
        );
        self.width = longest
            .chain([self.title.len() + 4])
            .max()
            .unwrap_or(0)
            .max(52)
            .min(width.saturating_sub(6))
            .min(110);
        self.lines.clear();
        self.text
            .iter()
            .flat_map(|text| text.lines())
            .for_each(|text| hang(&mut self.lines, Vec::new(), Tone::Value, text, self.width));
        self.lines
            .truncate(height.saturating_sub(5 + self.offers.len().min(4)));
        self.viewport.fit(
            self.offers.len(),
            height.saturating_sub(5 + self.lines.len()),
        );
    }

    fn field(&mut self) -> Option<&mut TextField> {
        Some(&mut self.typed)
    }

    fn edited(&mut self, _: &str, _: &mut Context) {
        let typed = self.typed.text().to_uppercase();
        let exact = self.offers.iter().position(|offer| offer.key == typed);
        if let Some(index) = exact.or_else(|| {
            self.offers
                .iter()
                .position(|offer| offer.key.starts_with(&typed))
        }) {
            self.viewport.point_at(index);
        }
    }

    fn travel(&mut self, motion: Motion, _: &mut Context) {
        let count = self.offers.len().max(1);
        let step = if matches!(motion, Motion::Up | Motion::PreviousField) {
            count - 1
        } else {
            1
        };
        self.viewport
            .point_at((self.viewport.cursor + step) % count);
        self.typed = TextField::default();
    }

    fn enter(&mut self, cx: &mut Context) {
        let typed = std::mem::take(&mut self.typed).text().to_uppercase();
        match self.offers.get(self.viewport.cursor) {
            Some(offer)
                if !offer.key.starts_with(&typed) && !offer.name.eq_ignore_ascii_case(&typed) =>
            {
                cx.say(Message::error(format!(
                    "Invalid choice: {typed} is not one of those listed"
                )));
            }
            _ => self.answer(self.viewport.cursor, cx),
        }
    }

    fn escape(&mut self, cx: &mut Context) -> bool {
        cx.effects.push(Effect::Close);
        cx.effects.extend(self.dismissal.take());
        true
    }

    fn click(&mut self, index: usize, _: usize, cx: &mut Context) {
        self.answer(index, cx);
    }
}
