//! The Zig SDK of wasm_nvim. Lua can call each public function of the plugin's main file.
const std = @import("std");
const decode = @import("decode.zig");
const encode = @import("encode.zig");
const host = @import("host.zig");
const scope = @import("scope.zig");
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

/// As an export's parameter or result: a Lua string, with no JSON between.
pub const Bytes = struct { items: []const u8 };

/// As an export's parameter or result: a list of strings without "\n", faster than JSON.
pub const Lines = struct { items: [][]const u8 };

/// A function as a value: one of Lua's that came in an argument, or one made by `callback`.
/// It holds no pointer, so a copy may outlive the call.
pub const Ref = struct {
    token: [64]u8,
    size: u8,

    /// Calls the function with a tuple of arguments.
    pub fn call(ref: Ref, comptime T: type, args: anytype) Error!T {
        return wire.attempt(T, .{ref} ++ args);
    }

    /// Releases the function. Until then it lives as long as the guest, since Lua may hold it.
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

/// Makes a function that Lua can call. `body` takes the context, then Lua's arguments, and may return an error.
/// The context is copied as JSON, unless it is a pointer to one item, which must stay valid.
pub fn callback(context: anytype, comptime body: anytype) Ref {
    const types = @typeInfo(@TypeOf(body)).@"fn".param_types;
    const Context = types[0].?;
    const by_address = @typeInfo(Context) == .pointer and @typeInfo(Context).pointer.size == .one;
    const Thunk = struct {
        fn run(kept: Value, given: []const Value) anyerror!u32 {
            var args: std.meta.ArgsTuple(@TypeOf(body)) = undefined;
            args[0] = if (by_address) @ptrFromInt(try as(usize, kept)) else try as(Context, kept);
            inline for (types[1..], 0..) |Arg, index| {
                args[index + 1] = as(Arg.?, if (index < given.len) given[index] else .null) catch
                    return fail("bad argument {d}: {s}", .{ index + 1, lastError() });
            }
            const result = @call(.auto, body, args);
            return wire.sendJson(if (@typeInfo(@TypeOf(result)) == .error_union) try result else result);
        }
    };
    const typed: Context = context;
    const data = .{ @intFromPtr(@as(*const glue.Handler, &Thunk.run)), if (by_address) @intFromPtr(typed) else typed };
    return wire.expect(Ref, host.callback(wire.sendJson(.{ .name = "wasm_nvim_callback", .data = data })));
}

/// Calls an API function ("nvim_get_mode") or a Lua function by its path, with a tuple of arguments.
pub fn call(comptime T: type, target: []const u8, args: anytype) Error!T {
    return wire.attempt(T, .{target} ++ args);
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
