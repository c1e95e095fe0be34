// The design that ours is measured against: an RPC request to the `neovim` package, then a worker.
// It also stands for bare Node, running the same module's compute on its main thread.
import { readFileSync } from "node:fs";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

function instantiate(path) {
  const values = new Map();
  let lastId = 0;
  const unused = () => 0;
  const bytes = (at, size) => Buffer.from(guest.memory.buffer, at, size);
  const host = {
    get_id: () => ++lastId,
    get_value_size: (id) => values.get(id).length,
    get_value_addr(id) {
      const value = values.get(id);
      const at = guest.alloc(value.length);
      values.delete(id);
      value.copy(bytes(at, value.length));
      return at;
    },
    set_value(id, at, size) {
      values.set(id, Buffer.from(bytes(at, size)));
      guest.dealloc(at, size);
    },
    nvim_buf_line_count: unused,
    nvim_buf_set_extmark: unused,
  };
  const guest = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(path)), { host }).exports;
  function echo(json) {
    values.set(++lastId, Buffer.from(json));
    const id = guest.echo(lastId);
    const result = values.get(id).toString();
    values.delete(id);
    return result;
  }
  return { guest, echo };
}

async function timed(work) {
  const started = performance.now();
  const result = await work();
  return [performance.now() - started, result];
}

if (isMainThread) {
  const { attach } = await import("neovim");
  const { guest } = instantiate(process.argv[2]);
  const worker = new Worker(new URL(import.meta.url), { workerData: process.argv[2] });
  const nvim = attach({ reader: process.stdin, writer: process.stdout });
  const methods = {
    echo: (json) => new Promise((resolve) => worker.once("message", resolve).postMessage(json)),
    compute: (name, size) => timed(() => guest[name](size)),
    reads: (count) =>
      timed(async () => {
        let sum = 0;
        for (let left = count; left > 0; left--) sum += await nvim.request("nvim_buf_line_count", [0]);
        return sum;
      }),
  };
  nvim.on("request", async (method, args, response) => response.send(await methods[method](...args)));
  nvim.on("disconnect", () => process.exit());
} else {
  const { echo } = instantiate(workerData);
  parentPort.on("message", (json) => parentPort.postMessage(echo(json)));
}
