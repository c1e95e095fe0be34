//! The imports besides the editor API. The linker keeps only those in use.

/// Declares imports. Outside wasm each is a function that panics, so that `cargo test` links.
macro_rules! imports {
    ($(pub $safety:ident fn $name:ident($($parameter:ident: $type:ty),*) $(-> $result:ty)?;)*) => {
        #[cfg(target_family = "wasm")]
        #[link(wasm_import_module = "host")]
        unsafe extern "C" {
            $(pub $safety fn $name($($parameter: $type),*) $(-> $result)?;)*
        }
        $(
            #[cfg(not(target_family = "wasm"))]
            $crate::host::imports!(@native $safety $name($($type),*) $(-> $result)?);
        )*
    };
    (@native safe $name:ident($($type:ty),*) $(-> $result:ty)?) => {
        pub fn $name($(_: $type),*) $(-> $result)? {
            $crate::host::outside()
        }
    };
    (@native unsafe $name:ident($($type:ty),*) $(-> $result:ty)?) => {
        pub unsafe fn $name($(_: $type),*) $(-> $result)? {
            $crate::host::outside()
        }
    };
}
pub(crate) use imports;

#[cfg(not(target_family = "wasm"))]
pub fn outside() -> ! {
    panic!("wasm_nvim: only a module that runs in Neovim can reach the editor")
}

imports! {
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
    pub safe fn exec(id: u32) -> u32;
    pub safe fn spawn(id: u32);
    pub safe fn r#yield() -> u32;
    pub safe fn set_extmarks(id: u32) -> u32;
    pub safe fn handle_open(spec: u32, input: u32) -> u32;
    pub safe fn handle_next(handle: u32, call: u32);
    pub safe fn handle_write(handle: u32, id: u32) -> u32;
    pub safe fn handle_close(handle: u32);
    pub safe fn defer() -> u32;
    pub safe fn finish(call: u32, failed: u32, id: u32);
}
