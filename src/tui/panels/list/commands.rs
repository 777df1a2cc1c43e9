//! A list's primary commands. Each works on the whole list, not on the page in sight.

use std::sync::Arc;

use rayon::prelude::*;

use super::arrangement::{Arrangement, Chosen, Rule};
use super::{ListPanel, columns, save};
use crate::command::{Cell, RowKind, SortKey};
use crate::tui::actions::Action;
use crate::tui::definition::{View, choose};
use crate::tui::message::Message;
use crate::tui::panel::Context;
use crate::tui::panels::search::{self, Direction, Search};
use crate::tui::viewport::Amount;
use crate::wording::counted;

impl ListPanel {
    pub(super) fn primary_command(
        &mut self,
        action: Action,
        operands: &str,
        cx: &mut Context,
    ) -> Result<(), String> {
        let views = self.definition.views.len();
        match action {
            Action::Up | Action::Down | Action::Top | Action::Bottom => {
                self.viewport.scroll(
                    action,
                    operands.parse().unwrap_or(Amount::Page),
                    cx.in_body,
                    true,
                );
            }
            Action::Left | Action::Right if views == 1 => {
                return Err("No other view: this list has only one".to_owned());
            }
            Action::Left => self.show_view((self.view + views - 1) % views, cx),
            Action::Right => self.show_view((self.view + 1) % views, cx),
            Action::View => self.show_view(self.view_named(operands)?, cx),
            Action::Sort => self.sort(operands, cx)?,
            Action::Locate => self.locate(operands)?,
            Action::Find => self.find(Search::parse(operands)?)?,
            Action::RepeatFind => self.find(search::repeat(self.last_find.as_ref())?)?,
            Action::Exclude => self.add_rules(&[(true, Search::parse(operands)?)], cx)?,
            Action::Only => self.add_rules(
                &[(true, Search::default()), (false, Search::parse(operands)?)],
                cx,
            )?,
            Action::Reset => {
                (
                    self.wishes.rules,
                    self.wishes.filter,
                    self.typed,
                    self.messages,
                    self.last_find,
                ) = Default::default();
                self.rearrange(cx.world, |_, _| ());
            }
            Action::Refresh => {
                self.built = None;
                self.messages.clear();
                self.rearrange(cx.world, |_, cx| cx.say(Message::info("List refreshed")));
            }
            Action::Save => {
                let save = save::plan(
                    operands,
                    &self.definition.name,
                    self.shown()?,
                    self.columns
                        .iter()
                        .filter_map(|column| column.index)
                        .collect(),
                    cx.world,
                )?;
                self.work.start(move |progress| {
                    let message = save
                        .carry_out(progress)
                        .map_or_else(Message::error, Message::info);
                    Box::new(|_: &mut Self, cx: &mut Context| cx.say(message))
                });
            }
            _ => {}
        }
        Ok(())
    }

    fn shown(&self) -> Result<Arc<Arrangement>, String> {
        self.list
            .clone()
            .ok_or_else(|| "No list: there are no rows to work on".to_owned())
    }

    fn view_named(&self, name: &str) -> Result<usize, String> {
        let names: Vec<String> = self
            .definition
            .views
            .iter()
            .map(|view| view.name.clone())
            .collect();
        match name
            .parse::<usize>()
            .ok()
            .filter(|number| (1..=names.len()).contains(number))
        {
            Some(number) => Ok(number - 1),
            None => choose(&names, name)
                .map(|name| names.iter().position(|known| known == name).unwrap_or(0)),
        }
    }

    fn show_view(&mut self, view: usize, cx: &mut Context) {
        let command = self.command();
        (self.view, self.slot) = (view, 0);
        self.typed.retain(|&(_, slot), _| slot == 0);
        if self.command() != command {
            (
                self.list,
                self.built,
                self.failure,
                self.viewport,
                self.last_find,
            ) = Default::default();
            cx.in_body = false;
            self.start_wishes();
            self.rearrange(cx.world, |_, _| ());
        }
    }

    /// Reads `column [A|D] ...`. A column goes by its key, its heading, or the start of either.
    pub(super) fn sort_keys(&self, kind: &RowKind, operands: &str) -> Result<Vec<SortKey>, String> {
        let squeezed = |text: &str| text.replace([' ', '_', '.'], "").to_uppercase();
        let headed = self
            .columns
            .iter()
            .filter_map(|column| Some((column.index?, squeezed(&column.heading))));
        let named = kind.columns.iter().enumerate().flat_map(|(index, column)| {
            [
                (index, squeezed(column.key)),
                (index, squeezed(column.heading)),
            ]
        });
        let names: Vec<(usize, String)> = headed.chain(named).collect();
        let mut keys: Vec<SortKey> = Vec::new();
        for word in operands.split_whitespace().map(squeezed) {
            if let (Some(key), "A" | "D") = (keys.last_mut(), word.as_str()) {
                key.descending = word == "D";
                continue;
            }
            let found = names
                .iter()
                .find(|(_, name)| *name == word)
                .or_else(|| names.iter().find(|(_, name)| name.starts_with(&word)));
            let known = || {
                kind.columns
                    .iter()
                    .map(|column| column.key.to_uppercase())
                    .collect::<Vec<_>>()
                    .join(", ")
            };
            let &(column, _) = found
                .ok_or_else(|| format!("Invalid sort field: {word} is not one of {}", known()))?;
            let is_date = self.list.as_ref().is_some_and(|list| {
                (0..list.table.len().min(200))
                    .any(|row| matches!(list.table.cell(row, column), Cell::Date(_)))
            });
            keys.push(SortKey {
                column,
                descending: kind.columns[column].is_number() || is_date,
            });
        }
        Ok(keys)
    }

