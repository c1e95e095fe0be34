//! What an `async` function can wait for: timers, requests, programs and connections.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::future::poll_fn;
use std::mem::replace;
use std::pin::pin;
use std::task::Poll;
use std::time::Duration;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::handle::{DATA, END, Handle, Result, START, STDERR, decode};
use crate::{ByteSlice, Bytes, Request};

/// How much of a program's stderr [`Stream::take_stderr`] keeps.
const KEPT_STDERR: usize = 1 << 20;

/// Waits for this long. The time counts from this call, and not from the `await`.
pub fn sleep(duration: Duration) -> impl Future<Output = ()> + use<> {
    let timer = Handle::timer(duration);
    async move { drop(timer.next().await) }
}

/// Gives `None`, and drops the future, if that takes longer.
pub async fn timeout<T>(duration: Duration, future: impl Future<Output = T>) -> Option<T> {
    let (mut future, mut timer) = (pin!(future), pin!(sleep(duration)));
    poll_fn(|context| match future.as_mut().poll(context) {
        Poll::Ready(value) => Poll::Ready(Some(value)),
        Poll::Pending => timer.as_mut().poll(context).map(|()| None),
    })
    .await
}

/// Runs two futures side by side, and gives both results.
pub async fn join<A, B>(first: impl Future<Output = A>, second: impl Future<Output = B>) -> (A, B) {
    let (mut first, mut second) = (pin!(first), pin!(second));
    let (mut a, mut b) = (Poll::Pending, Poll::Pending);
    poll_fn(|context| {
        if a.is_pending() {
            a = first.as_mut().poll(context);
        }
        if b.is_pending() {
            b = second.as_mut().poll(context);
        }
        match (
            replace(&mut a, Poll::Pending),
            replace(&mut b, Poll::Pending),
        ) {
            (Poll::Ready(a), Poll::Ready(b)) => Poll::Ready((a, b)),
            unfinished => {
                (a, b) = unfinished;
                Poll::Pending
            }
        }
    })
    .await
}

/// A piece of a [`Stream`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Piece {
    /// Of a body, of a program's stdout, or from a peer.
    Data(Bytes),
    Stderr(Bytes),
}

#[derive(Deserialize)]
struct Exit {
    code: i64,
}

/// A response's body, a running program or a connection. Dropping it cancels that, and kills a program.
///
/// One future may read it while another writes.
#[derive(Debug)]
pub struct Stream {
    handle: Handle,
    /// What has come after the last line that was read.
    rest: RefCell<Rest>,
    stderr: RefCell<Vec<u8>>,
    code: Cell<Option<i64>>,
}

#[derive(Debug, Default)]
struct Rest {
    bytes: Vec<u8>,
    /// Where its unread part starts.
    start: usize,
    /// No line ends before this.
    searched: usize,
}

impl Rest {
    fn line(&mut self) -> Option<Bytes> {
        let found = self.bytes[self.searched..].find_byte(b'\n');
        let from = replace(&mut self.searched, self.bytes.len());
        let end = from + found?;
        let line = &self.bytes[self.start..end];
        (self.start, self.searched) = (end + 1, end + 1);
        Some(line.strip_suffix(b"\r").unwrap_or(line).into())
    }

    fn add(&mut self, more: &[u8]) {
        self.bytes.drain(..self.start);
        (self.start, self.searched) = (0, self.searched - self.start);
        self.bytes.extend(more);
    }

    fn all(&mut self) -> Option<Bytes> {
        let Self { bytes, start, .. } = std::mem::take(self);
        (start < bytes.len()).then(|| bytes[start..].into())
    }
}

#[derive(Serialize)]
struct Spec<'a, T> {
    kind: &'static str,
    more: bool,
    #[serde(flatten)]
    keys: &'a T,
}

impl Stream {
    pub(crate) fn open(
        kind: &'static str,
        keys: &impl Serialize,
        input: &[u8],
        more: bool,
    ) -> Self {
        Self {
            handle: Handle::open(&Spec { kind, more, keys }, input),
            rest: RefCell::default(),
            stderr: RefCell::default(),
            code: Cell::new(None),
        }
    }

    /// The value of its first event.
    pub(crate) async fn started<T: DeserializeOwned>(&self) -> Result<T> {
        decode(&self.handle.next().await?.1)
    }

    async fn receive(&self) -> Result<Option<Piece>> {
        loop {
            match self.handle.next().await? {
                (START, _) => {}
                (DATA, bytes) => return Ok(Some(Piece::Data(bytes.into()))),
                (STDERR, bytes) => return Ok(Some(Piece::Stderr(bytes.into()))),
                (kind, value) => {
                    debug_assert_eq!(kind, END);
                    let exit: Option<Exit> = decode(&value)?;
                    self.code.set(exit.map(|exit| exit.code));
                    return Ok(None);
                }
            }
        }
    }

