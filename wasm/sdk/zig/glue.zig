//! What root/exports.zig builds a module's exports from.
const std = @import("std");
const decode = @import("decode.zig");
const host = @import("host.zig");
const scope = @import("scope.zig");
const sdk = @import("wasm_nvim.zig");
const waiting = @import("waiting.zig");
const wire = @import("wire.zig");

pub const sendJson = wire.sendJson;
pub const writeJson = @import("encode.zig").write;

pub fn allocate(size: usize) [*]u8 {
    return (scope.arena().alloc(u8, size) catch scope.outOfMemory()).ptr;
}

pub fn panic(message: []const u8, _: ?usize) noreturn {
    host.fail(wire.send(message));
    @trap();
}

pub fn log(comptime level: std.log.Level, comptime _: @EnumLiteral(), comptime format: []const u8, args: anytype) void {
    sdk.print(comptime level.asText() ++ ": " ++ format, args);
}

fn isLater(comptime T: type) bool {
    return @typeInfo(T) == .@"struct" and @hasDecl(T, "WasmNvimResult");
}

/// What Lua gets of a return type: it is without its errors, and without `Later`.
pub fn Payload(comptime T: type) type {
    return switch (@typeInfo(T)) {
        .error_union => |info| Payload(info.payload),
        else => if (isLater(T)) T.WasmNvimResult else T,
    };
}

/// `known` has each name between two spaces.
pub fn checkFields(comptime Request: type, comptime known: []const u8) void {
    inline for (@typeInfo(Request).@"struct".field_names) |name| {
        const at = comptime std.mem.find(u8, known, " " ++ name ++ " ");
        if (at == null) @compileError("a request has no field `" ++ name ++ "`");
    }
}

pub fn report(err: anyerror) u32 {
    host.fail(wire.sendJson(if (err == error.Failed) scope.lastError() else @errorName(err)));
    return 0;
}

fn take(comptime T: type, comptime is_init: bool, id: u32) scope.Error!T {
    const bytes = wire.receive(id);
    if (T == sdk.Bytes) return .{ .items = bytes };
    if (T == sdk.Lines) {
        const count = std.mem.count(u8, bytes, "\n");
        const lines = scope.arena().alloc([]const u8, count) catch scope.outOfMemory();
        var pieces = std.mem.splitScalar(u8, bytes, '\n');
        for (lines) |*line| line.* = pieces.next().?;
        return .{ .items = lines };
    }
    // No configuration reads as an empty one.
    const empty = is_init and @typeInfo(T) == .@"struct" and std.mem.eql(u8, bytes, "null");
    return decode.as(T, try decode.tree(if (empty) "{}" else bytes));
}

pub fn give(value: anytype) u32 {
    if (comptime @TypeOf(value) == void or isLater(@TypeOf(value))) return 0;
    if (@TypeOf(value) == sdk.Bytes) return wire.send(value.items);
    if (@TypeOf(value) != sdk.Lines) return wire.sendJson(value);
    var text: std.ArrayList(u8) = .empty;
    for (value.items) |line| {
        text.appendSlice(scope.arena(), line) catch scope.outOfMemory();
        text.append(scope.arena(), '\n') catch scope.outOfMemory();
    }
    return wire.send(text.items);
}

pub fn serve(comptime function: anytype, comptime Takes: type, comptime is_init: bool, id: u32) u32 {
    const call: scope.Scope = .enter();
    defer call.leave();
    defer wire.settle();
    const result = if (Takes == void) function() else function(take(Takes, is_init, id) catch
        return report(scope.fail("bad argument: {s}", .{scope.lastError()})));
    return give(if (@typeInfo(@TypeOf(result)) == .error_union) result catch |err| return report(err) else result);
}

pub const Handler = fn (context: std.json.Value, args: []const std.json.Value) anyerror!u32;

/// A callback's data is its handler's address and its context, so the guest has nothing to keep or free.
pub fn serveCallback(id: u32) u32 {
    const call: scope.Scope = .enter();
    defer call.leave();
    defer wire.settle();
    const request = (decode.tree(wire.receive(id)) catch |err| return report(err)).object;
    const data = request.get("data").?.array.items;
    const handler: *const Handler = @ptrFromInt(@as(usize, @intCast(data[0].integer)));
    return handler(data[1], request.get("args").?.array.items) catch |err| report(err);
}

pub fn serveEvent(handle: u32, kind: u32, id: u32) void {
    const call: scope.Scope = .enter();
    defer call.leave();
    defer wire.settle();
    const value = wire.receive(id);
    if (waiting.dispatch) |hear| hear(handle, kind, value) catch |err| {
        _ = report(err);
    };
}
