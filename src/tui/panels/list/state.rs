//! What a list panel holds, and how it is built and built again.

use std::sync::Arc;

use super::areas::Areas;
use super::arrangement::Arrangement;
use super::columns::PlacedColumn;
use super::criteria::Criteria;
use super::entries::{COMMAND_SLOT, Entries, FIRST_OVERTYPE_SLOT, FieldId};
use super::queue::LineCommandQueue;
use super::row_text::RowText;
use super::totals::ListTotals;
use super::view_operands;
use crate::command::{Call, ColumnNames, Links, RowKind, Table};
use crate::model::Applid;
use crate::progress::Progress;
use crate::session::Session;
use crate::tui::definition::{Choice, Definition, View};
use crate::tui::library::ListView;
use crate::tui::message::Message;
use crate::tui::panel::Context;
use crate::tui::panels::preview::Preview;
use crate::tui::panels::search::LastFind;
use crate::tui::request::Command;
use crate::tui::rows::row_kind;
use crate::tui::shared::{SharedState, Units};
use crate::tui::task::Task;
use crate::tui::template::{Template, Variables};
use crate::tui::viewport::Viewport;

/// What is left to do on the drawing thread when a list's slow work is done.
type Completion = Box<dyn FnOnce(&mut ListPanel, &mut Context) + Send>;

/// The call that opened a list, which stands in for the command in the panel's file.
struct OpeningCall {
    call: Call,
    /// The view whose own command it replaces. `None` if it replaces the panel's command, which
    /// serves all views that have none of their own.
    view: Option<usize>,
    /// The view that shows its reply as it is. The others put in their own operands.
    shown_by: Option<usize>,
}

/// What a list's columns have been placed for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Placement {
    pub view: usize,
    pub width: usize,
    pub units: Units,
}

pub struct ListPanel {
    pub(super) definition: Arc<Definition>,
    /// The position of the view on show.
    pub(super) view: usize,
    /// The job or region that the list is of, for the commands of its other views.
    pub(super) about: Variables,
    opening_call: Option<OpeningCall>,

    /// `None` until the view's command has answered, and if it has failed.
    pub(super) list: Option<Arc<Arrangement>>,
    /// Why there is no list.
    pub(super) failure: Option<String>,
    /// The version of the session that the list is of.
    pub(super) built_version: Option<u64>,
    /// The version for which work was last started, so that cancelled work does not start again.
    pub(super) requested_version: Option<u64>,
    pub(super) criteria: Criteria,
    pub(super) work: Task<Completion>,
    /// Apart from the other work, so that a new filter does not cancel it.
    pub(super) saving: Task<Message>,
    /// Learns the values of the columns on show, to be ready for a filter's first letter.
    pub(super) learning: Task<()>,
    pub(super) last_find: Option<LastFind>,

    pub(super) columns: Vec<PlacedColumn>,
    pub(super) placement: Option<Placement>,
    pub(super) areas: Areas,
    pub(super) units: Units,
    pub(super) totals: ListTotals,
    /// Those of the view on show; none if the user wants no preview.
    pub(super) preview_commands: Vec<Template>,
    pub(super) preview: Preview,
    pub(super) viewport: Viewport,
    /// Which field of the cursor's line the cursor is in.
    pub(super) slot: usize,

    pub(super) entries: Entries,
    pub(super) queue: LineCommandQueue,
    /// The line command that `=` repeats.
    pub(super) last_line_command: String,
}

/// Where the rows for a new arrangement come from.
enum RowSource {
    Known(Arc<RowText>),
    Ask(Box<Inquiry>),
    /// The list has no rows, and no command to ask for them.
    Nowhere,
}

struct Inquiry {
    command: Command,
    session: Session,
    /// The name of the kind of row that the view shows.
    kind_name: String,
}

impl RowSource {
    /// The rows, or why there are none.
    fn fetch(self, progress: &Progress) -> Result<Arc<RowText>, String> {
        match self {
            Self::Known(rows) => Ok(rows),
            Self::Ask(inquiry) => Ok(Arc::new(RowText::new(inquiry.ask(progress)?))),
            Self::Nowhere => Err(String::new()),
        }
    }
}

impl Inquiry {
    fn ask(&self, progress: &Progress) -> Result<Table, String> {
        let reply = self.command.look(&self.session, progress);
        if let Some(table) = reply.table
            && table.kind.name == self.kind_name
        {
            return Ok(table);
        }
        match reply.messages.into_iter().next() {
            Some(message) => Err(message),
            None => Err(format!(
                "`{}` does not list {}",
                self.command, self.kind_name
            )),
        }
    }
}

