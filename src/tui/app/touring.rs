//! Playing a tour over the live panels.
//!
//! A step is the same input that a user would give, so any step can be reached again by playing
//! those before it. That is all there is to going back, and to going on after a detour.

use super::player::{Player, SavedState};
use super::screen::Screen;
use super::state::{App, Event};
use crate::command::Origin;
use crate::session::Session;
use crate::tour::{self, Step, Tour, TourFile};
use crate::tui::arguments::Arguments;
use crate::tui::definition::PanelKind;
use crate::tui::error::PanelError;
use crate::tui::input::{Input, TypingMode};
use crate::tui::message::Message;
use crate::tui::panels::ListPanel;
use crate::tui::request::{Command, Request};
use crate::tui::rows::{tour_name, tour_table};
use crate::tui::settings::Stored;
use crate::tui::shared::Units;

impl App {
    /// Notes that the user has done something of their own during a tour, so that its next step
    /// cannot simply follow on from the state on screen.
    pub(super) fn note_detour(&mut self) {
        if !self.is_scripted
            && let Some(player) = &mut self.player
        {
            player.is_on_detour = true;
        }
    }

    /// Carries out the command TOUR.
    pub(super) fn tour(&mut self, arguments: &Arguments) -> Result<(), PanelError> {
        if arguments.is_empty() {
            self.list_tours(None);
            return Ok(());
        }
        self.check_not_scripted()?;
        if self.player.is_some() && arguments.is_keyword("END") {
            self.end_tour();
            return Ok(());
        }
        let name = arguments.text();
        let (files, _) = tour::find(&self.sources.paths);
        let Some(tour) = find_tour(files, &name) else {
            let detail = format!("none is called {name}; TOUR lists them");
            return Err(PanelError::new("Tour not found", detail));
        };
        self.begin_tour(tour);
        Ok(())
    }

    pub(super) fn play_next_step(&mut self) -> Result<(), PanelError> {
        let player = self.player_to_steer()?;
        if player.is_at_last_step() {
            self.end_tour();
        } else {
            self.go_to_step(player.step + 1);
        }
        Ok(())
    }

    pub(super) fn play_previous_step(&mut self) -> Result<(), PanelError> {
        let step = self.player_to_steer()?.step;
        self.go_to_step(step.saturating_sub(1));
        Ok(())
    }

    fn player_to_steer(&self) -> Result<&Player, PanelError> {
        self.check_not_scripted()?;
        let player = self.player.as_ref();
        player.ok_or_else(|| PanelError::new("No tour is playing", "TOUR lists them"))
    }

    fn check_not_scripted(&self) -> Result<(), PanelError> {
        if self.is_scripted {
            let detail = "a tour may not steer a tour";
            return Err(PanelError::new("Not in a tour", detail));
        }
        Ok(())
    }

    /// Opens the list of tours, with the cursor on one of them or else on the first.
    fn list_tours(&mut self, current: Option<&Tour>) {
        let (files, problems) = tour::find(&self.sources.paths);
        self.shared.has_tours = !files.is_empty();
        let line = files.iter().position(|file| Some(&file.tour) == current);
        let definition = self.shared.library.built_in("tours", PanelKind::List);
        let panel = ListPanel::of_table(definition, tour_table(files));
        self.open(Box::new(panel.with_cursor_on(line.unwrap_or(0))));
        if !problems.is_empty() {
            self.show_diagnostics("These tours cannot be played", &problems);
        }
    }

    fn begin_tour(&mut self, tour: Tour) {
        let saved = match self.player.take() {
            // One tour replaces another, and what comes back at the end is still the user's own.
            Some(earlier) => earlier.saved,
            None => SavedState {
                session: self.shared.session.clone(),
                settings: self.shared.settings.clone(),
                remembered: self.shared.remembered.clone(),
            },
        };
        self.shared.settings = self.shared.settings.detached();
        self.shared.origin = Origin::Replay;
        self.player = Some(Player {
            tour,
            step: 0,
            is_on_detour: false,
            saved,
        });
        self.go_to_step(0);
    }

    pub(super) fn end_tour(&mut self) {
        let Some(Player { saved, tour, .. }) = self.player.take() else {
            return;
        };
        self.shared.settings = saved.settings;
        self.shared.remembered = saved.remembered;
        self.shared.origin = Origin::User;
        self.start_over(saved.session);
        self.list_tours(Some(&tour));
        let detail = "the sysplex is as you had it before the tour";
        self.show_message(Message::info("Tour ended", detail));
    }

    fn start_over(&mut self, session: Session) {
        self.shared.replace_session(session);
        self.screen = Screen::new(&self.shared);
        self.other_screen = None;
        self.marked_text = None;
        self.requests.clear();
    }

    fn go_to_step(&mut self, target: usize) {
        let Some(mut player) = self.player.take() else {
            return;
        };
        let follows_on = !player.is_on_detour && target == player.step + 1;
        let first = if follows_on {
            target
        } else {
            self.rewind_tour(&player);
            0
        };
        let steps = player.tour.steps.get(first..=target).unwrap_or_default();
        // Each step goes to the front of the queue, so the last is queued first.
        for step in steps.iter().rev() {
            self.queue_step(step);
        }
        player.step = target;
        player.is_on_detour = false;
        self.player = Some(player);
    }

    /// Goes back to the state before the tour's first step.
    fn rewind_tour(&mut self, player: &Player) {
        // A tour must come out the same for everybody, whatever their settings and forms remember.
        self.shared.remembered = Stored::default();
        self.shared.settings.value.confirm = true;
        self.shared.settings.value.overtype = false;
        self.shared.units = Units::Tracks;
        self.typing_mode = TypingMode::Overtype;
        self.start_over(player.tour.start(&player.saved.session));
    }

    /// Puts a step in front of all other input.
    pub fn queue_step(&mut self, step: &Step) {
        self.shared.origin = Origin::Replay;
        let mut events = vec![Event::TourStep];
        if let Some(line) = &step.command {
            let request = Request::new(Command::of_language(line));
            events.push(Event::TourCommands(vec![request]));
        }
        match Input::parse_all(step.keys.as_deref().unwrap_or_default()) {
            Ok(inputs) => events.extend(inputs.into_iter().map(Event::TourInput)),
            Err(error) => self.show_message(PanelError::other(error)),
        }
        if let Some(line) = &step.show {
            events.push(Event::TourCommands(Request::stacked(line)));
        }
        events.extend(step.mark.clone().map(Event::TourMark));
        for event in events.into_iter().rev() {
            self.events.push_front(event);
        }
    }
}

/// The tour called `name`, or else the first whose name contains it.
fn find_tour(mut files: Vec<TourFile>, name: &str) -> Option<Tour> {
    let wanted = name.to_lowercase();
    let name_of = |file: &TourFile| tour_name(file).to_lowercase();
    let exact = files.iter().position(|file| name_of(file) == wanted);
    let partial = files
        .iter()
        .position(|file| name_of(file).contains(&wanted));
    let position = exact.or(partial)?;
    Some(files.swap_remove(position).tour)
}
