//! The Zig SDK of wasm_nvim. Lua can call each public function of the plugin's main file.
const std = @import("std");
const callbacks = @import("callbacks.zig");
const decode = @import("decode.zig");
const encode = @import("encode.zig");
const host = @import("host.zig");
const marks = @import("marks.zig");
const scope = @import("scope.zig");
const tool = @import("tool.zig");
const waiting = @import("waiting.zig");
const wire = @import("wire.zig");

/// The editor API. A failure of `name` discards the guest; one of `try_name` is `error.Failed`.
pub const nvim = @import("generated/nvim.zig");
pub const glue = @import("glue.zig");

pub const allocator = scope.allocator;
pub const arena = scope.arena;
pub const Scope = scope.Scope;
pub const Error = scope.Error;
pub const fail = scope.fail;
pub const lastError = scope.lastError;
pub const Pending = wire.Pending;
pub const Value = std.json.Value;
pub const as = decode.as;
pub const callback = callbacks.callback;
pub const background = callbacks.background;
pub const spawn = callbacks.spawn;
pub const Task = callbacks.Task;
pub const after = waiting.after;
pub const fetch = waiting.fetch;
pub const run = waiting.run;
pub const connect = waiting.connect;
pub const Event = waiting.Event;
pub const Handle = waiting.Handle;
pub const Later = waiting.Later;
pub const Program = waiting.Program;
pub const setExtmarks = marks.setExtmarks;
pub const Extmark = marks.Extmark;
pub const ToolRequest = tool.Request;
pub const Finding = tool.Finding;
pub const Fix = tool.Fix;
pub const Edit = tool.Edit;
pub const Severity = tool.Severity;

/// As an export's parameter or result: a Lua string, with no JSON between.
pub const Bytes = struct { items: []const u8 };

/// As an export's parameter or result: a list of strings without "\n", faster than JSON.
pub const Lines = struct { items: [][]const u8 };

/// A function or an object as a value: one of Lua's, such as a timer, or a function made by `callback`.
/// It holds no pointer, so a copy may outlive the call.
pub const Ref = struct {
    token: [64]u8,
    size: u8,

    /// Calls the function with a tuple of arguments.
    pub fn call(ref: Ref, comptime T: type, args: anytype) Error!T {
        return wire.attempt(T, .{ref} ++ args);
    }

    pub fn method(ref: Ref, comptime T: type, name: []const u8, args: anytype) Error!T {
        return invoke(T, .{ .target = ref, .method = name, .args = args });
    }

    pub fn field(ref: Ref, comptime T: type, name: []const u8) Error!T {
        return invoke(T, .{ .target = ref, .field = name });
    }

    /// Releases it. Until then it lives as long as the guest, since Lua may hold it.
    pub fn release(ref: Ref) void {
        host.drop_ref(wire.sendJson(ref));
    }

    pub fn writeLua(ref: Ref, out: *std.Io.Writer) std.Io.Writer.Error!void {
        try encode.write(out, .{ .@"$ref" = ref.token[0..ref.size] });
    }

    pub fn jsonParseFromValue(_: std.mem.Allocator, source: Value, _: std.json.ParseOptions) !Ref {
        var ref: Ref = undefined;
        const token = (if (source == .object) source.object.get("$ref") else null) orelse .null;
        if (token != .string or token.string.len > ref.token.len) return error.UnexpectedToken;
        ref.size = @intCast(token.string.len);
        @memcpy(ref.token[0..ref.size], token.string);
        return ref;
    }
};

/// Declares commands, permissions and the like: `pub const manifest = sdk.manifest(.{ ... });` in the main file.
pub fn manifest(comptime contents: anytype) type {
    return struct {
        pub const wasm_nvim_manifest = contents;
    };
}

/// Lets the module's waiting calls run, and gives true if this one was asked to stop.
pub fn yield() bool {
    if (!host.is_there) return false;
    // Those calls would let go of this one's `Pending`, and replace its `lastError()`.
    const unread = wire.swapUnread(0);
    defer _ = wire.swapUnread(unread);
    const message = scope.swapMessage("");
    defer allocator.free(scope.swapMessage(message));
    return host.yield() != 0;
}