impl ListPanel {
    /// A list that runs the command in its file once it is on show.
    pub fn new(definition: Arc<Definition>, about: Variables) -> Self {
        Self {
            definition,
            view: 0,
            about,
            opening_call: None,
            list: None,
            failure: None,
            built_version: None,
            requested_version: None,
            criteria: Criteria::default(),
            work: Task::default(),
            saving: Task::default(),
            last_find: None,
            columns: Vec::new(),
            placement: None,
            areas: Areas::default(),
            units: Units::Tracks,
            totals: ListTotals::default(),
            learning: Task::default(),
            preview_commands: Vec::new(),
            preview: Preview::default(),
            viewport: Viewport::with_end_mark(),
            slot: COMMAND_SLOT,
            entries: Entries::new(),
            queue: LineCommandQueue::default(),
            last_line_command: String::new(),
        }
    }

    /// A list of rows that no command gives, and that never change.
    pub fn of_table(definition: Arc<Definition>, table: Table) -> Self {
        Self {
            list: Some(Arc::new(Arrangement::plain(Arc::new(RowText::new(table))))),
            ..Self::new(definition, Variables::default())
        }
    }

    pub fn with_cursor_on(mut self, line: usize) -> Self {
        self.viewport.fit(self.line_count(), self.line_count());
        self.viewport.select(line);
        self
    }

    /// A list of the rows and the links that a call has replied with.
    pub fn of_reply(
        view: ListView,
        call: &Call,
        table: Table,
        mut links: Links,
        shared: &SharedState,
    ) -> Self {
        // A list of one region's rows is a list of that region, as its other views should be too.
        links.region = common_region(&table);
        // A command without operands leaves it to the first view to give some.
        let by_operands = view_operands::view_of(call, &view.definition);
        let is_left_to_panel =
            call.operands().is_empty() && by_operands.is_some_and(|position| position != view.view);
        let mut panel = Self {
            view: by_operands
                .filter(|_| !is_left_to_panel)
                .unwrap_or(view.view),
            about: Variables::of_links(links),
            built_version: Some(shared.version),
            requested_version: Some(shared.version),
            ..Self::of_table(view.definition, table)
        };
        panel.opening_call = Some(OpeningCall {
            call: call.clone(),
            view: panel.view_with_own_command(),
            shown_by: (!is_left_to_panel).then_some(panel.view),
        });
        if is_left_to_panel {
            panel.list = None;
            panel.built_version = None;
            panel.requested_version = None;
            return panel;
        }
        panel.reset_criteria();
        if !panel.criteria.sort.is_empty() || panel.criteria.across.is_some() {
            panel.rearrange(shared);
        }
        panel
    }

    pub(super) fn view(&self) -> &View {
        &self.definition.views[self.view]
    }

    /// The position of the view on show, if it has a command of its own.
    fn view_with_own_command(&self) -> Option<usize> {
        self.view().command.is_some().then_some(self.view)
    }

    /// The command that feeds the view on show.
    pub(super) fn command(&self) -> Option<Command> {
        let for_view =
            |call| Command::Call(view_operands::for_view(call, &self.definition, self.view()));
        if let Some(opening) = &self.opening_call
            && opening.view == self.view_with_own_command()
        {
            let call = opening.call.clone();
            return Some(if opening.shown_by == Some(self.view) {
                Command::Call(call)
            } else {
                for_view(call)
            });
        }
        let of_view = self.view().command.as_ref();
        let template = of_view.or(self.definition.command.as_ref())?;
        Some(match Command::first_of(template, &self.about) {
            Command::Call(call) => for_view(call),
            other => other,
        })
    }

    /// The columns of a kind of row by name, those on show by their headings first.
    pub(super) fn column_names(&self, kind: &'static RowKind) -> ColumnNames {
        let shown = self.columns.iter();
        let headings = shown.filter_map(|column| Some((column.heading.as_str(), column.index?)));
        ColumnNames::new(kind).with_headings(headings)
    }

    /// The columns on show, each once, by their positions in the kind of row.
    pub(super) fn shown_columns(&self) -> Vec<usize> {
        let mut shown = Vec::new();
        for index in self.columns.iter().filter_map(|column| column.index) {
            if !shown.contains(&index) {
                shown.push(index);
            }
        }
        shown
    }

    /// Goes back to the order that the view starts with, and to all its rows.
    pub(super) fn reset_criteria(&mut self) {
        let view = self.view();
        let mut criteria = Criteria::default();
        if let Some(kind) = row_kind(self.definition.rows_of(view)) {
            let sort = view.sort.as_deref().unwrap_or_default().split_whitespace();
            criteria.sort = self.column_names(kind).sort_keys(sort).unwrap_or_default();
            criteria.across = view.across.as_ref().and_then(|key| kind.position(key));
        }
        self.criteria = criteria;
    }

