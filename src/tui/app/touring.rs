//! Playing a tour over the live panels.
//!
//! A step is the same input that a user would give, so any step can be reached again by playing those before it.
//! That is all there is to going back, and to resuming after the presenter has wandered off.

use super::keyboard::stacked;
use super::screen::Screen;
use super::{App, Cue};
use crate::command::Origin;
use crate::session::Session;
use crate::tour::{self, Step, Tour};
use crate::tui::actions::Action;
use crate::tui::canvas::Canvas;
use crate::tui::definition::PanelKind;
use crate::tui::input::Input;
use crate::tui::message::Message;
use crate::tui::panel::Request;
use crate::tui::panels::ListPanel;
use crate::tui::settings::{Remembered, Settings, Stored};
use crate::tui::theme::Role;
use crate::tui::tours;

/// The most lines of narration shown.
const NARRATION_LINES: usize = 7;

pub struct Player {
    tour: Tour,
    step: usize,
    /// Whether the presenter has done anything since that step.
    wandered: bool,
    /// What the user had, which comes back when the tour ends.
    own: (Session, Stored<Settings>, Stored<Remembered>),
}

impl App {
    pub(super) fn note_wandering(&mut self) {
        if let Some(player) = self.player.as_mut().filter(|_| !self.scripted) {
            player.wandered = true;
        }
    }

    pub(super) fn steer_tour(&mut self, action: Action, operand: &str) -> Result<(), String> {
        if self.scripted
            && self.world.origin == Origin::Replay
            && !(action == Action::Tour && operand.is_empty())
        {
            return Err("Not in a tour: a tour may not steer a tour".to_owned());
        }
        let playing = self
            .player
            .as_ref()
            .map(|player| (player.step, player.tour.steps.len()));
        match (action, playing) {
            (Action::Tour, _) if operand.is_empty() => self.list_tours(),
            (Action::Tour, Some(_)) if operand.eq_ignore_ascii_case("END") => self.end_tour(),
            (Action::Tour, _) => self.begin_tour(operand)?,
            (_, None) => return Err("No tour is playing: TOUR lists them".to_owned()),
            (Action::Back, Some((step, _))) => self.go_to_step(step.saturating_sub(1)),
            (_, Some((step, steps))) if step + 1 < steps => self.go_to_step(step + 1),
            _ => self.end_tour(),
        }
        Ok(())
    }

    fn list_tours(&mut self) {
        let (files, problems) = tour::find(&self.sources.paths);
        self.open(Box::new(ListPanel::of_table(
            self.world.library.built_in("tours", PanelKind::List),
            tours::table(files),
        )));
        if !problems.is_empty() {
            self.report("These tours cannot be played", &problems);
        }
    }

    fn begin_tour(&mut self, name: &str) -> Result<(), String> {
        let tour = tours::named(tour::find(&self.sources.paths).0, name)
            .ok_or_else(|| format!("Tour not found: none is called {name}; TOUR lists them"))?;
        let world = &mut self.world;
        let own = self.player.take().map_or_else(
            || {
                (
                    world.session.clone(),
                    world.settings.clone(),
                    world.remembered.clone(),
                )
            },
            |player| player.own,
        );
        (world.settings, world.origin) = (world.settings.detached(), Origin::Replay);
        self.player = Some(Player {
            tour,
            step: 0,
            wandered: true,
            own,
        });
        self.go_to_step(0);
        Ok(())
    }

    fn end_tour(&mut self) {
        let Some(Player {
            own: (session, settings, remembered),
            ..
        }) = self.player.take()
        else {
            return;
        };
        (
            self.world.settings,
            self.world.remembered,
            self.world.origin,
        ) = (settings, remembered, Origin::User);
        self.start_over(session);
        self.list_tours();
        self.say(Message::info(
            "Tour ended: the sysplex is as you had it before the tour",
        ));
    }

