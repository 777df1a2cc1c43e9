//! The events of a Unix terminal, read on threads of their own.

use std::io::{self, ErrorKind, Read};
use std::os::fd::AsFd;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::Duration;

use crossterm::event::Event;
use nix::errno::Errno;
use nix::sys::select::{FdSet, select};
use nix::sys::time::{TimeVal, TimeValLike};
use signal_hook::consts::SIGWINCH;
use signal_hook::iterator::Signals;

use super::decoder::Decoder;

/// More than a terminal hands over at once.
const READ_BYTES: usize = 16 * 1024;
/// With this many events unread, the terminal is made to wait.
const MOST_WAITING: usize = 4096;
/// How long to wait before reading again from a terminal that does not block.
const RETRY_DELAY: Duration = Duration::from_millis(10);

/// The longest that an editor waits for the reading thread to let go.
const WAIT_MILLISECONDS: i64 = 100;

type EventSender = SyncSender<io::Result<Event>>;

pub struct Keyboard {
    events: Receiver<io::Result<Event>>,
    gate: Arc<Gate>,
}

/// Keeps the reading thread from the terminal while another program has that.
#[derive(Default)]
struct Gate {
    is_closed: AtomicBool,
    /// Held while the terminal is waited for or read.
    reading: Mutex<()>,
}

impl Keyboard {
    pub fn open() -> io::Result<Self> {
        let (key_sender, events) = mpsc::sync_channel(MOST_WAITING);
        let resize_sender = key_sender.clone();
        let resizes = Signals::new([SIGWINCH])?;
        let gate = Arc::new(Gate::default());
        let readers_gate = Arc::clone(&gate);
        let (byte_sender, reads) = mpsc::sync_channel(1);
        thread::Builder::new().spawn(move || send_resizes(resizes, &resize_sender))?;
        thread::Builder::new().spawn(move || send_bytes(&readers_gate, &byte_sender))?;
        thread::Builder::new().spawn(move || {
            if let Err(error) = send_keys(&reads, &key_sender) {
                let _ = key_sender.send(Err(error));
            }
        })?;
        Ok(Self { events, gate })
    }

    /// Does some work, during which no key is read.
    pub fn while_paused<T>(&self, work: impl FnOnce() -> T) -> T {
        self.gate.is_closed.store(true, SeqCst);
        let reading = self.gate.reading.lock();
        let result = work();
        drop(reading);
        self.gate.is_closed.store(false, SeqCst);
        result
    }

    /// The next event, if one comes within `wait`.
    pub fn next_event(&mut self, wait: Duration) -> io::Result<Option<Event>> {
        match self.events.recv_timeout(wait) {
            Ok(event) => event.map(Some),
            Err(RecvTimeoutError::Timeout | RecvTimeoutError::Disconnected) => Ok(None),
        }
    }
}

fn send_bytes(gate: &Gate, sender: &SyncSender<io::Result<Vec<u8>>>) {
    loop {
        if gate.is_closed.load(SeqCst) {
            thread::sleep(RETRY_DELAY);
            continue;
        }
        let reading = gate.reading.lock();
        let bytes = has_input().then(read_bytes);
        drop(reading);
        if bytes.is_some_and(|bytes| sender.send(bytes).is_err()) {
            return;
        }
    }
}

/// Waits a moment for the terminal to have something to read, or an error to give.
fn has_input() -> bool {
    let input = io::stdin();
    let mut readable = FdSet::new();
    readable.insert(input.as_fd());
    let mut wait = TimeVal::milliseconds(WAIT_MILLISECONDS);
    !matches!(
        select(None, &mut readable, None, None, &mut wait),
        Ok(0) | Err(Errno::EINTR)
    )
}

/// Waits for the next bytes from the terminal.
fn read_bytes() -> io::Result<Vec<u8>> {
    let mut buffer = [0; READ_BYTES];
    loop {
        match io::stdin().read(&mut buffer) {
            Ok(0) => return Err(io::Error::other("the terminal has hung up")),
            Ok(count) => return Ok(buffer[..count].to_vec()),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            // Another program may have left the terminal in non-blocking mode.
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                thread::sleep(RETRY_DELAY);
            }
            Err(error) => return Err(error),
        }
    }
}

/// Goes on until nobody listens any more, or the terminal is gone.
fn send_keys(reads: &Receiver<io::Result<Vec<u8>>>, sender: &EventSender) -> io::Result<()> {
    let mut decoder = Decoder::default();
    loop {
        let timeout = decoder.timeout().unwrap_or(Duration::MAX);
        let events = match reads.recv_timeout(timeout) {
            Ok(bytes) => decoder.decode(&bytes?),
            Err(RecvTimeoutError::Timeout) => Vec::from_iter(decoder.give_up()),
            Err(RecvTimeoutError::Disconnected) => return Ok(()),
        };
        for event in events {
            if sender.send(Ok(event)).is_err() {
                return Ok(());
            }
        }
    }
}

fn send_resizes(mut resizes: Signals, sender: &EventSender) {
    for _ in &mut resizes {
        let size = crossterm::terminal::size();
        let event = size.map(|(columns, rows)| Event::Resize(columns, rows));
        if sender.send(event).is_err() {
            return;
        }
    }
}
