//! The state of the sysplex in a few figures, beside the primary menu.

use crate::command::layout::leader;
use crate::command::{Cell, Table};
use crate::model::percent;
use crate::progress::Progress;
use crate::session::Session;
use crate::tui::calls;
use crate::tui::display::canvas::{Area, Canvas};
use crate::tui::display::theme::Role;
use crate::wording::{grouped, in_bytes};

pub const STATUS_WIDTH: usize = 23;
const LABEL_WIDTH: usize = 9;

/// The width in which the counts are aligned to the right.
const FIGURE_WIDTH: usize = 10;

/// The figures that take a look at everything, and so are worked out in the background.
pub struct Status {
    datasets: usize,
    /// The findings that are faults.
    faults: u64,
    /// The space that the other findings would win back, as far as it is known.
    spare_bytes: u64,
    used_percent: Option<u32>,
}

impl Status {
    pub fn of(session: &Session, progress: &Progress) -> Option<Self> {
        let groups = calls::storage_groups().look(session, progress).table?;
        let findings = calls::health().look(session, progress).table?;
        let is_fault = |&row: &usize| findings.get(row, "tracks") == Some(Cell::Blank);
        let tracks = total(&groups, 0..groups.len(), "tracks");
        let free_tracks = total(&groups, 0..groups.len(), "free_tracks");
        Some(Self {
            datasets: calls::all_datasets().look(session, progress).table?.len(),
            faults: total(&findings, (0..findings.len()).filter(is_fault), "findings"),
            spare_bytes: total(&findings, 0..findings.len(), "bytes"),
            used_percent: percent(tracks.saturating_sub(free_tracks), tracks),
        })
    }
}

fn total(table: &Table, rows: impl Iterator<Item = usize>, key: &str) -> u64 {
    let mut total = 0;
    for row in rows {
        if let Some(Cell::Number(number)) = table.get(row, key) {
            total += number.unsigned_abs();
        }
    }
    total
}

/// `status` is `None` until it has been worked out.
pub fn draw(canvas: &mut Canvas, session: &Session, status: Option<&Status>) {
    let sysplex = session.sysplex();
    let identity = [
        ("Sysplex", sysplex.site.name.to_string()),
        ("System", session.logon.system.to_string()),
        ("User ID", session.logon.user.to_string()),
        ("Date", sysplex.site.today().slashed()),
    ];
    let blank_y = draw_lines(canvas, 0, &identity);
    let count = |count: usize| grouped(count as i64);
    let spare = status.filter(|status| status.spare_bytes > 0);
    let figures = [
        ("Data sets", status.map(|status| count(status.datasets))),
        ("Volumes", Some(count(sysplex.volumes.len()))),
        ("Regions", Some(count(sysplex.regions.len()))),
        (
            "Findings",
            status.map(|status| count(status.faults as usize)),
        ),
        (
            "Waste",
            spare.map(|status| in_bytes(status.spare_bytes.cast_signed())),
        ),
    ];
    let aligned = figures.map(|(label, figure)| {
        (
            label,
            format!("{:>FIGURE_WIDTH$}", figure.unwrap_or_default()),
        )
    });
    let gauge_y = draw_lines(canvas, blank_y + 1, &aligned);
    let gauge_x = canvas.put(0, gauge_y, "Used", Role::Label) + 1;
    match status.map(|status| status.used_percent) {
        Some(Some(percent)) => {
            let area = Area::row(gauge_x, gauge_y, STATUS_WIDTH - gauge_x);
            canvas.gauge(area, percent as usize);
        }
        Some(None) => {
            canvas.put_right(STATUS_WIDTH - 1, gauge_y, "?", Role::Dim);
        }
        None => {}
    }
}

/// Draws labels with their values, one to a row, and returns the row after them.
fn draw_lines(canvas: &mut Canvas, top: usize, lines: &[(&str, String)]) -> usize {
    for ((label, value), y) in lines.iter().zip(top..) {
        let x = canvas.put(0, y, &leader(label, LABEL_WIDTH), Role::Label);
        canvas.put(x, y, value, Role::Value);
    }
    top + lines.len()
}
