//! The parts into which a list's body is divided.

use crate::tui::display::canvas::Area;

/// The parts of a list's body.
#[derive(Debug, Clone, Copy, Default)]
pub struct Areas {
    /// The size of the whole body.
    pub width: usize,
    pub height: usize,
    /// The size of the list with its tabs and headings, which starts at the top left.
    pub list_width: usize,
    pub list_height: usize,
    pub aside: Aside,
}

/// What is shown of the row under the cursor.
#[derive(Debug, Clone, Copy, Default)]
pub enum Aside {
    #[default]
    Nothing,
    Details(Area),
    /// The details, and then the replies of the preview.
    Preview(Area),
}
