//! One of ISPF's logical screens: a stack of panels, a command line and a message.

use crate::tui::definition::{Definition, PanelKind};
use crate::tui::error::PanelError;
use crate::tui::input::TextField;
use crate::tui::library::PRIMARY_MENU;
use crate::tui::message::Message;
use crate::tui::panel::{Focus, Panel};
use crate::tui::panels::MenuPanel;
use crate::tui::scroll::Amount;
use crate::tui::shared::SharedState;

/// Beyond this the oldest panels are forgotten, so that following links for ever costs no more
/// memory.
const MAX_DEPTH: usize = 100;

/// A panel on the stack.
pub struct Layer {
    pub panel: Box<dyn Panel>,
    pub focus: Focus,
    pub scroll_field: Option<TextField>,
}

impl Layer {
    fn new(panel: Box<dyn Panel>, shared: &SharedState) -> Self {
        let focus = if panel.starts_in_body() {
            Focus::Body
        } else {
            Focus::CommandLine
        };
        let mut layer = Self {
            panel,
            focus,
            scroll_field: None,
        };
        if layer.kind().has_scroll_field() {
            layer.show_amount(layer.remembered_amount(shared));
        }
        layer
    }

    pub fn kind(&self) -> PanelKind {
        self.panel.definition().kind
    }

    /// The name under which its scroll amount is remembered.
    fn scroll_key(&self) -> String {
        format!("{}.scroll", self.kind())
    }

    fn remembered_amount(&self, shared: &SharedState) -> Amount {
        let text = shared.recall(&self.scroll_key()).unwrap_or_default();
        text.parse().unwrap_or(Amount::Cursor)
    }

    fn show_amount(&mut self, amount: Amount) {
        self.scroll_field = Some(TextField::selected(&amount.to_string()));
    }

    /// Reads the scroll field, writes its amount out in full, and remembers any but MAX. A blank or
    /// invalid field gets the remembered amount back. A cursor in it goes to the command line.
    pub fn read_amount(&mut self, shared: &mut SharedState) -> Result<Amount, PanelError> {
        let Some(field) = &self.scroll_field else {
            return Ok(Amount::Page);
        };
        if self.focus == Focus::ScrollField {
            self.focus = Focus::CommandLine;
        }
        let remembered = self.remembered_amount(shared);
        let typed = if field.is_blank() {
            Ok(remembered)
        } else {
            field.text().parse()
        };
        let amount = match typed {
            Ok(amount) => amount,
            Err(error) => {
                self.show_amount(remembered);
                return Err(error);
            }
        };
        self.show_amount(amount);
        if amount != remembered && amount != Amount::Max {
            shared.remember([(self.scroll_key(), amount.to_string())]);
        }
        Ok(amount)
    }

    /// Reads the amount for a scroll. MAX holds for that one scroll only.
    pub fn take_amount(&mut self, shared: &mut SharedState) -> Result<Amount, PanelError> {
        let amount = self.read_amount(shared)?;
        if amount == Amount::Max {
            self.show_amount(self.remembered_amount(shared));
        }
        Ok(amount)
    }
}

pub struct Screen {
    /// From the bottom up. The first is the primary menu, which is never taken off.
    layers: Vec<Layer>,
    pub command_line: TextField,
    pub message: Option<Message>,
    /// Whether it is the second screen of a split.
    pub is_second: bool,
}

impl Screen {
    pub fn new(shared: &SharedState) -> Self {
        let menu = MenuPanel::new(
            shared.library.built_in(PRIMARY_MENU, PanelKind::Menu),
            shared,
        );
        Self {
            layers: vec![Layer::new(Box::new(menu), shared)],
            command_line: TextField::default(),
            message: None,
            is_second: false,
        }
    }

    pub fn menu(&self) -> &Definition {
        self.layers[0].panel.definition()
    }

    fn top_position(&self) -> usize {
        self.layers.len() - 1
    }

    pub fn top(&self) -> &Layer {
        &self.layers[self.top_position()]
    }

    pub fn top_mut(&mut self) -> &mut Layer {
        let top = self.top_position();
        &mut self.layers[top]
    }

    pub fn is_at_menu(&self) -> bool {
        self.top_position() == 0
    }

    pub fn has_popup(&self) -> bool {
        self.top().kind() == PanelKind::Popup
    }

    /// The position of the top panel that is no popup.
    fn base_position(&self) -> usize {
        let mut layers = self.layers.iter();
        let base = layers.rposition(|layer| layer.kind() != PanelKind::Popup);
        base.unwrap_or(0)
    }

    /// The panel that fills the screen.
    pub fn base(&self) -> &Layer {
        &self.layers[self.base_position()]
    }

    pub fn popups(&self) -> &[Layer] {
        &self.layers[self.base_position() + 1..]
    }

    /// The panel that fills the screen, and then the popups over it.
    pub fn shown_mut(&mut self) -> &mut [Layer] {
        let base = self.base_position();
        &mut self.layers[base..]
    }

    pub fn push(&mut self, panel: Box<dyn Panel>, shared: &SharedState) {
        if self.top_position() == MAX_DEPTH {
            // The oldest panel is the one above the menu.
            self.layers.remove(1);
        }
        self.layers.push(Layer::new(panel, shared));
    }

    /// Takes the top panel off. Coming back to the menu also puts the cursor on its command line.
    pub fn pop(&mut self) {
        let ends_at_menu = self.top_position() <= 1;
        if ends_at_menu {
            self.return_to_menu();
        } else {
            self.layers.pop();
        }
    }

    pub fn close_popups(&mut self) {
        self.layers.truncate(self.base_position() + 1);
    }

    pub fn return_to_menu(&mut self) {
        self.layers.truncate(1);
        self.top_mut().focus = Focus::CommandLine;
    }

    /// The field that typing goes to. Typing where there is none takes the cursor to the command
    /// line.
    pub fn field(&mut self) -> &mut TextField {
        let top = self.top_position();
        let layer = &mut self.layers[top];
        let own_field = match layer.focus {
            Focus::CommandLine => None,
            Focus::ScrollField => layer.scroll_field.as_mut(),
            Focus::Body => layer.panel.field(),
        };
        if let Some(field) = own_field {
            return field;
        }
        layer.focus = Focus::CommandLine;
        &mut self.command_line
    }

    /// The text on the command line, which is cleared.
    pub fn take_command_line(&mut self) -> String {
        std::mem::take(&mut self.command_line).text()
    }

    /// Whether the command line holds a list's filter.
    pub fn is_filter_typed(&self) -> bool {
        self.command_line.text().starts_with('/')
    }
}
