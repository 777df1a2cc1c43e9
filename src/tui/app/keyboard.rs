//! From keys and pastes to edits, cursor moves and commands.

use crossterm::event::KeyCode;

use super::state::App;
use crate::operands::statements_of;
use crate::sanitize::printable;
use crate::tui::actions::{Action, Binding};
use crate::tui::arguments::Arguments;
use crate::tui::complete::complete;
use crate::tui::definition::PanelKind;
use crate::tui::display::theme::Role;
use crate::tui::input::{Input, Key, TextField};
use crate::tui::message::{Expansion, Message};
use crate::tui::panel::{Focus, Motion};
use crate::tui::request::{Command, Request};

/// The rows that F7 and F8 move the cursor in a popup.
const POPUP_PAGE: usize = 10;

impl App {
    pub(super) fn handle_input(&mut self, input: Input) {
        let action = match input {
            Input::Key(key) => self.action_of(key),
            _ => None,
        };
        if self.is_too_small() && action != Some(Action::Quit) {
            return;
        }
        if !matches!(action, Some(Action::Next | Action::Back)) {
            self.note_detour();
        }
        match input {
            Input::Key(key) if key.is_escape() => self.escape(),
            Input::Key(key) => match action {
                Some(action) => self.press(action),
                None => self.handle_unbound_key(key),
            },
            Input::Paste(text) => self.paste(&text),
            Input::Click(position) => self.click(position),
            Input::Wheel(wheel) => self.turn_wheel(wheel),
        }
    }

    /// The action that a key has just now. A key that types a character (`?`, Space, `<`, `>`) has
    /// its action only while nothing has been typed; otherwise it is text.
    fn action_of(&mut self, key: Key) -> Option<Action> {
        if let Some(action) = self.clicker_action(key) {
            return Some(action);
        }
        let action = Binding::of_key(key)?.action;
        if key.character().is_none() {
            return Some(action);
        }
        // All such keys but `?` steer a tour.
        if action != Action::Help && self.player.is_none() {
            return None;
        }
        if self.screen.command_line.is_untouched() && self.field_lets_through(action) {
            return Some(action);
        }
        None
    }

    /// A presenter's clicker sends PgDn and PgUp, or Right and Left. On a detour the arrows are
    /// needed for the panel, and a tour's own keys never steer it.
    fn clicker_action(&self, key: Key) -> Option<Action> {
        let player = self.player.as_ref().filter(|_| !self.is_scripted)?;
        match key.plain()? {
            KeyCode::PageDown => Some(Action::Next),
            KeyCode::PageUp => Some(Action::Back),
            KeyCode::Right if !player.is_on_detour => Some(Action::Next),
            KeyCode::Left if !player.is_on_detour => Some(Action::Back),
            _ => None,
        }
    }

    /// Whether the field under the cursor leaves a character's key to its action. On a form a
    /// blank is text, so only `?` acts there.
    fn field_lets_through(&mut self, action: Action) -> bool {
        let layer = self.screen.top_mut();
        if layer.focus != Focus::Body {
            return true;
        }
        if layer.kind() == PanelKind::Form {
            return action == Action::Help
                && layer.panel.field().is_none_or(|field| field.is_blank());
        }
        layer.panel.field().is_none_or(|field| field.is_untouched())
    }

    /// As in ISPF, a key is its command with the command line after it.
    pub(super) fn press(&mut self, action: Action) {
        // HELP keeps the message, whose long form it may be about to show.
        if action != Action::Help {
            self.screen.message = None;
        }
        if self.screen.has_popup() {
            self.press_in_popup(action);
            return;
        }
        let keeps_line = matches!(action, Action::Help | Action::Units | Action::Preview);
        let takes_operands = !keeps_line && !action.binding().operands.is_empty();
        let has_operands = !self.screen.command_line.is_untouched();
        let arguments = if takes_operands && has_operands && !self.screen.is_filter_typed() {
            Arguments::typed(&self.screen.take_command_line())
        } else {
            Arguments::default()
        };
        // A refused command is left on the line only until the user turns to something else.
        let drops_leftover = !keeps_line && !has_operands;
        if drops_leftover || matches!(action, Action::End | Action::Return) {
            self.screen.command_line = TextField::default();
        }
        let command = Command::Action(action, arguments);
        self.requests.push_back(Request::new(command));
    }

    fn press_in_popup(&mut self, action: Action) {
        match action {
            Action::End | Action::Return => self.escape(),
            Action::Up => self.move_cursor_by_page(Motion::Up),
            Action::Down => self.move_cursor_by_page(Motion::Down),
            Action::Quit | Action::Next | Action::Back => {
                // Run at once, because queued commands wait until the popup has closed.
                self.execute(Request::new(Command::action(action)));
            }
            Action::Help => {
                let help = self.screen.top().panel.definition().help.trim();
                self.show_message(Message::of_note(help));
            }
            _ => {}
        }
    }

    fn move_cursor_by_page(&mut self, motion: Motion) {
        for _ in 0..POPUP_PAGE {
            self.move_cursor(motion);
        }
    }

