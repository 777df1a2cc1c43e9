//! The way back and forth through the changes to a sysplex.

use std::sync::Arc;

use crate::model::{Patch, SharedList, Sysplex};

/// The most changes that UNDO can take back.
const MOST_STEPS: usize = 100_000;

/// The most bytes of overwritten or deleted records that are kept for UNDO.
const MOST_RECORD_BYTES: usize = 128 * 1024 * 1024;

#[derive(Debug, Clone)]
pub struct History {
    described: Sysplex,
    previous: Sysplex,
    undo: SharedList<Arc<Step>>,
    redo: SharedList<Arc<Step>>,
    /// The sum of `record_bytes` over the steps in `undo`.
    record_bytes: usize,
}

/// A command, and the patch that takes it back or makes it again.
#[derive(Debug)]
struct Step {
    command: String,
    patch: Patch,
    /// The bytes of overwritten or deleted records that the patch keeps in memory.
    record_bytes: usize,
}

impl Step {
    fn new(command: &str, present: &Sysplex, destination: &Sysplex) -> Self {
        let patch = Patch::between(present, destination);
        Self {
            command: command.to_owned(),
            record_bytes: patch.record_bytes(present),
            patch,
        }
    }

    /// Applies the patch, and returns the step that leads back.
    fn apply(&self, sysplex: &mut Sysplex) -> Self {
        let before = sysplex.clone();
        self.patch.apply(sysplex);
        Self::new(&self.command, sysplex, &before)
    }
}

impl History {
    pub fn new(described: &Sysplex) -> Self {
        Self {
            described: described.clone(),
            previous: described.clone(),
            undo: SharedList::default(),
            redo: SharedList::default(),
            record_bytes: 0,
        }
    }

    /// The state as it was loaded.
    pub fn described(&self) -> &Sysplex {
        &self.described
    }

    /// The state before the latest change, undo, redo or restart.
    pub fn previous(&self) -> &Sysplex {
        &self.previous
    }

    pub fn set_previous(&mut self, previous: Sysplex) {
        self.previous = previous;
    }

    /// How many changes lie between the description and the present state.
    pub fn staged_changes(&self) -> usize {
        self.undo.dropped() + self.undo.len()
    }

    /// Whether changes have dropped out of the history, so that UNDO cannot reach the description.
    pub fn has_dropped_steps(&self) -> bool {
        self.undo.dropped() > 0
    }

    /// Notes a change as one step, however many things it touched.
    pub fn record(&mut self, command: &str, before: &Sysplex, after: &Sysplex) {
        let undo_step = Step::new(command, after, before);
        self.push_undo(undo_step);
        self.redo = SharedList::default();
    }

    /// Takes back the last change, and returns the command that made it.
    pub fn undo(&mut self, sysplex: &mut Sysplex) -> Option<String> {
        let step = self.undo.pop_newest()?;
        self.record_bytes -= step.record_bytes;
        let redo_step = step.apply(sysplex);
        self.redo.push(Arc::new(redo_step));
        Some(step.command.clone())
    }

    /// Makes again the change last taken back, and returns its command.
    pub fn redo(&mut self, sysplex: &mut Sysplex) -> Option<String> {
        let step = self.redo.pop_newest()?;
        let undo_step = step.apply(sysplex);
        self.push_undo(undo_step);
        Some(step.command.clone())
    }

    fn push_undo(&mut self, step: Step) {
        self.record_bytes += step.record_bytes;
        self.undo.push(Arc::new(step));
        while self.is_over_a_limit()
            && let Some(oldest) = self.undo.pop_oldest()
        {
            self.record_bytes -= oldest.record_bytes;
        }
    }

    /// A single step never is, however large, so that the latest change can always be undone.
    fn is_over_a_limit(&self) -> bool {
        let steps = self.undo.len();
        steps > MOST_STEPS || (steps > 1 && self.record_bytes > MOST_RECORD_BYTES)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Contents, Dataset, Fault, Records};

    #[test]
    fn the_records_of_a_deleted_data_set_count_against_the_limit() {
        let mut sysplex = Sysplex::default();
        let name = "A.B".parse().unwrap();
        let dataset = Dataset {
            contents: Contents::Records(Arc::new(Records::Text("TEN BYTES\n".to_owned()))),
            ..Dataset::default()
        };
        sysplex
            .catalog
            .edit(name, |entry| entry.datasets.push(dataset));
        let before = sysplex.clone();
        sysplex.catalog.edit(name, |entry| entry.datasets.clear());
        let mut history = History::new(&before);
        history.record("DELETE", &before, &sysplex);
        assert_eq!(history.record_bytes, 10);
    }

    #[test]
    fn the_oldest_steps_drop_out_past_the_limit() {
        let mut sysplex = Sysplex::default();
        let mut history = History::new(&sysplex);
        for number in 0..MOST_STEPS + 2 {
            let before = sysplex.clone();
            let after = number as u16;
            sysplex.faults = vec![Fault::Dynalloc { after }];
            history.record("FAULT", &before, &sysplex);
        }
        assert_eq!(history.staged_changes(), MOST_STEPS + 2);

        let undone = std::iter::from_fn(|| history.undo(&mut sysplex)).count();
        assert_eq!(undone, MOST_STEPS);
        assert_eq!(sysplex.faults, [Fault::Dynalloc { after: 1 }]);
        assert!(history.has_dropped_steps());
    }
}
