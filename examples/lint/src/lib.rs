//! A linter for prose. wasm_nvim calls it with each buffer's text, and shows what it returns.

mod rules;

use serde::Deserialize;
use wasm_nvim::{Finding, ToolRequest, export, manifest};

manifest! {
    name = "lint",
    requires = "0.3.0",
    permissions = { editor = "none" },
}

const DEFAULT_WIDTH: usize = 120;
/// Neovim draws all of a buffer's diagnostics in one go.
const MOST_FINDINGS: usize = 200;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Config {
    width: Option<usize>,
}

/// Finds slips in a text.
#[export]
#[linter(["text", "markdown", "gitcommit"])]
fn lint(request: ToolRequest<Config>) -> Vec<Finding> {
    let width = request
        .config
        .and_then(|config| config.width)
        .unwrap_or(DEFAULT_WIDTH);
    let lines = request.text.lines().enumerate();
    lines
        .flat_map(|(lnum, line)| rules::check(lnum, line, width))
        .take(MOST_FINDINGS)
        .collect()
}
