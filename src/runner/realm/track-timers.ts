type Handle = ReturnType<typeof setTimeout>;

/** Watches a worker's timers. The function it returns resolves once none is pending. */
export function trackTimers(global: typeof globalThis): () => Promise<void> {
  const { setTimeout, setInterval, clearTimeout } = global;
  const pending = new Map<number, Handle>();
  let lastId = 0;

  const tracked =
    (repeats: boolean) =>
    (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): number => {
      const id = ++lastId;
      const fire = (): void => {
        if (!repeats) pending.delete(id);
        callback(...values);
      };
      pending.set(id, (repeats ? setInterval : setTimeout)(fire, delay));
      return id;
    };

  function clear(id: number): void {
    clearTimeout(pending.get(id));
    pending.delete(id);
  }

  Object.assign(global, {
    setTimeout: tracked(false),
    setInterval: tracked(true),
    clearTimeout: clear,
    clearInterval: clear,
  });

  const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  return async () => {
    do {
      // Browsers report an unhandled rejection in a task of its own, which takes the second turn.
      await nextTask();
      await nextTask();
    } while (pending.size > 0);
  };
}
