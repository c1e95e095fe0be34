const std = @import("std");
const sdk = @import("wasm_nvim");

pub const manifest = sdk.manifest(.{
    .requires = "0.2.0",
    .description = "Tries \"tasks\" \\ é",
    .permissions = .{ .editor = "edit", .exec = .{ "cat", .{ "sh", "-c" } } },
    .commands = .{
        .Note = .{ .call = note, .nargs = "*", .complete = names },
        .Later = .{ .call = note, .nargs = 1, .background = true, .key = "later", .delay = 20 },
    },
    .autocmds = .{.{ .event = "User", .pattern = "Ping", .call = pinged }},
    .keymaps = .{.{ .mode = "n", .lhs = "<Plug>(note)", .call = pressed }},
});

const Text = []const u8;
const Job = struct { text: Text, key: ?Text = null, delay: u32 = 0, ballast: Text = "" };

var log: std.ArrayList(Text) = .empty;

fn record(comptime format: Text, args: anytype) !void {
    try log.append(sdk.allocator, try sdk.allocator.print(format, args));
}

fn failure() !Text {
    return sdk.arena().print("failed: {s}", .{sdk.lastError()});
}

pub fn events() []const Text {
    return log.items;
}

pub fn note(command: struct { args: Text }) !void {
    try record("note {s}", .{command.args});
}

pub fn names(typed: struct { Text, Text, i64 }) ![2]Text {
    return .{ try sdk.arena().print("{s}1", .{typed[0]}), try sdk.arena().print("{s}2", .{typed[0]}) };
}

pub fn pinged(event: struct { match: Text }) !void {
    try record("pinged {s}", .{event.match});
}

pub fn pressed() !void {
    try record("pressed", .{});
}

fn run(job: Job) !void {
    try record("ran {s}", .{job.text});
}

pub fn start(job: Job) void {
    sdk.spawn(job, run, .{ .key = job.key, .delay = job.delay });
}

fn refuse(message: Text) !void {
    return sdk.fail("{s}", .{message});
}

pub fn start_failing(message: Text) void {
    sdk.spawn(message, refuse, .{});
}

pub fn spin(text: Text) !void {
    try record("began {s}", .{text});
    while (!sdk.yield()) {}
    try record("stopped {s}", .{text});
}

pub fn start_spinning(text: Text) void {
    sdk.spawn(text, spin, .{ .key = "spin" });
}

fn hear(verb: Text, text: Text) !void {
    try record("{s} {s}", .{ verb, text });
}

pub fn debounced(delay: u32) sdk.Ref {
    return sdk.background("heard", hear, .{ .key = "debounced", .delay = delay });
}

fn rang(_: void) !void {
    try record("rang", .{});
}

pub fn ring(ms: i64) !sdk.Ref {
    const timer = try sdk.invoke(sdk.Ref, .{ .target = "vim.loop.new_timer" });
    try timer.method(void, "start", .{ ms, 0, sdk.callback({}, rang) });
    return timer;
}

pub fn describe(path: Text) !Text {
    const object = try sdk.invoke(sdk.Ref, .{ .target = path });
    defer object.release();
    return sdk.arena().print("{s} {d}", .{ try object.field(Text, "name"), try object.method(i64, "add", .{2}) });
}

pub fn all(path: Text) !struct { i64, Text, bool } {
    return sdk.invoke(struct { i64, Text, bool }, .{ .target = path, .args = .{ "ab", 2 }, .results = .all });
}

pub fn discard(path: Text) !Text {
    sdk.invoke(void, .{ .target = path }) catch return failure();
    return "done";
}

pub fn lua(chunk: struct { source: Text, text: Text }) !Text {
    return sdk.invoke(Text, .{ .lua = chunk.source, .args = .{ chunk.text, 2 } }) catch failure();
}

pub fn append_if(addition: struct { buffer: i64, tick: i64, text: Text }) bool {
    sdk.invoke(void, .{
        .target = "nvim_buf_set_lines",
        .args = .{ addition.buffer, -1, -1, true, .{addition.text} },
        .unchanged = .{ addition.buffer, addition.tick },
    }) catch return false;
    return true;
}

pub fn program(command: sdk.Command) !Text {
    const output = sdk.exec(command) catch return failure();
    return sdk.arena().print("{d}|{s}|{s}", .{ output.code, output.stdout, output.stderr });
}

pub fn deinit() !void {
    sdk.nvim.buf_set_lines(0, -1, -1, true, &.{try sdk.arena().print("goodbye after {d}", .{log.items.len})});
}
