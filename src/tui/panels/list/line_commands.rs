//! Line commands: several on one Enter, `=`, `//` blocks, and values typed over.

use std::ops::Range;
use std::sync::Arc;

use super::ListPanel;
use super::arrangement::{Arrangement, Chosen, RowId, Rule};
use crate::command::{Cell, Group, Kind, Shape, Spec, find_spec};
use crate::operands;
use crate::operands::quote;
use crate::tui::actions::Binding;
use crate::tui::definition::{Choice, choose};
use crate::tui::panel::{Context, Effect, Request};
use crate::tui::panels::dialog::{Dialog, Offer};
use crate::tui::template::Variables;
use crate::tui::text_field::TextField;

/// The most rows of a block that commands are run on. X and NX take any number.
const LARGEST_BLOCK: usize = 10_000;

/// A row's command, waiting for those above it.
pub struct Queued {
    row: RowId,
    requests: Vec<Request>,
    /// What its success leaves in the Message column.
    done: String,
}

impl ListPanel {
    /// The values of the row on a line. A link's name never means a column.
    pub(super) fn variables_on(&self, line: usize) -> Option<Variables> {
        let list = self.list.as_ref()?;
        let (table, row) = (&list.table, list.row_on(line)?);
        let columns = table
            .kind
            .columns
            .iter()
            .enumerate()
            .filter(|(_, column)| !Variables::LINKS.contains(&column.key));
        let known = columns
            .map(|(index, column)| (column.key, table.cell(row, index)))
            .filter(|(_, cell)| *cell != Cell::Unknown);
        Some(
            known
                .fold(Variables::default(), |all, (key, cell)| all.with(key, cell))
                .with_links(table.links(row)),
        )
    }

    pub(super) fn these(list: &Arrangement, places: Range<usize>) -> Chosen {
        Chosen::These(Arc::new(
            places
                .map(|place| RowId::of(&list.table, list.row_at(place)))
                .collect(),
        ))
    }

    /// Queues what is typed on the rows, top down. If any of it is wrong, nothing runs and the cursor goes there.
    pub(super) fn enter_line_commands(&mut self, cx: &mut Context) -> Result<(), String> {
        let Some(list) = self.list.clone() else {
            return Ok(());
        };
        let choices = cx.world.library.lines(&self.definition, Some(self.view()));
        self.typed.retain(|_, field| !field.is_blank());
        if self.typed.is_empty() {
            return if cx.in_body {
                self.usual_action(&list, &choices, cx)
            } else {
                Ok(())
            };
        }
        let (mut queue, mut rules) = (Vec::new(), Vec::new());
        for (lines, slot, text) in self.typed_commands()? {
            let places = list.places(lines.start).start..list.places(lines.end - 1).end;
            let planned = match text.to_uppercase().as_str() {
                word @ ("X" | "NX") if slot == 0 => {
                    rules.push(Rule {
                        hide: word == "X",
                        rows: Self::these(&list, places),
                    });
                    continue;
                }
                _ if lines.len() > LARGEST_BLOCK => Err(format!(
                    "Block too large: a command takes {LARGEST_BLOCK} rows at most"
                )),
                "/" if slot == 0 => {
                    self.typed.remove(&(lines.start, 0));
                    self.offer_actions(lines.start, &choices, cx);
                    return Ok(());
                }
                _ => lines
                    .clone()
                    .filter_map(|line| self.plan(line, slot, &text, &choices))
                    .collect::<Result<Vec<_>, _>>(),
            };
            queue.extend(planned.inspect_err(|_| {
                self.viewport.point_at(lines.start);
                (self.slot, cx.in_body) = (slot, true);
                self.typed
                    .insert((lines.start, slot), TextField::offering(&text));
            })?);
        }
        self.typed.clear();
        self.queue.extend(queue);
        if !rules.is_empty() {
            self.wishes.rules.extend(rules);
            self.rearrange(cx.world, |_, _| ());
        }
        Ok(())
    }

