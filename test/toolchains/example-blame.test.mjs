import { execFile, execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { ROOT, startEditor, tempFolder, writeFiles } from "../support/editor.mjs";

const NEOVIMS = [process.env.NVIM_BIN, ...(process.env.NVIM_OLDER?.split(delimiter) ?? [])];
const FOLDER = join(ROOT, "examples/blame");
const go = (...args) => promisify(execFile)("go", args, { cwd: FOLDER });

// It would be an option to git, and two commands to a shell.
const NAME = "sub é/-L1 $(x); y.txt";
const FIRST = "Tëst 1, 2020-01-01: Step 1";
const SECOND = "Tëst 2, 2020-01-02: Step 2";

const NOTES = `function notes()
  local all, namespace = {}, vim.api.nvim_create_namespace("blame")
  for _, buffer in ipairs(vim.api.nvim_list_bufs()) do
    for _, mark in ipairs(vim.api.nvim_buf_get_extmarks(buffer, namespace, 0, -1, { details = true })) do
      table.insert(all, mark[2] + 1 .. " " .. vim.trim(mark[4].virt_text[1][1]))
    end
  end
  return all
end
messages = {}
vim.notify = function(text) table.insert(messages, text) end`;

beforeAll(() => go("run", "wasm_nvim/build"));

/** Commits each text in turn, and gives the file's path. */
function committed(...texts) {
  const cwd = tempFolder();
  const git = (...args) => execFileSync("git", args, { cwd, env: { PATH: process.env.PATH }, stdio: "pipe" });
  git("init");
  for (const [index, text] of texts.entries()) {
    const step = index + 1;
    writeFiles(cwd, { [NAME]: text });
    git("add", ".");
    const author = ["-c", `user.name=Tëst ${step}`, "-c", "user.email=test@example.com"];
    git(...author, "commit", "-m", `Step ${step}`, `--date=2020-01-0${step}T23:30:00-0800`);
  }
  return join(cwd, NAME);
}

async function start(path) {
  const files = { "plugin/blame.wasm": readFileSync(join(FOLDER, "plugin/blame.wasm")) };
  const editor = await startEditor({ files, args: [path] });
  await editor.lua(NOTES);
  return editor;
}

// Polled from outside, since Neovim fires no CursorMoved while Lua waits.
const shows = (editor, ...expected) =>
  expect.poll(() => editor.lua("return notes()"), { timeout: 60_000 }).toEqual(expected);

test("its unit tests pass", async () => {
  expect((await go("test")).stdout).toContain("PASS");
});

describe.each(NEOVIMS)("in %s", (neovim) => {
  beforeAll(() => {
    vi.stubEnv("NVIM_BIN", neovim);
    return () => vi.unstubAllEnvs();
  });

  test("follows the cursor and unsaved edits, and clears up when unloaded", async () => {
    const editor = await start(committed("one\n", "one\ntwo\n"));
    await editor.type("j");
    await shows(editor, `2 ${SECOND}`);
    await editor.type("ggOnew<Esc>");
    await shows(editor, "1 Not committed yet");
    await editor.type("j");
    await shows(editor, `2 ${FIRST}`);
    await editor.lua('wasm.unload("blame")');
    expect(await editor.lua("return { notes(), messages }")).toEqual([[], []]);
  });
});

test("an edit leaves the other lines their commit, with a BOM, CRLF and no final line break", async () => {
  const editor = await start(committed("\uFEFFone\r\ntwo\r\nthree"));
  await editor.type("jddgg");
  await shows(editor, `1 ${FIRST}`);
  await editor.type("j");
  await shows(editor, `2 ${FIRST}`);
});

test(":Blame prints the commit; outside a repository only it says why there is no note", async () => {
  const editor = await start(committed("one\n", "one\ntwo\n"));
  await editor.type("j:Blame<CR>");
  await shows(editor, `2 ${SECOND}`);
  await expect
    .poll(() => editor.command("messages"), { timeout: 60_000 })
    .toMatch(new RegExp(`[0-9a-f]{8} ${SECOND}`));

  const loose = join(tempFolder({ "loose.txt": "text\n" }), "loose.txt");
  await editor.lua('vim.cmd("split " .. vim.fn.fnameescape(...))', loose);
  await shows(editor);
  await editor.command("Blame");
  expect(await editor.until("messages[1] and messages")).toEqual([
    expect.stringContaining("not a git repository"),
  ]);
});
