import { type Address, canonicalHost, isIp } from "../../net/address";
import {
  type NetPolicy,
  refusalOfConnect,
  refusalOfListen,
  refusalOfLookup,
  refusalOfSockets,
} from "../../net/policy";
import { type LookupEvent, SOCKETS, type SocketEvent, type SocketSpec } from "../../net/protocol";
import type { Running, Waits } from "../../waits/client";
import { fail } from "../errno";
import { until, type Waiting } from "../waiting";

/** How many resolved addresses, and how many logged refusals, are remembered. */
const REMEMBERED = 4096;

/** What the sockets of one guest share: its permission, its lookups and its count. */
export class Network {
  private open = 0;
  /** The names that each address was looked up under. */
  private readonly names = new Map<string, string[]>();
  private readonly logged = new Set<string>();

  constructor(
    readonly policy: NetPolicy,
    private readonly waits: Waits | undefined,
    readonly log: (text: string) => void,
  ) {}

  /** Counts one more socket. */
  take(): void {
    this.check(refusalOfSockets(this.policy));
    if (this.open >= SOCKETS) fail("MFILE");
    this.open++;
  }

  release(): void {
    this.open--;
  }

  start(spec: SocketSpec, hear: (event: SocketEvent) => void): Running {
    return (this.waits ?? fail("NETDOWN")).start(spec, hear);
  }

  mayReach(address: Address): boolean {
    return this.refusalOfPeer(address) === undefined;
  }

  checkPeer(address: Address): void {
    this.check(this.refusalOfPeer(address));
  }

  mayListen(address: Address): boolean {
    return refusalOfListen(this.policy, address) === undefined;
  }

  checkListen(address: Address): void {
    this.check(refusalOfListen(this.policy, address));
  }

  /** Gives no addresses if there is no such name. */
  *lookup(text: string): Waiting<string[]> {
    const name = canonicalHost(text) ?? fail("INVAL");
    if (isIp(name)) return [name];
    this.check(refusalOfLookup(this.policy, name) ?? refusalOfSockets(this.policy));
    const heard: LookupEvent[] = [];
    const spec = { kind: "lookup", name };
    const running = (this.waits ?? fail("NETDOWN")).start(spec, (event: LookupEvent) => heard.push(event));
    yield* until(() => heard.length > 0);
    running.close();
    const [event] = heard as [LookupEvent];
    if ("failed" in event) return event.failed === "EAI_AGAIN" ? fail("AGAIN") : [];
    for (const ip of event.ips) {
      const others = this.names.get(ip)?.filter((other) => other !== name) ?? [];
      this.names.delete(ip);
      this.names.set(ip, [name, ...others.slice(0, 63)]);
      if (this.names.size > REMEMBERED) this.names.delete(this.names.keys().next().value as string);
    }
    return event.ips;
  }

  private refusalOfPeer(address: Address): string | undefined {
    return refusalOfConnect(this.policy, address, this.names.get(address.ip) ?? []);
  }

  /** The errno has no room for the line that would allow it, so that goes to the log. */
  private check(refusal: string | undefined): void {
    if (refusal === undefined) return;
    if (this.logged.size < REMEMBERED && !this.logged.has(refusal)) this.log(refusal);
    if (this.logged.size < REMEMBERED) this.logged.add(refusal);
    fail("ACCES");
  }
}
