export { modifiedNewton, type NewtonOptions, newtonDirection, quasiNewton } from "./directions.js";
export { pureNewton } from "./pure-newton.js";
export { type TrustRegionNewtonOptions, trustRegionNewton } from "./trust-region-newton.js";
