// AssemblyScript names an import's module after the file that declares it, and links only those in use.
export declare function get_id(): u32;
export declare function set_value(id: u32, pointer: usize, size: i32): void;
export declare function get_value_size(id: u32): i32;
export declare function get_value_addr(id: u32): usize;
export declare function drop_value(id: u32): void;
export declare function fail(id: u32): void;
export declare function lua_exec(id: u32): void;
export declare function lua_eval(id: u32): u32;
export declare function call(id: u32): u32;
export declare function callback(id: u32): u32;
export declare function drop_ref(id: u32): void;
export declare function store_get(key: u32): u32;
export declare function store_set(key: u32, value: u32): void;
export declare function http(id: u32): u32;
export declare function spawn(id: u32): void;
export declare function exec(id: u32): u32;
