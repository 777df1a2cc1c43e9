//! The order in which things are handled: slow work, then commands, then input.

use std::time::Duration;

use super::screen::Screen;
use super::state::{App, Event};
use crate::tui::actions::{Action, Binding};
use crate::tui::input::{Input, Key};
use crate::tui::message::Message;
use crate::tui::panel::Context;
use crate::tui::task::Activity;

impl App {
    /// Queues input. Leaving and cancelling do not wait their turn behind slow work.
    pub fn push(&mut self, input: Input) {
        if let Input::Key(key) = input
            && self.interrupt_with(key)
        {
            return;
        }
        self.events.push_back(Event::Input(input));
    }

    /// Cancels slow work or leaves zplex, if the key asks for that. Returns whether the key has
    /// been dealt with, and so must not be queued.
    fn interrupt_with(&mut self, key: Key) -> bool {
        if self.work.is_running() {
            // Ctrl-C is also a key of QUIT, but while a command runs it only cancels that.
            if key.is_escape() || key.is_control('c') {
                self.cancel_command();
                return true;
            }
            if Binding::of_key(key).is_some_and(|binding| binding.action == Action::Quit) {
                self.is_leaving = true;
            }
            return self.is_leaving;
        }
        // A panel cancels its own work on Esc, which in the queue would wait for that very work.
        if key.is_escape() && self.is_panel_working() && self.events.is_empty() {
            self.handle_event(Event::Input(Input::Key(key)));
            return true;
        }
        false
    }

    fn cancel_command(&mut self) {
        self.work.cancel();
        self.events.clear();
        self.abandon_requests();
        let detail = "the command was stopped, and has changed nothing";
        self.show_message(Message::warning("Cancelled", detail));
    }

    /// Handles all that it can, and says what is still going on. It waits at most `wait` for each
    /// piece of slow work.
    pub fn advance(&mut self, wait: Duration) -> Activity {
        while !self.is_leaving && self.file_to_edit().is_none() {
            self.fit_panels();
            if let Some(complete) = self.work.poll(wait) {
                complete(self);
                continue;
            }
            if self.work.is_running() {
                return self.work.activity();
            }
            if self.is_panel_working() && !self.is_typing_next() {
                let activity = self.poll_panels(wait);
                if activity.is_working() {
                    return activity;
                }
            }
            if !self.start_next() {
                let panel_activity = self.poll_panels(wait);
                let source_activity = self.poll_sources(wait);
                // The greater activity is the more pressing.
                return panel_activity.max(source_activity);
            }
        }
        Activity::Idle
    }

    /// Typing does not wait for a panel's work, so that a filter narrows as it is typed.
    fn is_typing_next(&self) -> bool {
        match self.events.front() {
            Some(Event::Input(Input::Key(key))) => key.is_edit() && self.requests.is_empty(),
            _ => false,
        }
    }

    /// Starts the next command, or else a panel's own work, or else handles the next event. Returns
    /// whether there was any of these.
    fn start_next(&mut self) -> bool {
        // A question is answered before the commands behind it run.
        if !self.screen.has_popup()
            && let Some(request) = self.requests.pop_front()
        {
            self.execute(request);
            return true;
        }
        if self.catch_up() {
            return true;
        }
        let Some(event) = self.events.pop_front() else {
            return false;
        };
        self.handle_event(event);
        true
    }

    /// Lets the top panel go on with its line commands, and stale panels refresh. Returns whether
    /// that started anything.
    fn catch_up(&mut self) -> bool {
        let was_working = self.is_panel_working();
        let requests_before = self.requests.len();
        self.with_panel(|panel, context| panel.resume(context));
        if self.requests.len() > requests_before {
            return true;
        }
        for screen in std::iter::once(&mut self.screen).chain(&mut self.other_screen) {
            for layer in screen.shown_mut() {
                layer.panel.refresh(&self.shared);
            }
        }
        !was_working && self.is_panel_working()
    }

    /// Finds out by polling the panels, so it also takes in any of their work that has ended.
    fn is_panel_working(&mut self) -> bool {
        self.poll_panels(Duration::ZERO).is_working()
    }

    /// Polls every panel in sight. Only the top one holds commands up and has its effects applied:
    /// the work of the others counts as background work, and their effects are dropped.
    fn poll_panels(&mut self, wait: Duration) -> Activity {
        let mut activity = self.with_panel(|panel, context| panel.poll(wait, context));
        let under_top = self.screen.shown_mut().iter_mut().rev().skip(1);
        let on_other_screen = self.other_screen.iter_mut().flat_map(Screen::shown_mut);
        for layer in under_top.chain(on_other_screen) {
            let mut context = Context {
                shared: &mut self.shared,
                in_body: false,
                effects: Vec::new(),
            };
            if layer.panel.poll(wait, &mut context) != Activity::Idle {
                activity = activity.max(Activity::Background);
            }
        }
        self.fit_panels();
        activity
    }

    fn handle_event(&mut self, event: Event) {
        self.is_scripted = !matches!(event, Event::Input(_));
        match event {
            Event::Input(input) | Event::TourInput(input) => self.handle_input(input),
            Event::TourStep => {
                self.screen.message = None;
                self.marked_text = None;
            }
            Event::TourMark(text) => {
                self.screen.top_mut().panel.reveal(&text);
                self.marked_text = Some(text);
            }
            Event::TourCommands(requests) => {
                self.screen.close_popups();
                self.requests.extend(requests);
            }
        }
    }
}
