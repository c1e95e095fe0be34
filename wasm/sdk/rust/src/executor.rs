//! Runs the futures of `async` functions. Each has a deferred call of its own, and is polled only in that call's
//! events, so it keeps that call's buffer and window.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, Wake, Waker};
use std::time::Duration;

use crate::handle::{self, Handle};
use crate::wire::send_json;
use crate::{fail, host};

/// Gives the id of its result, or the text of its error.
type Body = Pin<Box<dyn Future<Output = Result<u32, String>>>>;

#[derive(Default)]
struct Job {
    /// `None` while it is being polled.
    body: Option<Body>,
    /// From `defer`; 0 until it has had to wait.
    call: u32,
    woken: bool,
    /// A timer of no length, whose event gets it polled.
    hop: Option<Handle>,
}

thread_local! {
    static JOBS: RefCell<BTreeMap<u64, Job>> = RefCell::default();
    static LAST: Cell<u64> = const { Cell::new(0) };
    /// The job whose call is running; 0 for none.
    static RUNNING: Cell<u64> = const { Cell::new(0) };
}

fn with_job<T>(number: u64, change: impl FnOnce(&mut Job) -> T) -> Option<T> {
    JOBS.with_borrow_mut(|jobs| jobs.get_mut(&number).map(change))
}

pub fn running() -> u64 {
    RUNNING.get()
}

struct JobWaker(u64);

impl Wake for JobWaker {
    fn wake(self: Arc<Self>) {
        let number = self.0;
        let elsewhere = with_job(number, |job| {
            let first = !std::mem::replace(&mut job.woken, true);
            (first && job.body.is_some() && number != running()).then_some(job.call)
        });
        if let Some(call) = elsewhere.flatten() {
            let timer = Handle::timer(Duration::ZERO);
            timer.ask(number, call);
            with_job(number, |job| job.hop = Some(timer));
        }
    }
}

/// Polls a job for as long as it is woken, and gives its outcome if it ends.
fn advance(number: u64) -> Option<Result<u32, String>> {
    let waker = Waker::from(Arc::new(JobWaker(number)));
    loop {
        let (mut body, _hop) = with_job(number, |job| {
            let woken = std::mem::take(&mut job.woken);
            Some((job.body.take_if(|_| woken)?, job.hop.take()))
        })??;
        if let Poll::Ready(outcome) = body.as_mut().poll(&mut Context::from_waker(&waker)) {
            JOBS.with_borrow_mut(|jobs| jobs.remove(&number));
            return Some(outcome);
        }
        with_job(number, |job| job.body = Some(body));
    }
}

/// Runs a future as the current call, and gives what its export is to return.
pub fn start(body: impl Future<Output = Result<u32, String>> + 'static) -> u32 {
    handle::listen();
    let number = LAST.replace(LAST.get() + 1) + 1;
    let job = Job {
        body: Some(Box::pin(body)),
        woken: true,
        ..Job::default()
    };
    JOBS.with_borrow_mut(|jobs| jobs.insert(number, job));
    let outer = RUNNING.replace(number);
    let outcome = advance(number);
    RUNNING.set(outer);
    match outcome {
        Some(Ok(id)) => return id,
        Some(Err(message)) => fail(message),
        None => drop(with_job(number, |job| job.call = host::defer())),
    }
    0
}

/// Goes on with a job, in an event that it has asked for. `wake` calls the wakers of that event.
pub fn resume(number: u64, wake: impl FnOnce()) {
    let outer = RUNNING.replace(number);
    wake();
    let call = with_job(number, |job| job.call).unwrap_or_default();
    match advance(number) {
        Some(Ok(id)) => host::finish(call, 0, id),
        Some(Err(message)) => host::finish(call, 1, send_json(&message)),
        None => {}
    }
    RUNNING.set(outer);
}

/// Drops the future of a call that was cancelled, and with it the handles that it holds.
pub fn cancel(call: u32) {
    let job = JOBS.with_borrow_mut(|jobs| {
        let (&number, _) = jobs.iter().find(|(_, job)| job.call == call)?;
        jobs.remove(&number)
    });
    drop(job);
}
