const std = @import("std");
const sdk = @import("wasm_nvim");
const nvim = sdk.nvim;

pub const manifest = sdk.manifest(.{
    .requires = "0.2.0",
    .permissions = .{ .editor = "edit" },
    .commands = .{ .MyPlugin = .{ .call = welcome, .nargs = 1, .desc = "Appends a greeting" } },
});

/// Greets someone by name.
pub fn greet(name: []const u8) ![]const u8 {
    return sdk.arena().print("Hello, {s}!", .{name});
}

/// Appends a line to the current buffer, and gives the number of lines.
pub fn append(text: []const u8) i64 {
    nvim.buf_set_lines(0, -1, -1, true, &.{text});
    return nvim.buf_line_count(0);
}

/// Appends a greeting for the command's argument.
pub fn welcome(command: struct { args: []const u8 }) !void {
    _ = append(try greet(command.args));
}

test greet {
    try std.testing.expectEqualStrings("Hello, Neovim!", try greet("Neovim"));
}
