//! The host's handles, as things to poll.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::future::poll_fn;
use std::task::{Poll, Waker};
use std::time::Duration;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::wire::{receive, send, send_json};
use crate::{Error, executor, host, json};

pub const START: u32 = 1;
pub const DATA: u32 = 2;
pub const STDERR: u32 = 3;
pub const END: u32 = 4;
const ERROR: u32 = 5;
const DRAIN: u32 = 6;
const CANCEL: u32 = 7;

/// An event's type and its value.
pub type Event = (u32, Vec<u8>);

#[derive(Default)]
struct Slot {
    /// One that has come and is not yet taken. The last one stays for good.
    event: Option<Event>,
    /// The job that has asked for an event.
    asker: Option<u64>,
    /// The job whose write has filled the handle.
    filler: Option<u64>,
    wakers: Vec<Waker>,
}

impl Slot {
    fn wake_later(&mut self, waker: &Waker) {
        if !self.wakers.iter().any(|other| other.will_wake(waker)) {
            self.wakers.push(waker.clone());
        }
    }
}

type Listener = fn(u32, u32, u32);

thread_local! {
    static SLOTS: RefCell<BTreeMap<u32, Slot>> = RefCell::default();
    /// Set at first use, so that a module which never waits imports nothing for it.
    static LISTENER: Cell<Option<Listener>> = const { Cell::new(None) };
}

pub fn listen() {
    LISTENER.set(Some(hear));
}

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
#[cfg_attr(not(target_family = "wasm"), allow(dead_code))]
extern "C" fn wasm_nvim_event(handle: u32, kind: u32, id: u32) {
    if let Some(listener) = LISTENER.get() {
        listener(handle, kind, id);
    }
}

fn hear(handle: u32, kind: u32, id: u32) {
    let value = receive(id);
    if kind == CANCEL {
        return executor::cancel(handle);
    }
    let waiting = SLOTS.with_borrow_mut(|slots| {
        let slot = slots.get_mut(&handle)?;
        let job = match kind {
            DRAIN => slot.filler.take(),
            _ => {
                slot.event = Some((kind, value));
                slot.asker.take()
            }
        };
        Some((job.unwrap_or_default(), std::mem::take(&mut slot.wakers)))
    });
    if let Some((job, wakers)) = waiting {
        executor::resume(job, || wakers.into_iter().for_each(Waker::wake));
    }
}

/// Why a request, a program or a connection was refused or has failed.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize)]
pub struct WaitError {
    /// `denied`, `invalid`, `limit`, `cancelled`, `failed`, or the system's, such as `ECONNREFUSED`.
    pub code: String,
    pub message: String,
}

impl std::fmt::Display for WaitError {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.message.fmt(formatter)
    }
}

impl std::error::Error for WaitError {}

impl From<WaitError> for Error {
    fn from(error: WaitError) -> Self {
        Self(error.message)
    }
}

pub type Result<T> = std::result::Result<T, WaitError>;

/// Reads the JSON of an event.
pub fn decode<T: DeserializeOwned>(value: &[u8]) -> Result<T> {
    json::decode_lossy(value).map_err(|Error(message)| WaitError {
        code: "failed".into(),
        message,
    })
}

/// Dropping it cancels its operation.
#[derive(Debug)]
pub struct Handle(u32);

impl Handle {
    pub fn open(spec: &impl Serialize, input: &[u8]) -> Self {
        listen();
        let input = if input.is_empty() { 0 } else { send(input) };
        let number = host::handle_open(send_json(spec), input);
        SLOTS.with_borrow_mut(|slots| slots.insert(number, Slot::default()));
        Self(number)
    }

    pub fn timer(duration: Duration) -> Self {
        let ms = (duration.as_secs_f64() * 1000.0).min(i32::MAX.into());
        Self::open(&crate::json!({ "kind": "timer", "ms": ms }), b"")
    }

    fn with_slot<T>(&self, change: impl FnOnce(&mut Slot) -> T) -> T {
        SLOTS.with_borrow_mut(|slots| change(slots.entry(self.0).or_default()))
    }

    /// Asks for an event on behalf of a job, whose call is 0 if that is the running one.
    pub fn ask(&self, job: u64, call: u32) {
        if self.with_slot(|slot| slot.asker.replace(job)) != Some(job) {
            host::handle_next(self.0, call);
        }
    }

    pub async fn next(&self) -> Result<Event> {
        let (kind, value) = poll_fn(|context| {
            let event = self.with_slot(|slot| match &slot.event {
                Some((END | ERROR, _)) => slot.event.clone(),
                Some(_) => slot.event.take(),
                None => {
                    slot.wake_later(context.waker());
                    None
                }
            });
            if event.is_none() {
                self.ask(executor::running(), 0);
            }
            event.map_or(Poll::Pending, Poll::Ready)
        })
        .await;
        match kind {
            ERROR => Err(decode(&value)?),
            _ => Ok((kind, value)),
        }
    }

    /// No bytes end the input.
    pub fn send(&self, bytes: &[u8]) {
        if host::handle_write(self.0, send(bytes)) != 0 {
            self.with_slot(|slot| *slot.filler.get_or_insert(executor::running()));
        }
    }

    /// Waits until the host has room for more input.
    pub async fn drained(&self) {
        poll_fn(|context| {
            self.with_slot(|slot| match slot.filler {
                None => Poll::Ready(()),
                Some(_) => {
                    slot.wake_later(context.waker());
                    Poll::Pending
                }
            })
        })
        .await;
    }
}

impl Drop for Handle {
    fn drop(&mut self) {
        SLOTS.with_borrow_mut(|slots| slots.remove(&self.0));
        host::handle_close(self.0);
    }
}
