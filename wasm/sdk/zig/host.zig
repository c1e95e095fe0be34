//! The imports besides the editor API. The linker keeps only those in use.
pub extern "host" fn get_id() u32;
pub extern "host" fn set_value(id: u32, pointer: [*]const u8, size: usize) void;
pub extern "host" fn get_value_size(id: u32) usize;
pub extern "host" fn get_value_addr(id: u32) [*]u8;
pub extern "host" fn drop_value(id: u32) void;
pub extern "host" fn fail(id: u32) void;
pub extern "host" fn lua_exec(id: u32) void;
pub extern "host" fn lua_eval(id: u32) u32;
pub extern "host" fn call(id: u32) u32;
pub extern "host" fn callback(id: u32) u32;
pub extern "host" fn drop_ref(id: u32) void;
pub extern "host" fn store_get(key: u32) u32;
pub extern "host" fn store_set(key: u32, value: u32) void;
pub extern "host" fn http(id: u32) u32;
