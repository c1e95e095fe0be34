//! What a guest can reach besides the typed editor API.

use std::collections::BTreeMap;
use std::fmt::Display;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::wire::{Args, expect, outcome, send, send_json};
use crate::{Bytes, Result, Stream, host};

/// Makes the current call a Lua error once it returns, as returning an `Err` does.
pub fn fail(message: impl Display) {
    // As JSON, or the host would unwrap a message that is itself in quotes.
    host::fail(send_json(&message.to_string()));
}

/// Calls an API function (`"nvim_get_mode"`) or a Lua function by its path, with a tuple of arguments.
pub fn call<T: DeserializeOwned>(target: &str, args: impl Serialize) -> Result<T> {
    Args::new().value(target).apply(args)
}

/// Runs Lua source. An error in it discards the guest. Pass text with [`call`], never inside the source.
pub fn lua_exec(source: &str) {
    host::lua_exec(send(source.as_bytes()));
}

/// Evaluates a Lua expression, or a block with `return`. An error in it discards the guest.
#[track_caller]
pub fn lua_eval<T: DeserializeOwned>(source: &str) -> T {
    expect(host::lua_eval(send(source.as_bytes())))
}

/// The module's own values, which outlive the editor.
pub mod storage {
    use super::{DeserializeOwned, Result, Serialize, host, send_json};

    /// The stored value, if there is one. It is an error if that is no `T`.
    pub fn get<T: DeserializeOwned>(key: &str) -> Result<Option<T>> {
        crate::glue::take_json(host::store_get(send_json(key)))
    }

    pub fn set(key: &str, value: impl Serialize) {
        host::store_set(send_json(key), send_json(&value));
    }

    pub fn remove(key: &str) {
        set(key, ());
    }
}

#[derive(Debug, Clone, Serialize)]
pub struct Request {
    url: String,
    method: String,
    headers: BTreeMap<String, String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    body: Option<Bytes>,
}

impl Request {
    pub fn new(method: &str, url: &str) -> Self {
        Self {
            url: url.to_owned(),
            method: method.to_owned(),
            headers: BTreeMap::new(),
            body: None,
        }
    }

    pub fn header(mut self, name: &str, value: &str) -> Self {
        self.headers.insert(name.to_owned(), value.to_owned());
        self
    }

    pub fn body(mut self, body: impl Into<Bytes>) -> Self {
        self.body = Some(body.into());
        self
    }

    /// The body crosses beside the JSON, as it is.
    pub(crate) fn open(&self, more: bool) -> Stream {
        let Self {
            url,
            method,
            headers,
            body,
        } = self;
        let keys = crate::json!({ "url": url, "method": method, "headers": headers });
        Stream::open("http", &keys, body.as_ref().map_or(&[], |body| body), more)
    }
}

#[derive(Debug, Clone, Deserialize)]
pub struct Response {
    pub status: u16,
    /// By lower-case name.
    pub headers: BTreeMap<String, Bytes>,
    pub body: Bytes,
}

/// Makes a request to a host that `permissions.http` lists. Any status counts as success.
pub fn http(request: &Request) -> Result<Response> {
    outcome(host::http(send_json(request)))
}
