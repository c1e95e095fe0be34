//! Many extmarks in one call.
const std = @import("std");
const glue = @import("glue.zig");
const host = @import("host.zig");
const scope = @import("scope.zig");
const wire = @import("wire.zig");

/// All of its numbers count from 0. With an `end_row` of -1 it has no end. `style` is an index into `styles`.
pub const Extmark = extern struct { row: i32, col: i32, end_row: i32 = -1, end_col: i32 = -1, style: i32 = 0 };

/// Sets marks at half the cost of a call for each. `T` is void, or `[]i64` for their ids. `request` is a struct with:
/// - `buffer` and `namespace`
/// - `styles`, a tuple of options of `nvim_buf_set_extmark`, without `id` and the end
/// - `.clear = .{ first, last }`, to clear the namespace in those rows first. `last` is not cleared, and -1 is the end
/// - `.unchanged = .{ buffer, tick }`, to fail with nothing cleared or set if the buffer has another changedtick
pub fn setExtmarks(comptime T: type, request: anytype, marks: []const Extmark) scope.Error!T {
    const Request = @TypeOf(request);
    glue.checkFields(Request, " buffer namespace styles clear unchanged ");
    const absent: ?u0 = null;
    return wire.outcome(T, host.set_extmarks(wire.sendJson(.{
        .buffer = request.buffer,
        .namespace = request.namespace,
        .styles = request.styles,
        .marks = std.mem.bytesAsSlice(i32, std.mem.sliceAsBytes(marks)),
        .ids = T != void,
        .clear = if (@hasField(Request, "clear")) request.clear else absent,
        .unchanged = if (@hasField(Request, "unchanged")) request.unchanged else absent,
    })));
}
