//! A language server for the tests. It marks each "TODO" once its input has been silent for a moment.

use std::io::{self, BufReader};
use std::{fs, process};

use lsp_server::{Message, Notification, Request, Response};
use serde_json::{Value, json};

fn has_input_within(milliseconds: i32) -> bool {
    let mut stdin = libc::pollfd {
        fd: 0,
        events: libc::POLLIN,
        revents: 0,
    };
    unsafe { libc::poll(&mut stdin, 1, milliseconds) > 0 }
}

fn diagnostics(uri: Value, text: &str) -> Message {
    let found = text
        .lines()
        .enumerate()
        .filter(|(_, line)| line.contains("TODO"));
    let found = found.map(|(row, _)| {
        let at = json!({ "line": row, "character": 0 });
        json!({ "range": { "start": at, "end": at }, "message": "to do" })
    });
    let params = json!({ "uri": uri, "diagnostics": found.collect::<Vec<_>>() });
    Notification::new("textDocument/publishDiagnostics".into(), params).into()
}

fn answer(request: &Request) -> io::Result<Value> {
    let uri = request.params["uri"].as_str().unwrap_or_default();
    let path = percent_encoding::percent_decode_str(uri.trim_start_matches("file://"));
    let path = path.decode_utf8_lossy().into_owned();
    Ok(match request.method.as_str() {
        "initialize" => {
            eprintln!("the server is up");
            json!({ "capabilities": { "textDocumentSync": 1 } })
        }
        "test/read" => fs::read_to_string(path)?.into(),
        "test/write" => fs::write(path, "written").map(|()| true)?.into(),
        "test/crash" => panic!("asked to"),
        _ => Value::Null,
    })
}

fn main() -> io::Result<()> {
    let mut input = BufReader::with_capacity(1 << 16, io::stdin());
    let mut due: Option<Message> = None;
    loop {
        if due.is_some() && input.buffer().is_empty() && !has_input_within(30) {
            due.take()
                .map(|message| message.write(&mut io::stdout()))
                .transpose()?;
        }
        match Message::read(&mut input)? {
            Some(Message::Request(request)) => Message::from(match answer(&request) {
                Ok(result) => Response::new_ok(request.id, result),
                Err(error) => Response::new_err(request.id, -32603, error.to_string()),
            })
            .write(&mut io::stdout())?,
            Some(Message::Notification(note)) if note.method == "exit" => process::exit(0),
            Some(Message::Notification(Notification { params, .. })) => {
                let document = &params["textDocument"];
                let changed = params["contentChanges"][0]["text"].as_str();
                if let Some(text) = changed.or(document["text"].as_str()) {
                    due = Some(diagnostics(document["uri"].clone(), text));
                }
            }
            Some(Message::Response(_)) => {}
            None => return Ok(()),
        }
    }
}
