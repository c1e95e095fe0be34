// It takes a minute, so it runs with the soak and not with `npm test`.
import { expect, test } from "vitest";
import { startEditor } from "../support/editor.mjs";
import { sandboxed } from "../support/guests.mjs";
import { startServer } from "../support/server.mjs";

test("a response that never starts, or never ends, meets the time limit and keeps the guest", async () => {
  const server = await startServer(({ url }, response) => url === "/unfinished" && response.write("a"));
  const editor = await startEditor({ modules: { silent: sandboxed, unfinished: sandboxed } });
  const code = `local host, url = ...
    wasm.setup({ defaults = { permissions = { http = { host } } } })
    local outcomes = {}
    for _, name in ipairs({ "silent", "unfinished" }) do
      wasm[name].count()
      wasm.async[name].fetch({ url = url .. "/" .. name }, function(err, answer)
        table.insert(outcomes, { err or answer.error, wasm[name].count() })
      end)
    end
    vim.wait(600000, function() return #outcomes == 2 end)
    return outcomes`;
  const outcome = [expect.stringContaining("the request took more than 60 s"), 2];
  expect(await editor.lua(code, server.host, server.url)).toEqual([outcome, outcome]);
});
