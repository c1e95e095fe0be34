const std = @import("std");
const plugin = @import("sdk/plugin.zig");

pub fn build(b: *std.Build) void {
    plugin.install(b, .{ .name = "my_plugin", .source = b.path("src/main.zig") });
}
