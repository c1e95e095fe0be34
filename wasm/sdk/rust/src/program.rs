//! Other programs.

use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};

use crate::wire::{outcome, send_json};
use crate::{Bytes, Result, Stream, WaitError, host};

/// What [`exec`] runs, or [`start`](Self::start). There is no shell, so each argument arrives as it is.
#[derive(Debug, Clone, Serialize)]
#[must_use = "nothing runs before `exec` or `start`"]
pub struct Program {
    cmd: Vec<Bytes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stdin: Option<Bytes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cwd: Option<Bytes>,
}

impl Program {
    pub fn new(name: impl AsRef<[u8]>) -> Self {
        Self {
            cmd: vec![name.as_ref().into()],
            stdin: None,
            cwd: None,
        }
    }

    pub fn arg(self, arg: impl AsRef<[u8]>) -> Self {
        self.args([arg])
    }

    pub fn args(mut self, args: impl IntoIterator<Item: AsRef<[u8]>>) -> Self {
        self.cmd
            .extend(args.into_iter().map(|arg| arg.as_ref().into()));
        self
    }

    pub fn stdin(mut self, input: impl Into<Bytes>) -> Self {
        self.stdin = Some(input.into());
        self
    }

    /// The folder that it runs in. The default is the editor's.
    pub fn cwd(mut self, folder: impl AsRef<[u8]>) -> Self {
        self.cwd = Some(folder.as_ref().into());
        self
    }

    /// Starts it at once, and gives its output as it comes. Its stdin ends after what [`stdin`](Self::stdin) gave.
    pub fn start(&self) -> impl Future<Output = Result<Stream, WaitError>> + use<> {
        self.open(false)
    }

    /// Like [`start`](Self::start), but its stdin stays open for [`Stream::write`].
    pub fn start_piped(&self) -> impl Future<Output = Result<Stream, WaitError>> + use<> {
        self.open(true)
    }

    fn open(&self, more: bool) -> impl Future<Output = Result<Stream, WaitError>> + use<> {
        // The input crosses beside the JSON, as it is.
        let keys = Self {
            cmd: self.cmd.clone(),
            stdin: None,
            cwd: self.cwd.clone(),
        };
        let input: &[u8] = self.stdin.as_ref().map_or(&[], |input| input);
        let stream = Stream::open("exec", &keys, input, more);
        async move { stream.started::<IgnoredAny>().await.map(|_| stream) }
    }
}

#[derive(Debug, Clone, Deserialize)]
pub struct Output {
    /// The exit code, or 128 + the number of the signal that ended it.
    pub code: i64,
    pub stdout: Bytes,
    pub stderr: Bytes,
}

/// Runs a program that `permissions.exec` lists, and waits for it. Any exit code counts as success.
pub fn exec(program: &Program) -> Result<Output> {
    outcome(host::exec(send_json(program)))
}
