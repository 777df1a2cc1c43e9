//! Enter on a list: its line commands from the top down, or the usual action of a row.

use super::arrangement::Arrangement;
use super::criteria::{RowId, RowSet, Rule};
use super::entries::{TypedCommand, read_commands};
use super::queue::RowCommand;
use super::row_command::{line_command, overtype, row_name};
use super::state::ListPanel;
use crate::tui::definition::Choice;
use crate::tui::error::PanelError;
use crate::tui::input::TextField;
use crate::tui::panel::{Context, Effect};
use crate::tui::panels::dialog::{Answer, Dialog};
use crate::tui::request::Request;
use crate::tui::template::Variables;

/// The most rows of a block that commands are run on. X and NX take any number.
const MAX_BLOCK_ROWS: usize = 10_000;

impl ListPanel {
    pub(super) fn enter_rows(&mut self, context: &mut Context) -> Result<(), PanelError> {
        let Some(list) = self.list.clone() else {
            return Ok(());
        };
        self.entries.retain(|_, field| !field.is_blank());
        if !self.entries.is_empty() {
            return self.queue_line_commands(&list, context);
        }
        if context.in_body {
            self.run_usual_action(&list, context);
        }
        Ok(())
    }

    /// If any of what is typed is wrong, nothing runs and the cursor goes there.
    fn queue_line_commands(
        &mut self,
        list: &Arrangement,
        context: &mut Context,
    ) -> Result<(), PanelError> {
        let choices = self.all_line_commands(context.shared);
        let mut planned = Vec::new();
        let mut rules = Vec::new();
        for typed in read_commands(
            &self.entries,
            &mut self.last_line_command,
            list.line_count(),
        )? {
            // A block that is too large for `/` goes on to `plan`, which refuses it.
            let asks_for_actions =
                typed.is_line_command("/") && typed.lines.len() <= MAX_BLOCK_ROWS;
            if typed.is_line_command("X") {
                rules.push(Rule::Hide(rows_under(list, &typed)));
            } else if typed.is_line_command("NX") {
                rules.push(Rule::Show(rows_under(list, &typed)));
            } else if asks_for_actions {
                self.entries.remove(&typed.first_field());
                self.offer_actions(typed.lines.start, &choices, context);
                return Ok(());
            } else {
                match self.plan(list, &typed, &choices) {
                    Ok(commands) => planned.extend(commands),
                    Err(error) => {
                        self.point_out(&typed, context);
                        return Err(error);
                    }
                }
            }
        }
        self.entries.clear();
        for (row, command) in planned {
            self.queue.push(row, command);
        }
        if !rules.is_empty() {
            self.criteria.rules.extend(rules);
            self.rearrange(context.shared);
        }
        Ok(())
    }

    /// What a typed command comes to for each of its rows. Hidden rows are passed over.
    fn plan(
        &self,
        list: &Arrangement,
        typed: &TypedCommand,
        choices: &[Choice],
    ) -> Result<Vec<(RowId, RowCommand)>, PanelError> {
        if typed.lines.len() > MAX_BLOCK_ROWS {
            let detail = format!("a command takes {MAX_BLOCK_ROWS} rows at most");
            return Err(PanelError::new("Block too large", detail));
        }
        let mut planned = Vec::new();
        for row in typed.lines.clone().filter_map(|line| list.row_on(line)) {
            let variables = Variables::of_row(&list.table, row);
            let command = match self.column_of_slot(typed.slot) {
                Some(column) => overtype(&column.definition, &typed.text, variables)?,
                None => line_command(&typed.text, variables, choices, &self.definition)?,
            };
            planned.push((RowId::of(&list.table, row), command));
        }
        Ok(planned)
    }

    /// Puts the cursor on a command that is wrong, ready to be typed again.
    fn point_out(&mut self, typed: &TypedCommand, context: &mut Context) {
        let field = typed.first_field();
        self.entries.insert(field, TextField::selected(&typed.text));
        self.viewport.select(field.line);
        self.slot = field.slot;
        context.in_body = true;
    }

    /// On hidden rows this shows them. On a row it tries the view's `enter` commands in turn, and
    /// offers all the row's actions if none of those applies.
    fn run_usual_action(&mut self, list: &Arrangement, context: &mut Context) {
        let line = self.viewport.cursor;
        let Some(variables) = self.variables_on(line) else {
            let rows = list.rows_at(list.ranks_on(line));
            self.criteria.rules.push(Rule::Show(rows));
            self.rearrange(context.shared);
            return;
        };
        let choices = self.all_line_commands(context.shared);
        let keys = self.definition.enter_of(self.view());
        let requests = with_fallbacks(keys, &choices, &variables);
        if requests.is_empty() {
            self.offer_actions(line, &choices, context);
        } else {
            context.run(requests);
        }
    }

    /// Opens the window that lists what can be done with a row.
    fn offer_actions(&self, line: usize, choices: &[Choice], context: &mut Context) {
        let Some(variables) = self.variables_on(line) else {
            return;
        };
        let mut answers = Vec::new();
        for choice in choices {
            if let Ok(requests) = choice.requests(&variables) {
                let answer =
                    Answer::new(choice.shortest_key(), &choice.name, Effect::Run(requests));
                answers.push(answer.with_help(&choice.help));
            }
        }
        let mut text = Vec::new();
        if answers.is_empty() {
            text.push("Nothing can be done with this row, but X hides it.".to_owned());
        }
        let title = format!("Actions for {}", row_name(&variables).unwrap_or("this row"));
        let dialog = Dialog::new(title, text, context.shared).with_answers(answers);
        context.effects.push(Effect::Open(Box::new(dialog)));
    }
}

/// All rows that the lines of a command stand for, hidden or not.
fn rows_under(list: &Arrangement, typed: &TypedCommand) -> RowSet {
    let first = list.ranks_on(typed.lines.start);
    let last = list.ranks_on(typed.lines.end - 1);
    list.rows_at(first.start..last.end)
}

/// The requests of the first of some line commands that applies, with those of the next as their
/// fallback, and so on.
fn with_fallbacks(keys: &[String], choices: &[Choice], variables: &Variables) -> Vec<Request> {
    let mut chain = Vec::new();
    // It is built from its end, since each command holds those after it.
    for key in keys.iter().rev() {
        let Some(choice) = choices.iter().find(|choice| choice.matches(key)) else {
            continue;
        };
        let mut requests = choice.requests(variables).unwrap_or_default();
        if let Some(first) = requests.first_mut() {
            first.fallback = chain;
            chain = requests;
        }
    }
    chain
}
