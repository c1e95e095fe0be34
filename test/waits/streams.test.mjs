import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createGzip } from "node:zlib";
import { expect, test, vi } from "vitest";
import { hostOf, isRunning } from "../support/processes.mjs";
import { startServer } from "../support/server.mjs";
import { startWaiter } from "../support/waiter.mjs";

const sh = (script, more) => ({ kind: "exec", cmd: ["sh", "-c", script], ...more });
const MiB = 2 ** 20;

test("requests overlap, stream as they come, and carry any bytes both ways", async () => {
  const held = [];
  const server = await startServer(({ url, body }, response) => {
    if (url === "/echo") return response.end(body);
    if (url === "/moved") return response.writeHead(307, { location: "/echo" }).end();
    if (url === "/gzip") {
      held.stream = createGzip();
      held.stream.pipe(response.writeHead(200, { "content-encoding": "gzip" }));
      return held.stream.write("first", () => held.stream.flush());
    }
    // None is answered before all have come.
    if (held.push(response) === 5) for (const each of held) each.end("all five");
  });
  const editor = await startWaiter({ http: [server.host] });
  await editor.lua(
    `url, bytes = ..., "\\255\\0é"
    spec = { kind = "http", url = url .. "/together" }
    for tag = 1, 5 do wasm.async.m.play("fetch", note(tag)) end
    function scripts.upload()
      local call, handle = G.defer(), G.open({ kind = "http", url = url .. path, method = "PUT", more = true }, "a")
      G.write(handle, bytes)
      G.write(handle, "")
      G.all(handle, function(seen) G.resolve(call, seen.error or seen.data == "a" .. bytes) end)
    end
    function scripts.listen()
      stream = G.open({ kind = "http", url = url .. "/gzip" })
      G.on(stream, function(_, text) table.insert(heard, text); G.next(stream) end)
    end
    function scripts.hang_up() G.close(stream) end`,
    server.url,
  );
  for (const tag of [1, 2, 3, 4, 5]) expect((await editor.outcome(tag)).data).toBe("all five");
  expect(
    await editor.gather({ kind: "http", url: `${server.url}/moved`, method: "POST" }, "é"),
  ).toMatchObject({
    start: { status: 200, url: `${server.url}/echo` },
    data: "é",
    end: null,
  });
  expect(await editor.lua("path = '/echo'; return wasm.m.play('upload')")).toBe(true);
  expect((await editor.lua("path = '/moved'; return wasm.m.play('upload')")).message).toContain("sent twice");

  await editor.lua("wasm.m.play('listen')");
  expect(await editor.until("heard[2]")).toBe("first");
  const closed = once(server.server, "request").then(([request]) => once(request.socket, "close"));
  await editor.lua("wasm.m.play('listen')");
  await editor.until("heard[4]");
  await editor.lua("wasm.m.play('hang_up')");
  await closed;
});

test("a program streams, takes input as it comes, and gets the editor's variables and any bytes", async () => {
  const editor = await startWaiter({ exec: ["cat", ["sh", "-c"]] });
  await editor.lua("vim.env.LATE = 'set late'");
  expect(await editor.gather(sh('cat; echo " $LATE"; pwd >&2; exit 3'), "in")).toEqual({
    start: { pid: expect.any(Number) },
    data: "in set late\n",
    stderr: `${editor.site}\n`,
    end: { code: 3 },
  });
  expect((await editor.gather(sh("kill -TERM $$"))).end).toEqual({ code: 143 });
  // What it leaves running keeps its output open.
  expect((await editor.gather(sh("exec 3<&0; cat <&3 & echo left", { more: true }))).data).toBe("left\n");

  const code = `function scripts.talk()
      local call, cat, said = G.defer(), G.open({ kind = "exec", cmd = { "cat" }, more = true }), {}
      G.on(cat, function(event, bytes)
        said[#said + 1] = event == "data" and bytes or nil
        if event == "end" then return G.resolve(call, table.concat(said, "|") == "\\255|\\0") end
        G.write(cat, ({ "\\255", "\\0", "" })[#said + 1])
        G.next(cat)
      end)
    end
    vim.loop.fs_mkdir("\\254", 448); vim.loop.os_setenv("ODD", "\\253")
    local odd = wasm.m.run({ cmd = { "sh", "-c", 'printf %s "$0$1$ODD\${PWD##*/}"', "\\255\\\\n\\n", "" }, cwd = "\\254" })
    return { wasm.m.play("talk"), odd.ok.stdout == "\\255\\\\n\\n\\253\\254" }`;
  expect(await editor.lua(code)).toEqual([true, true]);
});

