// What a package asks for beyond what it is granted, and the line of Lua that would grant it.
import { isRecord } from "../codecs/json";
import { covers, type Level } from "../config/levels";
import { configLine } from "../config/settings";

interface Mount {
  path?: string;
  project?: boolean;
  write?: boolean;
}

/** As lua/wasm_nvim/config/options.lua leaves them. An empty table of Lua's arrives as a list. */
export interface Permissions {
  editor?: Level;
  fs?: Record<string, Mount>;
  env?: boolean | Record<string, string>;
  http?: string[];
  exec?: string[][];
  net?: { connect?: string[]; listen?: string[] };
}

export interface Asking {
  /** Those of its manifest. */
  asked: Permissions;
  /** Those that are in force. */
  granted: Permissions;
  /** Those that the user has written in the place that the line is for. The line keeps them. */
  written: Permissions;
  /** Whether that place is setup(), and not its spec. */
  inSetup?: boolean;
  /** The whole spec, for a package of :Wasm add, which has none yet. */
  spec?: Record<string, unknown>;
}

/** Gives the longer list, or nothing if what is granted covers what is asked. */
function widenList<T>(isCovered: (granted: T, asked: T) => boolean, granted: T[] = [], asked: T[] = []) {
  const lacking = asked.filter((item) => !granted.some((other) => isCovered(other, item)));
  return lacking.length > 0 ? [...granted, ...lacking] : undefined;
}

function coversAddress(granted: string, asked: string): boolean {
  const split = (address: string) => /^(.*?)(?::([\d*]+))?$/.exec(address.toLowerCase()) ?? [];
  const [[, host = "", port], [, askedHost = "", askedPort]] = [split(granted), split(asked)];
  const coversHost = host.startsWith("*.") ? askedHost.endsWith(host.slice(1)) : host === askedHost;
  return coversHost && (port === "*" || port === askedPort);
}

const coversCommand = (granted: string[], asked: string[]) => granted.every((word, at) => word === asked[at]);

/** Each gives a value that covers both of its arguments, or nothing if the grant does. */
const WIDEN: {
  [Kind in keyof Required<Permissions>]: (
    granted: Permissions[Kind],
    asked: NonNullable<Permissions[Kind]>,
  ) => Permissions[Kind];
} = {
  editor: (granted, asked) => (covers(granted ?? "none", asked) ? undefined : asked),
  fs(granted, asked) {
    // The user chooses which folder a guest path stands for.
    const lacking = Object.entries(asked)
      .filter(([path, { write }]) => !granted?.[path] || (write && !granted[path].write))
      .map(([path, mount]) => [path, { ...(granted?.[path] ?? mount), write: mount.write }]);
    return lacking.length > 0 ? { ...granted, ...Object.fromEntries(lacking) } : undefined;
  },
  env(granted, asked) {
    if (granted === true || asked === false) return undefined;
    if (asked === true) return true;
    const given = granted || {};
    return Object.keys(asked).every((name) => name in given) ? undefined : { ...asked, ...given };
  },
  http: (granted, asked) => widenList(coversAddress, granted, asked),
  exec: (granted, asked) => widenList(coversCommand, granted, asked),
  net(granted, asked) {
    const [connect, listen] = (["connect", "listen"] as const).map((use) =>
      widenList(coversAddress, granted?.[use], asked[use]),
    );
    return (connect ?? listen) && { connect: connect ?? granted?.connect, listen: listen ?? granted?.listen };
  },
};

/** A manifest's text must stay text in the line that the user pastes, and must not drive the terminal. */
function luaString(text: string): string {
  const bytesOf = (char: string) => [...Buffer.from(char)].map((byte) => `\\${`${byte}`.padStart(3, "0")}`);
  return `"${text.replace(/["\\]/g, "\\$&").replace(/\p{C}/gu, (char) => bytesOf(char).join(""))}"`;
}

/** The keys that need no brackets. Any other may be a keyword of Lua. */
const OPTION_KEY =
  /^(src|name|file|filetypes|permissions|editor|fs|env|http|exec|net|connect|listen|path|project|write)$/;

function lua(value: unknown): string {
  if (typeof value === "string") return luaString(value);
  if (!Array.isArray(value) && !isRecord(value)) return `${value}`;
  const keyOf = (key: string) => (OPTION_KEY.test(key) ? key : `[${luaString(key)}]`);
  const items = Array.isArray(value)
    ? value.map(lua)
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : `${keyOf(key)} = ${lua(item)}`,
      );
  return items.length > 0 ? `{ ${items.join(", ")} }` : "{}";
}

/**
 * The words that tell the user, or none if nothing is lacking.
 * @param level the editor permission that the module's imports need
 */
export function describeLacking(name: string, level: Level, asking: Asking): string {
  const { granted, written, inSetup, spec } = asking;
  const asked = { ...asking.asked, ...(!covers(asking.asked.editor ?? "none", level) && { editor: level }) };
  const widen = <Kind extends keyof Permissions>(kind: Kind) => {
    const wanted = asked[kind];
    return wanted === undefined ? undefined : WIDEN[kind](granted[kind], wanted);
  };
  const kinds = Object.keys(WIDEN) as (keyof Permissions)[];
  const lacking = kinds.filter((kind) => widen(kind) !== undefined);
  if (lacking.length === 0) return "";

  const permissions = Object.fromEntries(kinds.map((kind) => [kind, widen(kind) ?? written[kind]]));
  const option = `permissions = ${lua(permissions)}`;
  const [place, line] = inSetup
    ? ["your setup()", configLine({ name, byPath: false }, option)]
    : spec
      ? ["your config", `require("wasm_nvim.pack").add({ ${lua({ src: spec.src, ...spec, permissions })} })`]
      : ["its spec", option];
  return `it asks for more than it is granted (${lacking.join(", ")}). If you trust it, put this in ${place}:\n  ${line}`;
}
