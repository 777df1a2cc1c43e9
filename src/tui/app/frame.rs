//! Drawing all that surrounds a panel's body: the title line, the command line, messages and the legend.

use ratatui::buffer::Buffer;
use ratatui::layout::{Rect, Size};

use super::App;
use super::screen::{Focus, Layer, Screen};
use crate::command::in_full;
use crate::command::layout::{Tone, hang};
use crate::engine::faults;
use crate::tui::actions::{Action, BINDINGS, Binding};
use crate::tui::canvas::{Canvas, Marks, Spot, cut};
use crate::tui::definition::{Choice, PanelKind};
use crate::tui::message::Message;
use crate::tui::panel::Activity;
use crate::tui::theme::{Role, Theme};
use crate::wording::counted;

pub const SMALLEST: Size = Size::new(80, 24);
/// The title line and the command line.
const HEAD: usize = 2;

impl App {
    /// The first row and the height of a screen; `None` if the other one covers it.
    fn rows_of(&self, screen: &Screen) -> Option<(usize, usize)> {
        let height = usize::from(self.size.height).saturating_sub(self.narration_height());
        match self.divider().map(usize::from) {
            Some(divider) if screen.is_second => {
                Some((divider + 1, height.saturating_sub(divider + 1)))
            }
            Some(divider) => Some((0, divider.min(height))),
            None => (screen.is_second == self.screen.is_second).then_some((0, height)),
        }
    }

    /// The hint line, and the legend unless a tour needs its row.
    fn foot(&self) -> usize {
        1 + usize::from(self.world.settings.value.legend && self.player.is_none())
    }

    pub(super) fn fit_panels(&mut self) {
        let (width, foot) = (usize::from(self.size.width), self.foot());
        let heights = [Some(&self.screen), self.other.as_ref()]
            .map(|screen| self.rows_of(screen?).map(|(_, height)| height));
        for (screen, height) in std::iter::once(&mut self.screen)
            .chain(&mut self.other)
            .zip(heights)
        {
            for (layer, height) in screen.shown_mut().zip(height.into_iter().cycle()) {
                let body = if layer.kind() == PanelKind::Popup {
                    height
                } else {
                    height.saturating_sub(HEAD + foot)
                };
                layer.panel.resize(width, body);
            }
        }
    }

    pub fn render(&self) -> (Buffer, Marks) {
        self.render_while(Activity::Idle)
    }

    /// A frame, with the progress of any work that commands wait for.
    pub fn render_while(&self, activity: Activity) -> (Buffer, Marks) {
        let (mut buffer, mut marks) = (
            Buffer::empty(Rect::from((Default::default(), self.size))),
            Marks::default(),
        );
        let plain = Theme::default();
        let mut canvas = Canvas::new(
            &mut buffer,
            self.world
                .library
                .themes
                .get(&self.world.theme)
                .unwrap_or(&plain),
            &mut marks,
        );
        if self.size.width < SMALLEST.width || self.size.height < SMALLEST.height {
            let notice = format!(
                "zplex needs 80x24, and this terminal is {}x{}. Make it larger, or press Ctrl-Q to leave.",
                self.size.width, self.size.height
            );
            for (y, line) in textwrap::wrap(&notice, canvas.width().max(1))
                .iter()
                .enumerate()
            {
                canvas.put(0, y, line, Role::Warning);
            }
            return (buffer, marks);
        }
        let width = canvas.width();
        if let Some(divider) = self.divider() {
            canvas.put(0, divider.into(), &" .".repeat(width / 2), Role::Rule);
        }
        for (screen, active) in self
            .other
            .iter()
            .map(|other| (other, false))
            .chain([(&self.screen, true)])
        {
            if let Some((top, height)) = self.rows_of(screen) {
                self.draw_screen(&mut canvas.part(0, top, width, height), screen, active);
            }
        }
        self.draw_narration(&mut canvas);
        if let Activity::Working(percent) = activity {
            let progress = percent
                .map(|percent| format!(" {percent}%"))
                .unwrap_or_default();
            canvas.put_right(
                width - 1,
                0,
                &format!(" Working{progress}; Esc cancels "),
                Role::Active,
            );
        }
        (buffer, marks)
    }

