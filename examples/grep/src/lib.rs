//! A live grep. The matches stream into the quickfix list, and a new query ends the search before it.

use std::cell::Cell;

use serde::{Deserialize, Serialize};
use wasm_nvim::{
    AutocmdArgs, ByteSlice, Bytes, Call, CommandArgs, Program, Result, Stream, WaitError,
};
use wasm_nvim::{call, export, json, manifest, nvim};

manifest! {
    name = "grep",
    requires = "0.3.0",
    // The quickfix list is reached through `vim.fn`, which needs "full".
    permissions = { editor = "full", exec = [["rg", "--vimgrep"], ["grep", "-rnIE"]] },
}

/// A short query can match every line of a project.
const MOST_MATCHES: usize = 10_000;
const PROMPT: &str = "grep://query";

thread_local! {
    /// The id of the quickfix list that every search reuses.
    static LIST: Cell<i64> = const { Cell::new(0) };
}

#[derive(Deserialize)]
struct ListInfo {
    id: i64,
}

/// What `setqflist` appends. The lines are `Bytes`, since a file need not be UTF-8.
#[derive(Serialize)]
struct Matches<'a> {
    id: i64,
    lines: &'a [Bytes],
    efm: &'a str,
}

/// Searches the current folder. Without a pattern, it searches as you type.
#[export]
#[command("Grep", nargs = "?", background, key = "search")]
async fn grep(command: CommandArgs) -> Result<()> {
    let list = empty_list()?;
    nvim::try_command("botright copen")?;
    match command.args.as_str() {
        "" => open_prompt(),
        pattern => search(list, pattern.as_bytes()).await,
    }
}

/// Searches for the text of the prompt.
#[export]
#[autocmd(["TextChanged", "TextChangedI"], pattern = "grep://query", background, key = "search", delay = 30)]
async fn typed(event: AutocmdArgs) -> Result<()> {
    // The prompt may have been deleted since.
    let lines = nvim::try_buf_get_lines(event.buf, 0, 1, false).unwrap_or_default();
    match lines.first() {
        Some(pattern) if pattern.is_empty() => set_title(empty_list()?, "Grep"),
        Some(pattern) => search(empty_list()?, pattern).await,
        None => Ok(()),
    }
}

fn open_prompt() -> Result<()> {
    nvim::try_command(format!("botright 1split {PROMPT}"))?;
    nvim::try_command(
        "setlocal buftype=nofile bufhidden=hide nobuflisted noswapfile winfixheight",
    )?;
    nvim::try_set_current_line("")?;
    // Keys that come just before <CR> cause no TextChangedI, so it searches once more.
    let accept = "<Esc><Cmd>doautocmd TextChanged<CR><Cmd>close <Bar> copen<CR>";
    nvim::try_command(format!("inoremap <buffer> <CR> {accept}"))?;
    nvim::try_command("startinsert")
}

/// Empties this plugin's quickfix list, or starts a new one if another list is showing.
fn empty_list() -> Result<i64> {
    let current =
        || call::<ListInfo>("vim.fn.getqflist", (json!({ "id": 0 }),)).map(|list| list.id);
    let action = if LIST.get() != 0 && current()? == LIST.get() {
        "r"
    } else {
        " "
    };
    Call::new(
        "vim.fn.setqflist",
        (json!([]), action, json!({ "items": [] })),
    )
    .run()?;
    LIST.set(current()?);
    Ok(LIST.get())
}

fn set_title(id: i64, title: &str) -> Result<()> {
    Call::new(
        "vim.fn.setqflist",
        (json!([]), "a", json!({ "id": id, "title": title })),
    )
    .run()?;
    nvim::try_command("redrawstatus!")
}

/// Starts ripgrep, or grep where there is none. It also gives the 'errorformat' of the output.
async fn start(pattern: &[u8]) -> Result<(Stream, &'static str), WaitError> {
    let ripgrep = Program::new("rg").args(["--vimgrep", "--smart-case", "--max-columns=500", "-e"]);
    match ripgrep.arg(pattern).arg(".").start().await {
        Err(error) if error.code == "ENOENT" => {
            let grep = Program::new("grep").args(["-rnIE", "--exclude-dir=.git", "-e"]);
            Ok((grep.arg(pattern).arg(".").start().await?, "%f:%l:%m"))
        }
        started => Ok((started?, "%f:%l:%c:%m")),
    }
}

/// A later task of the key "search" drops this future at its next `await`, and that kills the program.
async fn search(id: i64, pattern: &[u8]) -> Result<()> {
    let title = format!("Grep {}", pattern.to_str_lossy());
    set_title(id, &format!("{title} (searching)"))?;
    let (program, efm) = start(pattern).await?;
    let mut count = 0;
    while let Some(mut lines) = program.read_lines().await? {
        lines.truncate(MOST_MATCHES - count);
        count += lines.len();
        Call::new(
            "vim.fn.setqflist",
            (
                json!([]),
                "a",
                Matches {
                    id,
                    lines: &lines,
                    efm,
                },
            ),
        )
        .run()?;
        if count == MOST_MATCHES {
            return set_title(id, &format!("{title} (the first {count})"));
        }
    }
    // A pattern is often invalid while it is being typed, so that goes into the title and is no error.
    let errors = program.take_stderr();
    match errors.lines().rfind(|line| !line.is_empty()) {
        Some(line) if count == 0 => set_title(id, &format!("{title} ({})", line.to_str_lossy())),
        _ => set_title(id, &format!("{title} ({count})")),
    }
}
