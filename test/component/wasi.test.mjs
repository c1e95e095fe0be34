import { readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ALLOCATOR, component, mirror } from "../support/components.mjs";
import { ROOT, startEditor, tempFolder } from "../support/editor.mjs";
import { startServer } from "../support/server.mjs";

const WIT = readFileSync(join(ROOT, "test/support/wasi-0.2.wit"), "utf8");
const guest = await mirror(WIT);

async function start(options) {
  const editor = await startEditor({ files: { "w.wasm": guest }, env: { SECRET: "kept" } });
  await editor.lua('w = wasm.load("w.wasm", ...)', options);
  return editor;
}

async function withFolders() {
  const folder = tempFolder({ "ro/a.txt": "alpha", "rw/b.txt": "beta", "secret.txt": "secret" });
  const fs = { "/ro": { path: join(folder, "ro") }, "/rw": { path: join(folder, "rw"), write: true } };
  const editor = await start({ permissions: { fs } });
  await editor.lua(`for _, pair in ipairs(w.preopens.get_directories()) do _G[pair[2]:sub(2)] = pair[1] end
    function open(folder, path, opening, flags) return folder:open_at({ symlink_follow = true }, path, opening or {}, flags or { read = true }) end`);
  return { editor, folder };
}

test("files are read, written, listed and renamed", async () => {
  const { editor, folder } = await withFolders();
  expect(await editor.lua("local a = open(ro, 'a.txt'); return { a:read(2, 1), a:read(9, 3) }")).toEqual([
    ["lp", false],
    ["ha", true],
  ]);
  await editor.lua(`rw:create_directory_at("d")
    local file = open(rw, "d/new", { create = true }, { write = true })
    local stream = file:write_via_stream(0)
    stream:blocking_write_and_flush(("x"):rep(1500000))
    stream:blocking_write_and_flush("y")
    stream = file:append_via_stream()
    file:drop()
    stream:blocking_write_and_flush("z")
    rw:rename_at("d/new", rw, "é")
    rw:symlink_at("é", "link")
    rw:unlink_file_at("b.txt")
    open(rw, "link"):set_times({ tag = "no_change" }, { tag = "timestamp", value = { seconds = 1000, nanoseconds = 0 } })`);
  expect(readFileSync(join(folder, "rw/é"), "utf8")).toBe(`${"x".repeat(1500000)}yz`);
  expect(statSync(join(folder, "rw/é")).mtimeMs).toBe(1_000_000);
  expect(await editor.lua("return { rw:readlink_at('link'), open(rw, 'link'):stat() }")).toEqual([
    "é",
    { type: "regular_file", size: 1500002, data_modification_timestamp: { seconds: 1000, nanoseconds: 0 } },
  ]);
  const listed = await editor.lua(`for at = 1, 200 do rw:create_directory_at(("n"):rep(100) .. at) end
    local stream, found = rw:read_directory(), {}
    for entry in function() return stream:read_directory_entry() end do found[#found + 1] = entry.name:sub(1, 4) .. " " .. entry.type end
    return found`);
  expect(listed).toEqual([
    "d directory",
    "link symbolic_link",
    ...Array(200).fill("nnnn directory"),
    "é regular_file",
  ]);
  expect(
    await editor.error(
      "local s = open(ro, 'a.txt'):read_via_stream(4); assert(s:blocking_read(9) == 'a'); s:blocking_read(9)",
    ),
  ).toMatch(/closed$/);
});

test("the jail of preview 1 holds, and a dropped file is closed", async () => {
  const { editor, folder } = await withFolders();
  symlinkSync("../secret.txt", join(folder, "ro/out"));
  for (const [call, code] of [
    ["open(ro, '../secret.txt')", "not_permitted"],
    ["open(ro, 'out')", "not_permitted"],
    ["open(ro, ...)", "not_permitted"],
    ["open(ro, 'none')", "no_entry"],
    ["open(ro, 'a.txt', {}, { write = true })", "read_only"],
    ["ro:unlink_file_at('a.txt')", "read_only"],
    ["ro:rename_at('a.txt', rw, 'a.txt')", "read_only"],
    ["open(rw, 'b.txt'):write_via_stream(0)", "bad_descriptor"],
    ["open(rw, 'b.txt', { create = true, exclusive = true })", "exist"],
  ])
    expect(await editor.error(call, join(folder, "secret.txt"))).toMatch(new RegExp(`: ${code}$`));
  await editor.lua(
    "for _ = 1, 1100 do local file = open(ro, 'a.txt'); file:read_via_stream(0):drop(); file:drop() end",
  );
});

