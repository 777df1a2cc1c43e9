//! The panel that scrolls through the lines of a reply.

use std::sync::Arc;
use std::time::Duration;

use super::two_columns::{MAX_WIDTH, in_two_columns};
use crate::command::layout::{Line, Span, text_of, width_of};
use crate::command::{self, Call, Group, Reply};
use crate::progress::Progress;
use crate::tui::actions::Action;
use crate::tui::arguments::Arguments;
use crate::tui::calls;
use crate::tui::definition::{Choice, Definition, PanelKind};
use crate::tui::display::canvas::{Area, Canvas, GAP, MARGIN, within_margins};
use crate::tui::display::frame::ClickTarget;
use crate::tui::display::theme::Role;
use crate::tui::error::PanelError;
use crate::tui::help::{HELP_PANEL, HelpPage};
use crate::tui::panel::{
    Context, DrawContext, Motion, Panel, TOP_MARGIN, applicable_line_commands,
};
use crate::tui::panels::preview::Preview;
use crate::tui::panels::search::{self, Direction, FindOutcome, LastFind, Search};
use crate::tui::request::Command;
use crate::tui::scroll::{Amount, Scroll};
use crate::tui::shared::SharedState;
use crate::tui::task::Activity;
use crate::tui::template::{Variable, Variables};
use crate::tui::viewport::Viewport;

/// The least size of a preview.
const MIN_PREVIEW_WIDTH: usize = 50;
const MIN_PREVIEW_HEIGHT: usize = 10;

/// A lower body has no preview under its reply, however short that is.
const TALL: usize = 30;

pub struct DetailPanel {
    definition: Arc<Definition>,
    /// The call that gave the reply. Help has none.
    call: Option<Call>,
    reply: Reply,
    /// The version of the session that the reply is of; `None` if it is to be asked for again.
    version: Option<u64>,
    lines: Vec<Line>,
    /// The width that `lines` are laid out for; `None` if they are to be laid out again.
    width: Option<usize>,
    viewport: Viewport,
    last_find: Option<LastFind>,
    /// The size of its body.
    size: (usize, usize),
    preview: Preview,
    wants_preview: bool,
}

impl DetailPanel {
    fn new(definition: Arc<Definition>, reply: Reply) -> Self {
        Self {
            definition,
            call: None,
            reply,
            version: None,
            lines: Vec::new(),
            width: None,
            viewport: Viewport::default(),
            last_find: None,
            size: (0, 0),
            preview: Preview::default(),
            wants_preview: false,
        }
    }

    pub fn of_reply(
        definition: Arc<Definition>,
        call: Call,
        reply: Reply,
        shared: &SharedState,
    ) -> Self {
        Self {
            call: Some(call),
            version: Some(shared.version),
            ..Self::new(definition, reply)
        }
    }

    pub fn of_help(page: HelpPage, shared: &SharedState) -> Self {
        let definition = shared.library.built_in(HELP_PANEL, PanelKind::Detail);
        let reply = Reply {
            command: page.subject,
            ..page.content
        };
        Self::new(definition, reply)
    }

    /// Brings the next line with a hit to the top. A search forwards starts at line `start`.
    fn find(&mut self, search: Search, start: usize, context: &mut Context) {
        let mut candidates = match search.direction {
            Direction::Next => start..self.lines.len(),
            Direction::Previous => 0..self.viewport.top,
            Direction::First | Direction::Last | Direction::All => 0..self.lines.len(),
        };
        let covers_all = candidates.len() == self.lines.len();
        let has_hit = |&line: &usize| self.lines[line].iter().any(|span| search.is_in(&span.text));
        let hit = if search.is_backward() {
            candidates.rfind(has_hit)
        } else {
            candidates.find(has_hit)
        };

        let outcome = if let Some(line) = hit {
            self.viewport.set_top(line);
            FindOutcome::Found { count: None }
        } else if covers_all {
            FindOutcome::NotFound
        } else {
            FindOutcome::ReachedEnd
        };
        let find = LastFind { search, outcome };
        context.show_message(find.message());
        self.last_find = Some(find);
    }

    /// The room that the reply leaves at its right or else under it, if that is enough for a preview.
    fn preview_area(&self) -> Option<Area> {
        let (width, height) = self.size;
        let text_width = self.lines.iter().map(width_of).max().unwrap_or(0);
        let x = (MARGIN + text_width + GAP).max(width / 2);
        let y = TOP_MARGIN + self.lines.len() + 1;
        if !self.wants_preview {
            None
        } else if x + MIN_PREVIEW_WIDTH <= width {
            Some(Area {
                x,
                y: TOP_MARGIN,
                width: width - x,
                height: height.saturating_sub(TOP_MARGIN),
            })
        } else if height >= TALL && y + MIN_PREVIEW_HEIGHT <= height {
            Some(Area {
                x: 0,
                y,
                width,
                height: height - y,
            })
        } else {
            None
        }
    }

