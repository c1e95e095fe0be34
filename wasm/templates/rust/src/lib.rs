use std::cell::RefCell;

use wasm_nvim::{Buffer, CommandArgs, export, manifest, nvim};

manifest! {
    requires = "0.3.0",
    permissions = { editor = "edit" },
}

thread_local! {
    static GREETING: RefCell<String> = RefCell::new("Hello".into());
}

#[derive(serde::Deserialize)]
struct Options {
    greeting: Option<String>,
}

/// Runs after each load, with the user's options.
#[export]
fn init(options: Options) {
    if let Some(greeting) = options.greeting {
        GREETING.set(greeting);
    }
}

/// Greets someone by name.
#[export]
fn greet(name: &str) -> String {
    GREETING.with_borrow(|greeting| format!("{greeting}, {name}!"))
}

/// Appends a line to the current buffer, and gives the number of lines.
#[export]
fn append(text: &str) -> i64 {
    nvim::buf_set_lines(Buffer::CURRENT, -1, -1, true, &[text]);
    nvim::buf_line_count(Buffer::CURRENT)
}

/// Appends a greeting to the current buffer.
#[export]
#[command("MyPlugin", nargs = 1)]
fn append_greeting(command: CommandArgs) {
    append(&greet(&command.args));
}

// These run natively, where a call of the editor panics. test/run.lua tests the rest.
#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn greets_by_name() {
        assert_eq!(greet("you"), "Hello, you!");
    }
}
