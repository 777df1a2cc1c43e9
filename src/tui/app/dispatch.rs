//! Running one command: a jump, the panel's own word, an action, or else the engine.

use std::sync::Arc;

use super::App;
use super::screen::{Focus, Screen};
use crate::command::{self, Reply, abbreviates, find_spec};
use crate::operands;
use crate::tui::actions::{Action, Binding, switch};
use crate::tui::definition::{Choice, PanelKind};
use crate::tui::help;
use crate::tui::message::Message;
use crate::tui::panel::{Effect, Panel, Request};
use crate::tui::panels::dialog::{Dialog, Offer};
use crate::tui::panels::{self, GoToPanel, Shown};
use crate::tui::settings::Settings;
use crate::tui::text_field::TextField;
use crate::tui::viewport::Amount;

/// The fewest rows that each half of a split needs.
const HALF_SCREEN: u16 = 9;

impl App {
    pub(super) fn execute(&mut self, mut request: Request) {
        if let Some(question) = request
            .confirm
            .take()
            .filter(|_| self.world.settings.value.confirm)
        {
            return self.confirm(question, request);
        }
        if request.for_engine {
            return self.ask_engine(request);
        }
        let line = request.line.trim().to_owned();
        if line.eq_ignore_ascii_case("CEMT") {
            return self.ask_engine(Request::new("CEMT INQUIRE DSNAME"));
        }
        let (word, operands) = operands::first_word(&line);
        let outcome = if let Some(target) = line.strip_prefix('=') {
            self.jump(target.trim())
        } else if let Some(choice) = self.own_word(word).filter(|_| request.typed) {
            self.with_panel(|panel, cx| panel.select(&choice, operands, cx))
        } else if let Some((first, rest)) = word
            .split_once('.')
            .filter(|(first, _)| request.typed && self.own_word(first).is_some())
        {
            self.apply(Effect::Run(vec![
                Request::typed(first),
                Request::typed(format!("{rest} {operands}")),
            ]));
            Ok(())
        } else if let Some(binding) = Binding::of_word(word) {
            let outcome = self.act(binding, operands, &request);
            if outcome.is_ok()
                && !matches!(
                    binding.action,
                    Action::Panel | Action::Form | Action::Source | Action::Tour
                )
            {
                self.with_panel(|panel, cx| panel.finished(true, cx));
            }
            outcome
        } else if let Some(message) = self
            .misplaced(word)
            .filter(|_| request.typed && find_spec(&line).is_err())
        {
            Err(message)
        } else {
            return self.ask_engine(request);
        };
        if let Err(message) = outcome {
            self.fail(request.typed.then_some(line), Message::error(message));
        }
    }

    /// Stops the commands that wait, and leaves a typed one on the line to be mended.
    pub(super) fn fail(&mut self, typed: Option<String>, message: Message) {
        self.apply(Effect::Abandon);
        if let Some(line) = typed {
            self.screen.command_line = TextField::offering(&line);
        }
        self.say(message);
    }

    /// The top panel's option for a word. A list's line commands are typed on its rows, so they do not count.
    fn own_word(&self, word: &str) -> Option<Choice> {
        let panel = &self.screen.top().panel;
        let lines = if panel.definition().kind == PanelKind::List {
            Vec::new()
        } else {
            panel.lines(&self.world)
        };
        panel
            .definition()
            .options
            .iter()
            .cloned()
            .chain(lines)
            .find(|choice| choice.is(word))
    }

    /// What to say of a word that is no command, if it is plain what was meant.
    fn misplaced(&self, word: &str) -> Option<String> {
        let (panel, word) = (&self.screen.top().panel, word.to_uppercase());
        match panel.definition().kind {
            PanelKind::Menu
                if word.len() < 3 || word.starts_with(|first: char| first.is_ascii_digit()) =>
            {
                Some(format!(
                    "Invalid option: {word} is not on this menu; type one of those at the left"
                ))
            }
            PanelKind::List if panel.lines(&self.world).iter().any(|line| line.is(&word)) => Some(
                format!("Line command: {word} is typed in front of a row; press Down to get there"),
            ),
            _ => None,
        }
    }

    fn jump(&mut self, target: &str) -> Result<(), String> {
        let first = target.split([' ', '.']).next().unwrap_or_default();
        if !self
            .screen
            .menu()
            .panel
            .definition()
            .options
            .iter()
            .any(|option| option.is(first) || option.is(target))
        {
            return Err(format!(
                "Invalid option: {} is not on the primary menu",
                target.to_uppercase()
            ));
        }
        self.screen.return_to_menu();
        self.requests.push_front(Request::typed(target));
        Ok(())
    }

    fn confirm(&mut self, question: String, request: Request) {
        let text = vec![
            question,
            "UNDO takes it back. CONFIRM OFF stops this question.".to_owned(),
        ];
        let offers = vec![
            Offer::new("Y", "Yes", Effect::Run(vec![request.clone()])).about(request.line),
            Offer::new("N", "No", Effect::Abandon),
        ];
        self.apply(Effect::Open(Box::new(
            Dialog::new(&self.world, "Confirm", text, offers).or_else(Effect::Abandon),
        )));
    }