    /// Whether a line command would only give the very reply that is on show.
    fn leads_here(&self, choice: &Choice, variables: &Variables) -> bool {
        match &Command::all_of(&choice.run, variables)[..] {
            [Command::Call(call)] => self.call.as_ref() == Some(call),
            _ => false,
        }
    }
}

/// Draws a span that can be clicked if it names a data set or a volume, and returns the column
/// after it.
fn draw_span(canvas: &mut Canvas, x: usize, y: usize, span: &Span) -> usize {
    if let Some(command) = calls::details_of(span.links) {
        let area = Area::row(x, y, span.text.trim_end().len());
        canvas.on_click(area, ClickTarget::Command(command));
    }
    canvas.put(x, y, &span.text, span.tone.into())
}

impl Panel for DetailPanel {
    fn definition(&self) -> &Arc<Definition> {
        &self.definition
    }

    fn variables(&self) -> Variables {
        let mut variables = Variables::of_links(self.reply.links);
        variables.set("command", Variable::Syntax(self.reply.command.clone()));
        variables
    }

    fn position(&self) -> String {
        self.viewport.more_indicator()
    }

    fn line_commands(&self, shared: &SharedState) -> Vec<Choice> {
        let variables = self.variables();
        let mut choices = applicable_line_commands(&self.definition, &variables, shared);
        for choice in &mut choices {
            if self.leads_here(choice, &variables) {
                choice.hidden = true;
            }
        }
        choices
    }

    fn draw(&self, canvas: &mut Canvas, context: DrawContext) {
        if let Some(area) = self.preview_area().filter(|_| !self.preview.is_empty()) {
            self.preview.draw(
                &mut canvas.window(area, "", Role::Rule),
                context.shared.units,
            );
        }
        let visible = self.lines.get(self.viewport.visible()).unwrap_or_default();
        for (index, line) in visible.iter().enumerate() {
            let mut x = MARGIN;
            for span in line {
                x = draw_span(canvas, x, TOP_MARGIN + index, span);
            }
        }
    }

    fn is_scrollable(&self) -> bool {
        self.viewport.is_scrollable()
    }

    fn reveal(&mut self, text: &str) {
        let mut lines = self.lines.iter();
        if let Some(line) = lines.position(|line| text_of(line).contains(text)) {
            self.viewport.select(line);
        }
    }

    fn poll(&mut self, wait: Duration, context: &mut Context) -> Activity {
        self.preview.poll(wait, &context.shared.library)
    }

    fn resize(&mut self, width: usize, height: usize) {
        self.size = (width, height);
        let text_width = within_margins(width).min(MAX_WIDTH);
        if self.width != Some(text_width) {
            let in_columns = in_two_columns(&self.reply, text_width);
            self.lines = in_columns.unwrap_or_else(|| self.reply.layout(text_width));
            self.width = Some(text_width);
        }
        let room = height.saturating_sub(TOP_MARGIN);
        self.viewport.fit(self.lines.len(), room);
    }

    fn move_cursor(&mut self, motion: Motion, _: &mut Context) {
        match motion {
            Motion::Up => self.viewport.scroll(Scroll::Up(Amount::Rows(1))),
            Motion::Down => self.viewport.scroll(Scroll::Down(Amount::Rows(1))),
            _ => {}
        }
    }

    /// As on an ISPF information panel, Enter shows the next page, and on the last one closes it.
    fn enter(&mut self, context: &mut Context) {
        if self.viewport.has_more_below() {
            self.viewport.scroll(Scroll::Down(Amount::Page));
        } else {
            context.close();
        }
    }

    fn scroll(&mut self, scroll: Scroll, _: &mut Context) {
        self.viewport.scroll(scroll);
    }

    fn act(
        &mut self,
        action: Action,
        arguments: &Arguments,
        context: &mut Context,
    ) -> Result<(), PanelError> {
        match action {
            Action::Find => self.find(Search::parse(arguments)?, self.viewport.top, context),
            Action::RepeatFind => {
                let search = search::repeat(self.last_find.as_ref())?;
                self.find(search, self.viewport.top + 1, context);
            }
            Action::Refresh => self.version = None,
            _ => {}
        }
        Ok(())
    }

    fn refresh(&mut self, shared: &SharedState) {
        self.wants_preview = shared.settings.value.preview && !self.definition.preview.is_empty();
        if self.preview_area().is_some() {
            self.preview
                .follow(&self.definition.preview, &self.variables(), shared);
        }
        let Some(call) = &self.call else {
            return;
        };
        // Only a command that just looks is run again. A service's reply tells of the moment when
        // it was called, and stays as it is.
        if call.spec.group != Group::Lists {
            return;
        }
        if self.version == Some(shared.version) {
            return;
        }
        let reply = command::look(&shared.session, call, &Progress::default());
        self.reply = reply.about(self.reply.links);
        self.version = Some(shared.version);
        self.width = None;
    }
}
