// QuickJS runs finalizers only when it collects cycles, which it seldom does, while the objects that they free take
// the guest's memory. It frees most objects as soon as the last reference goes, so weak references tell sooner.

interface Entry {
  target: WeakRef<object>;
  finalize(): void;
}

const entries = new Set<Entry>();
/** Calls, registrations and releases since the last sweep. */
let events = 0;

/** It takes the place of FinalizationRegistry. */
export class Finalizers<T> {
  private readonly byToken = new WeakMap<object, Entry[]>();

  constructor(private readonly callback: (held: T) => void) {}

  register(target: object, held: T, token?: object): void {
    const entry = { target: new WeakRef(target), finalize: this.callback.bind(undefined, held) };
    entries.add(entry);
    events++;
    if (token) this.byToken.set(token, [...(this.byToken.get(token) ?? []), entry]);
  }

  unregister(token: object): boolean {
    for (const entry of this.byToken.get(token) ?? []) entries.delete(entry);
    return this.byToken.delete(token);
  }
}

/** With many live objects it passes over some calls, so that each pays for a few of them only. */
export function runFinalizers(released: number): void {
  events += released + 1;
  if (events * 32 < entries.size) return;
  events = 0;
  for (const entry of entries) {
    if (entry.target.deref()) continue;
    entries.delete(entry);
    entry.finalize();
  }
}
