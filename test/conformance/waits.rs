use std::cell::RefCell;
use std::time::Duration;

use serde::Deserialize;
use wasm_nvim::{Buffer, Bytes, Edit, Extmarks, Finding, Fix, Program, Request, Result, Severity};
use wasm_nvim::{
    Task, ToolRequest, WaitError, connect, export, fetch, join, json, nvim, sleep, timeout,
};

#[derive(Deserialize)]
struct Command {
    cmd: Vec<String>,
    stdin: Option<String>,
    cwd: Option<String>,
}

#[derive(Deserialize)]
struct Message {
    port: u16,
    text: String,
}

thread_local! {
    static EVENTS: RefCell<Vec<&'static str>> = RefCell::default();
}

/// Records its text when it is dropped.
struct Outcome(&'static str);

impl Drop for Outcome {
    fn drop(&mut self) {
        EVENTS.with_borrow_mut(|events| events.push(self.0));
    }
}

fn or_code(result: Result<String, WaitError>) -> String {
    result.unwrap_or_else(|error| format!("failed: {}", error.code))
}

#[export]
fn events() -> Vec<&'static str> {
    EVENTS.with_borrow(Vec::clone)
}

#[export]
async fn nap(ms: u64) -> &'static str {
    let mut outcome = Outcome("cancelled");
    sleep(Duration::from_millis(ms)).await;
    outcome.0 = "woke";
    "rested"
}

#[export]
fn start_nap(ms: u64) {
    Task::new().key("nap").spawn(move || nap(ms));
}

#[export]
async fn fail_later(text: String) -> Result<()> {
    let never = timeout(Duration::from_millis(1), std::future::pending());
    never.await.ok_or(text.into())
}

#[export]
async fn echo_later(bytes: Bytes) -> Bytes {
    sleep(Duration::ZERO).await;
    bytes
}

#[export]
async fn gather(urls: Vec<String>) -> Result<String> {
    let requests: Vec<_> = urls
        .iter()
        .map(|url| fetch(&Request::new("GET", url)))
        .collect();
    let mut answers = Vec::new();
    for request in requests {
        let response = request.await?;
        let body = response.body.read_to_end().await?;
        answers.push(format!("{} {body}", response.status));
    }
    Ok(answers.join("|"))
}

#[export]
async fn follow(url: String) -> Result<()> {
    let response = fetch(&Request::new("GET", &url)).await?;
    while let Some(piece) = response.body.read().await? {
        nvim::buf_set_lines(Buffer::CURRENT, -1, -1, true, &[piece]);
    }
    Ok(())
}

#[export]
async fn program(Command { cmd, stdin, cwd }: Command) -> String {
    let mut program = Program::new(&cmd[0]).args(&cmd[1..]);
    if let Some(input) = stdin {
        program = program.stdin(input);
    }
    if let Some(folder) = cwd {
        program = program.cwd(folder);
    }
    let output = async {
        let child = program.start().await?;
        let stdout = child.read_to_end().await?;
        let code = child.code().unwrap();
        Ok(format!("{code}|{stdout}|{}", child.take_stderr()))
    };
    or_code(output.await)
}

#[export]
async fn pump(count: usize) -> Result<usize> {
    let cat = Program::new("cat").start_piped().await?;
    let writing = async {
        for _ in 0..count {
            cat.write(vec![b'x'; 65_536]).await;
        }
        cat.end_input();
    };
    Ok(join(writing, cat.read_to_end()).await.1?.len())
}

#[export]
async fn talk(message: Message) -> String {
    let reply = async {
        let peer = connect("127.0.0.1", message.port).await?;
        peer.write(message.text).await;
        peer.end_input();
        Ok(peer.read_line().await?.unwrap_or_default().to_string())
    };
    or_code(reply.await)
}

#[export]
fn marks(tick: i64) -> Result<Vec<i64>> {
    let namespace = nvim::create_namespace("waits");
    let mut marks = Extmarks::new(Buffer::CURRENT, namespace)
        .clear(0, -1)
        .unchanged(tick);
    let found = marks.style(json!({ "hl_group": "Search" }));
    let note = marks.style(json!({ "virt_text": [["é", "Comment"]] }));
    marks.span((0, 1), (1, 2), found);
    marks.point((1, 0), note);
    marks.set_for_ids()
}

#[export]
#[linter(["text", "markdown"])]
fn lint(request: ToolRequest) -> Vec<Finding> {
    let finding = |lnum, col| Finding {
        lnum,
        col,
        end_col: Some(col + 1),
        severity: Some(Severity::Warn),
        message: "a semicolon".into(),
        code: Some("S1".into()),
        fixes: vec![Fix {
            title: "Remove it".into(),
            safe: true,
            edits: vec![Edit {
                lnum,
                col,
                end_lnum: lnum,
                end_col: col + 1,
                text: String::new(),
            }],
        }],
        ..Finding::default()
    };
    let lines = request.text.lines().enumerate();
    lines
        .flat_map(|(lnum, line)| {
            line.match_indices(';')
                .map(move |(col, _)| finding(lnum, col))
        })
        .collect()
}

#[export]
#[formatter("text")]
fn tidy(request: ToolRequest) -> String {
    format!("{}{}\n", request.text, request.filetype)
}
