//! What the function of a command or an autocommand gets. A struct of your own can read further keys.

use serde::Deserialize;

use crate::{Buffer, Bytes};

/// See `:help nvim_create_user_command()`.
#[derive(Debug, Clone, Default, Deserialize)]
#[serde(default)]
pub struct CommandArgs {
    /// All that follows the command's name.
    pub args: String,
    /// That, split at unescaped blanks.
    pub fargs: Vec<String>,
    pub bang: bool,
    pub line1: i64,
    pub line2: i64,
    /// How many line numbers were given: 0, 1 or 2.
    pub range: i64,
    pub count: i64,
    pub reg: String,
    pub mods: String,
}

/// See `:help nvim_create_autocmd()`. A file's name need not be UTF-8, hence [`Bytes`].
#[derive(Debug, Clone, Deserialize)]
pub struct AutocmdArgs {
    pub event: String,
    pub buf: Buffer,
    pub file: Bytes,
    /// What the pattern was matched against.
    pub r#match: Bytes,
}
