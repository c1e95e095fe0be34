const std = @import("std");
const sdk = @import("wasm_nvim");
const nvim = sdk.nvim;

const Item = struct {
    name: []const u8,
    size: i64 = 0,
    tags: []const []const u8 = &.{},
    limits: struct { depth: i64 = 3 } = .{},
    note: ?[]const u8 = null,
};

var counter: i64 = 0;
var word: []const u8 = "not initialized";
var last_adder: ?sdk.Ref = null;

pub fn init(config: struct { word: []const u8 = "unset" }) !void {
    word = try sdk.allocator.dupe(u8, config.word);
}

pub fn configured() []const u8 {
    return word;
}

/// Greets someone.
pub fn greet(name: []const u8) ![]const u8 {
    return sdk.arena().print("Hello, {s}!", .{name});
}

pub fn count() i64 {
    counter += 1;
    return counter;
}

pub fn grow(item: Item) Item {
    var grown = item;
    grown.size += 1;
    return grown;
}

pub fn echo(value: sdk.Value) sdk.Value {
    return value;
}

pub fn negate(number: f64) f64 {
    return -number;
}

pub fn reverse_bytes(bytes: sdk.Bytes) !sdk.Bytes {
    const copy = try sdk.arena().dupe(u8, bytes.items);
    std.mem.reverse(u8, copy);
    return .{ .items = copy };
}

pub fn reverse_lines(lines: sdk.Lines) sdk.Lines {
    std.mem.reverse([]const u8, lines.items);
    return lines;
}

pub fn refuse(message: []const u8) ![]const u8 {
    return sdk.fail("{s}", .{message});
}

pub fn crash(message: []const u8) void {
    @panic(message);
}

pub fn say(text: []const u8) void {
    std.log.warn("{s}", .{text});
}

pub fn duplicate() void {
    nvim.buf_set_lines(0, -1, -1, true, nvim.buf_get_lines(0, 0, -1, true));
}

pub fn mark(times: usize) i64 {
    const namespace = nvim.create_namespace("guest");
    for (1..times) |_| _ = nvim.buf_set_extmark(0, namespace, 0, 0, .{ .end_col = 1 });
    return nvim.buf_set_extmark(0, namespace, 0, 0, .{}).get();
}

pub fn mark_ids(times: usize) ![]i64 {
    const namespace = nvim.create_namespace("ids");
    const marks = try sdk.arena().alloc(sdk.Pending(i64), times);
    for (marks) |*each| each.* = nvim.buf_set_extmark(0, namespace, 0, 0, .{}).keep();
    const ids = try sdk.arena().alloc(i64, times);
    for (ids, marks) |*id, each| id.* = each.get();
    return ids;
}

pub fn cursor_down() [2]i64 {
    const window = nvim.get_current_win();
    const row, const column = nvim.win_get_cursor(window);
    nvim.win_set_cursor(window, .{ row + 1, column });
    return nvim.win_get_cursor(window);
}

pub fn line_count(buffer: nvim.Buffer) i64 {
    return nvim.buf_line_count(buffer);
}

fn failure() ![]const u8 {
    return sdk.arena().print("failed: {s}", .{sdk.lastError()});
}

pub fn try_line_count(buffer: nvim.Buffer) ![]const u8 {
    const lines = nvim.try_buf_line_count(buffer) catch return failure();
    return sdk.arena().print("{d} lines", .{lines});
}

pub fn call_twice(path: []const u8) ![]const u8 {
    return sdk.call([]const u8, path, .{ "ab", 2 }) catch failure();
}

pub fn apply(application: struct { @"fn": sdk.Ref, value: i64 }) !i64 {
    defer application.@"fn".release();
    return try application.@"fn".call(i64, .{application.value}) + application.value;
}

fn add(amount: i64, number: i64) i64 {
    return amount + number;
}

pub fn adder(amount: i64) sdk.Ref {
    last_adder = sdk.callback(amount, add);
    return last_adder.?;
}

pub fn drop_adder() void {
    if (last_adder) |ref| ref.release();
}

var target: nvim.Buffer = 0;

fn appendLine(buffer: *nvim.Buffer, command: struct { args: []const u8 }) !void {
    try nvim.try_buf_set_lines(buffer.*, -1, -1, true, &.{command.args});
}

pub fn define_command(name: []const u8) void {
    nvim.create_user_command(name, sdk.callback(&target, appendLine), .{ .nargs = 1 });
}

pub fn run(source: []const u8) void {
    sdk.luaExec(source);
}

pub fn evaluate(source: []const u8) sdk.Value {
    return sdk.luaEval(sdk.Value, source);
}

pub fn remember(entry: struct { key: []const u8, value: sdk.Value }) void {
    sdk.storage.set(entry.key, entry.value);
}

pub fn recall(key: []const u8) !sdk.Value {
    return try sdk.storage.get(sdk.Value, key) orelse .{ .string = "absent" };
}

pub fn forget(key: []const u8) void {
    sdk.storage.remove(key);
}

pub fn post(request: struct { url: []const u8, body: []const u8 }) ![]const u8 {
    const headers = .{ .@"x-asked" = "yes" };
    const response = sdk.http(.{ .url = request.url, .method = "POST", .headers = headers, .body = request.body }) catch
        return failure();
    return sdk.arena().print("{d} {s} {s}", .{ response.status, response.headers.map.get("x-answer").?, response.body });
}

pub fn mark_missing_line() void {
    _ = nvim.buf_set_extmark(0, nvim.create_namespace("guest"), 999, 0, .{});
    counter += 1;
}

pub fn unmark(times: usize) void {
    const namespace = nvim.create_namespace("guest");
    for (0..times) |_| _ = nvim.buf_del_extmark(0, namespace, 1);
}
