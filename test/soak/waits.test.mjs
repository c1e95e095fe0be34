// Handles of every kind, ended in every way, leave no socket, process or memory behind.
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { expectFlat } from "../support/census.mjs";
import { childrenOf, hostOf } from "../support/processes.mjs";
import { startServer } from "../support/server.mjs";
import { startWaiter } from "../support/waiter.mjs";

/** One batch opens 100 handles that end by themselves, and then 100 that never would, which one of ENDINGS ends. */
const BATCHES = `local url, port = ...
  local function specs(endless)
    local all = { { kind = "exec", cmd = endless and { "sleep", "600" } or { "cat" } } }
    for _ = 1, 8 do
      all[#all + 1] = { kind = "http", url = url .. (endless and "/endless" or "/") }
      all[#all + 1] = { kind = "tcp", host = "127.0.0.1", port = port }
    end
    while #all < 100 do all[#all + 1] = { kind = "timer", ms = endless and 1e9 or 1 } end
    return all
  end
  function scripts.finite()
    local call, left = G.defer(), 100
    for _, spec in ipairs(specs(false)) do
      local handle = G.open(spec)
      G.write(handle, "")
      G.all(handle, function(seen)
        left = left - 1
        if seen.error then G.reject(call, seen.error.message) elseif left == 0 then G.resolve(call, "ended") end
      end)
    end
  end
  function scripts.endless()
    G.defer()
    handles, started = {}, 0
    for index, spec in ipairs(specs(true)) do
      local handle = G.open(spec)
      handles[index] = handle
      G.on(handle, function(event)
        started = started + (event == "start" and 1 or 0)
        G.next(handle)
      end)
    end
  end
  function scripts.close() for _, handle in ipairs(handles) do G.close(handle) end end
  local ENDINGS = {
    function(call) call:cancel() end,
    function(call) wasm.m.play("close"); call:cancel() end,
    function(call) call:cancel() end,
    function() assert(not pcall(wasm.m.trap)) end,
    function() wasm.reload("m") end,
  }
  function batch(number)
    assert(wasm.m.play("finite") == "ended")
    local over
    started = 0
    local call = wasm.async.m.play("endless", function() over = true end)
    assert(vim.wait(60000, function() return started == 17 end, 1))
    ENDINGS[number % #ENDINGS + 1](call)
    assert(vim.wait(60000, function() return over end, 1))
  end`;

test("10,000 handles, with cancels, traps and reloads in between", async () => {
  const http = await startServer(({ url }, response) => response[url === "/" ? "end" : "write"]("body"));
  const tcp = createServer((socket) => socket.on("error", () => {}).resume());
  await once(tcp.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => tcp.close());
  const { port } = tcp.address();
  const net = { connect: [`127.0.0.1:${port}`] };
  const editor = await startWaiter({ http: [http.host], exec: ["cat", "sleep"], net });
  await editor.lua(BATCHES, http.url, port);

  const count = (server) => new Promise((resolve) => server.getConnections((_, open) => resolve(open)));
  const left = async () => [childrenOf(hostOf(editor)), await count(tcp), await count(http.server)];
  async function batches(total) {
    for (let number = 0; number < total; number++) await editor.lua("batch(...)", number);
    await expect.poll(left, { timeout: 30_000 }).toEqual([[], 0, 0]);
  }
  await expectFlat(
    editor,
    () => batches(15),
    () => batches(50),
    20,
  );
});