    /// Clears the first of these that there is: a message's window, a popup, a command, what the
    /// panel has to clear, and the panel itself.
    fn escape(&mut self) {
        // Any message goes, but only one with a window uses up the key.
        let message = self.screen.message.take();
        if message.is_some_and(|message| message.needs_window(self.size.width.into())) {
            return;
        }
        if self.screen.has_popup() {
            self.with_panel(|panel, context| panel.escape(context));
            return;
        }
        let was_typed = !self.screen.command_line.is_untouched();
        let was_filter = self.screen.is_filter_typed();
        self.screen.command_line = TextField::default();
        if was_typed && !was_filter {
            return;
        }
        // A filter that was on the command line has also been applied by the panel.
        let has_cleared = self.with_panel(|panel, context| panel.escape(context));
        if has_cleared || was_typed {
            return;
        }
        if self.screen.is_at_menu() && self.other_screen.is_none() && self.player.is_none() {
            // END would leave zplex here. People press Esc several times to get back to the menu,
            // and one too many should not do that.
            let detail = "F3, X or Ctrl-Q leaves zplex";
            self.show_message(Message::info("This is the top", detail));
            return;
        }
        let end = Command::action(Action::End);
        self.requests.push_back(Request::new(end));
    }

    fn handle_unbound_key(&mut self, key: Key) {
        if let Some(message) = &mut self.screen.message {
            message.expansion = Expansion::Collapsed;
        }
        let layer = self.screen.top_mut();
        let is_outside_fields = layer.focus == Focus::Body && layer.panel.field().is_none();
        match key.plain() {
            Some(KeyCode::Enter) => self.enter(),
            Some(KeyCode::Tab) => self.tab(),
            Some(KeyCode::BackTab) => self.move_cursor(Motion::PreviousField),
            Some(KeyCode::Up) => self.move_cursor(Motion::Up),
            Some(KeyCode::Down) => self.move_cursor(Motion::Down),
            Some(KeyCode::Left) if is_outside_fields => self.move_cursor(Motion::Left),
            Some(KeyCode::Right) if is_outside_fields => self.move_cursor(Motion::Right),
            Some(KeyCode::Insert) => self.typing_mode = self.typing_mode.toggled(),
            Some(KeyCode::Home) => self.home(),
            _ if key.is_edit() => {
                self.screen.field().edit(key, self.typing_mode);
                self.report_edit();
            }
            _ => {}
        }
    }

    /// Several lines become stacked commands, except that a continued line joins the next.
    fn paste(&mut self, text: &str) {
        let text = text.trim();
        let line = if text.contains(['\r', '\n']) {
            statements_of(text).join(";")
        } else {
            text.to_owned()
        };
        let field = self.screen.field();
        for character in printable(&line).chars() {
            field.type_character(character, self.typing_mode);
        }
        self.report_edit();
    }

    fn report_edit(&mut self) {
        let line = self.screen.command_line.text();
        self.with_panel(|panel, context| panel.edited(&line, context));
    }

    fn home(&mut self) {
        if !self.screen.has_popup() {
            self.screen.top_mut().focus = Focus::CommandLine;
        }
        self.screen.field().move_to(0);
    }

    /// Tab order is the command line, the scroll field, and then the panel's own fields.
    pub(super) fn move_cursor(&mut self, motion: Motion) {
        let layer = self.screen.top_mut();
        let from = layer.focus;
        let has_scroll_field = layer.scroll_field.is_some();
        if from == Focus::CommandLine && motion == Motion::NextField && has_scroll_field {
            layer.focus = Focus::ScrollField;
            return;
        }
        if from == Focus::ScrollField {
            // Backwards this is the end of the move. Forwards it goes on into the body.
            layer.focus = Focus::CommandLine;
            if matches!(motion, Motion::PreviousField | Motion::Up) {
                return;
            }
        }
        self.with_panel(|panel, context| panel.move_cursor(motion, context));
        let layer = self.screen.top_mut();
        let has_left_body = from == Focus::Body && layer.focus != Focus::Body;
        if has_left_body && motion == Motion::PreviousField && has_scroll_field {
            layer.focus = Focus::ScrollField;
        }
    }

    /// Completes the word that is being typed on the command line, or else goes to the next field.
    fn tab(&mut self) {
        let layer = self.screen.top();
        let line = &self.screen.command_line;
        let is_typing = layer.focus == Focus::CommandLine && !line.is_untouched();
        if is_typing
            && line.is_at_end()
            && let Some(found) = complete(&line.untrimmed(), layer.panel.as_ref(), &self.shared)
        {
            self.screen.command_line = TextField::with_cursor_at_end(&found.line);
            self.screen.message = found
                .choices
                .map(|list| Message::long_only(Role::Good, list));
            self.report_edit();
        } else {
            self.move_cursor(Motion::NextField);
        }
    }

    fn enter(&mut self) {
        self.screen.message = None;
        self.command_history.rewind();
        if let Err(error) = self.screen.top_mut().read_amount(&mut self.shared) {
            self.show_message(error);
            return;
        }
        if self.screen.has_popup() {
            self.enter_panel();
            return;
        }
        let layer = self.screen.top();
        let in_body = layer.focus == Focus::Body;
        let is_filter = layer.kind() == PanelKind::List && self.screen.is_filter_typed();
        // A failed command is left on the line to be corrected, and is not run again from a row.
        let is_leftover = self.screen.command_line.is_untouched();
        let line = self.screen.take_command_line();
        let is_for_panel = line.is_empty() || (in_body && (is_leftover || is_filter));
        if is_for_panel {
            self.enter_panel();
        } else if is_filter {
            self.with_panel(|panel, context| panel.edited(&line, context));
            self.move_cursor(Motion::Down);
        } else {
            self.enter_command_line(&line);
        }
    }

    fn enter_panel(&mut self) {
        self.with_panel(|panel, context| panel.enter(context));
    }

    fn enter_command_line(&mut self, line: &str) {
        let action = Binding::of_word(line).map(|binding| binding.action);
        // If RETRIEVE were kept, it would bring back itself.
        if action != Some(Action::Retrieve) {
            self.command_history.add(line);
        }
        self.screen.top_mut().focus = Focus::CommandLine;
        self.requests.extend(Request::stacked(line));
    }
}
