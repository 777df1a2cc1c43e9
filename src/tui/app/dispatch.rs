//! Running one request: an option of the panel, a jump, an action, or a command of the language.

use super::state::App;
use crate::command::{Reply, find_spec, is_console_command, is_not_simulated};
use crate::operands::first_word;
use crate::session::{self, Session};
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::calls;
use crate::tui::definition::{Choice, PanelKind};
use crate::tui::error::PanelError;
use crate::tui::input::TextField;
use crate::tui::message::Message;
use crate::tui::panel::{Effect, Outcome};
use crate::tui::panels::{Answer, Dialog, Presentation, present, present_briefly};
use crate::tui::request::{Command, Request};

/// On a menu, an unknown word up to this long is taken for a mistyped option.
const MAX_OPTION_LENGTH: usize = 2;

/// Whether a word such as DA or ST is a real command, whose own refusal says more than the menu's.
/// A single letter is more likely to be meant for an option.
fn is_longer_real_command(word: &str) -> bool {
    word.len() > 1 && is_not_simulated(word)
}

impl App {
    pub(super) fn execute(&mut self, mut request: Request) {
        if self.start_editing(&request) {
            return;
        }
        // A line command must reach its own row's data set, and no other of the same name.
        if let Command::Call(call) = &mut request.command
            && let Err(error) = call.confine_to(request.object, &self.shared.session)
        {
            self.fail(PanelError::not_available(error.to_string()));
            return;
        }
        // The question is taken out, so that a Yes runs the request without asking again.
        if let Some(question) = request.question.take()
            && (self.shared.settings.value.confirm || request.risk.is_some())
        {
            self.ask_before(request, question);
            return;
        }
        if let Err(error) = self.run_command(&request.command, &request) {
            self.fail(error);
            self.restore_typed_line(&request);
        }
    }

    fn ask_before(&mut self, request: Request, question: String) {
        let command = request.command.to_string();
        let risk = request.risk.clone();
        let yes = Answer::new("Y", "Yes", Effect::Run(vec![request])).with_help(command);
        let no = Answer::new("N", "No", Effect::Abandon);
        // The first answer is the one that Enter gives.
        let (advice, answers) = match risk {
            Some(risk) => (format!("{risk} Here, UNDO takes it back."), vec![no, yes]),
            None => {
                let advice = "UNDO takes it back. CONFIRM OFF stops this question.";
                (advice.to_owned(), vec![yes, no])
            }
        };
        let dialog = Dialog::new("Confirm", vec![question, advice], &self.shared);
        self.push_panel(dialog.with_answers(answers).on_cancel(Effect::Abandon));
    }

    /// Stops the commands that wait, and says why.
    pub(super) fn fail(&mut self, message: impl Into<Message>) {
        let mut message = message.into();
        let dropped: Vec<&str> = self
            .requests
            .iter()
            .filter_map(Request::typed_line)
            .collect();
        if !dropped.is_empty() {
            let commands = dropped.join("; ");
            message
                .long
                .push(format!("Not run: {commands}. F12 brings the line back."));
        }
        self.abandon_requests();
        self.show_message(message);
    }

    /// Puts a command that the user typed back on the command line, to be corrected.
    fn restore_typed_line(&mut self, request: &Request) {
        if let Some(line) = request.typed_line() {
            self.screen.command_line = TextField::selected(line);
        }
    }

    /// `command` is the request's own, or what its typed line has been read as.
    fn run_command(&mut self, command: &Command, request: &Request) -> Result<(), PanelError> {
        match command {
            Command::Typed(line) => self.run_typed(line.trim(), request)?,
            Command::Jump(option) => self.jump(option.trim())?,
            Command::Action(action, arguments) => self.run_action(*action, arguments, request)?,
            Command::Call(_) | Command::Invalid(_) => {
                self.start_call(command.clone(), request.clone());
            }
        }
        Ok(())
    }

    /// The top panel's own words come before all others.
    fn run_typed(&mut self, line: &str, request: &Request) -> Result<(), PanelError> {
        if self.is_at_console() && is_console_command(line) {
            return self.run_command(&calls::for_console(line), request);
        }
        let (word, operands) = first_word(line);
        if let Some(option) = self.option_for(word) {
            return self.with_panel(|panel, context| panel.run_option(&option, operands, context));
        }
        // 6.4 is option 6, and then option 4 of the panel that opens.
        if let Some((first, rest)) = word.split_once('.')
            && self.option_for(first).is_some()
        {
            let second = format!("{rest} {operands}");
            self.run_next(vec![Request::typed(first), Request::typed(second.trim())]);
            return Ok(());
        }
        let command = Command::of_line(line);
        // A known command with wrong operands is invalid too, but reports its own error.
        let is_unknown = matches!(command, Command::Invalid(_)) && find_spec(line).is_err();
        if is_unknown {
            if self.screen.top().panel.definition().has_view(line) {
                return self.run_action(Action::View, &Arguments::of_value(line), request);
            }
            self.check_not_misplaced(&word.to_uppercase())?;
        }
        if let Command::Call(call) = &command
            && self.start_search_of_rows(call)
        {
            return Ok(());
        }
        self.run_command(&command, request)
    }

    fn is_at_console(&self) -> bool {
        self.screen.top().kind() == PanelKind::Console
    }