    fn start_over(&mut self, session: Session) {
        self.adopt(session);
        (self.screen, self.other) = (Screen::new(&self.world), None);
        self.requests.clear();
    }

    fn go_to_step(&mut self, target: usize) {
        let Some(mut player) = self.player.take() else {
            return;
        };
        let first = if player.wandered || target != player.step + 1 {
            0
        } else {
            target
        };
        if first == 0 {
            // What a form remembers would be typed over, and a tour must come out the same for everybody.
            (
                self.world.remembered,
                self.world.settings.value.confirm,
                self.inserting,
            ) = (Stored::default(), true, false);
            self.start_over(player.tour.start(&player.own.0));
        }
        player
            .tour
            .steps
            .iter()
            .take(target + 1)
            .skip(first)
            .rev()
            .for_each(|step| self.cue_step(step));
        (player.step, player.wandered) = (target, false);
        self.player = Some(player);
    }

    /// Puts a step in front of all other input.
    pub fn cue_step(&mut self, step: &Step) {
        self.world.origin = Origin::Replay;
        let keys = step
            .keys
            .as_deref()
            .map(Input::parse_all)
            .transpose()
            .unwrap_or_else(|reason| {
                self.say(Message::error(reason));
                None
            });
        let command = step.command.iter().map(|command| {
            Cue::Requests(vec![Request {
                for_engine: true,
                ..Request::new(command)
            }])
        });
        let cues = [Cue::Fresh]
            .into_iter()
            .chain(command)
            .chain(keys.into_iter().flatten().map(Cue::Scripted));
        cues.chain(step.show.as_deref().map(stacked).map(Cue::Requests))
            .rev()
            .for_each(|cue| self.cues.push_front(cue));
    }

    fn narration(&self) -> Vec<(String, Role)> {
        let Some(step) = self
            .player
            .as_ref()
            .and_then(|player| player.tour.steps.get(player.step))
        else {
            return Vec::new();
        };
        let width = usize::from(self.size.width).saturating_sub(4).max(1);
        let said = step
            .say
            .as_deref()
            .unwrap_or_default()
            .split_whitespace()
            .collect::<Vec<_>>()
            .join(" ");
        let wrap = |text: &str, role| {
            textwrap::wrap(text, width)
                .into_iter()
                .filter(|line| !line.is_empty())
                .map(|line| (line.into_owned(), role))
                .collect::<Vec<_>>()
        };
        let command = step
            .command
            .iter()
            .flat_map(|command| wrap(&format!("===> {command}"), Role::Value));
        command
            .chain(wrap(&said, Role::Name))
            .take(NARRATION_LINES)
            .collect()
    }

    pub(super) fn narration_height(&self) -> usize {
        self.player
            .as_ref()
            .map_or(0, |_| self.narration().len() + 2)
    }

    pub(super) fn draw_narration(&self, canvas: &mut Canvas) {
        let Some(player) = &self.player else { return };
        let (width, bottom, height) =
            (canvas.width(), canvas.height() - 1, self.narration_height());
        let title = format!(
            "{}/{}  {}",
            player.step + 1,
            player.tour.steps.len(),
            player.tour.title
        );
        let mut window = canvas.window(
            (0, (bottom + 1).saturating_sub(height)),
            (width, height),
            &title,
            Role::Key,
        );
        for (y, (line, role)) in self.narration().iter().enumerate() {
            window.put(0, y, line, *role);
        }
        let next = match (player.step + 1 == player.tour.steps.len(), player.wandered) {
            (true, _) => " F6 or Space: finish ",
            (false, true) => " F6 or Space: drop this detour, go on ",
            (false, false) => " F6 or Space: next ",
        };
        [
            (next, "NEXT"),
            (" <: back ", "BACK"),
            (" TOUR END: leave ", "TOUR END"),
        ]
        .into_iter()
        .fold(2, |x, (text, command)| {
            canvas.put_link(x, bottom, text, Role::Key, command.to_owned()) + 1
        });
    }
}
