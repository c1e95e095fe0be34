//! The object form of the `call` import.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::wire::{items_of, outcome, outcome_with, send};
use crate::{Buffer, Ref, Result, host, json};

/// A call into Lua, with more choices than [`call`](crate::call()) has. Arguments go in a tuple.
///
/// In its result, a table with methods is an object, so read it as a [`Ref`].
#[derive(Debug, Clone)]
#[must_use = "nothing is called before `run`, `result` or `results`"]
pub struct Call(Result<Vec<u8>>);

impl Call {
    /// Of an API function, or of a Lua function by its path.
    pub fn new(target: &str, args: impl Serialize) -> Self {
        Self::of("target", target).args(args)
    }

    /// Of a function that the guest holds.
    pub fn function(function: &Ref, args: impl Serialize) -> Self {
        Self::of("target", function).args(args)
    }

    /// Of an object's method.
    pub fn method(object: &Ref, name: &str, args: impl Serialize) -> Self {
        Self::function(object, args).with("method", name)
    }

    /// Reads an object's field.
    pub fn field(object: &Ref, name: &str) -> Self {
        Self::of("target", object).with("field", name)
    }

    /// Of Lua source, which gets the arguments as `...`. It needs `"full"`.
    pub fn lua(source: &str, args: impl Serialize) -> Self {
        Self::of("lua", source).args(args)
    }

    /// Makes it an error, and no call, unless the buffer still has this `changedtick`.
    pub fn unchanged(self, buffer: Buffer, changedtick: i64) -> Self {
        self.with("unchanged", (buffer, changedtick))
    }

    /// Calls, and leaves the results in Lua.
    pub fn run(self) -> Result<()> {
        outcome(self.with("results", "none").send()?)
    }

    /// Calls, and gives the first result.
    pub fn result<T: DeserializeOwned>(self) -> Result<T> {
        outcome(self.send()?)
    }

    /// Calls, and gives all results as a `Vec` or a tuple. A tuple takes missing ones as nil.
    pub fn results<T: DeserializeOwned>(self) -> Result<T> {
        outcome_with(self.with("results", "all").send()?, json::decode_results)
    }

    fn of(key: &str, value: impl Serialize) -> Self {
        Self(Ok(b"{".to_vec())).with(key, value)
    }

    /// Each member ends in a comma.
    fn with(mut self, key: &str, value: impl Serialize) -> Self {
        if let Ok(request) = &mut self.0 {
            json::write(request, key);
            request.push(b':');
            json::write(request, &value);
            request.push(b',');
        }
        self
    }

    fn args(self, args: impl Serialize) -> Self {
        let args = json::encode(&args);
        Self(self.0.and_then(|request| {
            Ok([&request[..], b"\"args\":[", items_of(&args)?, b"],"].concat())
        }))
    }

    fn send(self) -> Result<u32> {
        let mut request = self.0?;
        request.pop();
        request.push(b'}');
        Ok(host::call(send(&request)))
    }
}
