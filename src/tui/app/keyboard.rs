//! From keys, clicks and pastes to edits, cursor moves and commands.

use crossterm::event::KeyCode;

use super::screen::Focus;
use super::{App, Cue, SMALLEST};
use crate::operands;
use crate::tui::actions::{Action, Binding};
use crate::tui::canvas::Spot;
use crate::tui::complete::complete;
use crate::tui::definition::PanelKind;
use crate::tui::input::{Input, Key};
use crate::tui::message::Message;
use crate::tui::panel::{Activity, Effect, Motion, Request};
use crate::tui::text_field::{TextField, is_edit};

/// The commands that RETRIEVE can bring back.
const HISTORY: usize = 200;
/// The rows that one notch of the wheel scrolls.
const NOTCH: usize = 3;

/// The commands on a line, which `;` parts.
pub fn stacked(line: &str) -> Vec<Request> {
    operands::split(line, ';')
        .into_iter()
        .map(str::trim)
        .filter(|line| !line.is_empty())
        .map(Request::typed)
        .collect()
}

impl App {
    /// Acts at once on a key that leaves or cancels while slow work is under way, and says whether it did.
    pub(super) fn interrupts(&mut self, input: &Input) -> bool {
        let &Input::Key(key) = input else {
            return false;
        };
        let (quits, escapes) = (
            Binding::of_key(key).is_some_and(|binding| binding.action == Action::Quit),
            key.plain() == Some(KeyCode::Esc),
        );
        if self.work.is_running() && (escapes || key.is_control('c')) {
            self.work.cancel();
            self.cues.clear();
            self.apply(Effect::Abandon);
            self.say(Message::warning(
                "Cancelled: the command was stopped, and has changed nothing",
            ));
            return true;
        }
        if escapes
            && matches!(
                self.poll_panels(std::time::Duration::ZERO),
                Activity::Working(_)
            )
            && self.cues.is_empty()
        {
            self.take_cue(Cue::Input(input.clone()));
            return true;
        }
        self.leaving |= quits && self.work.is_running();
        self.leaving
    }

    pub(super) fn handle(&mut self, input: Input) {
        let binding = if let Input::Key(key) = input {
            self.binding_of(key)
        } else {
            None
        };
        let too_small = self.size.width < SMALLEST.width || self.size.height < SMALLEST.height;
        if too_small && binding.is_none_or(|binding| binding.action != Action::Quit) {
            return;
        }
        if !binding.is_some_and(|binding| matches!(binding.action, Action::Next | Action::Back)) {
            self.note_wandering();
        }
        match (input, binding) {
            (Input::Key(key), _) if key.plain() == Some(KeyCode::Esc) => self.escape(),
            (_, Some(binding)) => self.press(binding),
            (Input::Key(key), None) => self.key(key),
            (Input::Paste(text), None) => {
                let line = text
                    .trim()
                    .lines()
                    .flat_map(|line| line.split('\r'))
                    .collect::<Vec<_>>()
                    .join(";");
                let (inserting, field) = (self.inserting, self.screen.field());
                crate::text::printable(&line)
                    .chars()
                    .for_each(|character| field.type_character(character, inserting));
                self.edited();
            }
            (Input::Click { x, y }, None) => self.click(x, y),
            (Input::Wheel { down }, None) if self.screen.top().panel.scrolls() => {
                self.requests.push_back(Request::new(format!(
                    "{} {NOTCH}",
                    if down { "DOWN" } else { "UP" }
                )));
            }
            (Input::Wheel { down }, None) if self.screen.has_popup() => {
                self.travel(if down { Motion::Down } else { Motion::Up })
            }
            (Input::Wheel { .. }, None) => {}
        }
    }

