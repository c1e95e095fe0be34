use std::cell::RefCell;
use std::time::Duration;

use serde::Deserialize;
use wasm_nvim::{AutocmdArgs, Buffer, Call, CommandArgs, Program, Ref, Result, Task, Value};
use wasm_nvim::{callback, exec, export, manifest, nvim, spawn, yield_now};

manifest! {
    requires = "0.2.0",
    description = "Tries \"tasks\" \\ é",
    permissions = { editor = "edit", exec = ["cat", ["sh", "-c"]] },
}

#[derive(Deserialize)]
struct Start {
    text: String,
    ballast: Option<String>,
    key: Option<String>,
    delay: Option<u64>,
}

#[derive(Deserialize)]
struct Source {
    source: String,
    text: String,
}

#[derive(Deserialize)]
struct Addition {
    buffer: Buffer,
    tick: i64,
    text: String,
}

#[derive(Deserialize)]
struct Request {
    cmd: Vec<String>,
    stdin: Option<String>,
    cwd: Option<String>,
}

thread_local! {
    static EVENTS: RefCell<Vec<String>> = RefCell::default();
}

fn record(event: impl Into<String>) {
    EVENTS.with_borrow_mut(|events| events.push(event.into()));
}

fn or_failure(result: Result<String>) -> String {
    result.unwrap_or_else(|error| format!("failed: {error}"))
}

#[export]
fn events() -> Vec<String> {
    EVENTS.with_borrow(Vec::clone)
}

#[export]
#[command("Note", nargs = "*", complete = names)]
#[command("Later", nargs = 1, background, key = "later", delay = 20)]
fn note(command: CommandArgs) {
    record(format!("note {}", command.args));
}

#[export]
fn names((lead, _line, _cursor): (String, String, i64)) -> [String; 2] {
    [format!("{lead}1"), format!("{lead}2")]
}

#[export]
#[autocmd("User", pattern = "Ping")]
fn pinged(event: AutocmdArgs) {
    record(format!("pinged {}", event.r#match));
}

#[export]
#[keymap("n", "<Plug>(note)")]
fn pressed() {
    record("pressed");
}

#[export]
fn start(start: Start) {
    let mut task = Task::new();
    if let Some(key) = start.key {
        task = task.key(key);
    }
    if let Some(delay) = start.delay {
        task = task.delay(Duration::from_millis(delay));
    }
    task.spawn(move || {
        std::hint::black_box(start.ballast);
        record(format!("ran {}", start.text));
    });
}

#[export]
fn start_failing(message: String) {
    spawn(move || -> Result<()> { Err(message.into()) });
}

#[export]
fn spin(text: String) {
    record(format!("began {text}"));
    while !yield_now() {}
    record(format!("stopped {text}"));
}

#[export]
fn start_spinning(text: String) {
    Task::new().key("spin").spawn(move || spin(text));
}

#[export]
fn debounced(delay: u64) -> Ref {
    let task = Task::new()
        .key("debounced")
        .delay(Duration::from_millis(delay));
    task.callback(|text: String| record(format!("heard {text}")))
}

#[export]
fn ring(delay: i64) -> Result<Ref> {
    let timer: Ref = Call::new("vim.loop.new_timer", ()).result()?;
    Call::method(&timer, "start", (delay, 0, callback(|| record("rang")))).run()?;
    Ok(timer)
}

#[export]
fn describe(path: &str) -> Result<String> {
    let account: Ref = Call::new(path, ()).result()?;
    let total: i64 = account.method("add", (2,))?;
    let name: String = account.field("name")?;
    account.release();
    Ok(format!("{name} {total}"))
}

#[export]
fn all(path: &str) -> Result<Vec<Value>> {
    Call::new(path, ("ab", 2)).results()
}

#[export]
fn discard(path: &str) -> String {
    or_failure(Call::new(path, ()).run().map(|()| "done".into()))
}

#[export]
fn lua(Source { source, text }: Source) -> String {
    or_failure(Call::lua(&source, (text, 2)).result())
}

#[export]
fn append_if(Addition { buffer, tick, text }: Addition) -> bool {
    let append = Call::new("nvim_buf_set_lines", (buffer, -1, -1, true, [text]));
    append.unchanged(buffer, tick).run().is_ok()
}

#[export]
fn program(request: Request) -> String {
    let mut program = Program::new(&request.cmd[0]).args(&request.cmd[1..]);
    if let Some(input) = request.stdin {
        program = program.stdin(input);
    }
    if let Some(folder) = request.cwd {
        program = program.cwd(folder);
    }
    or_failure(exec(&program).map(|out| format!("{}|{}|{}", out.code, out.stdout, out.stderr)))
}

#[export]
#[deinit]
fn goodbye() {
    let line = format!("goodbye after {}", events().len());
    nvim::buf_set_lines(Buffer::CURRENT, -1, -1, true, &[line]);
}
