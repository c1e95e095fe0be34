use wasm_nvim::{Buffer, Lines, export, nvim};

#[export]
fn line_count() -> i64 {
    nvim::buf_line_count(Buffer::CURRENT)
}

#[export]
fn try_clear() -> bool {
    nvim::try_buf_set_lines(Buffer::CURRENT, 0, -1, true, &Lines::new()).is_ok()
}
