// node:events. Old code calls it on an object of its own, so it is no class, and makes its lists as it needs them.
type Listener = ((...args: unknown[]) => unknown) & { listener?: unknown };

const lists = new WeakMap<object, Map<unknown, Listener[]>>();

function listsOf(emitter: object): Map<unknown, Listener[]> {
  if (!lists.has(emitter)) lists.set(emitter, new Map());
  return lists.get(emitter) as Map<unknown, Listener[]>;
}

const methods = {
  listeners(name: unknown): Listener[] {
    return listsOf(this).get(name) ?? [];
  },
  listenerCount(name: unknown): number {
    return this.listeners(name).length;
  },
  on(name: unknown, listener: Listener) {
    listsOf(this).set(name, [...this.listeners(name), listener]);
    return this;
  },
  once(name: unknown, listener: Listener) {
    const first = (...args: unknown[]) => listener.apply(this.off(name, listener), args);
    return this.on(name, Object.assign(first, { listener }));
  },
  off(name: unknown, listener: Listener) {
    listsOf(this).set(
      name,
      this.listeners(name).filter((other) => (other.listener ?? other) !== listener),
    );
    return this;
  },
  removeAllListeners(name?: unknown) {
    if (name === undefined) listsOf(this).clear();
    else listsOf(this).delete(name);
    return this;
  },
  emit(name: unknown, ...args: unknown[]): boolean {
    const listeners = this.listeners(name);
    if (name === "error" && listeners.length === 0) throw args[0];
    for (const listener of listeners) listener.apply(this, args);
    return listeners.length > 0;
  },
  setMaxListeners() {
    return this;
  },
};

export function EventEmitter(): void {}
Object.assign(EventEmitter.prototype, methods, { addListener: methods.on, removeListener: methods.off });
EventEmitter.EventEmitter = EventEmitter;
