import { integers, requireMemory } from "@karush/linalg";

/** A list of indices that grows as needed. */
export class IndexList {
  items: Int32Array;
  length = 0;

  constructor(
    capacity: number,
    private readonly what: string,
  ) {
    this.items = integers(Math.max(capacity, 4));
  }

  push(item: number): void {
    if (this.length === this.items.length) this.#grow();
    this.items[this.length++] = item;
  }

  toArray(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  #grow(): void {
    // Each index comes with a number and with further indices.
    requireMemory(
      24 * this.length,
      this.what,
      "Name a long sum as a variable with its own constraint, or use lbfgs().",
    );
    const larger = integers(2 * this.length);
    larger.set(this.items);
    this.items = larger;
  }
}
