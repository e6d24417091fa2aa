/** Says which promises of its interface a plugin broke. Any test runner reports it as a failure. */
export class ConformanceError extends Error {
  override readonly name = "ConformanceError";

  /** Lists the broken promises, each with what was seen. */
  constructor(
    plugin: string,
    readonly broken: readonly { readonly promise: string; readonly evidence: string }[],
  ) {
    super(
      `${plugin} broke its promises:${broken.map(({ promise, evidence }) => `\n- ${promise}: ${evidence}`).join("")}`,
    );
  }
}

/** Throws the evidence unless the condition holds. */
export function demand(condition: boolean, evidence: string): asserts condition {
  if (!condition) throw new Error(evidence);
}

/** Throws unless two vectors agree to the tolerance, relative to max(1, |expected|). */
export function demandClose(
  what: string,
  found: ArrayLike<number>,
  expected: ArrayLike<number>,
  tolerance: number,
): void {
  const close = Array.from(expected).every(
    (value, k) => Math.abs(found[k] - value) <= tolerance * Math.max(1, Math.abs(value)),
  );
  demand(
    close && found.length === expected.length,
    `${what} is [${Array.from(found)}], and should be [${Array.from(expected)}]`,
  );
}

/** Throws unless two runs of one plugin give the same thing. */
export function demandRepeatable(run: () => unknown): void {
  const [first, second] = [JSON.stringify(run()), JSON.stringify(run())];
  demand(first === second, "a second solve with the same plugin went another way");
}

export const STATELESS = "It keeps its state in what create returns";

/** Tries each promise, which throws if it is broken, and then throws for all that were. */
export function verify(
  plugin: { readonly name: string; readonly create: unknown },
  promises: Record<string, () => void>,
): void {
  const shaped = (): void =>
    demand(
      typeof plugin?.name === "string" && plugin.name !== "" && typeof plugin.create === "function",
      "one is missing",
    );
  const broken = Object.entries({ "It has a name and a create function": shaped, ...promises }).flatMap(
    ([promise, attempt]) => {
      try {
        attempt();
        return [];
      } catch (error) {
        return [{ promise, evidence: error instanceof Error ? error.message : String(error) }];
      }
    },
  );
  if (broken.length > 0) throw new ConformanceError(plugin?.name || "The plugin", broken);
}
