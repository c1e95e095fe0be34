//! Other programs.

use serde::{Deserialize, Serialize};

use crate::wire::{outcome, send_json};
use crate::{Bytes, Result, host};

/// What [`exec`] runs. There is no shell, so each argument arrives as it is.
#[derive(Debug, Clone, Serialize)]
#[must_use = "nothing runs before `exec`"]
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
