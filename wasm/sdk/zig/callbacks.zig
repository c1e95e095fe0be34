//! Functions that the host calls later. It holds their context, so the guest has nothing to keep or free.
const std = @import("std");
const decode = @import("decode.zig");
const glue = @import("glue.zig");
const host = @import("host.zig");
const scope = @import("scope.zig");
const wire = @import("wire.zig");
const Ref = @import("wasm_nvim.zig").Ref;
const Value = std.json.Value;

const entry = "wasm_nvim_callback";

pub const Task = struct {
    /// Of the tasks that share a key, the latest replaces one that waits, and asks one that runs to stop.
    key: ?[]const u8 = null,
    /// In milliseconds.
    delay: u32 = 0,
};

fn Bound(comptime body: anytype) type {
    const types = @typeInfo(@TypeOf(body)).@"fn".param_types;
    const Context = types[0].?;
    const by_address = @typeInfo(Context) == .pointer and @typeInfo(Context).pointer.size == .one;
    return struct {
        fn data(context: Context) struct { usize, if (by_address) usize else Context } {
            return .{ @intFromPtr(@as(*const glue.Handler, &run)), if (by_address) @intFromPtr(context) else context };
        }

        fn run(kept: Value, given: []const Value) anyerror!u32 {
            var args: std.meta.ArgsTuple(@TypeOf(body)) = undefined;
            args[0] = if (by_address) @ptrFromInt(try decode.as(usize, kept)) else try decode.as(Context, kept);
            inline for (types[1..], 0..) |Arg, index| {
                args[index + 1] = decode.as(Arg.?, if (index < given.len) given[index] else .null) catch
                    return scope.fail("bad argument {d}: {s}", .{ index + 1, scope.lastError() });
            }
            const result = @call(.auto, body, args);
            return wire.sendJson(if (@typeInfo(@TypeOf(result)) == .error_union) try result else result);
        }
    };
}

/// Makes a function that Lua can call. `body` takes the context, then Lua's arguments, and may return an error.
/// The context is copied as JSON, unless it is a pointer to one item, which must stay valid.
pub fn callback(context: anytype, comptime body: anytype) Ref {
    return wire.expect(Ref, host.callback(wire.sendJson(.{ .name = entry, .data = Bound(body).data(context) })));
}

/// Like `callback`, but Lua gets nil at once, and `body` runs as a task.
pub fn background(context: anytype, comptime body: anytype, task: Task) Ref {
    const data = Bound(body).data(context);
    const request = .{ .name = entry, .data = data, .background = true, .key = task.key, .delay = task.delay };
    return wire.expect(Ref, host.callback(wire.sendJson(request)));
}

/// Calls `body(context)` in the background. The context is kept as for `callback`.
pub fn spawn(context: anytype, comptime body: anytype, task: Task) void {
    if (@typeInfo(@TypeOf(body)).@"fn".param_types.len != 1) @compileError("a task takes its context, and no more");
    const data = .{ .data = Bound(body).data(context), .args = .{} };
    host.spawn(wire.sendJson(.{ .name = entry, .data = data, .key = task.key, .delay = task.delay }));
}
