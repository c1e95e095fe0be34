//! What `#[export]` expands to.

use std::sync::Mutex;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::wire::{receive, send, send_json};
use crate::{Bytes, Lines, Result, executor, fail, json};

#[derive(Serialize)]
struct Entry {
    name: &'static str,
    #[serde(skip_serializing_if = "str::is_empty")]
    doc: &'static str,
    init: bool,
    deinit: bool,
    params: &'static str,
    params_as: &'static str,
    returns: &'static str,
    returns_as: &'static str,
}

static ENTRIES: Mutex<Vec<Entry>> = Mutex::new(Vec::new());

pub fn register(
    name: &'static str,
    doc: &'static str,
    takes: &'static str,
    gives: &'static str,
    deinit: bool,
) {
    let format = |of| if of == "void" { "json" } else { of };
    ENTRIES.lock().unwrap().push(Entry {
        name,
        doc,
        init: name == "init",
        deinit,
        params: takes,
        params_as: format(takes),
        returns: gives,
        returns_as: format(gives),
    });
}

/// The host calls this first, so it is also where the guest sets itself up.
#[cfg(target_family = "wasm")]
#[unsafe(no_mangle)]
extern "C" fn functionality() -> u32 {
    unsafe extern "C" {
        // Naming it keeps the linker from running the constructors around every exported call.
        safe fn __wasm_call_ctors();
    }
    // They have run already if this version of Rust gives a library an `_initialize`.
    if ENTRIES.lock().unwrap().is_empty() {
        __wasm_call_ctors();
    }
    std::panic::set_hook(Box::new(|panic| {
        fail(panic.to_string().replacen(":\n", ": ", 1));
    }));
    send_json(&*ENTRIES.lock().unwrap())
}

pub fn serve<A, R>(
    argument: Result<A>,
    function: impl FnOnce(A) -> Result<R, String>,
    give: impl FnOnce(R) -> u32,
) -> u32 {
    let argument = argument.map_err(|error| format!("bad argument: {error}"));
    argument
        .and_then(function)
        .map(give)
        .unwrap_or_else(|message| {
            fail(message);
            0
        })
}

pub fn serve_async<A, R, F: Future<Output = Result<R, String>> + 'static>(
    argument: Result<A>,
    function: impl FnOnce(A) -> F,
    give: impl FnOnce(R) -> u32 + 'static,
) -> u32 {
    serve(
        argument,
        |argument| Ok(function(argument)),
        |future| executor::start(async move { future.await.map(give) }),
    )
}

pub fn take_void(_id: u32) -> Result<()> {
    Ok(())
}

pub fn take_json<T: DeserializeOwned>(id: u32) -> Result<T> {
    json::decode(&receive(id))
}

/// The argument of `init`: no configuration reads as an empty one.
pub fn take_config<T: DeserializeOwned>(id: u32) -> Result<T> {
    match &receive(id)[..] {
        b"null" => json::decode(b"null").or_else(|_| json::decode(b"{}")),
        config => json::decode(config),
    }
}

pub fn take_bytes(id: u32) -> Result<Bytes> {
    Ok(receive(id).into())
}

pub fn take_lines(id: u32) -> Result<Lines> {
    let text = receive(id);
    let lines = text.split_inclusive(|byte| *byte == b'\n');
    Ok(lines.map(|line| line[..line.len() - 1].into()).collect())
}

pub fn give_void((): ()) -> u32 {
    0
}

pub fn give_json(value: impl Serialize) -> u32 {
    send_json(&value)
}

pub fn give_bytes(bytes: Bytes) -> u32 {
    send(&bytes)
}

pub fn give_lines(lines: Lines) -> u32 {
    let mut text = Vec::with_capacity(lines.iter().map(|line| line.len() + 1).sum());
    for line in &lines {
        text.extend_from_slice(line);
        text.push(b'\n');
    }
    send(&text)
}
