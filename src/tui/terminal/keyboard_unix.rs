//! The events of a Unix terminal, read on threads of their own.

use std::io::{self, ErrorKind, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::Duration;

use crossterm::event::Event;
use signal_hook::consts::SIGWINCH;
use signal_hook::iterator::Signals;

use super::decoder::Decoder;

/// More than a terminal hands over at once.
const READ_BYTES: usize = 16 * 1024;
/// With this many events unread, the terminal is made to wait.
const MOST_WAITING: usize = 4096;
/// How long to wait before reading again from a terminal that does not block.
const RETRY_DELAY: Duration = Duration::from_millis(10);

type EventSender = SyncSender<io::Result<Event>>;

pub struct Keyboard {
    events: Receiver<io::Result<Event>>,
}

impl Keyboard {
    pub fn open() -> io::Result<Self> {
        let (key_sender, events) = mpsc::sync_channel(MOST_WAITING);
        let resize_sender = key_sender.clone();
        let resizes = Signals::new([SIGWINCH])?;
        let (byte_sender, reads) = mpsc::sync_channel(1);
        thread::Builder::new().spawn(move || send_resizes(resizes, &resize_sender))?;
        thread::Builder::new().spawn(move || send_bytes(&byte_sender))?;
        thread::Builder::new().spawn(move || {
            if let Err(error) = send_keys(&reads, &key_sender) {
                let _ = key_sender.send(Err(error));
            }
        })?;
        Ok(Self { events })
    }

    /// The next event, if one comes within `wait`.
    pub fn next_event(&mut self, wait: Duration) -> io::Result<Option<Event>> {
        match self.events.recv_timeout(wait) {
            Ok(event) => event.map(Some),
            Err(RecvTimeoutError::Timeout | RecvTimeoutError::Disconnected) => Ok(None),
        }
    }
}

/// Reading has a thread of its own, because a read of the terminal cannot time out.
fn send_bytes(sender: &SyncSender<io::Result<Vec<u8>>>) {
    while sender.send(read_bytes()).is_ok() {}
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
