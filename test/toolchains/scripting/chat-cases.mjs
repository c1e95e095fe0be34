// examples/chat, built by its own command and used against a server that sends events when the test says so.
import { exec } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { ROOT, startEditor } from "../../support/editor.mjs";
import { startServer } from "../../support/server.mjs";

const PATIENT = { timeout: 60_000 };
const eventOf = (content) => `data: ${JSON.stringify({ choices: [{ index: 0, delta: { content } }] })}\n\n`;
const packagesOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, "package.json"))).devDependencies;

/** @param scaffold gives a TypeScript plugin, whose installed packages stand in for the example's own */
export function chatCases(scaffold) {
  let bytes;
  beforeAll(async () => {
    const { parent, folder } = scaffold();
    const filter = (path) => !/chat[\\/](node_modules|sdk|plugin)$/.test(path);
    for (const part of ["examples/chat", "wasm/sdk/typescript"])
      cpSync(join(ROOT, part), join(parent, part), { recursive: true, filter });
    const cwd = join(parent, "examples/chat");
    expect(packagesOf("examples/chat")).toEqual(packagesOf("wasm/templates/typescript"));
    symlinkSync(join(folder, "node_modules"), join(cwd, "node_modules"), "junction");
    await promisify(exec)("npm run build", { cwd });
    bytes = readFileSync(join(cwd, "plugin/chat.wasm"));
  });

  /** `ask` types a command, and gives the server's response once the request has come. */
  async function start() {
    const responses = [];
    const { host, url, seen } = await startServer((_, response) => responses.push(response));
    const config = `{ url = "${url}/v1/chat/completions", model = "small", key = "secret" }`;
    const editor = await startEditor({
      files: { "plugin/chat.wasm": bytes },
      setup: `{ modules = { chat = { config = ${config}, permissions = { http = { "${host}" } } } } }`,
    });
    async function ask(question) {
      await editor.type(`:Chat ${question}<CR>`);
      await expect.poll(() => responses.length, PATIENT).toBe(1);
      return responses.pop().setHeader("content-type", "text/event-stream");
    }
    const shows = (line) => editor.until("vim.tbl_contains(vim.fn.getbufline(1, 1, '$'), ...)", line);
    return { editor, seen, ask, shows };
  }

  test("streams an answer while the user edits, stops on a key, and sends the conversation", async () => {
    const { editor, seen, ask, shows } = await start();
    const first = await ask("Who are you?");
    const split = Buffer.from(
      `: a comment\n\n${eventOf("A")}${eventOf(" café\nowner")}`.replaceAll("\n", "\r\n"),
    );
    const middle = split.indexOf("é") + 1;
    first.write(split.subarray(0, middle));
    await shows("A");
    await editor.type("ggoHello.<Esc>:new<CR>");
    await editor.until("vim.fn.bufnr() == 2");
    first.write(split.subarray(middle));
    await shows("owner");
    const closed = once(first, "close");
    await editor.type("\\x:close<CR>");
    await closed;

    const second = await ask("Where?");
    second.end(`${eventOf("Here")}data: [DONE]\n\n`);
    await shows("Here");
    await editor.until(
      "#vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace('chat'), 0, -1, {}) == 0",
    );
    expect((await editor.lines()).join("|")).toBe(
      "## You|Hello.||Who are you?||## Assistant||A café|owner||## You||Where?||## Assistant||Here|",
    );
    expect(seen[1].headers.authorization).toBe("Bearer secret");
    expect(JSON.parse(seen[1].body)).toEqual({
      model: "small",
      stream: true,
      messages: [
        { role: "user", content: "Hello.\n\nWho are you?" },
        { role: "assistant", content: "A café\nowner" },
        { role: "user", content: "Where?" },
      ],
    });
    expect(await editor.command("messages")).toBe("");
  });

  test("hangs up when its buffer goes, and shows a server's refusal", async () => {
    const { editor, ask } = await start();
    const first = await ask("One");
    await editor.command("bwipeout!");
    first.write(eventOf("lost"));
    await once(first, "close");
    expect(await editor.command("messages")).toBe("");
    (await ask("Two")).writeHead(401).end("wrong key");
    await expect.poll(() => editor.command("messages"), PATIENT).toContain("answered 401: wrong key");
  });
}