    /// What is typed, as (lines, slot, command), with blocks joined and `=` spelled out.
    fn typed_commands(&mut self) -> Result<Vec<(Range<usize>, usize, String)>, String> {
        let (mut commands, mut block) = (Vec::new(), None::<(usize, String)>);
        for (&(line, slot), field) in &self.typed {
            let text = field.text();
            let (start, mut text) = match (text.strip_prefix("//").map(str::trim), block.take()) {
                (Some(command), None) => {
                    block = Some((line, command.to_owned()));
                    continue;
                }
                (Some(command), Some((start, opening))) => {
                    (start, if opening.is_empty() { command.to_owned() } else { opening })
                }
                (None, Some(_)) => return Err(
                    "Command conflict: a line command stands inside a block; blank it out, or close the block above it"
                        .to_owned(),
                ),
                (None, None) => (line, text),
            };
            match text.as_str() {
                "" => {
                    return Err(
                        "Block command incomplete: type the command after either //, as in //X"
                            .to_owned(),
                    );
                }
                "=" if self.last_line_command.is_empty() => {
                    return Err(
                        "No command to repeat: = repeats the line command before it".to_owned()
                    );
                }
                "=" => text.clone_from(&self.last_line_command),
                _ if slot == 0 && text != "/" => self.last_line_command.clone_from(&text),
                _ => {}
            }
            commands.push((start..line + 1, slot, text));
        }
        block.map_or(Ok(commands), |_| {
            Err("Block command incomplete: type // on the last row of the block as well".to_owned())
        })
    }

    /// What a command typed on a line comes to; `None` on a line of hidden rows.
    fn plan(
        &self,
        line: usize,
        slot: usize,
        text: &str,
        choices: &[Choice],
    ) -> Option<Result<Queued, String>> {
        let (variables, row) = (self.variables_on(line)?, self.list.as_ref()?.id_on(line)?);
        let queued = |requests, done: &str| Queued {
            row,
            requests,
            done: done.to_owned(),
        };
        if let Some(column) = slot
            .checked_sub(1)
            .and_then(|slot| self.slots().nth(slot))
            .map(|column| &column.definition)
        {
            let command = |word| {
                Some(
                    column
                        .overtype
                        .as_ref()?
                        .fill_loosely(&variables.with("typed", word)),
                )
            };
            return Some(choose(&column.choices, text).map(|word| {
                queued(
                    command(word).map(Request::new).into_iter().collect(),
                    "NORMAL",
                )
            }));
        }
        let (word, rest) = operands::first_word(text);
        if let Some(choice) = choices.iter().find(|choice| choice.is(word)) {
            // In `B /(MEM1)` the slash stands for the row's data set.
            let member = rest
                .strip_prefix("/(")
                .and_then(|rest| rest.strip_suffix(')'));
            let variables = member
                .into_iter()
                .fold(variables.with("typed", rest), |all, member| {
                    all.with("member", member)
                });
            return Some(
                choice
                    .requests(&variables)
                    .map(|requests| queued(requests, choice.done.as_deref().unwrap_or_default())),
            );
        }
        if self.is_for_the_command_line(text, &variables) {
            return Some(Ok(queued(vec![Request::typed(text)], "")));
        }
        // As in ISPF, any other word is a command to run on the row's name.
        let name = variables
            .get("dsname")
            .or(variables.get("name"))
            .unwrap_or_default();
        let line = match rest.split_once('/') {
            Some((before, after)) if after.starts_with('(') && after.contains(')') => {
                format!("{word} {before}'{name}{}", after.replacen(')', ")'", 1))
            }
            Some((before, after)) => format!("{word} {before}{}{after}", quote(name)),
            None => format!("{word} {} {rest}", quote(name)),
        };
        let unknown = |_| {
            format!(
                "Invalid line command: {} is not one; type / on the row to see them all",
                word.to_uppercase()
            )
        };
        Some(find_spec(&line).map_err(unknown).map(|spec| {
            let confirm = (spec.title() == "DELETE").then(|| format!("Delete {name}?"));
            queued(
                vec![Request {
                    confirm,
                    ..Request::new(line)
                }],
                &format!("{} done", spec.title()),
            )
        }))
    }

