//! Standard output, whose reader may leave early, as `head` does.

use std::io::{self, BufWriter, ErrorKind, StdoutLock, Write};

use crate::wording::io_reason;

type Output = BufWriter<StdoutLock<'static>>;

/// A closed pipe is no error here. The printing stops and the work goes on, so the exit status
/// still says how the work ended.
pub struct Printer {
    out: Output,
    is_closed: bool,
}

impl Printer {
    pub fn new() -> Self {
        Self {
            out: BufWriter::new(io::stdout().lock()),
            is_closed: false,
        }
    }

    /// Whether the reader is known to have left.
    pub fn is_closed(&self) -> bool {
        self.is_closed
    }

    pub fn print(&mut self, text: impl AsRef<[u8]>) -> io::Result<()> {
        self.print_with(|out| out.write_all(text.as_ref()))
    }

    /// Prints what `write` writes, and sends it on at once.
    pub fn print_with(
        &mut self,
        write: impl FnOnce(&mut Output) -> io::Result<()>,
    ) -> io::Result<()> {
        if self.is_closed {
            return Ok(());
        }
        match write(&mut self.out).and_then(|()| self.out.flush()) {
            Ok(()) => Ok(()),
            Err(error) if error.kind() == ErrorKind::BrokenPipe => {
                self.is_closed = true;
                Ok(())
            }
            Err(error) => {
                let message = format!("standard output cannot be written: {}", io_reason(&error));
                Err(io::Error::new(error.kind(), message))
            }
        }
    }
}
