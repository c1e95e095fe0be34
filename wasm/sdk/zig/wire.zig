//! Moves values between the guest's memory and the host.
const std = @import("std");
const decode = @import("decode.zig");
const encode = @import("encode.zig");
const host = @import("host.zig");
const scope = @import("scope.zig");

// One buffer serves every call, nested ones too: each value is sent as soon as it is written.
var scratch: std.Io.Writer.Allocating = .init(scope.allocator);

pub fn send(bytes: []const u8) u32 {
    // In a unit test, the import that would get the value panics with its own name.
    if (!host.is_there) return 0;
    const id = host.get_id();
    host.set_value(id, bytes.ptr, bytes.len);
    return id;
}

pub fn sendJson(value: anytype) u32 {
    scratch.clearRetainingCapacity();
    encode.write(&scratch.writer, value) catch scope.outOfMemory();
    return send(scratch.written());
}

/// The bytes are in the arena.
pub fn receive(id: u32) []u8 {
    const size = host.get_value_size(id);
    if (size > 0) return host.get_value_addr(id)[0..size];
    host.drop_value(id);
    return &.{};
}

pub fn receiveAs(comptime T: type, id: u32) scope.Error!T {
    return decode.as(T, try decode.tree(receive(id)));
}

pub fn expect(comptime T: type, id: u32) T {
    return receiveAs(T, id) catch std.debug.panic("the editor gave an unexpected value: {s}", .{scope.lastError()});
}

/// Reads `{"ok":value}` or `{"error":text}`.
pub fn outcome(comptime T: type, id: u32) scope.Error!T {
    const answer = (try decode.tree(receive(id))).object;
    if (answer.get("error")) |message| return scope.fail("{s}", .{message.string});
    return decode.as(T, answer.get("ok") orelse .null);
}

pub fn attempt(comptime T: type, request: anytype) scope.Error!T {
    return outcome(T, host.call(sendJson(request)));
}

/// The id of the last `Pending`, until it is read.
var unread: u32 = 0;

pub fn swapUnread(id: u32) u32 {
    defer unread = id;
    return unread;
}

pub fn settle() void {
    if (unread != 0) host.drop_value(unread);
    unread = 0;
}

/// Marks a `Pending` that was kept. No id has this bit.
const kept: u32 = 1 << 31;

fn claim(id: u32) u32 {
    if (id & kept != 0) return id ^ kept;
    if (unread != id) @panic("call get() once, right after the editor call, or keep() the result");
    unread = 0;
    return id;
}

/// The result of an editor call that may still be queued. Discarding it costs nothing.
pub fn Pending(comptime T: type) type {
    return struct {
        id: u32,

        pub fn init(id: u32) @This() {
            settle();
            unread = id;
            return .{ .id = id };
        }

        /// Waits for the result. Call it once, and before the next editor call unless the result was kept.
        pub fn get(pending: @This()) T {
            return expect(T, claim(pending.id));
        }

        /// Does not wait, and gives a `Pending` that can be read later.
        pub fn keep(pending: @This()) @This() {
            return .{ .id = claim(pending.id) | kept };
        }
    };
}
