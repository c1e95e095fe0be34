//! The imports besides the editor API. The linker keeps only those in use.

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    pub safe fn get_id() -> u32;
    pub unsafe fn set_value(id: u32, pointer: *const u8, size: usize);
    pub safe fn get_value_size(id: u32) -> usize;
    pub safe fn get_value_addr(id: u32) -> *mut u8;
    pub safe fn drop_value(id: u32);
    pub safe fn fail(id: u32);
    pub safe fn lua_exec(id: u32);
    pub safe fn lua_eval(id: u32) -> u32;
    pub safe fn call(id: u32) -> u32;
    pub safe fn callback(id: u32) -> u32;
    pub safe fn drop_ref(id: u32);
    pub safe fn store_get(key: u32) -> u32;
    pub safe fn store_set(key: u32, value: u32);
    pub safe fn http(id: u32) -> u32;
}
