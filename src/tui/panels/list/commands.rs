//! A list's primary commands. Each works on the whole list, and not only on the page in sight.

use std::sync::Arc;

use super::arrangement::Arrangement;
use super::columns;
use super::criteria::{RowSet, Rule, TypedFilter};
use super::entries::COMMAND_SLOT;
use super::find::{FindResult, find, locate, ranks_to_search};
use super::save::Save;
use super::state::ListPanel;
use super::totals::ListTotals;
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::choose::choose_position;
use crate::tui::definition::View;
use crate::tui::display::theme::Role;
use crate::tui::error::PanelError;
use crate::tui::message::Message;
use crate::tui::panel::Context;
use crate::tui::panels::search::{self, Direction, Search};
use crate::tui::scroll::Side;
use crate::tui::viewport::Viewport;
use crate::wording::counted;

impl ListPanel {
    pub(super) fn primary_command(
        &mut self,
        action: Action,
        arguments: &Arguments,
        context: &mut Context,
    ) -> Result<(), PanelError> {
        match action {
            Action::View => self.show_view(self.view_named(&arguments.text())?, context),
            Action::Sort => self.sort(arguments, context)?,
            Action::Locate => self.locate(arguments)?,
            Action::Find => self.start_find(Search::parse(arguments)?)?,
            Action::RepeatFind => self.start_find(search::repeat(self.last_find.as_ref())?)?,
            Action::Exclude => {
                let rows = self.rows_holding(Search::parse(arguments)?)?;
                self.add_rules([Rule::Hide(rows)], context);
            }
            Action::Only => {
                let rows = self.rows_holding(Search::parse(arguments)?)?;
                self.add_rules([Rule::Hide(RowSet::All), Rule::Show(rows)], context);
            }
            Action::Flip => self.add_rules([Rule::Flip], context),
            Action::Reset => self.reset(context),
            Action::Refresh => self.rebuild(context),
            Action::Save => self.start_save(arguments, context)?,
            _ => {}
        }
        Ok(())
    }

    fn require_list(&self) -> Result<Arc<Arrangement>, PanelError> {
        match &self.list {
            Some(list) => Ok(Arc::clone(list)),
            None => Err(PanelError::new("No list", "there are no rows to work on")),
        }
    }

    /// The position of a view, from its number or the start of its name.
    fn view_named(&self, name: &str) -> Result<usize, PanelError> {
        let views = &self.definition.views;
        if let Ok(number) = name.parse::<usize>()
            && (1..=views.len()).contains(&number)
        {
            return Ok(number - 1);
        }
        let names: Vec<String> = views.iter().map(|view| view.name.clone()).collect();
        choose_position(&names, name)
    }

    /// Shows the view to the left or right. After the last comes the first again.
    pub(super) fn show_neighbouring_view(
        &mut self,
        side: Side,
        context: &mut Context,
    ) -> Result<(), PanelError> {
        let count = self.definition.views.len();
        if count == 1 {
            return Err(PanelError::new("No other view", "this list has only one"));
        }
        let neighbour = match side {
            Side::Left => self.view + count - 1,
            Side::Right => self.view + 1,
        };
        self.show_view(neighbour % count, context);
        Ok(())
    }

    fn show_view(&mut self, view: usize, context: &mut Context) {
        let command_before = self.command();
        self.view = view;
        self.slot = COMMAND_SLOT;
        self.entries.retain(|field, _| field.slot == COMMAND_SLOT);
        if self.command() != command_before {
            self.start_afresh(context);
        }
    }

    /// Forgets the rows and the place among them, and asks the view's command for new rows.
    fn start_afresh(&mut self, context: &mut Context) {
        self.list = None;
        self.built_version = None;
        self.failure = None;
        self.viewport = Viewport::with_end_mark();
        self.last_find = None;
        self.totals = ListTotals::default();
        context.in_body &= self.definition.start_on_row;
        self.reset_criteria();
        self.rearrange(context.shared);
    }

    /// As in ISPF, the view changes if that brings the first sort column into sight. A column that
    /// no view has room for takes the place of others.
    fn sort(&mut self, arguments: &Arguments, context: &mut Context) -> Result<(), PanelError> {
        let list = self.require_list()?;
        let names = self.column_names(list.table.kind);
        let keys = names.sort_keys(arguments.text().split_whitespace());
        self.criteria.sort =
            keys.map_err(|error| PanelError::new("Invalid sort field", error.to_string()))?;
        let mut views = self.definition.views.iter();
        if let Some(first) = self.criteria.sort.first()
            && !self.would_show(self.view(), first.column, &list)
            && let Some(other) = views.position(|view| self.would_show(view, first.column, &list))
        {
            self.show_view(other, context);
        }
        self.rearrange_then(context.shared, |panel, _| panel.viewport.jump_to(0));
        Ok(())
    }

