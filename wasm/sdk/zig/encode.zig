//! Writes JSON for Lua. std.json would write a string that is not UTF-8 as a list of numbers.
const std = @import("std");
const Writer = std.Io.Writer;

fn string(out: *Writer, bytes: []const u8) Writer.Error!void {
    try out.writeByte('"');
    var start: usize = 0;
    for (bytes, 0..) |byte, at| {
        if (byte >= 0x20 and byte != '"' and byte != '\\') continue;
        try out.print("{s}\\u{x:0>4}", .{ bytes[start..at], byte });
        start = at + 1;
    }
    try out.writeAll(bytes[start..]);
    try out.writeByte('"');
}

fn list(out: *Writer, items: anytype) Writer.Error!void {
    try out.writeByte('[');
    for (items, 0..) |item, index| {
        if (index > 0) try out.writeByte(',');
        try write(out, item);
    }
    try out.writeByte(']');
}

fn member(out: *Writer, first: *bool, key: []const u8, value: anytype) Writer.Error!void {
    // Left out, so that Lua sees nil and not vim.NIL.
    if (@typeInfo(@TypeOf(value)) == .optional and value == null) return;
    if (!first.*) try out.writeByte(',');
    first.* = false;
    try string(out, key);
    try out.writeByte(':');
    try write(out, value);
}

fn map(out: *Writer, members: anytype) Writer.Error!void {
    var first = true;
    try out.writeByte('{');
    for (members.keys(), members.values()) |key, value| try member(out, &first, key, value);
    try out.writeByte('}');
}

/// Whether it is a `std.json.ArrayHashMap`.
pub fn isMap(comptime T: type) bool {
    return @hasField(T, "map") and @hasDecl(T, "jsonStringify") and @hasDecl(T, "jsonParseFromValue");
}

pub fn write(out: *Writer, value: anytype) Writer.Error!void {
    const T = @TypeOf(value);
    if (T == std.json.Value) return switch (value) {
        .number_string => |digits| out.writeAll(digits),
        .array => |array| list(out, array.items),
        .object => |object| map(out, object),
        inline else => |plain| write(out, plain),
    };
    switch (@typeInfo(T)) {
        .void, .null => try out.writeAll("null"),
        .bool => try out.writeAll(if (value) "true" else "false"),
        .int, .comptime_int => try out.print("{d}", .{value}),
        .float, .comptime_float => {
            const number: f64 = value;
            if (!std.math.isFinite(number)) @panic("JSON cannot hold NaN or an infinite number");
            try out.print("{e}", .{number});
        },
        .optional => if (value) |present| try write(out, present) else try out.writeAll("null"),
        .array => |array| if (array.child == u8) try string(out, &value) else try list(out, &value),
        .pointer => |pointer| switch (pointer.size) {
            .one => try write(out, value.*),
            else => if (pointer.child == u8) try string(out, value) else try list(out, value),
        },
        .@"struct" => |info| {
            if (comptime isMap(T)) return map(out, value.map);
            if (@hasDecl(T, "writeLua")) return value.writeLua(out);
            if (@hasDecl(T, "jsonStringify")) return std.json.Stringify.value(value, .{}, out);
            var first = true;
            try out.writeByte(if (info.is_tuple) '[' else '{');
            inline for (info.field_names, 0..) |name, index| {
                if (info.is_tuple) {
                    if (index > 0) try out.writeByte(',');
                    try write(out, value[index]);
                } else try member(out, &first, name, @field(value, name));
            }
            try out.writeByte(if (info.is_tuple) ']' else '}');
        },
        else => try std.json.Stringify.value(value, .{}, out),
    }
}

/// A dictionary argument, for which `.{}` is an empty one and not a list.
pub fn dict(value: anytype) if (@TypeOf(value) == @TypeOf(.{})) struct {} else @TypeOf(value) {
    return if (@TypeOf(value) == @TypeOf(.{})) .{} else value;
}