    /// Runs a command on a copy of the session, so that cancelling it is just dropping the copy.
    fn ask_engine(&mut self, request: Request) {
        let (mut session, origin) = (self.world.session.clone(), self.world.origin);
        self.work.start(move |progress| {
            let reply = command::run_as(origin, &mut session, &request.line, progress);
            Box::new(move |app: &mut Self| {
                if !reply.ok && !request.otherwise.is_empty() {
                    return app.apply(Effect::Run(request.otherwise));
                }
                if matches!(
                    reply.effect,
                    crate::session::Effect::Staged | crate::session::Effect::Restarted
                ) {
                    app.adopt(session);
                    app.journal(&reply);
                } else {
                    app.world.session = session;
                }
                app.answer(request, reply);
            })
        });
    }

    fn answer(&mut self, request: Request, reply: Reply) {
        let (ok, mendable) = (reply.ok, request.typed && reply.syntax_error);
        let shown = panels::show(reply, request.brief, &self.world);
        let note = request.note.filter(|_| ok).map(Message::info);
        match shown {
            Shown::Panel(panel, message) => {
                self.with_panel(|panel, cx| panel.finished(ok, cx));
                self.screen.push(panel, &self.world);
                note.or(message)
                    .into_iter()
                    .for_each(|message| self.say(message));
            }
            Shown::Nothing(message) => self.fail(None, message),
            Shown::Message(message) if ok => {
                self.with_panel(|panel, cx| panel.finished(true, cx));
                self.say(note.unwrap_or(message));
                let on_cics_list = self.screen.top().kind() == PanelKind::List
                    && self.screen.top().panel.variables().get("region").is_some();
                if let Some(inquiry) = inquiry_after(&request.line).filter(|_| !on_cics_list) {
                    self.requests.push_front(Request::new(inquiry));
                }
            }
            Shown::Message(message) => self.fail(mendable.then_some(request.line), message),
        }
    }

    /// Opens a panel on behalf of the one on top.
    pub(super) fn open(&mut self, panel: Box<dyn Panel>) {
        self.with_panel(|panel, cx| panel.finished(true, cx));
        self.screen.push(panel, &self.world);
    }

    fn act(&mut self, binding: &Binding, operands: &str, request: &Request) -> Result<(), String> {
        if !binding.is_active_on(self.screen.top().kind()) {
            return Err(format!(
                "Command is not active: {} has no use on this panel",
                binding.name()
            ));
        }
        let about = if request.typed {
            self.screen.top().panel.variables()
        } else {
            request.variables.clone()
        };
        match binding.action {
            Action::Help => self.help(operands)?,
            Action::End if self.screen.is_at_menu() => self.leave_screen()?,
            Action::End => self.screen.pop(),
            Action::Return => self.screen.return_to_menu(),
            Action::Quit if self.scripted => {
                return Err("Not in a tour: a tour may not leave zplex".to_owned());
            }
            Action::Quit => self.leaving = true,
            Action::Split => self.split(),
            Action::Swap if self.other.is_none() => {
                return Err("No other screen: SPLIT (F2) opens a second one".to_owned());
            }
            Action::Swap => self.swap(),
            Action::Retrieve => self.retrieve()?,
            Action::GoTo => self
                .screen
                .push(Box::new(GoToPanel::new(&self.world, operands)), &self.world),
            Action::Next | Action::Back | Action::Tour => {
                self.steer_tour(binding.action, operands)?
            }
            Action::Confirm => self.switch_setting(operands, |settings| &mut settings.confirm)?,
            Action::Keys => self.switch_setting(operands, |settings| &mut settings.legend)?,
            Action::Theme => {
                let theme = self.world.library.theme_named(operands)?;
                self.world.theme.clone_from(&theme);
                self.change_settings(|settings| settings.theme = theme)?;
            }
            Action::Panel => {
                let definition = self.world.library.find(operands).cloned().ok_or_else(|| {
                    format!("Panel not found: there is no panels/{operands}.yaml; Ctrl-P lists the panels")
                })?;
                self.open(panels::open(definition, about, &self.world)?);
            }
            Action::Form => {
                let (definition, values) = panels::form_for(
                    find_spec(operands).map_err(|refusal| refusal.to_string())?,
                    &about,
                );
                self.open(panels::open(Arc::new(definition), values, &self.world)?);
            }
            Action::Source => self.show_source(operands)?,
            Action::Up | Action::Down | Action::Left | Action::Right => {
                let amount = if operands.is_empty() {
                    self.scroll_amount(true)?
                } else {
                    operands.parse()?
                };
                self.with_panel(|panel, cx| panel.act(binding.action, &amount.to_string(), cx))?;
            }
            action => self.with_panel(|panel, cx| panel.act(action, operands, cx))?,
        }
        Ok(())
    }

