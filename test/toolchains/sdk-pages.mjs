// The second and third examples of a language's page, which do the same in Rust and in Go.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { codeBlocks } from "../conformance/plugin.mjs";
import { startEditor } from "../support/editor.mjs";

/** @param build gives the module of a source */
export function pageCases(language, build) {
  const [, manifest, tasks] = codeBlocks(`languages/${language}.md`, language);
  const prints = (editor, text) =>
    expect.poll(() => editor.command("messages"), { timeout: 60_000 }).toContain(text);

  test("the page's manifest declares what it says", async () => {
    const editor = await startEditor({ files: { "plugin/page.wasm": await build(manifest) } });
    expect(await editor.lua('return vim.fn.getcompletion("Note ", "cmdline")')).toEqual(["bug", "idea"]);
    expect(await editor.lua('return vim.fn.maparg("<Plug>(note-dismiss)", "n")')).not.toBe("");
    await editor.type(":Note a thought<CR>");
    await prints(editor, "a thought");
    await editor.type(":edit plan.md<CR>");
    await prints(editor, "plan.md");
  });

  test("the page's task, program and timer run", async () => {
    const setup = '{ modules = { page = { permissions = { exec = { "git" } } } } }';
    const editor = await startEditor({ modules: { page: await build(tasks) }, setup });
    const git = (...args) => execFileSync("git", args, { cwd: editor.site, env: { PATH: process.env.PATH } });
    git("init", "--quiet");
    git(
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@example.com",
      "commit",
      "--allow-empty",
      "-m",
      "Begin",
    );
    await editor.lua("wasm.page.insert_log() wasm.page.remind(1)");
    await prints(editor, "Time is up");
    await editor.until('vim.fn.getline(1) == "Begin"');
  });
}
