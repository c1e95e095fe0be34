export declare function fd_write(descriptor: u32, vectors: usize, count: u32, written: usize): u32;
export declare function clock_time_get(clock: u32, precision: u64, time: usize): u32;
export declare function random_get(pointer: usize, size: u32): u32;