test("it has clocks, random numbers, output and its own variables, and no sockets", async () => {
  const editor = await start({ permissions: { env: { A: "b=c" } } });
  expect(
    await editor.lua("return { w.environment.get_environment(), w.preopens.get_directories() }"),
  ).toEqual([[["A", "b=c"]], []]);
  expect(
    await editor.lua("local r = w.random.get_random_bytes; return { #r(70000), r(16) == r(16) }"),
  ).toEqual([70000, false]);
  const [ready, waited, late] = await editor.lua(`local clock = w.monotonic_clock
    local before, never = clock.now(), clock.subscribe_duration("18446744073709551615")
    return { w.poll.poll({ never, clock.subscribe_duration(2e7) }), clock.now() - before, never:ready() }`);
  expect([ready, waited >= 1.9e7, late]).toEqual([[1], true, false]);
  await editor.lua("w.stdout.get_stdout():blocking_write_and_flush('printed\\n')");
  expect(await editor.command("messages")).toContain("printed");
  expect(await editor.lua("return w.terminal_stdout.get_terminal_stdout()")).toBeNull();
  expect(await editor.error("w.tcp_create_socket.create_tcp_socket('ipv4')")).toMatch(/access_denied$/);
  expect(await editor.error("w.monotonic_clock.from_the_future()")).toContain(
    "from-the-future of wasi:clocks/monotonic-clock@0.2.99, which is not supported",
  );
});

test("HTTP goes to the hosts that are allowed, once the body is finished", async () => {
  const { host, seen } = await startServer(({ body }, response) =>
    response.writeHead(201, { "set-cookie": ["a=1", "b=2"] }).end(`got ${body}`),
  );
  const other = await startServer((_, response) => response.end());
  const editor = await start({ permissions: { http: [host] } });
  await editor.lua(`http = w.mirror_http_types
    function request(host)
      local request = http.outgoing_request.new(http.fields.from_list({ { "X-Note", "hi" } }))
      request:set_method({ tag = "post" }); request:set_scheme({ tag = "HTTP" })
      request:set_authority(host); request:set_path_with_query("/p?q")
      return request
    end`);
  await editor.lua(
    `local r = request(...); body = r:body(); future = w.outgoing_handler.handle(r)
    body:write():blocking_write_and_flush("text")`,
    host,
  );
  expect([await editor.lua("return future:subscribe():ready()"), seen.length]).toEqual([false, 0]);
  const answer = await editor.lua(`http.outgoing_body.finish(body)
    local response = future:get().value.value
    return { response:status(), response:headers():get("Set-Cookie"), response:consume():stream():blocking_read(99), future:get().tag }`);
  expect(answer).toEqual([201, ["a=1", "b=2"], "got text", "err"]);
  expect(seen).toMatchObject([{ method: "POST", url: "/p?q", headers: { "x-note": "hi" } }]);

  expect(
    await editor.lua("return w.outgoing_handler.handle(request(...)):get().value.value.tag", other.host),
  ).toBe("HTTP_request_denied");
  await editor.until("vim.api.nvim_exec('messages', true):find('to allow it, use')");
  expect(
    await editor.error("request(...):set_path_with_query('@' .. select(2, ...))", host, other.host),
  ).toContain("it returned an error");
  expect(await editor.error("http.fields.from_list({ { 'a', 'b\\r\\nc: d' } })")).toMatch(/invalid_syntax$/);
  expect(other.seen).toEqual([]);
});

test("a wasi:cli/run component is a command, which can be run or streamed", async () => {
  const world =
    "world guest { import wasi:cli/stdin@0.2.0; import wasi:cli/stdout@0.2.0; import wasi:cli/exit@0.2.0; export wasi:cli/run@0.2.0; }";
  // It copies stdin to stdout. It fails if there was none, and exits with 7 after a lone byte.
  const cat = await component(
    WIT.replace(/world guest \{.*?\}/s, world),
    `(import "wasi:cli/stdin@0.2.0" "get-stdin" (func $stdin (result i32)))
    (import "wasi:cli/stdout@0.2.0" "get-stdout" (func $stdout (result i32)))
    (import "wasi:cli/exit@0.2.0" "exit-with-code" (func $exit (param i32)))
    (import "wasi:io/streams@0.2.3" "[method]input-stream.blocking-read" (func $read (param i32 i64 i32)))
    (import "wasi:io/streams@0.2.3" "[method]output-stream.blocking-write-and-flush" (func $write (param i32 i32 i32 i32)))
    ${ALLOCATOR}
    (func (export "wasi:cli/run@0.2.0#run") (result i32) (local $total i32)
      (block $end (loop $more
        (call $read (call $stdin) (i64.const 4096) (i32.const 0))
        (br_if $end (i32.load8_u (i32.const 0)))
        (call $write (call $stdout) (i32.load (i32.const 4)) (i32.load (i32.const 8)) (i32.const 16))
        (local.set $total (i32.add (local.get $total) (i32.load (i32.const 8))))
        (br $more)))
      (if (i32.eq (local.get $total) (i32.const 1)) (then (call $exit (i32.const 7))))
      (i32.eqz (local.get $total)))`,
  );
  const editor = await startEditor({ modules: { cat } });
  const run = (stdin) => editor.lua("return wasm.run('cat', { stdin = ... })", stdin);
  expect(await run("ab".repeat(5000))).toMatchObject({ code: 0, stdout: "ab".repeat(5000) });
  expect(await run("")).toMatchObject({ code: 1, stdout: "" });
  expect(await run("a")).toMatchObject({ code: 7, stdout: "a" });

  await editor.lua(`heard = ""
    job = require("wasm_nvim.process").system({ "cat" }, { stdin = true, stdout = function(_, data) heard = heard .. (data or "") end })
    job:write("one")`);
  await editor.until("heard == 'one'");
  expect(await editor.lua("job:write('two'); job:write(nil); return job:wait().code")).toBe(0);
  await editor.until("heard == 'onetwo'");
});