    /// As in ISPF, the view changes if that brings the first sort column into sight.
    fn sort(&mut self, operands: &str, cx: &mut Context) -> Result<(), String> {
        let (list, width) = (self.shown()?, self.placed_for.map_or(0, |(_, width)| width));
        self.wishes.sort = self.sort_keys(list.table.kind, operands)?;
        let shows = |view: &View, key: &SortKey| {
            view.command == self.view().command
                && columns::place(view, &list, width)
                    .iter()
                    .any(|column| column.index == Some(key.column))
        };
        if let Some(first) = self
            .wishes
            .sort
            .first()
            .filter(|first| !shows(self.view(), first))
        {
            self.view = self
                .definition
                .views
                .iter()
                .position(|view| shows(view, first))
                .unwrap_or(self.view);
        }
        self.rearrange(cx.world, |panel, _| panel.viewport.lead_with(0));
        Ok(())
    }

    fn locate(&mut self, value: &str) -> Result<(), String> {
        let list = self.shown()?;
        let value = Some(value.trim_matches('\'').to_uppercase())
            .filter(|value| !value.is_empty())
            .ok_or("Value missing: type what to locate after the command")?;
        let key = self.wishes.sort.first().copied().unwrap_or(SortKey {
            column: 0,
            descending: false,
        });
        let cell = |place| list.table.cell(list.row_at(place), key.column);
        let wanted = match (value.replace(',', "").parse(), value.parse()) {
            (Ok(number), _) if list.table.kind.columns[key.column].is_number() => {
                Cell::Number(number)
            }
            (_, Ok(date)) => Cell::Date(date),
            _ => value.as_str().into(),
        };
        let in_order = !self.wishes.sort.is_empty()
            || (list.table.is_in_name_order() && self.wishes.filter.is_empty());
        let (mut low, mut high) = (0, list.rows());
        while low < high {
            let middle = low.midpoint(high);
            if key.compare(&cell(middle), &wanted).is_lt() {
                low = middle + 1
            } else {
                high = middle
            }
        }
        // A list in an order of its own, as allocations are, is read from the top.
        let first_begun = || {
            (0..list.rows())
                .into_par_iter()
                .find_first(|&place| cell(place).to_string().starts_with(&value))
        };
        self.viewport.lead_with(list.line_of(if in_order {
            low
        } else {
            first_begun().unwrap_or(low)
        }));
        Ok(())
    }

    fn find(&mut self, search: Search) -> Result<(), String> {
        let list = self.shown()?;
        let here = list.places(self.viewport.top).start;
        // A repeat starts after the hit that is at the top.
        let skip = usize::from(
            self.last_find
                .as_ref()
                .is_some_and(|(last, _)| last.text == search.text),
        );
        let places = match search.direction {
            Direction::Next => here + skip..list.rows(),
            Direction::Previous => 0..here,
            _ => 0..list.rows(),
        };
        self.work.start(move |_| {
            let searched_all = places.len() == list.rows();
            let hits = places
                .into_par_iter()
                .filter(|&place| search.is_in(&list.table.label(list.row_at(place))));
            let count = (search.direction == Direction::All).then(|| hits.clone().count());
            let hit = if search.is_backward() {
                hits.find_last(|_| true)
            } else {
                hits.find_first(|_| true)
            };
            Box::new(move |panel: &mut Self, cx: &mut Context| {
                panel.last_find = Some((search.clone(), hit.is_none()));
                let Some(place) = hit else {
                    return cx.say(Message::warning(search.missed_message(searched_all)));
                };
                cx.say(Message::info(search.found_message(count)));
                let lead = move |panel: &mut Self, _: &mut Context| {
                    panel
                        .viewport
                        .lead_with(panel.list.as_ref().map_or(0, |list| list.line_of(place)))
                };
                if list.hidden == 0 {
                    return lead(panel, cx);
                }
                let rows = if count.is_some() {
                    Chosen::Holding(search, None)
                } else {
                    Self::these(&list, place..place + 1)
                };
                panel.wishes.rules.push(Rule { hide: false, rows });
                panel.rearrange(cx.world, lead);
            })
        });
        Ok(())
    }

    fn add_rules(&mut self, rules: &[(bool, Search)], cx: &mut Context) -> Result<(), String> {
        let kind = self.shown()?.table.kind;
        let column = self
            .definition
            .exclude_by
            .as_ref()
            .and_then(|key| kind.position(key));
        self.wishes
            .rules
            .extend(rules.iter().map(|(hide, search)| Rule {
                hide: *hide,
                rows: Chosen::Holding(search.clone(), column),
            }));
        self.rearrange(cx.world, |panel, cx| {
            panel.viewport.lead_with(0);
            cx.say(Message::info(format!(
                "{} hidden: RESET shows them again",
                counted(panel.list.as_ref().map_or(0, |list| list.hidden), "row")
            )));
        });
        Ok(())
    }
}
