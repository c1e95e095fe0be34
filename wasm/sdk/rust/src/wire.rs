//! Moves values between the guest's memory and the host.

use std::marker::PhantomData;
use std::mem::ManuallyDrop;

use bstr::BStr;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{Error, Result, host, json};

#[cfg(target_family = "wasm")]
#[unsafe(no_mangle)]
extern "C" fn alloc(size: usize) -> *mut u8 {
    Box::into_raw(Box::<[u8]>::new_uninit_slice(size)).cast()
}

/// The SDK only lends its bytes to the host.
#[cfg(target_family = "wasm")]
#[unsafe(no_mangle)]
extern "C" fn dealloc(_pointer: *mut u8, _size: usize) {}

pub fn send(bytes: &[u8]) -> u32 {
    let id = host::get_id();
    // SAFETY: the host copies the bytes before it returns.
    unsafe { host::set_value(id, bytes.as_ptr(), bytes.len()) };
    id
}

pub fn send_json(value: &(impl Serialize + ?Sized)) -> u32 {
    send(&json::encode(value))
}

pub fn receive(id: u32) -> Vec<u8> {
    let size = host::get_value_size(id);
    if size == 0 {
        host::drop_value(id);
        return Vec::new();
    }
    // SAFETY: the host got this pointer from `alloc(size)`, and has filled all of it.
    unsafe { Vec::from_raw_parts(host::get_value_addr(id), size, size) }
}

#[track_caller]
pub fn expect<T: DeserializeOwned>(id: u32) -> T {
    match json::decode_lossy(&receive(id)) {
        Ok(value) => value,
        Err(error) => panic!("the editor gave an unexpected value: {error}"),
    }
}

pub fn outcome<T: DeserializeOwned>(id: u32) -> Result<T> {
    outcome_with(id, json::decode_lossy)
}

/// Reads `{"ok":value}` or `{"error":text}`.
pub fn outcome_with<T>(id: u32, decode: fn(&[u8]) -> Result<T>) -> Result<T> {
    let answer = receive(id);
    match json::parts(&answer)[..] {
        [b"\"error\"", message] => Err(Error(json::decode_lossy(message)?)),
        [_, value] => decode(value),
        _ => decode(b"null"),
    }
}

/// What stands between the brackets of an encoded tuple or list of arguments.
pub fn items_of(args: &[u8]) -> Result<&[u8]> {
    match args {
        b"null" => Ok(b""),
        [b'[', items @ .., b']'] => Ok(items),
        _ => Err("arguments go in a tuple, such as (value,)".into()),
    }
}

/// A JSON list of arguments in the making.
pub struct Args(Vec<u8>);

impl Args {
    pub fn new() -> Self {
        let mut json = Vec::with_capacity(128);
        json.push(b'[');
        Self(json)
    }

    pub fn value(mut self, value: impl Serialize) -> Self {
        if self.0.len() > 1 {
            self.0.push(b',');
        }
        json::write(&mut self.0, &value);
        self
    }

    pub fn string(self, text: impl AsRef<[u8]>) -> Self {
        self.value(BStr::new(text.as_ref()))
    }

    pub fn strings(self, texts: &[impl AsRef<[u8]>]) -> Self {
        self.value(texts.iter().map(BStr::new).collect::<Vec<_>>())
    }

    /// Adds a dictionary or a list, for which `()` stands for an empty one.
    pub fn table(mut self, value: impl Serialize, empty: &[u8]) -> Self {
        self = self.value(value);
        if let Some(before) = self.0.strip_suffix(b"null") {
            self.0.truncate(before.len());
            self.0.extend(empty);
        }
        self
    }

    /// Calls what the first item names, with the items of a tuple or a list as further arguments.
    pub fn apply<T: DeserializeOwned>(mut self, args: impl Serialize) -> Result<T> {
        let args = json::encode(&args);
        let items = items_of(&args)?;
        if !items.is_empty() {
            self.0.push(b',');
            self.0.extend(items);
        }
        self.attempt()
    }

    pub fn attempt<T: DeserializeOwned>(self) -> Result<T> {
        outcome(host::call(self.send()))
    }

    pub fn send(mut self) -> u32 {
        self.0.push(b']');
        send(&self.0)
    }
}

/// The result of an editor call that may still be queued. Dropping it unread costs nothing.
pub struct Pending<T>(u32, PhantomData<T>);

impl<T: DeserializeOwned> Pending<T> {
    pub(crate) fn new(id: u32) -> Self {
        Self(id, PhantomData)
    }

    /// Waits for the result.
    #[track_caller]
    pub fn get(self) -> T {
        expect(ManuallyDrop::new(self).0)
    }
}

impl<T> Drop for Pending<T> {
    fn drop(&mut self) {
        host::drop_value(self.0);
    }
}
