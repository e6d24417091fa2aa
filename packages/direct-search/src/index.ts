export { type DirectSearchOptions, directSearch } from "./direct-search.js";
