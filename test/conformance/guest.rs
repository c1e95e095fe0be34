use std::cell::{Cell, RefCell};

use serde::{Deserialize, Serialize};
use wasm_nvim::{Buffer, Bytes, Lines, Ref, Request, Result, Value};
use wasm_nvim::{call, callback, export, http, json, lua_eval, lua_exec, nvim, storage};

#[derive(Serialize, Deserialize)]
#[serde(default)]
struct Limits {
    depth: i64,
}

impl Default for Limits {
    fn default() -> Self {
        Self { depth: 3 }
    }
}

#[derive(Serialize, Deserialize)]
struct Item {
    name: String,
    #[serde(default)]
    size: i64,
    #[serde(default)]
    tags: Vec<String>,
    #[serde(default)]
    limits: Limits,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
}

#[derive(Deserialize)]
struct Config {
    word: Option<String>,
}

#[derive(Deserialize)]
struct Application {
    r#fn: Ref,
    value: i64,
}

#[derive(Deserialize)]
struct Entry {
    key: String,
    value: Value,
}

#[derive(Deserialize)]
struct Post {
    url: String,
    body: Bytes,
}

#[derive(Deserialize)]
struct Command {
    args: String,
}

thread_local! {
    static COUNTER: Cell<i64> = const { Cell::new(0) };
    static WORD: RefCell<String> = RefCell::new("not initialized".into());
    static LAST_ADDER: Cell<Option<Ref>> = const { Cell::new(None) };
}

#[export]
fn init(config: Config) {
    WORD.set(config.word.unwrap_or("unset".into()));
}

#[export]
fn configured() -> String {
    WORD.with_borrow(String::clone)
}

/// Greets someone.
#[export]
fn greet(name: &str) -> String {
    format!("Hello, {name}!")
}

#[export]
fn count() -> i64 {
    COUNTER.set(COUNTER.get() + 1);
    COUNTER.get()
}

#[export]
fn grow(mut item: Item) -> Item {
    item.size += 1;
    item
}

#[export]
fn echo(value: Value) -> Value {
    value
}

#[export]
fn negate(number: f64) -> f64 {
    -number
}

#[export]
fn reverse_bytes(mut bytes: Bytes) -> Bytes {
    bytes.reverse();
    bytes
}

#[export]
fn reverse_lines(mut lines: Lines) -> Result<Lines> {
    lines.reverse();
    Ok(lines)
}

#[export]
fn refuse(message: String) -> Result<String, Box<dyn std::error::Error>> {
    Err(message.into())
}

#[export]
fn crash(message: &str) {
    panic!("{message}");
}

#[export]
fn say(text: &str) {
    println!("{text}");
}

#[export]
fn duplicate() {
    let lines = nvim::buf_get_lines(Buffer::CURRENT, 0, -1, true);
    nvim::buf_set_lines(Buffer::CURRENT, -1, -1, true, &lines);
}

#[export]
fn mark(times: i64) -> i64 {
    let namespace = nvim::create_namespace("guest");
    for _ in 1..times {
        nvim::buf_set_extmark(Buffer::CURRENT, namespace, 0, 0, json!({ "end_col": 1 }));
    }
    nvim::buf_set_extmark(Buffer::CURRENT, namespace, 0, 0, ()).get()
}

#[export]
fn mark_ids(times: i64) -> Vec<i64> {
    let namespace = nvim::create_namespace("ids");
    let mark = |_| nvim::buf_set_extmark(Buffer::CURRENT, namespace, 0, 0, ());
    let marks: Vec<_> = (0..times).map(mark).collect();
    marks.into_iter().map(|mark| mark.get()).collect()
}

#[export]
fn cursor_down() -> [i64; 2] {
    let window = nvim::get_current_win();
    let [row, column] = nvim::win_get_cursor(window);
    nvim::win_set_cursor(window, [row + 1, column]);
    nvim::win_get_cursor(window)
}

#[export]
fn line_count(buffer: Buffer) -> i64 {
    nvim::buf_line_count(buffer)
}

#[export]
fn try_line_count(buffer: Buffer) -> String {
    match nvim::try_buf_line_count(buffer) {
        Ok(count) => format!("{count} lines"),
        Err(error) => format!("failed: {error}"),
    }
}

#[export]
fn call_twice(path: &str) -> String {
    call(path, ("ab", 2)).unwrap_or_else(|error| format!("failed: {error}"))
}

#[export]
fn apply(Application { r#fn, value }: Application) -> Result<i64> {
    let result = r#fn.call::<i64>((value,));
    r#fn.release();
    Ok(result? + value)
}

#[export]
fn adder(amount: i64) -> Ref {
    let add = callback(move |number: i64| number + amount);
    LAST_ADDER.set(Some(add.clone()));
    add
}

#[export]
fn drop_adder() {
    if let Some(add) = LAST_ADDER.take() {
        add.release();
    }
}

#[export]
fn define_command(name: &str) {
    let append = callback(|command: Command| {
        nvim::try_buf_set_lines(Buffer::CURRENT, -1, -1, true, &[command.args])
    });
    nvim::create_user_command(name, append, json!({ "nargs": 1 }));
}

#[export]
fn run(source: &str) {
    lua_exec(source);
}

#[export]
fn evaluate(source: &str) -> Value {
    lua_eval(source)
}

#[export]
fn remember(entry: Entry) {
    storage::set(&entry.key, entry.value);
}

#[export]
fn recall(key: &str) -> Result<Value> {
    Ok(storage::get(key)?.unwrap_or(json!("absent")))
}

#[export]
fn forget(key: &str) {
    storage::remove(key);
}

#[export]
fn post(Post { url, body }: Post) -> Bytes {
    let request = Request::new("POST", &url).header("x-asked", "yes");
    match http(&request.body(body)) {
        Ok(response) => {
            let head = format!("{} {} ", response.status, response.headers["x-answer"]);
            [head.as_bytes(), &response.body].concat().into()
        }
        Err(error) => format!("failed: {error}").into(),
    }
}

#[export]
fn mark_missing_line() {
    nvim::buf_set_extmark(Buffer::CURRENT, nvim::create_namespace("guest"), 999, 0, ());
    count();
}

#[export]
fn unmark(times: usize) {
    let namespace = nvim::create_namespace("guest");
    for _ in 0..times {
        nvim::buf_del_extmark(Buffer::CURRENT, namespace, 1);
    }
}
