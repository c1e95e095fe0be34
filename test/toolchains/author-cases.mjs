// What an author does alike in Rust and in Go: the scaffold's loop, and the later examples of the language's page.
import { execFileSync } from "node:child_process";
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { codeBlocks, Plugin } from "../conformance/plugin.mjs";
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

export function loopCases(language) {
  function scaffolded() {
    const plugin = new Plugin(language, { name: "loop" });
    onTestFinished(() => plugin.remove());
    return [plugin, plugin.source()];
  }

  test("the watch gets past a broken save, and writes the module only when it differs", async () => {
    const [plugin, source] = scaffolded();
    const says = (pattern) => expect.poll(() => plugin.watched, { timeout: 120_000 }).toMatch(pattern);
    await plugin.watch();
    const editor = await startEditor({
      setup: "{ modules = { loop = { watch = true } } }",
      args: ["--cmd", "lua vim.opt.runtimepath:prepend(vim.env.FOLDER)"],
      env: { FOLDER: plugin.folder },
    });
    await editor.command("Loop you");
    plugin.save(`${source}\n)`);
    await says(/(lib\.rs|main\.go):\d+/);
    plugin.save(source.replace("Hello", "Goodbye"));
    await editor.until('wasm.loop.greet("you") == "Goodbye, you!"');
    await editor.command("Loop you");
    expect(await editor.lines()).toEqual(["", "Hello, you!", "Goodbye, you!"]);

    const { mtimeMs } = statSync(plugin.module);
    const before = plugin.watched.length;
    writeFileSync(join(plugin.folder, "notes.txt"), "no source");
    await says(new RegExp(`^.{${before}}.*is up to date`, "s"));
    expect(statSync(plugin.module).mtimeMs).toBe(mtimeMs);
  });

  test("the unit test passes, and notices a change", async () => {
    const [plugin, source] = scaffolded();
    await plugin.run(plugin.toolchain.unit);
    plugin.save(source.replace("Hello", "Goodbye"));
    await expect(plugin.run(plugin.toolchain.unit)).rejects.toThrow("Goodbye, you!");
  });
}
