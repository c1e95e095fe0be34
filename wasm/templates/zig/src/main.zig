const sdk = @import("wasm_nvim");
const nvim = sdk.nvim;

/// Greets someone by name.
pub fn greet(name: []const u8) ![]const u8 {
    return sdk.arena().print("Hello, {s}!", .{name});
}

/// Appends a line to the current buffer, and gives the number of lines.
pub fn append(text: []const u8) i64 {
    nvim.buf_set_lines(0, -1, -1, true, &.{text});
    return nvim.buf_line_count(0);
}
