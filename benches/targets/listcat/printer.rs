//! The layout of an IDCAMS listing: pages with headings, carriage control, and fields in columns.

use std::fmt::Display;
use std::io::{self, Write};

pub const CATALOG: &str = "CATALOG.GENPLEX.MASTER";
const LINES_A_PAGE: usize = 54;
/// The page number has four digits, and then starts again.
const MOST_PAGES: usize = 10_000;
const FIELD_WIDTH: usize = 24;

/// A label and its value.
pub type Field<'a> = (&'a str, &'a dyn Display);

pub struct Printer<'a> {
    out: &'a mut dyn Write,
    lines_printed: usize,
}

impl<'a> Printer<'a> {
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self {
            out,
            lines_printed: 0,
        }
    }

    /// Prints a line whose first character is its carriage control, on a new page if need be.
    pub fn line(&mut self, line: &str) -> io::Result<()> {
        if self.lines_printed.is_multiple_of(LINES_A_PAGE) {
            self.page_heading()?;
        }
        self.lines_printed += 1;
        writeln!(self.out, "{line}")
    }

    fn page_heading(&mut self) -> io::Result<()> {
        const TITLE: &str = "IDCAMS  SYSTEM SERVICES";
        const TIME_AND_DATE: &str = "TIME: 06:00:00        03/31/26";
        let page = self.lines_printed / LINES_A_PAGE % MOST_PAGES + 1;
        writeln!(self.out, "1{TITLE:66}{TIME_AND_DATE}     PAGE {page:6}")?;
        writeln!(self.out, "-{:29}LISTING FROM CATALOG -- {CATALOG}", "")
    }

    /// Prints the title of a section of an entry.
    pub fn section(&mut self, title: &str) -> io::Result<()> {
        self.line(&format!("      {title}"))
    }

    /// Prints a line within a section.
    pub fn detail(&mut self, text: &str) -> io::Result<()> {
        self.line(&format!("        {text}"))
    }

    /// Prints fields side by side within a section.
    pub fn fields(&mut self, fields: &[Field<'_>]) -> io::Result<()> {
        let texts: Vec<String> = fields
            .iter()
            .map(|(label, value)| field(label, value))
            .collect();
        self.detail(&texts.join("     "))
    }
}

/// A label and a value, with dashes between them.
pub fn field(label: &str, value: impl Display) -> String {
    let value = value.to_string();
    let width = FIELD_WIDTH - label.len();
    format!("{label}{value:->width$}")
}