    /// The top panel's option for a word. A list's line commands are typed on its rows, so they
    /// do not count.
    fn option_for(&self, word: &str) -> Option<Choice> {
        let layer = self.screen.top();
        if let Some(option) = layer.panel.definition().option_for(word) {
            return Some(option.clone());
        }
        if layer.kind() == PanelKind::List {
            return None;
        }
        let choices = layer.panel.line_commands(&self.shared);
        choices.into_iter().find(|choice| choice.matches(word))
    }

    /// Gives a better error than "unknown command" for a word that looks like a mistyped option, or
    /// is a line command typed on the command line.
    fn check_not_misplaced(&self, word: &str) -> Result<(), PanelError> {
        let layer = self.screen.top();
        let is_like_option = word.len() <= MAX_OPTION_LENGTH || word.starts_with(char::is_numeric);
        if layer.kind() == PanelKind::Menu && is_like_option && !is_longer_real_command(word) {
            let detail = format!("{word} is not on this menu; type one of those at the left");
            return Err(PanelError::new("Invalid option", detail));
        }
        let line_commands = layer.panel.line_commands(&self.shared);
        if line_commands.iter().any(|choice| choice.matches(word)) {
            let detail = format!("{word} is typed in front of a row; press Down to get there");
            return Err(PanelError::new("Line command", detail));
        }
        Ok(())
    }

    /// Carries out `=option`: goes to the primary menu, and types the option there.
    fn jump(&mut self, option: &str) -> Result<(), PanelError> {
        let first = option.split([' ', '.']).next().unwrap_or_default();
        let menu = self.screen.menu();
        if menu.option_for(first).is_none() && menu.option_for(option).is_none() {
            let detail = format!("{} is not on the primary menu", option.to_uppercase());
            return Err(PanelError::new("Invalid option", detail));
        }
        self.screen.return_to_menu();
        self.requests.push_front(Request::typed(option));
        Ok(())
    }

    /// Runs a command on a copy of the session, so that cancelling it is just dropping the copy.
    fn start_call(&mut self, command: Command, request: Request) {
        let mut session = self.shared.session.clone();
        let origin = self.shared.origin;
        self.work.start(move |progress| {
            let reply = command.run(origin, &mut session, progress);
            Box::new(move |app: &mut Self| {
                if !reply.ok && !request.fallback.is_empty() {
                    app.run_next(request.fallback);
                    return;
                }
                if let Some(request) = calls::information_instead(&command, &reply) {
                    app.run_next(vec![request]);
                    return;
                }
                app.keep_result(session, &reply);
                app.show_reply(&command, &request, reply);
                app.write_journal();
            })
        });
    }

    fn keep_result(&mut self, session: Session, reply: &Reply) {
        // An edit of the sources may have been held back by staged commands. RESTART has dropped
        // them, so it can be loaded now.
        if reply.effect == session::Effect::Restarted && self.is_behind_sources {
            self.watcher.load(&self.sources);
        }
        match reply.effect {
            session::Effect::Staged | session::Effect::Restarted => {
                self.shared.replace_session(session);
            }
            // Only the log is longer, so no panel is stale.
            session::Effect::Looked | session::Effect::WroteFiles => self.shared.session = session,
        }
    }

    fn show_reply(&mut self, command: &Command, request: &Request, reply: Reply) {
        if self.is_at_console() && calls::is_answered_on_console(command) {
            self.show_console_reply(request, &reply);
            return;
        }
        let outcome = Outcome::of(&reply);
        let is_syntax_error = reply.syntax_error;
        let note = match outcome {
            Outcome::Succeeded => request.note.as_deref().map(Message::of_note),
            Outcome::Failed => None,
        };
        let presentation = match command.as_call() {
            Some(call) if request.is_brief => present_briefly(call, reply, &self.shared),
            Some(call) => present(call, reply, &self.shared),
            None => Presentation::Message(Message::of_reply(&reply)),
        };
        match presentation {
            Presentation::Panel { panel, message } => {
                self.end_command(outcome);
                self.screen.push(panel, &self.shared);
                if let Some(message) = note.or(message) {
                    self.show_message(message);
                }
            }
            Presentation::Message(message) if outcome == Outcome::Succeeded => {
                self.end_command(outcome);
                self.show_message(note.unwrap_or(message));
                self.show_cemt_list_after(command);
            }
            Presentation::Message(message) | Presentation::EmptyList(message) => {
                self.fail(message);
                if is_syntax_error {
                    self.restore_typed_line(request);
                }
            }
        }
    }

    /// The system's words are in the log already, so only zplex's own are left to show.
    fn show_console_reply(&mut self, request: &Request, reply: &Reply) {
        if !reply.ok {
            self.abandon_requests();
        }
        if reply.syntax_error {
            self.restore_typed_line(request);
        }
        if let Some(message) = Message::beside_output(reply) {
            self.show_message(message);
        }
    }

    /// CEMT answers a SET with the list in its new state. A CICS list that is on show follows the
    /// change by itself.
    fn show_cemt_list_after(&mut self, command: &Command) {
        let layer = self.screen.top();
        let is_cics_list = layer.kind() == PanelKind::List && layer.panel.variables().has("region");
        if is_cics_list {
            return;
        }
        if let Some(inquiry) = command.as_call().and_then(calls::cemt_inquiry_after) {
            self.requests.push_front(Request::new(inquiry));
        }
    }
}
