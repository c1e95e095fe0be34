const nvim = @import("wasm_nvim").nvim;

pub fn line_count() i64 {
    return nvim.buf_line_count(0);
}

pub fn try_clear() bool {
    nvim.try_buf_set_lines(0, 0, -1, true, &.{}) catch return false;
    return true;
}
