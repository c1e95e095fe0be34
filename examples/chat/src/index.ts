import type { Command, Manifest } from "../sdk";
import { serverSentEvents } from "./events";
import { Answer, addMessage, messagesIn } from "./transcript";

export const manifest: Manifest = {
  description: "Streams a language model's answer into the buffer",
  requires: "0.3.0",
  permissions: { editor: "edit" },
  commands: {
    Chat: {
      call: ask,
      nargs: "*",
      background: true,
      desc: "Sends the buffer, and a question if there is one",
    },
    ChatStop: { call: stop, desc: "Stops the answer" },
  },
  keymaps: [{ mode: "n", lhs: "<Leader>x", call: stop, desc: "Stop the chat's answer" }],
};

let config: { url?: string; model?: string; key?: string } = {};
let answering: AbortController | undefined;

export function init(given?: typeof config): void {
  config = given ?? {};
}

export function stop(): void {
  answering?.abort();
}

export async function ask({ args }: Command): Promise<void> {
  const { url, model, key } = config;
  if (!url) throw "there is no server to ask: set `url` in the module's config";
  stop();
  if (args) addMessage(0, { role: "user", content: args });
  const messages = messagesIn(0);
  if (messages.at(-1)?.role !== "user") throw "there is no question: try :Chat What is a monad?";

  answering = new AbortController();
  const { signal } = answering;
  const answer = new Answer();
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { "content-type": "application/json", ...(key && { authorization: `Bearer ${key}` }) },
      body: JSON.stringify({ model, messages, stream: true }),
      signal,
    });
    if (!response.ok || !response.body)
      throw `the server answered ${response.status}: ${await response.text()}`;
    // Leaving this loop closes the connection.
    for await (const data of serverSentEvents(response.body)) {
      if (data === "[DONE]") break;
      const { choices, error } = JSON.parse(data);
      if (error) throw `the server reported an error: ${error.message ?? error}`;
      if (!answer.write(choices?.[0]?.delta?.content ?? "")) break;
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    answer.end();
  }
}
