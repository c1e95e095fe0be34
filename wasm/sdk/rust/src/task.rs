//! Closures that run in the background, while the user goes on typing.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::time::Duration;

use serde::Serialize;

use crate::callback::{ENTRY, register};
use crate::wire::send_json;
use crate::{Callback, Ref, Reply, Result, host};

/// When and whether a background call runs.
#[derive(Debug, Clone, Default, Serialize)]
#[must_use = "nothing runs before `spawn` or `callback`"]
pub struct Task {
    #[serde(skip_serializing_if = "Option::is_none")]
    key: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    delay: Option<u128>,
}

impl Task {
    pub fn new() -> Self {
        Self::default()
    }

    /// The latest task of a key wins: it replaces one that waits, and asks one that runs to stop.
    pub fn key(mut self, key: impl Into<String>) -> Self {
        self.key = Some(key.into());
        self
    }

    /// How long it waits first, in whole milliseconds.
    pub fn delay(mut self, delay: Duration) -> Self {
        self.delay = Some(delay.as_millis());
        self
    }

    /// Runs a closure in the background. It may return an `async` block. If it returns an `Err`, the user sees that.
    pub fn spawn<R: Reply<Marker>, Marker>(&self, body: impl FnOnce() -> R + 'static) {
        self.start(Box::new(move || body().send()));
    }

    fn start(&self, body: Body) {
        // The host does not say when it replaces a task, so the closure is replaced here. It is
        // dropped outside the borrow, as its destructor may spawn.
        let (number, replaced) = WAITING.with_borrow_mut(|all| all.add(self.key.clone(), body));
        host::spawn(send_json(&Request {
            name: ENTRY,
            data: Data { task: number },
            task: self,
        }));
        drop(replaced);
    }

    /// Like [`callback`](crate::callback()), but Lua gets nil at once and each call is such a task.
    pub fn callback<Signature>(&self, body: impl Callback<Signature>) -> Ref {
        register(body, Some(self))
    }
}

/// Runs a closure in the background, with no key and no delay.
pub fn spawn<R: Reply<Marker>, Marker>(body: impl FnOnce() -> R + 'static) {
    Task::new().spawn(body);
}

/// Lets the module's waiting calls and callbacks run, and says whether this call was asked to stop.
///
/// Hold no `RefCell` borrow or lock across it. In a native unit test it gives `false`.
pub fn yield_now() -> bool {
    cfg!(target_family = "wasm") && host::r#yield() != 0
}

#[derive(Serialize)]
struct Request<'a> {
    name: &'static str,
    data: Data,
    #[serde(flatten)]
    task: &'a Task,
}

#[derive(Serialize)]
struct Data {
    task: u64,
}

type Body = Box<dyn FnOnce() -> Result<u32>>;

#[derive(Default)]
struct Waiting {
    last: u64,
    bodies: BTreeMap<u64, (Option<String>, Body)>,
    by_key: BTreeMap<String, u64>,
}

impl Waiting {
    /// Gives the task's number, and the closure that it replaces.
    fn add(&mut self, key: Option<String>, body: Body) -> (u64, Option<Body>) {
        self.last += 1;
        let earlier = key
            .clone()
            .and_then(|key| self.by_key.insert(key, self.last));
        self.bodies.insert(self.last, (key, body));
        let replaced = earlier.and_then(|number| self.bodies.remove(&number));
        (self.last, replaced.map(|(_, body)| body))
    }
}

thread_local! {
    static WAITING: RefCell<Waiting> = RefCell::default();
}

/// The closure of a task whose turn has come, unless it was replaced on the way.
pub(crate) fn take(number: u64) -> Option<Body> {
    WAITING.with_borrow_mut(|all| {
        let (key, body) = all.bodies.remove(&number)?;
        if let Some(key) = key {
            all.by_key.remove(&key);
        }
        Some(body)
    })
}
