//! Writes the plugin's `pub const manifest = sdk.manifest(...)` into the module's custom section.
const std = @import("std");
const plugin = @import("plugin");
const glue = @import("wasm_nvim").glue;

const keys = "name, version, description, requires, permissions, commands, autocmds, keymaps, linter, formatter,";

pub const is_declared = @hasDecl(plugin, "manifest") and @TypeOf(plugin.manifest) == type and
    @typeInfo(plugin.manifest) == .@"struct" and @hasDecl(plugin.manifest, "wasm_nvim_manifest");

fn nameOf(comptime function: anytype) []const u8 {
    for (@typeInfo(plugin).@"struct".decl_names) |name| {
        const found = @field(plugin, name);
        if (@TypeOf(found) == @TypeOf(function) and found == function) return name;
    }
    @compileError("the manifest names a function that is no `pub fn` of the main file");
}

fn jsonOf(comptime value: anytype) []const u8 {
    const info = switch (@typeInfo(@TypeOf(value))) {
        .@"fn" => return jsonOf(nameOf(value)),
        .@"struct" => |info| info,
        else => {
            var counter: std.Io.Writer.Discarding = .init(&.{});
            glue.writeJson(&counter.writer, value) catch unreachable;
            var bytes: [counter.fullCount()]u8 = undefined;
            var out: std.Io.Writer = .fixed(&bytes);
            glue.writeJson(&out, value) catch unreachable;
            return "" ++ &bytes;
        },
    };
    var members: []const u8 = "";
    for (info.field_names, 0..) |name, index| {
        const member = @field(value, name);
        if (std.mem.eql(u8, name, "call") and @typeInfo(@TypeOf(member)) != .@"fn") {
            @compileError("`.call` in the manifest takes the function itself, as in `.call = note`");
        }
        const key = if (info.is_tuple) "" else jsonOf(@as([]const u8, name)) ++ ":";
        members = members ++ (if (index > 0) "," else "") ++ key ++ jsonOf(member);
    }
    return if (info.is_tuple) "[" ++ members ++ "]" else "{" ++ members ++ "}";
}

/// Zig puts no variable into a custom section, but its assembler does.
fn assembly() []const u8 {
    @setEvalBranchQuota(100_000_000);
    const contents = plugin.manifest.wasm_nvim_manifest;
    for (@typeInfo(@TypeOf(contents)).@"struct".field_names) |name| {
        if (std.mem.find(u8, " " ++ keys, " " ++ name ++ ",") == null) {
            @compileError("a manifest has no key `" ++ name ++ "`; its keys are " ++ keys[0 .. keys.len - 1]);
        }
    }
    const line = jsonOf(contents) ++ "\n";
    var escaped: [line.len * 4]u8 = undefined;
    for (line, 0..) |byte, at| escaped[at * 4 ..][0..4].* = .{ '\\', '0' + (byte >> 6), '0' + (byte >> 3 & 7), '0' + (byte & 7) };
    return ".section .custom_section.wasm_nvim,\"\",@\n.ascii \"" ++ &escaped ++ "\"";
}

comptime {
    if (is_declared) asm (assembly());
}
