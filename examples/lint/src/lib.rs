//! Keeps each file's diagnostics current, in the background.

mod rules;

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use serde::Deserialize;
use wasm_nvim::{Buffer, Call, Result, export, manifest, nvim, yield_now};

use crate::rules::Diagnostic;

manifest! {
    name = "lint",
    requires = "0.2.0",
    permissions = { editor = "edit" },
}

const DEFAULT_WIDTH: usize = 120;
/// Lines to a request. The editor takes keys between two requests, but not during one.
const CHUNK: usize = 1000;
/// Neovim draws all of a buffer's diagnostics in one go.
const MOST_DIAGNOSTICS: usize = 200;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Config {
    width: Option<usize>,
}

thread_local! {
    static WIDTH: Cell<usize> = const { Cell::new(DEFAULT_WIDTH) };
    /// The changedtick that each buffer's diagnostics are for.
    static CHECKED: RefCell<HashMap<Buffer, i64>> = RefCell::default();
}

fn namespace() -> i64 {
    nvim::create_namespace("lint")
}

#[export]
fn init(config: Config) {
    WIDTH.set(config.width.unwrap_or(DEFAULT_WIDTH));
}

/// Checks the files that have changed.
#[export]
#[autocmd(["BufReadPost", "TextChanged", "TextChangedI", "TextChangedP"], background, key = "check", delay = 200)]
fn check() -> Result<()> {
    // The task may have replaced one for another buffer, so it looks at them all.
    let buffers = nvim::list_bufs();
    CHECKED.with_borrow_mut(|checked| checked.retain(|buffer, _| buffers.contains(buffer)));
    for buffer in buffers {
        let Some(tick) = tick_of(buffer) else {
            continue;
        };
        if CHECKED.with_borrow(|checked| checked.get(&buffer) == Some(&tick)) {
            continue;
        }
        match check_buffer(buffer, tick) {
            // No failure: the user has typed on, or closed the file.
            Err(_) if tick_of(buffer) != Some(tick) => {}
            result => result?,
        }
        if yield_now() {
            break;
        }
    }
    Ok(())
}

/// `None` for a buffer that is not loaded, or is gone.
fn tick_of(buffer: Buffer) -> Option<i64> {
    nvim::buf_is_loaded(buffer).then(|| nvim::try_buf_get_changedtick(buffer).ok())?
}

fn check_buffer(buffer: Buffer, tick: i64) -> Result<()> {
    if nvim::try_buf_get_option(buffer, "buftype")? == "" {
        let Some(found) = diagnose(buffer)? else {
            return Ok(());
        };
        // The editor compares the tick and makes the call in one step, so nothing stale can land.
        Call::new("vim.diagnostic.set", (namespace(), buffer, found))
            .unchanged(buffer, tick)
            .run()?;
    }
    CHECKED.with_borrow_mut(|checked| checked.insert(buffer, tick));
    Ok(())
}

/// `None` if the task was asked to stop.
fn diagnose(buffer: Buffer) -> Result<Option<Vec<Diagnostic>>> {
    let mut found = Vec::new();
    for first in (0..).step_by(CHUNK) {
        let lines = nvim::try_buf_get_lines(buffer, first as i64, (first + CHUNK) as i64, false)?;
        if yield_now() {
            return Ok(None);
        }
        for (lnum, line) in (first..).zip(&lines) {
            found.extend(rules::check(lnum, line, WIDTH.get()));
        }
        if lines.len() < CHUNK || found.len() >= MOST_DIAGNOSTICS {
            break;
        }
    }
    found.truncate(MOST_DIAGNOSTICS);
    Ok(Some(found))
}

/// Removes the diagnostics.
#[export]
#[deinit]
fn clear() -> Result<()> {
    CHECKED.take();
    Call::new("vim.diagnostic.reset", (namespace(),)).run()
}