    /// Reads the scroll field, and keeps what it says. MAX is good for one use only.
    pub(super) fn scroll_amount(&mut self, using: bool) -> Result<Amount, String> {
        let layer = self.screen.top_mut();
        let (kept, key) = (layer.kept_amount(&self.world), layer.scroll_key());
        let Some(field) = &mut layer.scroll else {
            return Ok(Amount::Page);
        };
        let typed = if field.is_blank() {
            Ok(kept)
        } else {
            field.text().parse()
        };
        let shown = typed
            .clone()
            .ok()
            .filter(|&amount| amount != Amount::Max || !using)
            .unwrap_or(kept);
        *field = TextField::offering(&shown.to_string());
        if shown != kept && shown != Amount::Max {
            // An amount that cannot be written to the state folder still holds for this run.
            let _ = self
                .world
                .remembered
                .change(|remembered| drop(remembered.fields.insert(key, shown.to_string())));
        }
        if layer.focus == Focus::ScrollField {
            layer.focus = Focus::CommandLine;
        }
        typed
    }

    fn help(&mut self, topic: &str) -> Result<(), String> {
        if let Some(message) = self
            .screen
            .message
            .as_mut()
            .filter(|message| message.has_more() && topic.is_empty())
        {
            (message.expanded, message.asked_for) = (true, true);
            return Ok(());
        }
        self.screen.message = None;
        let layer = self.screen.top();
        let panel = match topic {
            "" if layer.panel.definition().name == help::PANEL => help::on_commands(&self.world),
            "" => help::on_panel(
                layer.panel.as_ref(),
                layer.focus == Focus::Body,
                &self.world,
            ),
            topic => help::on_topic(topic, &self.world)?,
        };
        self.screen.push(Box::new(panel), &self.world);
        Ok(())
    }

    /// END on the primary menu closes the innermost thing that is open: a second screen, a tour, or zplex.
    fn leave_screen(&mut self) -> Result<(), String> {
        match self.other.take() {
            Some(other) => self.screen = other.numbered(false),
            None if self.scripted => {}
            None if self.player.is_some() => self.steer_tour(Action::Tour, "END")?,
            None => self.leaving = true,
        }
        Ok(())
    }

    /// Divides at the cursor; where that leaves too little, in half; and where that does too, not at all.
    fn split(&mut self) {
        let height = self.size.height;
        let cursor = self
            .render()
            .1
            .cursor
            .map(|cursor| cursor.y)
            .filter(|_| self.screen.top().focus == Focus::Body);
        let cursor =
            cursor.filter(|row| (HALF_SCREEN..=height.saturating_sub(HALF_SCREEN)).contains(row));
        self.divider = cursor.or((height >= 40).then_some(height / 2));
        if self.other.is_none() {
            self.other = Some(Screen::new(&self.world).numbered(true));
            self.swap();
            self.say(Message::info(
                "Second screen: F9 swaps between the two, and F3 on this menu closes it",
            ));
        }
    }

    pub(super) fn divider(&self) -> Option<u16> {
        self.divider
            .filter(|&row| self.other.is_some() && row + HALF_SCREEN <= self.size.height)
    }

    pub(super) fn swap(&mut self) {
        if let Some(other) = &mut self.other {
            std::mem::swap(&mut self.screen, other);
        }
    }

    fn retrieve(&mut self) -> Result<(), String> {
        let back = self
            .retrieved
            .checked_rem(self.history.len())
            .ok_or("Nothing to retrieve: no command has been typed yet")?;
        self.screen.command_line =
            TextField::offering(&self.history[self.history.len() - 1 - back]);
        self.screen.top_mut().focus = Focus::CommandLine;
        self.retrieved = back + 1;
        Ok(())
    }

    fn switch_setting(
        &mut self,
        operands: &str,
        setting: fn(&mut Settings) -> &mut bool,
    ) -> Result<(), String> {
        let value = switch(operands, *setting(&mut self.world.settings.value))?;
        self.change_settings(|settings| *setting(settings) = value)
    }

    fn change_settings(&mut self, change: impl FnOnce(&mut Settings)) -> Result<(), String> {
        self.world
            .settings
            .change(change)
            .map_err(|error| format!("Setting not saved: it holds for this run only ({error})"))
    }
}

/// CEMT answers a SET with the list in its new state. This is the inquiry that gives that list.
fn inquiry_after(line: &str) -> Option<String> {
    let mut words = operands::Scanner::new(line, operands::Rules::TSO).flatten();
    let (lead_in, verb, object) = (words.next()?, words.next()?, words.next()?);
    let region = words
        .find(|word| abbreviates("REGion", word.head))
        .map_or("", |word| word.text);
    (lead_in.text.eq_ignore_ascii_case("CEMT") && abbreviates("Set", verb.text))
        .then(|| format!("CEMT INQUIRE {} {region}", object.text))
}
