//! std.json, adapted to Lua: strings may hold any bytes, and an empty table arrives as `[]`.
const std = @import("std");
const encode = @import("encode.zig");
const scope = @import("scope.zig");
const Value = std.json.Value;
const Error = scope.Error;

/// std.json takes only UTF-8, so other text is parsed as Latin-1 and narrowed again afterwards.
fn widen(bytes: []const u8) []const u8 {
    const wide = scope.arena().alloc(u8, bytes.len * 2) catch scope.outOfMemory();
    var size: usize = 0;
    for (bytes) |byte| size += std.unicode.utf8Encode(byte, wide[size..]) catch unreachable;
    return wide[0..size];
}

fn narrowText(wide: []const u8) []const u8 {
    const bytes = scope.arena().alloc(u8, wide.len) catch scope.outOfMemory();
    var size: usize = 0;
    var points = std.unicode.Utf8View.initUnchecked(wide).iterator();
    while (points.nextCodepoint()) |point| : (size += 1) bytes[size] = @truncate(point);
    return bytes[0..size];
}

fn narrow(value: *Value) void {
    switch (value.*) {
        .string => |text| value.* = .{ .string = narrowText(text) },
        .array => |array| for (array.items) |*item| narrow(item),
        .object => |*object| {
            for (object.keys()) |*key| key.* = narrowText(key.*);
            for (object.values()) |*member| narrow(member);
            object.reIndex(scope.arena()) catch scope.outOfMemory();
        },
        else => {},
    }
}

pub fn tree(json: []const u8) Error!Value {
    const utf8 = std.unicode.utf8ValidateSlice(json);
    const options: std.json.ParseOptions = .{ .duplicate_field_behavior = .use_last };
    var value = std.json.parseFromSliceLeaky(Value, scope.arena(), if (utf8) json else widen(json), options) catch |err|
        return scope.fail("unreadable JSON: {t}", .{err});
    if (!utf8) narrow(&value);
    return value;
}

fn need(fits: bool, expected: []const u8, value: Value) Error!void {
    if (!fits) return scope.fail("expected {s}, got {t}", .{ expected, value });
}

/// Makes `{}` of `[]` where `T` wants it, and names mismatches, which std.json lets pass or leaves unnamed.
fn conform(comptime T: type, value: *Value) Error!void {
    if (T == Value) return;
    switch (@typeInfo(T)) {
        .bool => try need(value.* == .bool, "a boolean", value.*),
        .int, .float => try need(value.* == .integer or value.* == .float or value.* == .number_string, "a number", value.*),
        .optional => |optional| if (value.* != .null) try conform(optional.child, value),
        .pointer => |pointer| {
            if (pointer.size == .one) return conform(pointer.child, value);
            if (pointer.child == u8) return need(value.* == .string, "a string", value.*);
            try need(value.* == .array, "a list", value.*);
            for (value.array.items) |*item| try conform(pointer.child, item);
        },
        .@"struct" => |info| {
            const map = comptime encode.isMap(T);
            if (info.is_tuple or (!map and @hasDecl(T, "jsonParseFromValue"))) return;
            if (value.* == .array and value.array.items.len == 0) value.* = .{ .object = .empty };
            try need(value.* == .object, "a table with string keys", value.*);
            if (map) return;
            inline for (info.field_names, info.field_types, info.field_attrs) |name, Field, attributes| {
                if (value.object.getPtr(name)) |member| {
                    conform(Field, member) catch return scope.fail("{s}: {s}", .{ name, scope.lastError() });
                } else if (attributes.default_value_ptr == null) {
                    return scope.fail("the field {s} is missing", .{name});
                }
            }
        },
        else => {},
    }
}

/// Reads a `std.json.Value` as a `T`. Slices in the result are in the arena.
pub fn as(comptime T: type, source: Value) Error!T {
    if (T == void) return;
    if (T == Value) return source;
    var value = source;
    try conform(T, &value);
    return std.json.parseFromValueLeaky(T, scope.arena(), value, .{ .ignore_unknown_fields = true }) catch |err|
        scope.fail("expected {s}: {t}", .{ @typeName(T), err });
}
