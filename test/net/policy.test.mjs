// The rules of permissions.net, as pure logic: nothing here opens a socket or asks a resolver.
import { expect, test } from "vitest";
import { canonicalHost, isPublic } from "../../src/net/address.ts";
import { netPolicy, refusalOfConnect, refusalOfListen, refusalOfLookup } from "../../src/net/policy.ts";
import { Network } from "../../src/wasi/sockets/network.ts";
import { finish } from "../../src/wasi/waiting.ts";

const PUBLIC = "93.184.216.34";
const policyOf = (net) => netPolicy({ name: "m", net });

test.each([
  ["DB.Example.", "db.example"],
  ["bücher.example", "xn--bcher-kva.example"],
  ["2130706433", "127.0.0.1"],
  ["0x7f.1", "127.0.0.1"],
  ["[0:0:0:0:0:0:0:1]", "::1"],
  ["::ffff:10.0.0.1", "::ffff:a00:1"],
  ["a@b.example", undefined],
  ["b.example/x", undefined],
  ["b.example:80", undefined],
  ["", undefined],
])("the host %j is spelled %j", (text, host) => {
  expect(canonicalHost(text)).toBe(host);
});

test("an address is public unless it belongs to a machine, its network or a tunnel", () => {
  const special = `0.0.0.0 10.1.2.3 100.64.0.1 127.9.9.9 169.254.1.1 172.31.255.255 192.168.0.1 224.0.0.1
    255.255.255.255 :: ::1 ::ffff:a00:1 ::ffff:808:808 64:ff9b::a00:1 2002:a00:1:: fc00::1 fe80::1 ff02::1`;
  expect(special.split(/\s+/).filter(isPublic)).toEqual([]);
  const ordinary = [PUBLIC, "172.32.0.1", "100.128.0.1", "2606:2800::1", "64:ff9b::5db8:d822"];
  expect(ordinary.filter(isPublic)).toEqual(ordinary);
});

test.each([
  ["127.0.0.1:5678", "127.0.0.1", 5678, [], true],
  ["127.0.0.1:5678", "127.0.0.1", 5679, [], false],
  ["127.0.0.1:5678", "127.0.0.2", 5678, [], false],
  ["127.0.0.1:*", "::1", 1, [], false],
  ["localhost:80", "::1", 80, [], true],
  ["[0::1]:80", "::1", 80, [], true],
  ["db.example:*", PUBLIC, 5432, ["db.example"], true],
  ["db.example:*", PUBLIC, 5432, [], false],
  ["db.example:5432", PUBLIC, 22, ["db.example"], false],
  ["db.example:*", "10.0.0.5", 5432, ["db.example"], false],
  ["db.example:*", "::ffff:7f00:1", 5432, ["db.example"], false],
  ["*.example:1", PUBLIC, 1, ["a.b.example"], true],
  ["*.example:1", PUBLIC, 1, ["example"], false],
  ["*.example:1", PUBLIC, 1, ["badexample"], false],
  ["*.0.0.1:1", "127.0.0.1", 1, [], false],
])("the grant %s, for %s port %i looked up as %j: %s", (grant, ip, port, names, allowed) => {
  expect(refusalOfConnect(policyOf({ connect: [grant] }), { ip, port }, names) === undefined).toBe(allowed);
});

test("a refusal names the grant that would allow it", () => {
  const policy = policyOf({ connect: ["db.example:*"], listen: ["127.0.0.1:0"] });
  expect(refusalOfConnect(policy, { ip: "10.0.0.5", port: 1 }, ["db.example"])).toMatch(
    /db.example resolved to the private address 10.0.0.5.*connect = \{ "10.0.0.5:1" \}/,
  );
  expect(refusalOfLookup(policy, "db.example")).toBeUndefined();
  expect(refusalOfLookup(policy, "other.example", 80)).toContain('connect = { "other.example:80" }');
  expect(refusalOfListen(policy, { ip: "127.0.0.1", port: 0 })).toBeUndefined();
  expect(refusalOfListen(policy, { ip: "127.0.0.1", port: 80 })).toContain('listen = { "127.0.0.1:80" }');
  expect(refusalOfListen(policy, { ip: "0.0.0.0", port: 0 })).toContain('listen = { "0.0.0.0:0" }');
});

test("a guest may reach the public addresses that it has looked up, and looks up only granted names", () => {
  const [asked, logged] = [[], []];
  const resolver = {
    start({ name }, hear) {
      asked.push(name);
      hear({ ips: [PUBLIC, "192.168.0.1"] });
      return { close() {} };
    },
  };
  const network = new Network(policyOf({ connect: ["db.example:1"] }), resolver, (line) => logged.push(line));
  const reachable = () => [PUBLIC, "192.168.0.1"].filter((ip) => network.mayReach({ ip, port: 1 }));
  expect(reachable()).toEqual([]);
  finish(network.lookup("DB.example"));
  expect(reachable()).toEqual([PUBLIC]);
  for (const _ of [1, 2]) expect(() => finish(network.lookup("other.example"))).toThrow();
  expect([asked, logged]).toEqual([["db.example"], [expect.stringContaining("looking up other.example")]]);
});