    /// Whether a view is of the same rows as the one on show, and has room for a column of them.
    fn would_show(&self, view: &View, column: usize, list: &Arrangement) -> bool {
        if view.command != self.view().command || view.operands != self.view().operands {
            return false;
        }
        let width = self.placement.map_or(0, |placement| placement.width);
        let in_view = columns::place(view, list, width, self.units, &[]);
        in_view.iter().any(|placed| placed.index == Some(column))
    }

    fn locate(&mut self, arguments: &Arguments) -> Result<(), PanelError> {
        let list = self.require_list()?;
        let value = arguments.text().trim_matches('\'').to_uppercase();
        if value.is_empty() {
            let detail = "type what to locate after the command";
            return Err(PanelError::new("Value missing", detail));
        }
        let rank = locate(&list, &self.criteria, &value);
        self.jump_to_rank(rank);
        Ok(())
    }

    fn jump_to_rank(&mut self, rank: usize) {
        let line = self.list.as_ref().map_or(0, |list| list.line_of(rank));
        self.viewport.jump_to(line);
    }

    fn start_find(&mut self, search: Search) -> Result<(), PanelError> {
        let list = self.require_list()?;
        let ranks = ranks_to_search(&list, self.viewport.top, &search, self.last_find.as_ref());
        let shown = self.shown_columns();
        self.work.start(move |_| {
            let result = find(&list, search, &shown, ranks);
            Box::new(move |panel: &mut Self, context: &mut Context| {
                panel.show_hit(&list, result, context);
            })
        });
        Ok(())
    }

    /// Brings a hit to the top. A hit that is hidden is shown again, and FIND ALL shows them all.
    fn show_hit(&mut self, list: &Arrangement, result: FindResult, context: &mut Context) {
        let search = result.find.search.clone();
        context.show_message(result.find.message());
        self.last_find = Some(result.find);
        let Some(rank) = result.rank else {
            return;
        };
        if list.hidden_rows == 0 {
            self.jump_to_rank(rank);
            return;
        }
        let rows = if search.direction == Direction::All {
            RowSet::with_text(search, &list.table, &self.shown_columns())
        } else {
            list.rows_at(rank..rank + 1)
        };
        self.criteria.rules.push(Rule::Show(rows));
        self.rearrange_then(context.shared, move |panel, _| panel.jump_to_rank(rank));
    }

    /// The rows that EXCLUDE and ONLY mean by some text.
    fn rows_holding(&self, search: Search) -> Result<RowSet, PanelError> {
        let list = self.require_list()?;
        let kind = list.table.kind;
        let key = self.definition.exclude_by.as_ref();
        match key.and_then(|key| kind.position(key)) {
            Some(column) => Ok(RowSet::WithValue { search, column }),
            None => Ok(RowSet::with_text(
                search,
                &list.table,
                &self.shown_columns(),
            )),
        }
    }

    fn add_rules(&mut self, rules: impl IntoIterator<Item = Rule>, context: &mut Context) {
        self.criteria.rules.extend(rules);
        self.rearrange_then(context.shared, |panel, context| {
            panel.viewport.jump_to(0);
            let hidden = panel.list.as_ref().map_or(0, |list| list.hidden_rows);
            let short = format!("{} hidden", counted(hidden, "row"));
            context.show_message(Message::info(&short, "RESET shows them again"));
        });
    }

    fn reset(&mut self, context: &mut Context) {
        self.criteria.rules.clear();
        self.criteria.filter = TypedFilter::default();
        self.entries.clear();
        self.queue.messages.clear();
        self.last_find = None;
        self.rearrange(context.shared);
    }

    fn rebuild(&mut self, context: &mut Context) {
        self.built_version = None;
        self.queue.messages.clear();
        self.rearrange_then(context.shared, |_, context| {
            context.show_message(Message::in_one_part(Role::Good, "List refreshed"));
        });
    }

    fn start_save(&mut self, arguments: &Arguments, context: &Context) -> Result<(), PanelError> {
        let list = self.require_list()?;
        let save = Save::parse(arguments, &self.definition.name, context.shared)?;
        let columns = self.shown_columns();
        self.saving.start(move |progress| {
            let outcome = save.run(&list, &columns, progress);
            outcome.unwrap_or_else(Message::from)
        });
        Ok(())
    }
}
