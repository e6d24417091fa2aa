/** Up to this length, insertion beats the cost of making a view to sort. */
const SHORT = 24;

/** Sorts a[from .. to − 1] in rising order, in place. */
export function sortStretch(a: Int32Array, from: number, to: number): void {
  if (to - from > SHORT) {
    a.subarray(from, to).sort();
    return;
  }
  for (let i = from + 1; i < to; i++) {
    const value = a[i];
    let k = i;
    for (; k > from && a[k - 1] > value; k--) a[k] = a[k - 1];
    a[k] = value;
  }
}
