//! The values for a template's placeholders.

use std::collections::BTreeMap;

use crate::command::{Cell, Links, Table};

/// The names that always come from what a row or panel stands for, and never from a column.
pub const LINK_NAMES: [&str; 6] = ["dsname", "member", "volser", "job", "ddname", "region"];
/// The name of what the user typed after an option or a line command, or over a value.
pub const TYPED: &str = "typed";

/// Text for a placeholder, and how a command is to take it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Variable {
    /// One value, exactly as it is.
    Value(String),
    /// The contents of a field: a value that may stand in apostrophes, or a list of such values.
    Field(String),
    /// Words of the command itself, which are parsed with the rest of it.
    Syntax(String),
}

impl Variable {
    pub fn of_cell(cell: &Cell) -> Self {
        match cell {
            Cell::Command(_) => Self::Syntax(cell.to_string()),
            Cell::List(_) => Self::Field(cell.to_string()),
            _ => Self::Value(cell.to_string()),
        }
    }

    pub fn text(&self) -> &str {
        let (Self::Value(text) | Self::Field(text) | Self::Syntax(text)) = self;
        text
    }
}

/// Variables by name. One whose text is empty counts as missing.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Variables {
    by_name: BTreeMap<String, Variable>,
    /// What they were made from: the things that a row or a panel stands for.
    pub links: Links,
}

impl Variables {
    /// The variables for the links that are set.
    pub fn of_links(links: Links) -> Self {
        let mut variables = Self {
            links,
            ..Self::default()
        };
        variables.set_link("dsname", links.dsname);
        variables.set_link("member", links.member);
        variables.set_link("volser", links.volser);
        variables.set_link("job", links.job);
        variables.set_link("ddname", links.ddname);
        variables.set_link("region", links.region);
        variables
    }

    /// The values of a row: its links, and those of its cells that are known.
    pub fn of_row(table: &Table, row: usize) -> Self {
        let mut variables = Self::of_links(table.links(row));
        for (index, column) in table.kind.columns.iter().enumerate() {
            let cell = table.cell(row, index);
            if cell != Cell::Unknown && !LINK_NAMES.contains(&column.key) {
                variables.set(column.key, Variable::of_cell(&cell));
            }
        }
        variables
    }

    fn set_link(&mut self, name: &str, link: Option<impl ToString>) {
        if let Some(link) = link {
            self.set(name, Variable::Value(link.to_string()));
        }
    }

    pub fn set(&mut self, name: &str, variable: Variable) {
        self.by_name.insert(name.to_owned(), variable);
    }

    /// Adds a plain value.
    pub fn with(mut self, name: &str, value: impl ToString) -> Self {
        self.set(name, Variable::Value(value.to_string()));
        self
    }

    /// Adds [`TYPED`]. It is syntax rather than a value, because the user types operands there.
    pub fn with_typed(mut self, typed: &str) -> Self {
        self.set(TYPED, Variable::Syntax(typed.to_owned()));
        self
    }

    pub fn get(&self, name: &str) -> Option<&Variable> {
        let variable = self.by_name.get(name);
        variable.filter(|variable| !variable.text().is_empty())
    }

    pub fn text(&self, name: &str) -> Option<&str> {
        self.get(name).map(Variable::text)
    }

    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }
}
