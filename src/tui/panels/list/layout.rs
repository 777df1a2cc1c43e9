//! Where a list's rows stand, and where the details or the preview of the row under the cursor.

use super::areas::{Areas, Aside};
use super::state::ListPanel;
use crate::tui::display::canvas::Area;

const TABS_HEIGHT: usize = 1;
const CEMT_STATUS_HEIGHT: usize = 1;
pub const RULE_HEIGHT: usize = 1;
const END_MARK_HEIGHT: usize = 1;

/// The row of the headings, or of CEMT's status line.
pub const HEADINGS_Y: usize = TABS_HEIGHT;

/// The rows that each column of a view's details may take.
const ROWS_PER_DETAIL: usize = 2;

/// A body that is at least this high has room for a preview under its rows.
const TALL: usize = 30;

/// A body that is at least this wide has room for one beside them.
const WIDE: usize = 150;

/// The least height of a preview under the rows.
const MIN_PREVIEW_HEIGHT: usize = 12;

/// The part of the width, or of the height, that a preview takes from a long list.
const PREVIEW_FRACTION: usize = 3;

impl ListPanel {
    /// The rows above the list: the tabs, and then CEMT's status line or the headings and a rule.
    pub(super) fn header_height(&self) -> usize {
        if self.view().cemt {
            TABS_HEIGHT + CEMT_STATUS_HEIGHT
        } else {
            TABS_HEIGHT + self.view().row_height() + RULE_HEIGHT
        }
    }

    /// A preview follows a short list directly. A long one has it at its side, where it is near
    /// every row, or else at its foot. The filter does not move it.
    pub(super) fn areas_in(&self, width: usize, height: usize) -> Areas {
        let rows = self.list.as_ref().map_or(0, |list| list.table.len());
        let whole_height = self.header_height() + rows * self.view().row_height() + END_MARK_HEIGHT;
        let under = |list_height: usize, aside: fn(Area) -> Aside| Areas {
            width,
            height,
            list_width: width,
            list_height,
            aside: aside(Area {
                x: 0,
                y: list_height,
                width,
                height: height - list_height,
            }),
        };
        let has_preview = !self.preview_commands.is_empty();
        if has_preview && height >= TALL && whole_height + MIN_PREVIEW_HEIGHT <= height {
            return under(whole_height, Aside::Preview);
        }
        if has_preview && width >= WIDE {
            let list_width = width - width / PREVIEW_FRACTION;
            let area = Area {
                x: list_width,
                y: TABS_HEIGHT,
                width: width - list_width,
                height: height.saturating_sub(TABS_HEIGHT),
            };
            return Areas {
                width,
                height,
                list_width,
                list_height: height,
                aside: Aside::Preview(area),
            };
        }
        if has_preview && height >= TALL {
            return under(
                height - (height / PREVIEW_FRACTION).max(MIN_PREVIEW_HEIGHT),
                Aside::Preview,
            );
        }
        let details = self.view().details.len();
        if details == 0 {
            return under(height, |_| Aside::Nothing);
        }
        let at_foot = height.saturating_sub(RULE_HEIGHT + details * ROWS_PER_DETAIL);
        let list_height = if height >= TALL {
            at_foot.min(whole_height)
        } else {
            at_foot
        };
        under(list_height, Aside::Details)
    }
}
