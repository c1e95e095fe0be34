// Programs with sockets and threads, from real compilers.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { startEditor, tempFolder } from "../support/editor.mjs";
import { deafPort, dialTcp, logOf, startTcp, startUdp, textOf } from "../support/sockets.mjs";
import { buildC, buildRustComponent, buildThreadedZig } from "./programs/build.mjs";

async function start(program, net = {}) {
  const editor = await startEditor({ modules: { program } });
  await editor.lua(
    `net = ...
    heard = ""
    function start(args, opts)
      opts.permissions = { net = net }
      return require("wasm_nvim.process").system({ "program", unpack(args) }, opts)
    end
    function hear(_, data) heard = heard .. (data or "") end`,
    net,
  );
  editor.run = (args, stdin = "") =>
    editor.lua("local args, stdin = ...; return start(args, { stdin = stdin }):wait()", args, stdin);
  return editor;
}

test("Rust's std::net is a client and a server, as a component", async () => {
  const [echo, other, udp, deaf] = [await startTcp(), await startTcp(), await startUdp(), await deafPort()];
  const editor = await start(await buildRustComponent(tempFolder(), "net"), {
    connect: [`localhost:${echo.port}`, udp.address, `127.0.0.1:${deaf}`],
  });
  const text = "héllo ".repeat(50_000);
  expect(await editor.run(["client", `localhost:${echo.port}`], text)).toEqual({
    code: 0,
    signal: 0,
    stdout: text,
    stderr: `Err(WouldBlock) from ${echo.address}`,
  });
  expect((await editor.run(["datagrams", udp.address])).stdout).toBe(`ONE from ${udp.address}, TWO`);
  expect(await editor.run(["timed", echo.address])).toMatchObject({ code: 0 });
  expect((await editor.run(["client", `127.0.0.1:${deaf}`])).stderr).toContain("ConnectionRefused");
  expect((await editor.run(["client", other.address])).stderr).toContain("PermissionDenied");
  expect(await logOf(editor)).toContain(`connect = { "${other.address}" }`);
  expect(other.sockets).toEqual([]);

  await editor.lua(
    "net = { listen = { '127.0.0.1:0' } }; job = start({ 'server', '127.0.0.1:0' }, { stdout = hear })",
  );
  const port = Number(await editor.until("heard:match('(%d+)\\n')"));
  for (const word of ["one", "two"])
    expect(await textOf((await dialTcp(port)).end(word))).toBe(word.toUpperCase());
});

test("a C client on WAMR's calls polls stdin and its socket together", async () => {
  const [echo, other] = [await startTcp(), await startTcp()];
  const editor = await start(readFileSync(await buildC(tempFolder(), "client")), { connect: [echo.address] });
  await editor.lua(
    "job = start({ 'localhost', ... }, { stdin = true, stdout = hear }); job:write('one')",
    echo.port,
  );
  await editor.until("heard == 'one'");
  echo.sockets[0].write(" unasked");
  await editor.until("heard == 'one unasked'");
  expect(await editor.lua("job:write('!'); job:write(nil); return { job:wait().code, heard }")).toEqual([
    0,
    "one unasked!",
  ]);
  expect((await editor.run(["127.0.0.1", other.port])).stderr).toBe("connect: Permission denied\n");
});

test("Zig's std.Thread reads stdin in one thread while others work", async () => {
  const editor = await start(readFileSync(await buildThreadedZig(tempFolder(), "workers")));
  await editor.lua("job = start({}, { stdin = true, stdout = hear })");
  expect(await editor.until("heard:match('(%d+)\\n')")).toBe("1250025000");
  await editor.lua("heard = ''; job:write('typed')");
  await editor.until("heard == 'typed'");
  expect(await editor.lua("job:write(nil); return job:wait()")).toEqual({ code: 0, signal: 0, stderr: "" });
});
