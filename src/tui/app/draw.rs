//! Drawing a frame: each screen with its title line, command line, indicators and message.

use super::footer::{draw_hint_line, draw_legend};
use super::layout::{HEADER_HEIGHT, MIN_SIZE};
use super::screen::{Layer, Screen};
use super::state::App;
use crate::command::layout::{Tone, text_of, wrap};
use crate::engine::faults;
use crate::tui::actions::Action;
use crate::tui::calls;
use crate::tui::definition::PanelKind;
use crate::tui::display::canvas::{
    Area, Canvas, MARGIN, WINDOW_EXTRA_HEIGHT, WINDOW_EXTRA_WIDTH, truncate,
};
use crate::tui::display::frame::{ClickTarget, Frame};
use crate::tui::display::theme::{Role, Theme};
use crate::tui::input::{TextField, TypingMode};
use crate::tui::message::Message;
use crate::tui::panel::{DrawContext, Focus};
use crate::tui::panels::MAX_MENU_WIDTH;
use crate::tui::scroll::AMOUNT_WIDTH;
use crate::tui::task::Activity;
use crate::tui::width::cells;
use crate::wording::counted;

/// The rows of a screen's header.
const TITLE_Y: usize = 0;
const COMMAND_LINE_Y: usize = 1;
/// The blank to the left of each indicator, and of the text in the title line's right corner.
const CORNER_GAP: usize = 1;

/// A few words at the top right about the session, shown on every panel.
struct Indicator {
    text: String,
    role: Role,
    target: Option<ClickTarget>,
}

impl Indicator {
    fn new(text: impl Into<String>, role: Role) -> Self {
        Self {
            text: text.into(),
            role,
            target: None,
        }
    }

    fn on_click(mut self, target: ClickTarget) -> Self {
        self.target = Some(target);
        self
    }
}

impl App {
    pub fn render(&self) -> Frame {
        self.render_with_progress(Activity::Idle)
    }

    /// A frame, with the progress of any work that commands wait for.
    pub fn render_with_progress(&self, activity: Activity) -> Frame {
        let mut frame = Frame::new(self.size);
        let plain = Theme::default();
        let theme = self.shared.library.themes.get(&self.shared.theme);
        let mut canvas = Canvas::new(&mut frame, theme.unwrap_or(&plain));
        if self.is_too_small() {
            draw_size_notice(&mut canvas);
            return frame;
        }
        if let Some(divider) = self.divider() {
            let dots = " .".repeat(canvas.width() / 2);
            canvas.put(0, divider.into(), &dots, Role::Rule);
        }
        for screen in self.other_screen.iter().chain([&self.screen]) {
            if let Some(rows) = self.rows_of(screen) {
                self.draw_screen(&mut canvas.rows(rows.start, rows.len()), screen);
            }
        }
        if let Some(player) = &self.player {
            player.draw_narration(&mut canvas);
        }
        if let Activity::Working { percent } = activity {
            draw_progress(&mut canvas, percent);
        }
        frame
    }

    fn draw_screen(&self, canvas: &mut Canvas, screen: &Screen) {
        let is_active = screen.is_second == self.screen.is_second;
        let layer = screen.base();
        let focus = if is_active && !screen.has_popup() {
            Some(layer.focus)
        } else {
            None
        };
        let hint_y = canvas.height().saturating_sub(self.footer_height());
        let mut body = canvas.rows(HEADER_HEIGHT, hint_y.saturating_sub(HEADER_HEIGHT));
        let body_context = DrawContext {
            shared: &self.shared,
            has_cursor: focus == Some(Focus::Body),
        };
        layer.panel.draw(&mut body, body_context);
        if let Some(text) = &self.marked_text {
            body.mark_rows_with(text);
        }
        draw_title(canvas, layer, screen.message.as_ref());
        draw_command_line(canvas, screen, focus);
        draw_indicators(canvas, self.indicators(screen));
        draw_hint_line(&mut canvas.rows(hint_y, 1), screen, &self.shared);
        if self.shows_legend() {
            let is_split = self.other_screen.is_some();
            draw_legend(&mut canvas.rows(hint_y + 1, 1), layer, is_split);
        }
        let popup_context = DrawContext {
            shared: &self.shared,
            has_cursor: is_active,
        };
        for popup in screen.popups() {
            canvas.disable_clicks();
            popup.panel.draw(canvas, popup_context);
        }
        if let Some(message) = &screen.message
            && message.needs_window(canvas.width())
        {
            draw_message_window(canvas, message, hint_y);
        }
    }

    /// The indicators that apply, the rightmost first.
    fn indicators(&self, screen: &Screen) -> Vec<Indicator> {
        let mut indicators = Vec::new();
        let fault_count = faults::active(self.session().sysplex());
        if fault_count > 0 {
            let text = format!(" {} ", counted(fault_count, "fault").to_uppercase());
            let target = ClickTarget::Command(calls::faults());
            indicators.push(Indicator::new(text, Role::Alarm).on_click(target));
        }
        if self.is_behind_sources {
            indicators.push(Indicator::new(" NOT RELOADED ", Role::Alarm));
        }
        let changes = self.session().history.staged_changes();
        if changes > 0 {
            let text = format!("*{}", counted(changes, "change"));
            let target = ClickTarget::Command(calls::changes());
            indicators.push(Indicator::new(text, Role::Changed).on_click(target));
        }
        if self.other_screen.is_some() {
            let text = if screen.is_second {
                "Screen 2"
            } else {
                "Screen 1"
            };
            let target = ClickTarget::Key(Action::Swap);
            indicators.push(Indicator::new(text, Role::Dim).on_click(target));
        }
        if self.typing_mode == TypingMode::Insert {
            indicators.push(Indicator::new("Insert", Role::Dim));
        }
        indicators
    }
}

