/** Powers of ten up to this are exact, so one product or quotient with an exact mantissa is correctly rounded. */
const LARGEST_POWER = 22;
const POWERS_OF_TEN = Float64Array.from({ length: LARGEST_POWER + 1 }, (_, k) => Number(`1e${k}`));

/** The further digits of a mantissa that are read, and the most decimals. Modelling systems write 17 digits. */
const MOST_LOW_DIGITS = 4;
const MOST_DECIMALS = 3 * LARGEST_POWER;

/** The correction of a quotient is right to far better than this share. */
const DOUBT = 1e-9;

/** Veltkamp's factor, which splits a number into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** What the rounded product of a and b lacks, exactly: Dekker (1971). */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/**
 * The number nearest to (high · 10^lowDigits + low) · 10^exponent, for whole numbers `high` and `low` that are exact. It is NaN
 * in the rare cases that twice the precision cannot settle. `Number` takes ten times as long, since it needs a string.
 */
export function fromDecimal(high: number, low: number, lowDigits: number, exponent: number): number {
  if (lowDigits === 0 && Math.abs(exponent) <= LARGEST_POWER)
    return exponent < 0 ? high / POWERS_OF_TEN[-exponent] : high * POWERS_OF_TEN[exponent];
  if (lowDigits > MOST_LOW_DIGITS || exponent > 0 || exponent < -MOST_DECIMALS) return Number.NaN;
  let value = high * POWERS_OF_TEN[lowDigits];
  let rest = productError(high, POWERS_OF_TEN[lowDigits]) + low;
  for (let left = -exponent; left > 0; left -= LARGEST_POWER) {
    const power = POWERS_OF_TEN[Math.min(left, LARGEST_POWER)];
    const quotient = value / power;
    rest = (value - quotient * power - productError(quotient, power) + rest) / power;
    value = quotient;
  }
  const nearest = value + rest * (1 + DOUBT);
  return nearest === value + rest * (1 - DOUBT) ? nearest : Number.NaN;
}
