//! One of ISPF's logical screens: a stack of panels, a command line and a message.

use crate::tui::definition::PanelKind;
use crate::tui::library::PRIMARY_MENU;
use crate::tui::message::Message;
use crate::tui::panel::{Panel, World};
use crate::tui::panels::MenuPanel;
use crate::tui::text_field::TextField;
use crate::tui::viewport::Amount;

/// Beyond this the oldest panels are forgotten, so that following links for ever costs no more memory.
const DEEPEST: usize = 100;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Focus {
    CommandLine,
    ScrollField,
    Body,
}

pub struct Layer {
    pub panel: Box<dyn Panel>,
    pub focus: Focus,
    /// Only a list and Browse have a scroll field.
    pub scroll: Option<TextField>,
}

pub struct Screen {
    menu: Layer,
    above: Vec<Layer>,
    pub command_line: TextField,
    pub message: Option<Message>,
    /// Whether it is the second screen of a split.
    pub is_second: bool,
}

impl Layer {
    fn new(panel: Box<dyn Panel>, world: &World) -> Self {
        let focus = if panel.starts_in_body() {
            Focus::Body
        } else {
            Focus::CommandLine
        };
        let mut layer = Self {
            panel,
            focus,
            scroll: None,
        };
        if matches!(layer.kind(), PanelKind::List | PanelKind::Browse) {
            layer.scroll = Some(TextField::offering(&layer.kept_amount(world).to_string()));
        }
        layer
    }

    pub fn kind(&self) -> PanelKind {
        self.panel.definition().kind
    }

    /// The name under which its scroll amount is remembered.
    pub fn scroll_key(&self) -> String {
        format!("{}.scroll", self.kind())
    }

    pub fn kept_amount(&self, world: &World) -> Amount {
        world
            .remembered
            .value
            .fields
            .get(&self.scroll_key())
            .and_then(|amount| amount.parse().ok())
            .unwrap_or(Amount::Cursor)
    }
}

impl Screen {
    pub fn new(world: &World) -> Self {
        let menu = Layer::new(
            Box::new(MenuPanel::new(
                world.library.built_in(PRIMARY_MENU, PanelKind::Menu),
            )),
            world,
        );
        Self {
            menu,
            above: Vec::new(),
            command_line: TextField::default(),
            message: None,
            is_second: false,
        }
    }

    /// Makes it the first or the second screen of a split.
    pub fn numbered(self, is_second: bool) -> Self {
        Self { is_second, ..self }
    }

    pub fn menu(&self) -> &Layer {
        &self.menu
    }

    pub fn top(&self) -> &Layer {
        self.above.last().unwrap_or(&self.menu)
    }

    pub fn top_mut(&mut self) -> &mut Layer {
        self.above.last_mut().unwrap_or(&mut self.menu)
    }

    pub fn is_at_menu(&self) -> bool {
        self.above.is_empty()
    }

    pub fn has_popup(&self) -> bool {
        self.top().kind() == PanelKind::Popup
    }

    /// The position, with the menu as 0, of the top panel that is no popup.
    fn base(&self) -> usize {
        self.above
            .iter()
            .rposition(|layer| layer.kind() != PanelKind::Popup)
            .map_or(0, |position| position + 1)
    }

    /// The panel that fills the screen, and then the popups over it.
    pub fn shown(&self) -> impl Iterator<Item = &Layer> {
        std::iter::once(&self.menu)
            .chain(&self.above)
            .skip(self.base())
    }

    pub fn shown_mut(&mut self) -> impl DoubleEndedIterator<Item = &mut Layer> {
        let base = self.base();
        (base == 0)
            .then_some(&mut self.menu)
            .into_iter()
            .chain(&mut self.above[base.saturating_sub(1)..])
    }

    pub fn push(&mut self, panel: Box<dyn Panel>, world: &World) {
        if self.above.len() == DEEPEST {
            self.above.remove(0);
        }
        self.above.push(Layer::new(panel, world));
    }

    pub fn pop(&mut self) {
        self.above.pop();
        if self.above.is_empty() {
            self.return_to_menu();
        }
    }

    pub fn close_popups(&mut self) {
        self.above.truncate(self.base());
    }

    pub fn return_to_menu(&mut self) {
        self.above.clear();
        self.menu.focus = Focus::CommandLine;
    }

    /// The field that typing goes to. Typing where there is none takes the cursor to the command line.
    pub fn field(&mut self) -> &mut TextField {
        let layer = self.above.last_mut().unwrap_or(&mut self.menu);
        let Layer {
            panel,
            focus,
            scroll,
        } = layer;
        let field = match focus {
            Focus::CommandLine => None,
            Focus::ScrollField => scroll.as_mut(),
            Focus::Body => panel.field(),
        };
        field.unwrap_or_else(|| {
            *focus = Focus::CommandLine;
            &mut self.command_line
        })
    }
}
