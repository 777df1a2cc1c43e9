//! The panels' own commands. Those that work on a panel's body are passed on to it.

use std::sync::Arc;

use super::state::App;
use crate::command::find_spec;
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::choose::choose;
use crate::tui::definition::Definition;
use crate::tui::display::theme::Role;
use crate::tui::error::PanelError;
use crate::tui::help::{self, HELP_PANEL};
use crate::tui::input::TextField;
use crate::tui::message::{Expansion, Message};
use crate::tui::panel::{Focus, Outcome};
use crate::tui::panels::{DetailPanel, GoToPanel, form_for, open_by_name};
use crate::tui::request::Request;
use crate::tui::scroll::{Amount, Scroll, Side};
use crate::tui::settings::Settings;
use crate::tui::shared::Units;
use crate::tui::template::Variables;
use crate::wording::io_reason;

impl App {
    pub(super) fn run_action(
        &mut self,
        action: Action,
        arguments: &Arguments,
        request: &Request,
    ) -> Result<(), PanelError> {
        let binding = action.binding();
        if !binding.is_active_on(self.screen.top().kind()) {
            let detail = format!("{} has no use on this panel", binding.name());
            return Err(PanelError::new("Command is not active", detail));
        }
        // These four call `end_command` themselves: the panel that gave the command must hear of
        // the outcome before the one that they open covers it.
        match action {
            Action::Panel => self.open_named(&arguments.text(), self.subject_of(request))?,
            Action::Form => self.open_form(&arguments.text(), &self.subject_of(request))?,
            Action::Source => self.show_source(&arguments.value())?,
            Action::Tour => self.tour(arguments)?,
            _ => {
                self.act(action, arguments)?;
                self.end_command(Outcome::Succeeded);
            }
        }
        if let Some(note) = &request.note {
            self.show_message(Message::of_note(note));
        }
        Ok(())
    }

    /// Carries out an action that leaves it to the caller to end the command.
    fn act(&mut self, action: Action, arguments: &Arguments) -> Result<(), PanelError> {
        match action {
            Action::Help => self.help(&arguments.text())?,
            Action::End => self.go_back(),
            Action::Return => self.screen.return_to_menu(),
            Action::Quit => self.quit()?,
            Action::Split => self.split(),
            Action::Swap if arguments.is_keyword("LIST") => self.list_screens(),
            Action::Swap if self.other_screen.is_none() => {
                let detail = "SPLIT (F2) opens a second one";
                return Err(PanelError::new("No other screen", detail));
            }
            Action::Swap => self.swap(),
            Action::Retrieve => self.retrieve()?,
            Action::GoTo => self.push_panel(GoToPanel::new(&arguments.text(), &self.shared)),
            Action::Next => self.play_next_step()?,
            Action::Back => self.play_previous_step()?,
            Action::Confirm => {
                let switch = arguments.switch()?;
                self.change_settings(|settings| switch.apply_to(&mut settings.confirm))?;
            }
            Action::Legend => {
                let switch = arguments.switch()?;
                self.change_settings(|settings| switch.apply_to(&mut settings.legend))?;
            }
            Action::Preview => {
                let switch = arguments.switch()?;
                self.change_settings(|settings| switch.apply_to(&mut settings.preview))?;
            }
            Action::Overtype => {
                let switch = arguments.switch()?;
                self.change_settings(|settings| switch.apply_to(&mut settings.overtype))?;
            }
            Action::Units => self.set_units(arguments)?,
            Action::Keys => self.push_panel(DetailPanel::of_help(help::on_keys(), &self.shared)),
            Action::Theme => self.set_theme(&arguments.text())?,
            Action::Top => self.scroll(Scroll::Top),
            Action::Bottom => self.scroll(Scroll::Bottom),
            Action::Up => self.scroll_by(Scroll::Up, arguments)?,
            Action::Down => self.scroll_by(Scroll::Down, arguments)?,
            Action::Left => self.scroll_sideways(Side::Left, arguments)?,
            Action::Right => self.scroll_sideways(Side::Right, arguments)?,
            _ => self.with_panel(|panel, context| panel.act(action, arguments, context))?,
        }
        Ok(())
    }

    /// What a panel that is opened by name is about: the row or form that gave the command, or
    /// the panel on which it was typed.
    fn subject_of(&self, request: &Request) -> Variables {
        if request.typed_line().is_some() {
            self.screen.top().panel.variables()
        } else {
            request.variables.clone()
        }
    }

    fn open_named(&mut self, name: &str, about: Variables) -> Result<(), PanelError> {
        let Some(definition) = self.shared.library.find(name) else {
            let detail = format!("there is no panels/{name}.yaml; Ctrl-P lists the panels");
            return Err(PanelError::new("Panel not found", detail));
        };
        self.open_defined(Arc::clone(definition), about)
    }

