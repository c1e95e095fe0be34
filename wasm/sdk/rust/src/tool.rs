//! What the function of a linter or a formatter gets and gives. Lines count from 0, and columns are bytes from 0.

use serde::{Deserialize, Serialize, Serializer};

use crate::Value;

/// A formatter returns the new text as a `String`, and a linter a `Vec<Finding>`.
#[derive(Debug, Clone, Deserialize)]
pub struct ToolRequest<Config = Value> {
    #[serde(default)]
    pub path: String,
    #[serde(default)]
    pub filetype: String,
    pub text: String,
    /// The module's `config` option.
    pub config: Option<Config>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Severity {
    Error = 1,
    Warn,
    Info,
    Hint,
}

impl Serialize for Severity {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u8(*self as u8)
    }
}

/// Something that a linter has found, in the shape of `vim.diagnostic`.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Finding {
    pub lnum: usize,
    pub col: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub end_lnum: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub end_col: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub severity: Option<Severity>,
    pub message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub code: Option<String>,
    /// Where the rule is explained.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub url: Option<String>,
    pub fixes: Vec<Fix>,
}

/// One way to mend a [`Finding`], which the user gets as a code action.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Fix {
    pub title: String,
    /// It may be applied without asking, as by "fix all".
    pub safe: bool,
    pub edits: Vec<Edit>,
}

/// Replaces a range with `text`.
#[derive(Debug, Clone, Default, Serialize)]
pub struct Edit {
    pub lnum: usize,
    pub col: usize,
    pub end_lnum: usize,
    pub end_col: usize,
    pub text: String,
}
