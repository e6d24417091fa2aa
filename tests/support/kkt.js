/** The largest KKT residual of a result, from a definition's own callbacks, relative to max(1, ‖∇f‖∞). */
export function kktResidual({ gradient, constraints = [], bounds = {} }, { x: found, multipliers }) {
  const x = Array.from(found);
  const slopes = gradient(x);
  const size = Math.max(1, ...slopes.map(Math.abs));
  const residual = slopes.map((slope, j) => slope + multipliers.bounds[j]);
  const errors = [];
  const check = (value, y, lower = -Infinity, upper = Infinity) => {
    errors.push(lower - value, value - upper);
    if (y !== 0) errors.push(Math.abs(y * (value - (y > 0 ? upper : lower))) / size);
  };
  constraints.forEach((row, i) => {
    for (const [j, slope] of row.gradient(x).entries()) residual[j] += multipliers.constraints[i] * slope;
    check(row.value(x), multipliers.constraints[i], row.equals ?? row.lower, row.equals ?? row.upper);
  });
  for (const [j, value] of x.entries()) check(value, multipliers.bounds[j], bounds.lower?.[j], bounds.upper?.[j]);
  return Math.max(...errors, ...residual.map((entry) => Math.abs(entry) / size));
}
