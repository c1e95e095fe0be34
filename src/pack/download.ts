// Downloads a module from its URL. Node 20's own fetch cannot use a proxy.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { rootCertificates } from "node:tls";
import { EnvHttpProxyAgent, fetch, type Response } from "undici";
import { formatBytes, MODULE_BYTES } from "../config/limits";
import { Failure } from "../faults/failure";
import type { Task } from "./batch";
import type { Network } from "./npm";

const REDIRECTS = 10;

function certificates(network: Network, { NODE_EXTRA_CA_CERTS: extra }: Record<string, string>) {
  if (network.cafile) return { ca: readFileSync(network.cafile) };
  // Node reads that variable only as it starts.
  const isNew = extra && extra !== process.env.NODE_EXTRA_CA_CERTS && existsSync(extra);
  return isNew ? { ca: [...rootCertificates, readFileSync(extra, "utf8")] } : {};
}

/** Where npm has no setting, the editor's variables apply. An empty text keeps undici from reading the host's. */
function agentFor(network: Network, env: Record<string, string>): EnvHttpProxyAgent {
  const variable = (name: string) => env[name] ?? env[name.toUpperCase()] ?? "";
  const tls = certificates(network, env);
  const options = {
    httpProxy: network.proxy ?? variable("http_proxy"),
    httpsProxy: network["https-proxy"] ?? network.proxy ?? variable("https_proxy"),
    noProxy: network.noproxy ?? variable("no_proxy"),
    connect: tls,
    requestTls: tls,
    proxyTls: tls,
  };
  return new EnvHttpProxyAgent(options);
}

async function get(task: Task, address: string, dispatcher: EnvHttpProxyAgent): Promise<Response> {
  let url = new URL(address);
  for (let redirects = 0; redirects <= REDIRECTS; redirects++) {
    const login = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64");
    const headers = url.username ? { authorization: `Basic ${login}` } : undefined;
    const target = Object.assign(new URL(url), { username: "", password: "" });
    const response = await fetch(target, { dispatcher, headers, redirect: "manual", signal: task.signal });
    task.advance();
    if (response.ok) return response;
    const location = response.headers.get("location");
    if (!location) {
      const cause = `${url.host} answered ${response.status} ${response.statusText}`;
      throw new Failure({ code: "download", cause, hint: "check the URL" });
    }
    await response.body?.cancel();
    const next = new URL(Buffer.from(location, "latin1").toString(), url);
    if (next.protocol !== "https:" && next.protocol !== url.protocol)
      throw new Error(
        `${url.host} redirects from ${url.protocol} to ${next.protocol}, which is not followed`,
      );
    url = next;
  }
  throw new Error(`the download was redirected more than ${REDIRECTS} times`);
}

function checkSize(bytes: number): void {
  if (bytes > MODULE_BYTES) throw new Error(`the download is over the limit of ${formatBytes(MODULE_BYTES)}`);
}

export async function download(task: Task, url: string, path: string, network: Network): Promise<void> {
  const dispatcher = agentFor(network, task.machine.env);
  writeFileSync(path, "");
  try {
    const response = await get(task, url, dispatcher);
    checkSize(Number(response.headers.get("content-length")));
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      checkSize(size);
      appendFileSync(path, chunk);
      task.advance(size);
    }
  } catch (error) {
    // fetch says only "fetch failed" or "terminated", and keeps the reason beneath.
    const reason = (error as Error).cause as NodeJS.ErrnoException | undefined;
    if (!reason) throw error;
    const cause = `the download failed (${reason.message || reason.code})`;
    throw new Failure({ code: "download", cause, hint: "check your connection and proxy, and try again" });
  } finally {
    void dispatcher.destroy().catch(() => {});
  }
}