/// Calls an API function ("nvim_get_mode") or a Lua function by its path, with a tuple of arguments.
pub fn call(comptime T: type, target: []const u8, args: anytype) Error!T {
    return wire.attempt(T, .{target} ++ args);
}

/// The general form of `call`, in which a table with methods comes back as a `Ref`. `request` is a struct with:
/// - `target` (a name, a path or a `Ref`), with `method` or `field` if it is an object; or else `lua`, source
/// - `args`, a tuple, which source gets as `...`
/// - `.results = .all`, for a list of them. If `T` is void, none crosses
/// - `.unchanged = .{ buffer, tick }`, to fail with nothing called if the buffer has another changedtick
pub fn invoke(comptime T: type, request: anytype) Error!T {
    const Request = @TypeOf(request);
    glue.checkFields(Request, " target method field lua args results unchanged ");
    const absent: ?u0 = null;
    const Results = enum { first, all, none };
    return wire.attempt(T, .{
        .target = if (@hasField(Request, "target")) request.target else absent,
        .method = if (@hasField(Request, "method")) request.method else absent,
        .field = if (@hasField(Request, "field")) request.field else absent,
        .lua = if (@hasField(Request, "lua")) request.lua else absent,
        .args = if (@hasField(Request, "args")) request.args else absent,
        .unchanged = if (@hasField(Request, "unchanged")) request.unchanged else absent,
        .results = @as(Results, if (T == void) .none else if (@hasField(Request, "results")) request.results else .first),
    });
}

/// Runs Lua source. An error in it discards the guest. Pass text with `call`, never inside the source.
pub fn luaExec(source: []const u8) void {
    host.lua_exec(wire.send(source));
}

/// Evaluates a Lua expression, or a block with `return`. An error in it discards the guest.
pub fn luaEval(comptime T: type, source: []const u8) T {
    return wire.expect(T, host.lua_eval(wire.send(source)));
}

/// Writes a line to `:messages` and `:Wasm log`.
pub fn print(comptime format: []const u8, args: anytype) void {
    if (!host.is_there) return std.debug.print(format ++ "\n", args);
    const line = allocator.print(format ++ "\n", args) catch scope.outOfMemory();
    defer allocator.free(line);
    var written: usize = 0;
    _ = std.os.wasi.fd_write(1, &.{.{ .base = line.ptr, .len = line.len }}, 1, &written);
}

/// The module's own values, which outlive the editor.
pub const storage = struct {
    /// The stored value, if there is one. It is an error if that is no `T`.
    pub fn get(comptime T: type, key: []const u8) Error!?T {
        return wire.receiveAs(?T, host.store_get(wire.sendJson(key)));
    }

    pub fn set(key: []const u8, value: anytype) void {
        host.store_set(wire.sendJson(key), wire.sendJson(value));
    }

    pub fn remove(key: []const u8) void {
        set(key, null);
    }
};

pub const Response = struct {
    status: u16,
    /// By lower-case name.
    headers: std.json.ArrayHashMap([]const u8),
    body: []const u8,
};

/// Makes a request to a host that `permissions.http` lists. Any status counts as success.
/// `request` is a struct with `url` and, if needed, `method`, `headers` (a struct) and `body`.
pub fn http(request: anytype) Error!Response {
    return wire.outcome(Response, host.http(wire.sendJson(request)));
}

pub const Command = struct {
    /// The program and its arguments. No shell reads them.
    cmd: []const []const u8,
    stdin: ?[]const u8 = null,
    cwd: ?[]const u8 = null,
};

pub const Output = struct { code: i64, stdout: []const u8, stderr: []const u8 };

/// Runs a program that `permissions.exec` lists, and waits for it. Any exit code counts as success.
pub fn exec(command: Command) Error!Output {
    return wire.outcome(Output, host.exec(wire.sendJson(command)));
}