    fn draw_screen(&self, canvas: &mut Canvas, screen: &Screen, active: bool) {
        let (width, height, foot) = (canvas.width(), canvas.height(), self.foot());
        let mut layers = screen.shown();
        let Some(layer) = layers.next() else { return };
        let focus = Some(layer.focus).filter(|_| active && !screen.has_popup());
        layer.panel.draw(
            &mut canvas.part(0, HEAD, width, height.saturating_sub(HEAD + foot)),
            &self.world,
            focus == Some(Focus::Body),
        );
        draw_title(canvas, layer, screen.message.as_ref());
        draw_command_line(canvas, screen, layer, focus);
        self.draw_indicators(canvas, screen);
        self.draw_hint(canvas, height.saturating_sub(foot), screen, layer);
        if foot > 1 {
            self.draw_legend(canvas, height.saturating_sub(1), layer);
        }
        for popup in layers {
            canvas.marks.forget_spots();
            popup.panel.draw(canvas, &self.world, active);
        }
        if let Some(message) = screen
            .message
            .as_ref()
            .filter(|message| message.needs_window(width))
        {
            let mut lines = Vec::new();
            message
                .long
                .iter()
                .flat_map(|text| text.lines())
                .for_each(|text| hang(&mut lines, Vec::new(), Tone::Value, text, width - 4));
            let tall = (lines.len() + 2).min(height.saturating_sub(HEAD + foot));
            let mut window = canvas.window(
                (0, (height + 1).saturating_sub(foot + tall)),
                (width, tall),
                "",
                message.role,
            );
            lines.iter().enumerate().for_each(|(y, line)| {
                _ = window.put(
                    0,
                    y,
                    &line
                        .iter()
                        .map(|(_, text)| text.as_str())
                        .collect::<String>(),
                    message.role,
                )
            });
        }
    }

    /// What holds whatever the panel: faults, staged changes, the screen's number and insert mode.
    fn draw_indicators(&self, canvas: &mut Canvas, screen: &Screen) {
        let session = &self.world.session;
        let (faults, staged) = (
            faults::active(session.sysplex()),
            session.history.staged_changes(),
        );
        let indicators = [
            (faults > 0).then(|| {
                (
                    format!(" {} ", counted(faults, "fault").to_uppercase()),
                    Role::Alarm,
                    "FAULT",
                )
            }),
            self.recovery
                .is_behind
                .then(|| (" NOT RELOADED ".to_owned(), Role::Alarm, "")),
            (staged > 0).then(|| {
                (
                    format!("*{}", counted(staged, "change")),
                    Role::Changed,
                    "CHANGES",
                )
            }),
            self.other.as_ref().map(|_| {
                (
                    format!("Screen {}", 1 + u8::from(screen.is_second)),
                    Role::Dim,
                    "SWAP",
                )
            }),
            self.inserting.then(|| ("Insert".to_owned(), Role::Dim, "")),
        ];
        indicators
            .into_iter()
            .flatten()
            .fold(canvas.width() - 1, |end, (text, role, command)| {
                let x = end.saturating_sub(text.len());
                canvas
                    .part(x.saturating_sub(1), HEAD, text.len() + 1, 1)
                    .clear();
                canvas.put(x, HEAD, &text, role);
                if !command.is_empty() {
                    canvas.spot(x, HEAD, text.len(), Spot::Command(command.to_owned()));
                }
                x.saturating_sub(1)
            });
    }

    fn draw_hint(&self, canvas: &mut Canvas, y: usize, screen: &Screen, layer: &Layer) {
        let room = canvas.width() - 2;
        if let Some(message) = screen
            .message
            .as_ref()
            .filter(|message| !message.long.is_empty())
        {
            const MORE: &str = " F1=More";
            let long = message.long.join(" ");
            let fits = long.chars().count() <= room;
            let end = canvas.put(
                1,
                y,
                &cut(&long, if fits { room } else { room - MORE.len() }),
                message.role,
            );
            canvas.put(end, y, if fits { "" } else { MORE }, Role::Key);
        } else if let Some(hint) = layer.panel.hint(layer.focus == Focus::Body) {
            canvas.put(1, y, &cut(&hint, room), Role::Dim);
        } else {
            self.draw_choices(canvas, y, layer);
        }
    }

