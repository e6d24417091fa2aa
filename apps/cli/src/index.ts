export type { MethodParts, Strategies } from "./strategies/built-in.js";
