//! The Rust SDK of wasm_nvim. Put [`export`] on a function, and Lua can call it.

mod call;
mod callback;
mod declared;
mod executor;
#[doc(hidden)]
pub mod glue;
mod handle;
mod host;
mod json;
mod marks;
mod program;
mod services;
mod stream;
mod task;
mod tool;
mod wire;

/// The editor API. A failure of `name` discards the guest; one of `try_name` is an [`Error`].
#[rustfmt::skip]
#[path = "generated/nvim.rs"]
pub mod nvim;

pub use bstr::{self, ByteSlice};
pub use call::Call;
pub use callback::{Callback, Ref, Reply, callback};
pub use declared::{AutocmdArgs, CommandArgs};
pub use handle::WaitError;
pub use marks::{Extmarks, Style};
pub use program::{Output, Program, exec};
pub use serde_json::{Value, json};
pub use services::{Request, Response, call, fail, http, lua_eval, lua_exec, storage};
pub use stream::{Incoming, Piece, Stream, Upload, connect, fetch, join, sleep, timeout};
pub use task::{Task, spawn, yield_now};
pub use tool::{Edit, Finding, Fix, Severity, ToolRequest};
pub use wasm_nvim_macros::{export, manifest};
pub use wire::Pending;

use serde::{Deserialize, Serialize};

/// A Lua string, which need not be UTF-8. [`ByteSlice`] has its string methods.
pub type Bytes = bstr::BString;

/// A list of strings without `\n`. As an export's parameter or result it crosses faster than JSON.
pub type Lines = Vec<Bytes>;

/// Why a call failed. An export that returns it raises a Lua error with its text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error(pub String);

pub type Result<T, E = Error> = std::result::Result<T, E>;

impl std::fmt::Display for Error {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        self.0.fmt(formatter)
    }
}

impl std::error::Error for Error {}

impl From<String> for Error {
    fn from(message: String) -> Self {
        Self(message)
    }
}

impl From<&str> for Error {
    fn from(message: &str) -> Self {
        Self(message.to_owned())
    }
}

macro_rules! handle {
    ($name:ident, $doc:literal) => {
        #[doc = $doc]
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(transparent)]
        pub struct $name(pub i64);

        impl $name {
            pub const CURRENT: Self = Self(0);
        }
    };
}

handle!(Buffer, "A buffer's number.");
handle!(Window, "A window's id.");
handle!(Tabpage, "A tab page's id.");
