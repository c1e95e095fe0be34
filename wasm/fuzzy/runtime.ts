// AssemblyScript's usual garbage collector, over the allocator of pool.ts.
import "rt/itcms";
import "./pool";
