// AssemblyScript names an import's module after the file that declares it.
export declare function get_id(): u32;
export declare function set_value(id: u32, at: usize, size: u32): void;
export declare function get_value_size(id: u32): u32;
export declare function get_value_addr(id: u32): usize;
export declare function nvim_buf_line_count(id: u32): u32;
export declare function nvim_buf_set_extmark(id: u32): u32;