    /// As many of the panel's own words as fit: on a list its commands, and then those for a row.
    fn draw_choices(&self, canvas: &mut Canvas, y: usize, layer: &Layer) {
        let (is_list, in_body) = (layer.kind() == PanelKind::List, layer.focus == Focus::Body);
        let shown = |choices: &[Choice], key: fn(&Choice) -> String| -> Vec<(String, String)> {
            choices
                .iter()
                .filter(|choice| !choice.hidden)
                .map(|choice| (key(choice), choice.name.clone()))
                .collect()
        };
        let mut words = shown(&layer.panel.lines(&self.world), Choice::shortest);
        if is_list && !in_body {
            let lead = (!words.is_empty()).then(|| (String::new(), "On a row:".to_owned()));
            words = shown(&layer.panel.definition().options, |option| {
                in_full(&option.key)
            })
            .into_iter()
            .chain(lead)
            .chain(words)
            .collect();
        }
        let last = match (is_list, in_body) {
            (true, true) => ("/", "More"),
            (true, false) => ("/text", "Filter"),
            _ if words.is_empty() => return,
            _ => ("F1", "More"),
        };
        let length = |key: &str, name: &str| key.len() + name.len() + 3;
        let end = (canvas.width() + 1).saturating_sub(length(last.0, last.1));
        let mut put = |x, key: &str, name: &str| {
            let x = canvas.put(x, y, key, Role::Key) + usize::from(!key.is_empty());
            canvas.put(x, y, name, Role::Dim) + 1 + usize::from(!key.is_empty())
        };
        let mut x = 1;
        for (key, name) in &words {
            // The lead-in is not worth its room unless a command follows it.
            if x + length(key, name) + if key.is_empty() { 10 } else { 0 } > end {
                break;
            }
            x = put(x, key, name);
        }
        put(x, last.0, last.1);
    }

    fn draw_legend(&self, canvas: &mut Canvas, y: usize, layer: &Layer) {
        canvas.tint(0, y, canvas.width(), Role::Legend);
        let is_of_use = |binding: &&Binding| match binding.action {
            Action::Split => self.other.is_none(),
            Action::Swap => self.other.is_some(),
            Action::Up | Action::Down => layer.panel.scrolls(),
            Action::RepeatFind => layer.scroll.is_some(),
            _ => !binding.legend.is_empty() && binding.is_active_on(layer.kind()),
        };
        let keys: Vec<(String, &Binding)> = BINDINGS
            .iter()
            .filter(is_of_use)
            .map(|binding| (binding.key_names(), binding))
            .collect();
        fn first(names: &str) -> &str {
            names.split(',').next().unwrap_or_default()
        }
        let mut x = 1;
        for (names, binding) in &keys {
            let text = format!("={}", binding.legend);
            if x + first(names).len() + text.len() <= canvas.width() {
                let after_key = canvas.put_link(x, y, first(names), Role::Key, binding.name());
                x = canvas.put_link(after_key, y, &text, Role::Legend, binding.name())
                    + if canvas.width() > 100 || keys.len() < 9 {
                        2
                    } else {
                        1
                    };
            }
        }
    }
}

fn draw_title(canvas: &mut Canvas, layer: &Layer, message: Option<&Message>) {
    let (corner, role) = match message.filter(|message| !message.short.is_empty()) {
        Some(message) => (message.short.clone(), message.role),
        None => (layer.panel.position(), Role::Name),
    };
    let end = canvas
        .put_right(canvas.width() - 1, 0, &corner, role)
        .saturating_sub(1);
    let title = layer.panel.title();
    let centred = matches!(layer.kind(), PanelKind::Menu | PanelKind::Form);
    let x = if centred {
        (canvas.width().min(104).saturating_sub(title.len()) / 2)
            .min(end.saturating_sub(title.len()))
            .max(1)
    } else {
        1
    };
    canvas.put(x, 0, &cut(&title, end.saturating_sub(x)), Role::Title);
}

fn draw_command_line(canvas: &mut Canvas, screen: &Screen, layer: &Layer, focus: Option<Focus>) {
    let has_options = matches!(layer.kind(), PanelKind::Menu | PanelKind::Form)
        && !layer.panel.definition().options.is_empty();
    let x = canvas.put(
        1,
        1,
        if has_options {
            "Option ===> "
        } else {
            "Command ===> "
        },
        Role::Label,
    );
    let mut end = canvas.width() - 1;
    if let Some(scroll) = &layer.scroll {
        canvas.field(
            (end - 4, 1),
            4,
            scroll,
            ' ',
            focus == Some(Focus::ScrollField),
        );
        canvas.spot(end - 4, 1, 4, Spot::ScrollField);
        end = canvas.put_right(end - 4, 1, " Scroll ===> ", Role::Label);
    }
    canvas.field(
        (x, 1),
        end - x,
        &screen.command_line,
        ' ',
        focus == Some(Focus::CommandLine),
    );
    canvas.spot(x, 1, end - x, Spot::CommandLine);
}