    fn open_form(&mut self, command: &str, about: &Variables) -> Result<(), PanelError> {
        let spec = find_spec(command).map_err(PanelError::other)?;
        let form = form_for(spec, about);
        self.open_defined(Arc::new(form.definition), form.values)
    }

    fn open_defined(
        &mut self,
        definition: Arc<Definition>,
        about: Variables,
    ) -> Result<(), PanelError> {
        let panel = open_by_name(definition, about, &self.shared)?;
        self.open(panel);
        Ok(())
    }

    /// As in ISPF, the first F1 shows the long message, if there is one.
    fn help(&mut self, topic: &str) -> Result<(), PanelError> {
        if topic.is_empty()
            && let Some(message) = &mut self.screen.message
            && message.has_more()
        {
            message.expansion = Expansion::Requested;
            return Ok(());
        }
        self.screen.message = None;
        let layer = self.screen.top();
        let page = if !topic.is_empty() {
            help::on_topic(topic)?
        } else if layer.panel.definition().name == HELP_PANEL {
            help::on_commands()
        } else {
            let screen_text = self.render().text();
            help::on_panel(
                layer.panel.as_ref(),
                layer.focus,
                &screen_text,
                &self.shared,
            )
        };
        self.push_panel(DetailPanel::of_help(page, &self.shared));
        Ok(())
    }

    /// Closes the innermost thing that is open: a panel, a second screen, a tour, or zplex.
    fn go_back(&mut self) {
        if !self.screen.is_at_menu() {
            self.screen.pop();
        } else if self.other_screen.is_some() {
            self.close_screen();
        } else if self.is_scripted {
            // A tour's own keys end neither the tour nor zplex.
        } else if self.player.is_some() {
            self.end_tour();
        } else {
            self.is_leaving = true;
        }
    }

    fn quit(&mut self) -> Result<(), PanelError> {
        if self.is_scripted {
            let detail = "a tour may not leave zplex";
            return Err(PanelError::new("Not in a tour", detail));
        }
        self.is_leaving = true;
        Ok(())
    }

    fn retrieve(&mut self) -> Result<(), PanelError> {
        let Some(line) = self.command_history.retrieve() else {
            let detail = "no command has been typed yet";
            return Err(PanelError::new("Nothing to retrieve", detail));
        };
        self.screen.command_line = TextField::selected(line);
        self.screen.top_mut().focus = Focus::CommandLine;
        Ok(())
    }

    fn set_units(&mut self, arguments: &Arguments) -> Result<(), PanelError> {
        let words = ["TRACKS", "BYTES"].map(str::to_owned);
        let wants_bytes = if arguments.is_empty() {
            self.shared.units == Units::Tracks
        } else {
            choose(&words, &arguments.text())? == "BYTES"
        };
        let (units, short) = if wants_bytes {
            (Units::Bytes, "Sizes in bytes")
        } else {
            (Units::Tracks, "Sizes in tracks")
        };
        self.shared.units = units;
        self.show_message(Message::in_one_part(Role::Good, short));
        Ok(())
    }

    fn set_theme(&mut self, name: &str) -> Result<(), PanelError> {
        let theme = self.shared.library.theme_name(name)?;
        self.shared.theme.clone_from(&theme);
        self.change_settings(|settings| settings.theme = theme)
    }

    fn change_settings(&mut self, change: impl FnOnce(&mut Settings)) -> Result<(), PanelError> {
        self.shared.settings.change(change).map_err(|error| {
            let detail = format!("it holds for this run only ({})", io_reason(&error));
            PanelError::new("Setting not saved", detail)
        })
    }

    /// The amount after a scroll command, or else that of the scroll field.
    fn scroll_amount(&mut self, arguments: &Arguments) -> Result<Amount, PanelError> {
        if arguments.is_empty() {
            self.screen.top_mut().take_amount(&mut self.shared)
        } else {
            arguments.text().parse()
        }
    }

    fn scroll(&mut self, scroll: Scroll) {
        self.with_panel(|panel, context| panel.scroll(scroll, context));
    }

    fn scroll_by(
        &mut self,
        direction: fn(Amount) -> Scroll,
        arguments: &Arguments,
    ) -> Result<(), PanelError> {
        let amount = self.scroll_amount(arguments)?;
        self.scroll(direction(amount));
        Ok(())
    }

    fn scroll_sideways(&mut self, side: Side, arguments: &Arguments) -> Result<(), PanelError> {
        let amount = self.scroll_amount(arguments)?;
        self.with_panel(|panel, context| panel.scroll_sideways(side, amount, context))
    }
}
