use wasm_nvim::{Buffer, CommandArgs, export, manifest, nvim};

manifest! {
    requires = "0.2.0",
    permissions = { editor = "edit" },
}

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
