// Requests that overlap, a program that streams, and many marks in one call, each beside plain Lua.
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { compile } from "../scripts/build-modules.mjs";
import { interleave, printTable, ratio, time } from "./measure.mjs";
import { ROOT } from "./rig.mjs";

const [REQUESTS, DELAY_MS, MARKS] = [5, 500, 10_000];

const GATHER = `local began = vim.uv.hrtime()
  local bytes = Guest.gather(...)
  return { (vim.uv.hrtime() - began) / 1e6, bytes }`;

/** The program goes on after its first word, so only streaming can show that word early. */
const FIRST_BYTE = `local ours, cmd, shown = ..., { "sh", "-c", "printf first; sleep 0.1" }, nil
  vim.api.nvim_buf_attach(0, false, { on_lines = function() shown = vim.uv.hrtime(); return true end })
  local began = vim.uv.hrtime()
  if ours then
    Guest.follow(cmd)
  else
    local show = vim.schedule_wrap(function(_, data) return data and vim.api.nvim_buf_set_lines(0, 0, 1, true, { data }) end)
    vim.system(cmd, { stdout = show })
  end
  vim.wait(10000, function() return shown end, 1)
  vim.wait(120)
  return { (shown - began) / 1e6, vim.fn.getline(1) }`;

const MARK = `local ours, count = ...
  local api, namespace = vim.api, vim.api.nvim_create_namespace("bench")
  api.nvim_buf_clear_namespace(0, namespace, 0, -1)
  collectgarbage()
  local began = vim.uv.hrtime()
  if ours then
    Guest.marks(count)
  else
    for line = 0, count - 1 do api.nvim_buf_set_extmark(0, namespace, line, 0, { end_col = 4, hl_group = "Comment" }) end
  end
  return { (vim.uv.hrtime() - began) / 1e6, #api.nvim_buf_get_extmarks(0, namespace, 0, -1, {}) }`;

async function rowsOf(editor, host) {
  const both = (code, rounds, ...args) =>
    interleave(
      { ours: () => editor.lua(code, true, ...args), lua: () => editor.lua(code, false, ...args) },
      rounds,
    );
  const urls = Array(REQUESTS).fill(`http://${host}/`);
  const { gathered } = await interleave({ gathered: () => editor.lua(GATHER, urls) }, 5, 1);
  const first = await both(FIRST_BYTE, 21);
  await editor.lua(
    "vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.fn['repeat']({ 'some text' }, ...))",
    MARKS,
  );
  const marks = await both(MARK, 41, MARKS);
  const gap = first.ours.median - first.lua.median;
  const later = `${Math.abs(gap).toFixed(1)} ms ${gap < 0 ? "less" : "more"}`;
  return [
    [`${REQUESTS} requests of ${DELAY_MS} ms each`, time(gathered), "", ""],
    ["From starting a program to its first bytes in the buffer", time(first.ours), time(first.lua), later],
    [
      `${MARKS.toLocaleString("en")} marks in one call`,
      time(marks.ours),
      time(marks.lua),
      ratio(marks.ours, marks.lua),
    ],
  ];
}

export async function benchWaits(rig) {
  const module = join(rig.folder, "waits.wasm");
  await compile(join(ROOT, "bench/guests/waits"), "-o", module);
  const server = createServer((_, response) => setTimeout(() => response.end("done"), DELAY_MS));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host = `127.0.0.1:${server.address().port}`;
  try {
    await rig.using([{}], async (editor) => {
      const permissions = { editor: "edit", http: [host], exec: ["sh"] };
      await editor.lua("Guest = require('wasm_nvim').load(...)", module, { permissions });
      printTable("Waiting and marks", ["Work", "wasm_nvim", "Lua", "Result"], await rowsOf(editor, host));
    });
  } finally {
    server.close().closeAllConnections();
  }
}
