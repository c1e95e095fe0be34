const std = @import("std");
const sdk = @import("wasm_nvim");
const nvim = sdk.nvim;

pub const manifest = sdk.manifest(.{
    .requires = "0.3.0",
    .permissions = .{ .editor = "edit" },
    .commands = .{ .MyPlugin = .{ .call = welcome, .nargs = 1, .desc = "Appends a greeting" } },
});

var greeting: []const u8 = "Hello";

/// Runs after each load, with the user's options.
pub fn init(options: struct { greeting: ?[]const u8 = null }) !void {
    // An argument lasts only as long as its call.
    if (options.greeting) |given| greeting = try sdk.allocator.dupe(u8, given);
}

/// Greets someone by name.
pub fn greet(name: []const u8) ![]const u8 {
    return sdk.arena().print("{s}, {s}!", .{ greeting, name });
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
