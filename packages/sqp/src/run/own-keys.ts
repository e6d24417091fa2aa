import type { MethodContext } from "@karush/core";

let instances = 0;

/** The context, with a prefix on the keys that it keeps. */
export function withKeyPrefix(context: MethodContext, prefix: string): MethodContext {
  const keep = <T>(key: string, make: () => T): T => context.keep(`${prefix} ${key}`, make);
  return { ...context, keep };
}

/** SQP makes its parts when they are first needed, which is too late for the core to tell whose they are. */
export function withOwnKeys(context: MethodContext): MethodContext {
  const prefix = context.keep("sqp", () => `sqp ${++instances}`);
  return withKeyPrefix(context, prefix);
}
