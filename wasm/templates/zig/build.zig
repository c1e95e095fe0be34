const std = @import("std");
const plugin = @import("sdk/plugin.zig");

pub fn build(b: *std.Build) void {
    _ = plugin.add(b, "my_plugin", b.path("src/main.zig"));
}
