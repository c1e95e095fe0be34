// The examples in the pages of TypeScript and Python, which export the same functions.
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { startServer } from "../../support/server.mjs";
import { startGuest } from "./cases.mjs";

export function pageCases(language, module) {
  test(`the examples in docs/languages/${language}.md do what it says`, async () => {
    const { host, url } = await startServer((request, response) => response.end(`${request.url}\nend`));
    const editor = await startGuest(module(), host);
    const results = await editor.lua(
      `local guest, url = wasm.guest, ...
      guest.sign({ args = "Ada" })
      guest.download(url .. "/file")
      return { guest.sizes({ url .. "/a", url .. "/bb" }), guest.stream({ "sh", "-c", "echo é TODO; exit 2" }) }`,
      url,
    );
    expect(results).toEqual([[6, 7], 2]);
    expect(await editor.lines()).toEqual(["", "-- Ada", "/file", "end", "é TODO"]);

    await editor.lua("wasm.guest.highlight('TODO')");
    expect(
      await editor.lua(
        "return vim.api.nvim_buf_get_extmarks(0, vim.api.nvim_create_namespace('notes'), 0, -1, {})",
      ),
    ).toEqual([[1, 4, 3]]);
    expect(await editor.lua("return wasm.guest.lint({ text = 'ok\\né  \\n' })")).toMatchObject([
      { lnum: 1, col: 2, end_col: 4, fixes: [{ edits: [{ text: "" }] }] },
    ]);

    const server = createServer((socket) => socket.once("data", (data) => socket.write(`got ${data}`)));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());
    const { port } = server.address();
    const client = await startGuest(module(), `127.0.0.1:${port}`);
    expect(await client.lua("return wasm.guest.ping(...)", port)).toBe("got PING");
  });
}
