/** One run's view of what a prepared solver keeps. Without `kept`, nothing is. */
export class WorkspaceCache {
  /** How often each key has been asked for while the method was being made. */
  private asked: Map<string, number> | undefined = this.kept && new Map();

  /** What was kept for a problem of another `shape` is dropped. */
  constructor(
    private readonly kept?: Map<string, unknown>,
    shape?: object,
  ) {
    if (kept?.get("shape") !== shape) kept?.clear();
    kept?.set("shape", shape);
  }

  /** Plugins are made in the same order in every solve, so the order of their calls tells two instances apart. */
  keep<T>(key: string, make: () => T): T {
    const { kept, asked } = this;
    if (!kept) return make();
    const turn = asked?.get(key) ?? 0;
    asked?.set(key, turn + 1);
    const place = `${turn} ${key}`;
    if (!kept.has(place)) kept.set(place, make());
    return kept.get(place) as T;
  }

  /** Says that the method has been made. From now on, a key means its first place. */
  close(): void {
    this.asked = undefined;
  }
}
