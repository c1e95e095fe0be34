// A plugin's TCP client, through a handle.
import { once } from "node:events";
import { expect, test } from "vitest";
import { deafPort, logOf, startTcp, textOf } from "../support/sockets.mjs";
import { startWaiter } from "../support/waiter.mjs";

const tcp = (port, host = "127.0.0.1") => ({ kind: "tcp", host, port });

test("a tcp handle talks to what is granted, sends all before it closes, and says why it fails", async () => {
  const [echo, sink, other, deaf] = [
    await startTcp(),
    await startTcp(() => {}),
    await startTcp(),
    await deafPort(),
  ];
  const editor = await startWaiter({ net: { connect: [echo.address, sink.address, `127.0.0.1:${deaf}`] } });
  await editor.lua(`function scripts.talk()
      local call, handle = G.defer(), G.open(spec, "one ")
      G.write(handle, "two")
      G.write(handle, "")
      G.all(handle, function(seen) G.resolve(call, seen) end)
    end
    function scripts.hang_up()
      local handle = G.open(spec)
      G.on(handle, function()
        for _ = 1, 8 do G.write(handle, ("x"):rep(100000)) end
        G.close(handle)
      end)
    end`);
  expect(await editor.lua("spec = ...; return wasm.m.play('talk')", tcp(echo.port, "localhost"))).toEqual({
    start: null,
    data: "one two",
    stderr: "",
    end: null,
  });

  const connected = once(sink.server, "connection");
  await editor.lua("spec = ...; wasm.m.play('hang_up')", tcp(sink.port));
  expect(await textOf((await connected)[0])).toHaveLength(800000);

  expect((await editor.gather(tcp(deaf))).error.code).toBe("ECONNREFUSED");
  expect((await editor.gather(tcp(0))).error.code).toBe("invalid");
  const grant = `net = { connect = { "${other.address}" } }`;
  expect((await editor.gather(tcp(other.port))).error).toEqual({
    code: "denied",
    message: expect.stringContaining(grant),
  });
  expect(await logOf(editor)).toContain(grant);
  expect(other.sockets).toEqual([]);
});