test("neither side of a program can run far ahead of the other", async () => {
  const editor = await startWaiter({ exec: ["cat", ["sh", "-c"]] });
  // Nothing reads the output of cat at first, so it must stop taking input.
  await editor.lua(`written, piece = 0, ("x"):rep(2 ^ 18)
    local function pour()
      repeat written = written + #piece until G.write(cat, piece) or written == 2 ^ 24
      if written == 2 ^ 24 then G.write(cat, "") end
    end
    function scripts.pour()
      local call = G.defer()
      cat, read = G.open({ kind = "exec", cmd = { "cat" }, more = true }), 0
      G.hear(cat, function(event, bytes)
        if event == "drain" then return written < 2 ^ 24 and pour() end
        read, ahead = read + (event == "data" and #bytes or 0), math.max(ahead or 0, written - read)
        if event == "end" then return G.resolve(call, { read, ahead }) end
        G.next(cat)
      end)
      pour()
      G.after(200, function() G.next(cat) end)
    end`);
  const [read, ahead] = await editor.lua("return wasm.m.play('pour')");
  expect(read).toBe(16 * MiB);
  expect(ahead).toBeLessThan(5 * MiB);
});

test("a refusal is an error event with a code, and the limits are stated", async () => {
  const editor = await startWaiter({ exec: ["no-such-program", "cat"] });
  for (const [spec, code, message] of [
    [{ kind: "http", url: "http://127.0.0.1:1/" }, "denied", 'permissions = { http = { "127.0.0.1:1" } }'],
    [sh("true"), "denied", 'permissions = { exec = { { "sh" } } }'],
    [{ kind: "exec", cmd: ["no-such-program"] }, "ENOENT", "put it on PATH"],
    [{ kind: "exec", cmd: ["cat"], cwd: "nowhere" }, "ENOTDIR", "is not a folder"],
    [{ kind: "exec", cmd: "cat" }, "invalid", '{"cmd":['],
    [{ kind: "http" }, "invalid", 'needs a string "url"'],
    [{ kind: "timer", ms: -1 }, "invalid", "from 0 to"],
    [{ kind: "constructor" }, "invalid", "must be one of timer, http, exec"],
  ]) {
    expect((await editor.gather(spec)).error).toEqual({ code, message: expect.stringContaining(message) });
  }
  // A refused request counts until the guest has heard of it.
  await editor.lua(`function scripts.many() for _ = 1, 1024 do G.open({ kind = "http", url = "" }) end end
    wasm.m.play("many")`);
  expect((await editor.gather({ kind: "http", url: "" })).error.message).toContain("1024 requests");
  expect(await editor.gather({ kind: "timer", ms: 0 })).toMatchObject({ end: null });
});

test.each([
  ["a cancel", (editor) => editor.lua("call:cancel()")],
  ["a reset", (editor) => editor.error("wasm.m.trap()")],
  ["a reload", (editor) => editor.lua("wasm.reload('m')")],
  ["an unload", (editor) => editor.lua("wasm.unload('m')")],
  ["a quit", (editor) => editor.type(":qa!\n")],
  ["the editor's death", (editor) => editor.kill()],
  ["the host's death", (editor) => process.kill(hostOf(editor), "SIGKILL")],
])("%s kills a program and its children", async (_, end) => {
  const editor = await startWaiter({ exec: [["sh", "-c"]] });
  await editor.lua(
    "spec = ...; call = wasm.async.m.play('fetch', note('end'))",
    sh("sleep 600 & echo $$ $! > p; mv p pids; wait"),
  );
  await editor.until("vim.loop.fs_stat('pids') ~= nil");
  const pids = readFileSync(join(editor.site, "pids"), "utf8").trim().split(" ");
  expect(pids.map(isRunning)).toEqual([true, true]);
  await end(editor);
  await vi.waitFor(() => expect(pids.map(isRunning)).toEqual([false, false]), { timeout: 30_000 });
});

test("the blocking exec is killed when its call is asked to stop, and the guest is kept", async () => {
  const editor = await startWaiter({ exec: [["sh", "-c"]] });
  const cmd = ["sh", "-c", "echo $$ > p; mv p pid; exec sleep 600"];
  await editor.lua("wasm.m.count(); call = wasm.async.m.run(..., note('run'))", { cmd });
  await editor.until("vim.loop.fs_stat('pid') ~= nil");
  await editor.lua("call:cancel()");
  expect(await editor.outcome("run")).toContain("cancelled");
  expect(await editor.lua("return wasm.m.count()")).toBe(2);
  const pid = readFileSync(join(editor.site, "pid"), "utf8").trim();
  await vi.waitFor(() => expect(isRunning(pid)).toBe(false), { timeout: 30_000 });
});
