// From a scaffold to a stranger's editor, through a local git repository and a registry of the test's own.
import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { codeBlocks, Plugin } from "../conformance/plugin.mjs";
import { startEditor, tempFolder } from "../support/editor.mjs";
import { startRegistry } from "../support/registry.mjs";
import { startServer } from "../support/server.mjs";

const COMMIT =
  "git init --quiet && git add . && git -c user.name=Test -c user.email=test@example.com commit --quiet -m Release";

/** Runs lines that use vim.pack as a user would, who says yes to its question. */
async function installWithGit(lines, folder, options) {
  const editor = await startEditor(options);
  await editor.request(
    "nvim_exec_lua",
    `local lines, url = ...
    local add = vim.pack.add
    vim.pack.add = function(specs) add({ specs[1] == "URL" and url or nil }, { confirm = false }) end
    notices = {}
    vim.notify = function(text, level) notices[#notices + 1] = level >= vim.log.levels.WARN and text or nil end
    assert(loadstring(lines))()`,
    [lines, pathToFileURL(folder).href],
  );
  return editor;
}

/** Gives a registry that has taken what `npm publish` sends. */
async function publishWithNpm(plugin) {
  const registry = await startRegistry();
  registry.gate = ({ method, body }, response) => {
    if (method !== "PUT") return false;
    const { name, versions, _attachments: archives } = JSON.parse(body);
    registry.publish(name, Object.keys(versions)[0], Buffer.from(Object.values(archives)[0].data, "base64"));
    return response.end("{}");
  };
  await plugin.run(
    `npm publish --ignore-scripts --registry ${registry.url} --//${registry.host}/:_authToken=test`,
  );
  return registry;
}

/** @param pluginOf gives a plugin that still has the scaffold's source */
export function publishCases(pluginOf) {
  test("a release is rebuilt byte for byte, and the README's lines install it with options", async () => {
    const plugin = pluginOf();
    const about = join(plugin.folder, "package.json");
    const original = readFileSync(about, "utf8");
    writeFileSync(about, original.replace('"cafe_notes"', '"@me/cafe_notes"'));
    expect(await plugin.run("npm run --silent release")).toContain(
      "plugin/cafe_notes.wasm is ready to publish",
    );
    await plugin.run(COMMIT);
    const registry = await publishWithNpm(plugin);
    writeFileSync(about, original);

    if (!plugin.toolchain.irreproducible) {
      const clone = join(plugin.parent, "another folder");
      await plugin.run(`git clone --quiet . "../another folder"`);
      if (existsSync(join(plugin.folder, "node_modules")))
        symlinkSync(join(plugin.folder, "node_modules"), join(clone, "node_modules"));
      await plugin.run(`cd "../another folder" && rm plugin/*.wasm && ${plugin.toolchain.build}`);
      expect(readFileSync(join(clone, "plugin/cafe_notes.wasm")).equals(readFileSync(plugin.module))).toBe(
        true,
      );
    }

    const readme = readFileSync(join(plugin.folder, "README.md"), "utf8");
    const [, withGit, withNpm] = [...readme.matchAll(/^```lua\n(.*?)^```/gms)].map(([, code]) => code);
    const fromNpm = await registry.editor();
    await fromNpm.lua(withNpm.replace("npm:", "npm:@me/"));
    const fromGit = await installWithGit(withGit, plugin.folder);
    for (const editor of [fromNpm, fromGit]) {
      await editor.command("CafeNotes you");
      expect([await editor.lines(), await editor.lua("return notices")]).toEqual([["", "Hi, you!"], []]);
    }
    await fromGit.command("help :CafeNotes");

    const lacking = await installWithGit(withGit, plugin.folder, { plugin: tempFolder() });
    const said = await lacking.request(
      "nvim_exec_lua",
      "vim.wait(60000, function() return notices[1] end); return notices",
      [],
    );
    expect(said).toEqual(["cafe_notes needs the plugin wasm_nvim, which is not installed."]);
  });
}

/** Follows docs/authors.md. The packages of another TypeScript plugin stand in for `npm install`. */
export async function followAuthorsPage(other) {
  const plugin = new Plugin("typescript", { name: "zen" });
  onTestFinished(() => plugin.remove());
  symlinkSync(join(other.folder, "node_modules"), join(plugin.folder, "node_modules"));
  rmSync(join(plugin.folder, "src/index.test.ts"));
  const [source] = codeBlocks("authors.md", "ts");
  const [tryIt, lazySpec, withGit] = codeBlocks("authors.md", "lua");
  const { host, url } = await startServer((_, response) => response.end("Keep it simple.\n"));
  plugin.save(
    source.replace(', http: ["api.github.com"]', "").replace("nvim.buf_set_lines(", 'nvim.command("");\n$&'),
  );
  await expect(plugin.run("npm run release")).rejects.toThrow(
    /nvim_command \(src\/index\.ts:\d+\), which needs editor = "full".*\n.*It can make requests/,
  );
  plugin.save(source.replace("https://api.github.com", url).replace("api.github.com", host));
  await plugin.run(`npm run release && ${COMMIT}`);

  const author = await startEditor();
  await author.request("nvim_set_current_dir", plugin.folder);
  await author.lua(tryIt);
  const user = await installWithGit(withGit, plugin.folder);
  for (const [editor, line] of [
    [author, "Keep it simple."],
    [user, "-- Keep it simple."],
  ]) {
    await editor.command("Zen");
    expect(await editor.until("vim.fn.line('$') == 2 and vim.fn.getline(2)")).toBe(line);
  }
  expect(await user.lua(`return ${lazySpec}`)).toEqual({ url: "URL", opts: { prefix: "-- " } });
}
