use wasm_nvim::{Buffer, export, nvim};

/// Greets someone by name.
#[export]
fn greet(name: &str) -> String {
    format!("Hello, {name}!")
}

/// Appends a line to the current buffer, and gives the number of lines.
#[export]
fn append(text: &str) -> i64 {
    nvim::buf_set_lines(Buffer::CURRENT, -1, -1, true, &[text]);
    nvim::buf_line_count(Buffer::CURRENT)
}
