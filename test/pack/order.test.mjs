// Adding or updating a package retires its tool's worker, and a format may follow at once.
import { expect, test } from "vitest";
import { wasmFmt } from "../support/formatters.mjs";
import { startService } from "../support/service.mjs";

test("the first request to retire a tool does not end the format that follows it", async () => {
  const service = await startService();
  const [earlier, tool] = ["earlier", "added"].map((name) => service.add(name, wasmFmt));
  const { text } = await service.format("a.txt", "a\n", { tool: earlier });

  // Both then arrive in one piece.
  service.socket.cork();
  service.request("retire", { name: tool.name, path: tool.settings.path, cause: "the package was changed" });
  const formatted = service.format("a.txt", "a\n", { tool });
  service.socket.uncork();
  expect(await formatted).toMatchObject({ text, tools: ["added"] });
});