fn draw_size_notice(canvas: &mut Canvas) {
    let notice = format!(
        "zplex needs {}x{}, and this terminal is {}x{}. Make it larger, or press Ctrl-Q to leave.",
        MIN_SIZE.width,
        MIN_SIZE.height,
        canvas.width(),
        canvas.height()
    );
    let lines = textwrap::wrap(&notice, canvas.width().max(1));
    for (y, line) in lines.iter().enumerate() {
        canvas.put(0, y, line, Role::Warning);
    }
}

fn draw_progress(canvas: &mut Canvas, percent: Option<u64>) {
    let text = match percent {
        Some(percent) => format!(" Working {percent}%; Esc cancels "),
        None => " Working; Esc cancels ".to_owned(),
    };
    canvas.put_right(canvas.width() - MARGIN, 0, &text, Role::Active);
}

/// Draws the short message, or else the panel's position, in the right corner, and the title in the
/// room that is left.
fn draw_title(canvas: &mut Canvas, layer: &Layer, message: Option<&Message>) {
    let right = canvas.width() - MARGIN;
    let corner_x = match message {
        Some(message) if !message.short.is_empty() => {
            canvas.put_right(right, TITLE_Y, &message.short, message.role)
        }
        _ => canvas.put_right(right, TITLE_Y, &layer.panel.position(), Role::Name),
    };
    let end = corner_x.saturating_sub(CORNER_GAP);
    let title = layer.panel.title();
    let x = if matches!(layer.kind(), PanelKind::Menu | PanelKind::Form) {
        let width = canvas.width().min(MAX_MENU_WIDTH);
        let centred = width.saturating_sub(cells(&title)) / 2;
        let rightmost = end.saturating_sub(cells(&title));
        centred.min(rightmost).max(MARGIN)
    } else {
        MARGIN
    };
    let room = end.saturating_sub(x);
    canvas.put(x, TITLE_Y, &truncate(&title, room), Role::Title);
}

fn draw_command_line(canvas: &mut Canvas, screen: &Screen, focus: Option<Focus>) {
    let layer = screen.base();
    let lists_options = matches!(layer.kind(), PanelKind::Menu | PanelKind::Form);
    let prompt = if lists_options && !layer.panel.definition().options.is_empty() {
        "Option ===> "
    } else {
        "Command ===> "
    };
    let x = canvas.put(MARGIN, COMMAND_LINE_Y, prompt, Role::Label);
    let mut end = canvas.width() - MARGIN;
    if let Some(field) = &layer.scroll_field {
        let area = Area::row(end - AMOUNT_WIDTH, COMMAND_LINE_Y, AMOUNT_WIDTH);
        draw_field(canvas, area, field, focus == Some(Focus::ScrollField));
        canvas.on_click(area, ClickTarget::ScrollField);
        end = canvas.put_right(area.x, COMMAND_LINE_Y, " Scroll ===> ", Role::Label);
    }
    let area = Area::row(x, COMMAND_LINE_Y, end - x);
    let has_cursor = focus == Some(Focus::CommandLine);
    draw_field(canvas, area, &screen.command_line, has_cursor);
    canvas.on_click(area, ClickTarget::CommandLine);
}

fn draw_field(canvas: &mut Canvas, area: Area, field: &TextField, has_cursor: bool) {
    let cursor_x = canvas.field(area, field, ' ');
    if has_cursor {
        canvas.place_cursor(cursor_x, area.y);
    }
}

/// They stand on the first row of the body, over whatever the panel has there.
fn draw_indicators(canvas: &mut Canvas, indicators: Vec<Indicator>) {
    let y = HEADER_HEIGHT;
    let mut end = canvas.width() - MARGIN;
    for indicator in indicators {
        let width = indicator.text.len();
        let x = end.saturating_sub(width);
        let gap_x = x.saturating_sub(CORNER_GAP);
        canvas.part(Area::row(gap_x, y, CORNER_GAP + width)).clear();
        canvas.put(x, y, &indicator.text, indicator.role);
        if let Some(target) = indicator.target {
            canvas.on_click(Area::row(x, y, width), target);
        }
        end = gap_x;
    }
}

/// Draws the long message in a window whose last row is `bottom`.
fn draw_message_window(canvas: &mut Canvas, message: &Message, bottom: usize) {
    let width = canvas.width();
    let mut lines = Vec::new();
    for text in message.long.iter().flat_map(|paragraph| paragraph.lines()) {
        lines.extend(wrap(text, Tone::Value, width - WINDOW_EXTRA_WIDTH));
    }
    let height = (lines.len() + WINDOW_EXTRA_HEIGHT).min(bottom.saturating_sub(HEADER_HEIGHT));
    let area = Area {
        x: 0,
        y: bottom + 1 - height,
        width,
        height,
    };
    let mut window = canvas.window(area, "", message.role);
    for (y, line) in lines.iter().enumerate() {
        window.put(0, y, &text_of(line), message.role);
    }
}
