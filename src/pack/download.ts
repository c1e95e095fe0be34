// Node 20's own fetch cannot use a proxy.
import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { EnvHttpProxyAgent, fetch, type Response } from "undici";
import { formatBytes, MODULE_BYTES } from "../config/limits";

/** The user's npm settings of these names. Where one is not set, the usual variables apply. */
export type Network = Partial<Record<"proxy" | "https-proxy" | "noproxy" | "cafile", string>>;

const SILENCE_MS = 60_000;
const REDIRECTS = 10;
const REPORT_MS = 200;

function agentFor(network: Network): EnvHttpProxyAgent {
  const tls = network.cafile ? { ca: readFileSync(network.cafile) } : {};
  const options = {
    httpProxy: network.proxy,
    httpsProxy: network["https-proxy"] ?? network.proxy,
    noProxy: network.noproxy,
    connect: tls,
    requestTls: tls,
    proxyTls: tls,
    headersTimeout: SILENCE_MS,
    bodyTimeout: SILENCE_MS,
  };
  return new EnvHttpProxyAgent(options);
}

async function get(address: string, network: Network): Promise<Response> {
  const dispatcher = agentFor(network);
  let url = new URL(address);
  for (let redirects = 0; redirects <= REDIRECTS; redirects++) {
    const login = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString("base64");
    const headers = url.username ? { authorization: `Basic ${login}` } : undefined;
    const target = Object.assign(new URL(url), { username: "", password: "" });
    const response = await fetch(target, { dispatcher, headers, redirect: "manual" });
    if (response.ok) return response;
    const location = response.headers.get("location");
    if (!location)
      throw new Error(`${url.host} answered ${response.status} ${response.statusText}; check the URL`);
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

export async function download(url: string, path: string, network: Network, report: (bytes: number) => void) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, "");
  let size = 0;
  let reported = Date.now();
  try {
    for await (const chunk of (await get(url, network)).body ?? []) {
      size += chunk.length;
      if (size > MODULE_BYTES)
        throw new Error(`the download is over the limit of ${formatBytes(MODULE_BYTES)}`);
      appendFileSync(path, chunk);
      if (Date.now() - reported < REPORT_MS) continue;
      reported = Date.now();
      report(size);
    }
  } catch (error) {
    // fetch says only "fetch failed" or "terminated", and keeps the reason beneath.
    const cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
    if (!cause) throw error;
    throw new Error(
      `the download failed (${cause.message || cause.code}); check your connection and proxy, and try again`,
    );
  }
}
