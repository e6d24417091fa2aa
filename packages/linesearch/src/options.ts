/** Fills in the defaults of options that all lie strictly between 0 and 1, and refuses any other. */
export function readFractions<T extends Record<string, number>>(owner: string, options: Partial<T>, defaults: T): T {
  const chosen: Record<string, number> = { ...defaults };
  if (typeof options !== "object") throw new TypeError(`${owner}: expected an object, but got ${String(options)}`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(defaults, key)) {
      throw new TypeError(`${owner}: unknown option "${key}"; known are ${Object.keys(defaults).join(", ")}`);
    }
    if (value === undefined) continue;
    if (!(typeof value === "number" && value > 0 && value < 1)) {
      throw new RangeError(`${owner}: ${key} must lie between 0 and 1, but is ${value}`);
    }
    chosen[key] = value;
  }
  return chosen as T;
}