    /// Starts to arrange the list by its criteria, and asks for its rows again if they are stale.
    pub(super) fn rearrange(&mut self, shared: &SharedState) {
        self.rearrange_then(shared, |_, _| {});
    }

    /// Does the same, and calls `then` when the new arrangement is on show.
    pub(super) fn rearrange_then(
        &mut self,
        shared: &SharedState,
        then: impl FnOnce(&mut Self, &mut Context) + Send + 'static,
    ) {
        let source = self.row_source(shared);
        let criteria = self.criteria.clone();
        let version = shared.version;
        self.requested_version = Some(version);
        self.work.start(move |progress| {
            let rows = source.fetch(progress);
            let list = rows.map(|rows| Arrangement::new(rows, &criteria, progress));
            Box::new(move |panel: &mut Self, context: &mut Context| {
                match list {
                    Ok(list) => panel.show_list(list, version),
                    Err(reason) => panel.show_failure(reason),
                }
                then(panel, context);
            })
        });
    }

    fn row_source(&self, shared: &SharedState) -> RowSource {
        let is_stale = self.built_version != Some(shared.version);
        if is_stale && let Some(command) = self.command() {
            return RowSource::Ask(Box::new(Inquiry {
                command,
                session: shared.session.clone(),
                kind_name: self.definition.rows_of(self.view()).to_owned(),
            }));
        }
        match &self.list {
            Some(list) => RowSource::Known(Arc::clone(&list.text)),
            None => RowSource::Nowhere,
        }
    }

    fn show_list(&mut self, list: Arrangement, version: u64) {
        match self.list.take() {
            Some(earlier) => self.follow_rows(&earlier, &list),
            None => self.entries.clear(),
        }
        self.list = Some(Arc::new(list));
        self.totals.outdate();
        self.failure = None;
        self.built_version = Some(version);
        self.placement = None;
    }

    fn show_failure(&mut self, reason: String) {
        self.entries.clear();
        self.list = None;
        self.failure = Some(reason);
        self.built_version = None;
        self.placement = None;
    }

    /// Moves what is typed, the top of the page and the cursor to the lines that their rows have in
    /// the new list. What was typed on a row that is gone is dropped.
    fn follow_rows(&mut self, earlier: &Arrangement, list: &Arrangement) {
        for (field, input) in std::mem::take(&mut self.entries) {
            if !input.is_blank()
                && let Some(line) = list.find_again(earlier, field.line)
            {
                self.entries.insert(FieldId { line, ..field }, input);
            }
        }
        // A list that shows its start goes on doing so, even if a new row has come first.
        if self.viewport.top > 0
            && let Some(top) = list.find_again(earlier, self.viewport.top)
        {
            self.viewport.top = top;
        }
        if let Some(cursor) = list.find_again(earlier, self.viewport.cursor) {
            self.viewport.cursor = cursor;
        }
        self.viewport.set_rows(list.line_count());
    }

    pub(super) fn line_count(&self) -> usize {
        self.list.as_ref().map_or(0, |list| list.line_count())
    }

    /// The columns that can be typed over, in the order of their slots.
    pub(super) fn overtype_columns(&self) -> impl Iterator<Item = &PlacedColumn> {
        let columns = self.columns.iter();
        columns.filter(|column| column.definition.overtype.is_some())
    }

    /// `None` for the slot of the line command.
    pub(super) fn column_of_slot(&self, slot: usize) -> Option<&PlacedColumn> {
        let position = slot.checked_sub(FIRST_OVERTYPE_SLOT)?;
        self.overtype_columns().nth(position)
    }

    pub(super) fn field_under_cursor(&self) -> FieldId {
        FieldId {
            line: self.viewport.cursor,
            slot: self.slot,
        }
    }

    /// The values of the row on a line; `None` on a line of hidden rows.
    pub(super) fn variables_on(&self, line: usize) -> Option<Variables> {
        let list = self.list.as_ref()?;
        Some(Variables::of_row(&list.table, list.row_on(line)?))
    }

    /// The line commands of the view on show, whichever rows they apply to.
    pub(super) fn all_line_commands(&self, shared: &SharedState) -> Vec<Choice> {
        let own = self.definition.lines_of(self.view());
        shared.library.with_included_lines(&self.definition, own)
    }
}

/// The region of the rows, if they all have the same one.
fn common_region(table: &Table) -> Option<Applid> {
    let region = table.links(0).region?;
    let is_common = (0..table.len()).all(|row| table.links(row).region == Some(region));
    is_common.then_some(region)
}
