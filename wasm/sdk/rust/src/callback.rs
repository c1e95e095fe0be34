use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::wire::{Args, expect, send_json};
use crate::{Call, Error, Result, Task, executor, host, json, task};

/// A function or an object as a value: one of Lua's, or a function made by [`callback`].
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Ref {
    #[serde(rename = "$ref")]
    token: String,
}

impl Ref {
    /// Calls the function with a tuple of arguments.
    pub fn call<T: DeserializeOwned>(&self, args: impl Serialize) -> Result<T> {
        Args::new().value(self).apply(args)
    }

    /// Calls a method of the object with a tuple of arguments. [`Call::method`] has more choices.
    pub fn method<T: DeserializeOwned>(&self, name: &str, args: impl Serialize) -> Result<T> {
        Call::method(self, name, args).result()
    }

    /// Reads a field of the object.
    pub fn field<T: DeserializeOwned>(&self, name: &str) -> Result<T> {
        Call::field(self, name).result()
    }

    /// Releases the function or object. Until then it lives as long as the guest, since Lua may hold it.
    pub fn release(self) {
        host::drop_ref(send_json(&self));
        if let Some(key) = KEYS.with_borrow_mut(|keys| keys.remove(&self.token)) {
            HANDLERS.with_borrow_mut(|handlers| handlers.remove(&key));
        }
    }
}

type Handler = Rc<dyn Fn(&[&[u8]]) -> Result<u32>>;

thread_local! {
    static HANDLERS: RefCell<BTreeMap<u64, Handler>> = RefCell::default();
    static KEYS: RefCell<BTreeMap<String, u64>> = RefCell::default();
    static LAST_KEY: Cell<u64> = const { Cell::new(0) };
}

/// What a callback may return: a value, a [`Result`] of one, or a future of either. `Marker` only tells them apart.
pub trait Reply<Marker> {
    #[doc(hidden)]
    fn send(self) -> Result<u32>;
}

impl<T: Serialize> Reply<()> for T {
    fn send(self) -> Result<u32> {
        Ok(send_json(&self))
    }
}

impl<T: Serialize> Reply<Error> for Result<T> {
    fn send(self) -> Result<u32> {
        Ok(send_json(&self?))
    }
}

impl<F: Future<Output: Reply<Marker>> + 'static, Marker> Reply<(Marker,)> for F {
    fn send(self) -> Result<u32> {
        Ok(executor::start(async {
            self.await.send().map_err(|error| error.0)
        }))
    }
}

/// A closure of up to twelve arguments that serde can read.
pub trait Callback<Signature>: 'static {
    #[doc(hidden)]
    fn run(&self, args: &[&[u8]]) -> Result<u32>;
}

fn argument<T: DeserializeOwned>(args: &[&[u8]], index: usize) -> Result<T> {
    json::decode(args.get(index).copied().unwrap_or(b"null"))
        .map_err(|error| Error(format!("bad argument {}: {error}", index + 1)))
}

macro_rules! callbacks {
    ([$($name:ident $index:literal)*] $($next:ident $at:literal $($rest:tt)*)?) => {
        impl<Body, R, Marker, $($name),*> Callback<(R, Marker, $($name),*)> for Body
        where
            Body: Fn($($name),*) -> R + 'static,
            R: Reply<Marker>,
            $($name: DeserializeOwned),*
        {
            fn run(&self, _args: &[&[u8]]) -> Result<u32> {
                self($(argument(_args, $index)?),*).send()
            }
        }
        callbacks!(@more [$($name $index)*] $($next $at $($rest)*)?);
    };
    (@more [$($done:tt)*]) => {};
    (@more [$($done:tt)*] $next:ident $at:literal $($rest:tt)*) => {
        callbacks!([$($done)* $next $at] $($rest)*);
    };
}

callbacks!([] A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7 I 8 J 9 K 10 L 11);

/// Makes a function that Lua can call. As in Lua, spare arguments are ignored and missing ones are nil.
///
/// It may be called again while it runs, so it is `Fn`: keep changing state in a `Cell` or `RefCell`.
pub fn callback<Signature>(body: impl Callback<Signature>) -> Ref {
    register(body, None)
}

#[derive(Serialize)]
struct Registration<'a> {
    name: &'static str,
    data: u64,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    background: bool,
    #[serde(flatten)]
    task: Option<&'a Task>,
}

pub(crate) fn register<Signature>(body: impl Callback<Signature>, task: Option<&Task>) -> Ref {
    let key = LAST_KEY.replace(LAST_KEY.get() + 1);
    let handler: Handler = Rc::new(move |args| body.run(args));
    HANDLERS.with_borrow_mut(|handlers| handlers.insert(key, handler));
    let made: Ref = expect(host::callback(send_json(&Registration {
        name: ENTRY,
        data: key,
        background: task.is_some(),
        task,
    })));
    KEYS.with_borrow_mut(|keys| keys.insert(made.token.clone(), key));
    made
}

/// The one export through which the host runs closures: callbacks and tasks.
pub(crate) const ENTRY: &str = "wasm_nvim_callback";

#[cfg_attr(target_family = "wasm", unsafe(no_mangle))]
#[cfg_attr(not(target_family = "wasm"), allow(dead_code))]
extern "C" fn wasm_nvim_callback(id: u32) -> u32 {
    let request = crate::wire::receive(id);
    let part = |key| json::member(&request, key).unwrap_or_default();
    let number = |key| std::str::from_utf8(part(key)).ok()?.parse().ok();
    let result = match number("data") {
        // Cloned out, so that the closure may make and release callbacks.
        Some(key) => HANDLERS
            .with_borrow(|handlers| handlers.get(&key).cloned())
            .map(|handler| handler(&json::parts(part("args")))),
        None => number("task").and_then(task::take).map(|body| body()),
    };
    match result {
        Some(Ok(id)) => id,
        Some(Err(error)) => {
            crate::fail(error);
            0
        }
        None => send_json(&()),
    }
}