    async fn receive_data(&self) -> Result<Option<Bytes>> {
        loop {
            match self.receive().await? {
                Some(Piece::Stderr(bytes)) => {
                    let mut kept = self.stderr.borrow_mut();
                    kept.extend(bytes.iter());
                    let surplus = kept.len().saturating_sub(KEPT_STDERR);
                    kept.drain(..surplus);
                }
                Some(Piece::Data(bytes)) => return Ok(Some(bytes)),
                None => return Ok(None),
            }
        }
    }

    /// The next piece of data or of stderr, or `None` at the end.
    pub async fn piece(&self) -> Result<Option<Piece>> {
        let rest = self.rest.borrow_mut().all();
        match rest {
            Some(bytes) => Ok(Some(Piece::Data(bytes))),
            None => self.receive().await,
        }
    }

    /// The next piece of data, or `None` at the end.
    pub async fn read(&self) -> Result<Option<Bytes>> {
        let rest = self.rest.borrow_mut().all();
        match rest {
            Some(bytes) => Ok(Some(bytes)),
            None => self.receive_data().await,
        }
    }

    /// The next line, without its `\n` or `\r\n`, or `None` at the end.
    pub async fn read_line(&self) -> Result<Option<Bytes>> {
        loop {
            if let Some(line) = self.rest.borrow_mut().line() {
                return Ok(Some(line));
            }
            match self.receive_data().await? {
                Some(bytes) => self.rest.borrow_mut().add(&bytes),
                None => return Ok(self.rest.borrow_mut().all()),
            }
        }
    }

    /// All the whole lines that have come, which is one at least, or `None` at the end.
    pub async fn read_lines(&self) -> Result<Option<Vec<Bytes>>> {
        let first = self.read_line().await?;
        let mut rest = self.rest.borrow_mut();
        Ok(first.map(|first| std::iter::successors(Some(first), |_| rest.line()).collect()))
    }

    pub async fn read_to_end(&self) -> Result<Bytes> {
        let mut all = Bytes::default();
        while let Some(bytes) = self.read().await? {
            all.extend(bytes.iter());
        }
        Ok(all)
    }

    /// Writes, and waits while the other side is far behind. What a program no longer reads is dropped.
    pub async fn write(&self, bytes: impl AsRef<[u8]>) {
        if !bytes.as_ref().is_empty() {
            self.handle.send(bytes.as_ref());
            self.handle.drained().await;
        }
    }

    /// Says that nothing more will be written.
    pub fn end_input(&self) {
        self.handle.send(b"");
    }

    /// The last 1 MiB of stderr that the `read` methods have passed over.
    pub fn take_stderr(&self) -> Bytes {
        self.stderr.take().into()
    }

    /// A program's exit code, once its output has been read to the end.
    pub fn code(&self) -> Option<i64> {
        self.code.get()
    }
}

/// A response whose body is still coming.
#[derive(Debug)]
pub struct Incoming {
    pub status: u16,
    /// By lower-case name.
    pub headers: BTreeMap<String, Bytes>,
    /// After any redirects.
    pub url: String,
    pub body: Stream,
}

#[derive(Deserialize)]
struct Head {
    status: u16,
    headers: BTreeMap<String, Bytes>,
    url: String,
}

async fn response(body: Stream) -> Result<Incoming> {
    let Head {
        status,
        headers,
        url,
    } = body.started().await?;
    Ok(Incoming {
        status,
        headers,
        url,
        body,
    })
}

/// Starts a request at once, so that several overlap even if they are awaited in turn. Any status counts as success.
pub fn fetch(request: &Request) -> impl Future<Output = Result<Incoming>> + use<> {
    response(request.open(false))
}

/// A request whose body is written piece by piece.
#[derive(Debug)]
pub struct Upload(Stream);

impl Upload {
    pub fn start(request: &Request) -> Self {
        Self(request.open(true))
    }

    pub async fn write(&self, bytes: impl AsRef<[u8]>) {
        self.0.write(bytes).await;
    }

    /// Ends the body, and waits for the response.
    pub async fn finish(self) -> Result<Incoming> {
        self.0.end_input();
        response(self.0).await
    }
}

/// Opens a TCP connection to an address that `permissions.net.connect` lists.
pub fn connect(host: &str, port: u16) -> impl Future<Output = Result<Stream>> + use<> {
    let stream = Stream::open(
        "tcp",
        &crate::json!({ "host": host, "port": port }),
        b"",
        true,
    );
    async move { stream.started::<()>().await.map(|()| stream) }
}