    /// Whether text on a row has no use for the row's name: a jump, SORT, UNDO, or a command that names its own object.
    fn is_for_the_command_line(&self, text: &str, row: &Variables) -> bool {
        let (word, rest) = operands::first_word(text);
        let is_own = self.definition.options.iter().any(|option| option.is(word))
            || (word.len() > 2 && Binding::of_word(word).is_some());
        let takes_row = |spec: &Spec| {
            let first = spec
                .operands
                .iter()
                .find(|operand| operand.shape == Shape::Positional);
            first.is_some_and(|first| match first.kind {
                Kind::TsoName | Kind::FullName => {
                    row.get("dsname").is_some() && (first.required || spec.group != Group::Lists)
                }
                Kind::Volser => {
                    row.get("dsname").is_none()
                        && row.get("volser").is_some()
                        && (first.required || spec.group != Group::Lists)
                }
                _ => false,
            })
        };
        let stands_alone =
            |spec| !rest.contains('/') && (rest.starts_with('\'') || !takes_row(spec));
        text.starts_with('=') || is_own || find_spec(text).is_ok_and(stands_alone)
    }

    fn usual_action(
        &mut self,
        list: &Arrangement,
        choices: &[Choice],
        cx: &mut Context,
    ) -> Result<(), String> {
        let line = self.viewport.cursor;
        let Some(variables) = self.variables_on(line) else {
            self.wishes.rules.push(Rule {
                hide: false,
                rows: Self::these(list, list.places(line)),
            });
            self.rearrange(cx.world, |_, _| ());
            return Ok(());
        };
        let keys = if self.view().rows.is_some() {
            &self.view().enter
        } else {
            &self.definition.enter
        };
        let usual = keys.iter().filter_map(|key| {
            choices
                .iter()
                .find(|choice| choice.is(key))?
                .requests(&variables)
                .ok()
        });
        let mut usual: Vec<Vec<Request>> = usual.filter(|requests| !requests.is_empty()).collect();
        while let [.., earlier, last] = &mut usual[..] {
            earlier[0].otherwise = std::mem::take(last);
            usual.pop();
        }
        match usual.pop() {
            Some(requests) => cx.run(requests),
            None => self.offer_actions(line, choices, cx),
        }
        Ok(())
    }

    /// Opens the window that lists what can be done with a row.
    fn offer_actions(&self, line: usize, choices: &[Choice], cx: &mut Context) {
        let Some(variables) = self.variables_on(line) else {
            return;
        };
        let offer = |choice: &Choice| {
            let effect = choice.requests(&variables).ok().map(Effect::Run)?;
            Some(Offer::new(choice.shortest(), &choice.name, effect).about(&choice.help))
        };
        let title = format!(
            "Actions for {}",
            variables
                .get("dsname")
                .or(variables.get("name"))
                .unwrap_or("this row")
        );
        let offers: Vec<Offer> = choices.iter().filter_map(offer).collect();
        let text = if offers.is_empty() {
            vec!["Nothing can be done with this row, but X hides it.".to_owned()]
        } else {
            Vec::new()
        };
        cx.effects.push(Effect::Open(Box::new(Dialog::new(
            cx.world, title, text, offers,
        ))));
    }

    pub(super) fn next_line_command(&mut self, cx: &mut Context) {
        self.running = self.queue.pop_front();
        if let Some(running) = &mut self.running {
            cx.run(std::mem::take(&mut running.requests));
        }
    }

    /// A failure stops the line commands below it.
    pub(super) fn line_command_finished(&mut self, ok: bool) {
        let Some(Queued { row, done, .. }) = self.running.take() else {
            return;
        };
        if !ok {
            self.queue.clear();
        }
        self.messages
            .insert(row, if ok { done } else { "Not done".to_owned() });
    }
}