    /// A key that types a character is a command only where the character would start a line, and is of use.
    fn binding_of(&mut self, key: Key) -> Option<&'static Binding> {
        let binding = Binding::of_key(key)?;
        if key.character().is_none() {
            return Some(binding);
        }
        let layer = self.screen.top_mut();
        let field_is_empty = match layer.focus {
            Focus::Body if layer.kind() == PanelKind::Form => {
                binding.action == Action::Help
                    && layer.panel.field().is_none_or(|field| field.is_blank())
            }
            Focus::Body => layer.panel.field().is_none_or(|field| field.is_untouched()),
            _ => true,
        };
        let is_of_use = binding.action == Action::Help || self.player.is_some();
        (field_is_empty && is_of_use && self.screen.command_line.is_untouched()).then_some(binding)
    }

    /// As in ISPF, a key is its command with the command line after it.
    fn press(&mut self, binding: &Binding) {
        if binding.action != Action::Help {
            self.screen.message = None;
        }
        if self.screen.has_popup() {
            return match binding.action {
                Action::End | Action::Return => self.escape(),
                Action::Up | Action::Down => (0..10).for_each(|_| {
                    self.travel(if binding.action == Action::Up {
                        Motion::Up
                    } else {
                        Motion::Down
                    })
                }),
                Action::Quit | Action::Next | Action::Back => {
                    self.execute(Request::new(binding.name()))
                }
                Action::Help => self.say(Message::info(
                    self.screen.top().panel.definition().help.trim(),
                )),
                _ => {}
            };
        }
        let takes_line = !binding.operands.is_empty()
            && !self.screen.command_line.is_untouched()
            && !self.screen.command_line.text().starts_with('/');
        let operands = if takes_line && binding.action != Action::Help {
            std::mem::take(&mut self.screen.command_line).text()
        } else {
            String::new()
        };
        if matches!(binding.action, Action::End | Action::Return) {
            self.screen.command_line = TextField::default();
        }
        self.requests
            .push_back(Request::new(format!("{} {operands}", binding.name())));
    }

    fn escape(&mut self) {
        if self
            .screen
            .message
            .take()
            .is_some_and(|message| message.needs_window(self.size.width.into()))
        {
            return;
        }
        if self.screen.has_popup() {
            self.with_panel(|panel, cx| panel.escape(cx));
            return;
        }
        let line = std::mem::take(&mut self.screen.command_line);
        let cleared_line = !line.is_untouched() && !line.text().starts_with('/');
        if cleared_line || self.with_panel(|panel, cx| panel.escape(cx)) || !line.is_untouched() {
            return;
        }
        if self.screen.is_at_menu() && self.other.is_none() && self.player.is_none() {
            // Esc is pressed in runs, and one too many should not end a demonstration.
            return self.say(Message::info(
                "This is the top: F3, X or Ctrl-Q leaves zplex",
            ));
        }
        self.requests.push_back(Request::new("END"));
    }

    fn key(&mut self, key: Key) {
        if let Some(message) = &mut self.screen.message {
            message.expanded = false;
        }
        let layer = self.screen.top_mut();
        let on_the_map = layer.focus == Focus::Body && layer.panel.field().is_none();
        match key.plain() {
            Some(KeyCode::Enter) => self.enter(),
            Some(KeyCode::Tab) if self.complete() => {}
            Some(KeyCode::Tab) => self.travel(Motion::NextField),
            Some(KeyCode::BackTab) => self.travel(Motion::PreviousField),
            Some(KeyCode::Up) => self.travel(Motion::Up),
            Some(KeyCode::Down) => self.travel(Motion::Down),
            Some(KeyCode::Left) if on_the_map => self.travel(Motion::Left),
            Some(KeyCode::Right) if on_the_map => self.travel(Motion::Right),
            Some(KeyCode::Insert) => self.inserting = !self.inserting,
            Some(KeyCode::Home) => {
                if !self.screen.has_popup() {
                    self.screen.top_mut().focus = Focus::CommandLine;
                }
                self.screen.field().move_to(0);
            }
            _ if is_edit(key) => {
                let inserting = self.inserting;
                self.screen.field().edit(key, inserting);
                self.edited();
            }
            _ => {}
        }
    }

    fn edited(&mut self) {
        let line = self.screen.command_line.text();
        self.with_panel(|panel, cx| panel.edited(&line, cx));
    }

    /// Tab order is the command line, the scroll field, and then the panel's own fields.
    fn travel(&mut self, motion: Motion) {
        let layer = self.screen.top_mut();
        let (from, has_scroll) = (layer.focus, layer.scroll.is_some());
        match (from, motion) {
            (Focus::CommandLine, Motion::NextField) if has_scroll => {
                layer.focus = Focus::ScrollField
            }
            (Focus::ScrollField, Motion::PreviousField | Motion::Up) => {
                layer.focus = Focus::CommandLine
            }
            _ => {
                self.with_panel(|panel, cx| panel.travel(motion, cx));
                let layer = self.screen.top_mut();
                match (from, layer.focus, motion) {
                    (Focus::Body, Focus::CommandLine, Motion::PreviousField) if has_scroll => {
                        layer.focus = Focus::ScrollField
                    }
                    (Focus::ScrollField, Focus::ScrollField, _) => layer.focus = Focus::CommandLine,
                    _ => {}
                }
            }
        }
    }

    fn complete(&mut self) -> bool {
        let line = &self.screen.command_line;
        if self.screen.top().focus != Focus::CommandLine || line.is_untouched() || !line.is_at_end()
        {
            return false;
        }
        let Some(completion) = complete(
            &line.raw(),
            &self.world,
            self.screen.top().panel.definition(),
        ) else {
            return false;
        };
        self.screen.command_line = TextField::continuing(&completion.line);
        self.screen.message = completion.choices.map(|choices| Message {
            short: String::new(),
            long: vec![choices],
            expanded: true,
            ..Message::info("")
        });
        true
    }

    fn enter(&mut self) {
        (self.screen.message, self.retrieved) = (None, 0);
        if let Err(message) = self.scroll_amount(false) {
            return self.say(Message::error(message));
        }
        // A failed command is left on the line to be mended, and is not run again from a row.
        let is_stale =
            self.screen.command_line.is_untouched() && self.screen.top().focus == Focus::Body;
        let line = if self.screen.has_popup() {
            String::new()
        } else {
            std::mem::take(&mut self.screen.command_line).text()
        };
        if line.is_empty() || is_stale {
            return self.with_panel(|panel, cx| panel.enter(cx));
        }
        if line.starts_with('/') && self.screen.top().kind() == PanelKind::List {
            return match self.screen.top().focus {
                Focus::Body => self.with_panel(|panel, cx| panel.enter(cx)),
                _ => {
                    self.with_panel(|panel, cx| panel.edited(&line, cx));
                    self.travel(Motion::Down);
                }
            };
        }
        if self.history.last() != Some(&line)
            && Binding::of_word(&line).is_none_or(|binding| binding.action != Action::Retrieve)
        {
            self.history
                .drain(..self.history.len().saturating_sub(HISTORY));
            self.history.push(line.clone());
        }
        self.screen.top_mut().focus = Focus::CommandLine;
        self.requests.extend(stacked(&line));
    }

    fn click(&mut self, x: u16, y: u16) {
        if self.other.is_some()
            && self
                .divider()
                .is_some_and(|divider| (y >= divider) != self.screen.is_second)
        {
            self.swap();
        }
        let Some((spot, offset)) = self.render().1.spot_at(x, y) else {
            return;
        };
        match spot {
            Spot::CommandLine => {
                self.screen.top_mut().focus = Focus::CommandLine;
                self.screen.command_line.move_to(offset);
            }
            Spot::ScrollField => self.screen.top_mut().focus = Focus::ScrollField,
            Spot::Command(line) => match Binding::of_word(&line) {
                Some(binding) => self.press(binding),
                None => {
                    self.screen.message = None;
                    self.requests.push_back(Request::typed(line));
                }
            },
            Spot::Item(item, part) => {
                self.screen.message = None;
                self.with_panel(|panel, cx| panel.click(item, part, cx));
            }
        }
    }
}
