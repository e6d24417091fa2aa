// AssemblyScript. Offsets count doubles from the start of memory. `src/kernels/plain.ts` does the same arithmetic in
// the same order, and `src/kernels/kernels.ts` documents the arguments.

function address(offset: i32): usize {
  return (offset as usize) << 3;
}

/** Copies rows × depth into strips of four rows, each contiguous. A last, short strip is padded with zeros. */
function pack(source: usize, stride: usize, rows: i32, depth: i32, target: usize): void {
  const strip = address(4 * depth);
  for (let k = 0; k < depth; k++) {
    let from = source + (k as usize) * stride;
    let to = target + address(4 * k);
    let left = rows;
    for (; left >= 4; left -= 4) {
      v128.store(to, v128.load(from));
      v128.store(to, v128.load(from, 16), 16);
      from += 32;
      to += strip;
    }
    if (left > 0) for (let i = 0; i < 4; i++) store<f64>(to + address(i), i < left ? load<f64>(from + address(i)) : 0);
  }
}

function subtractFour(target: usize, top: v128, bottom: v128): void {
  v128.store(target, f64x2.sub(v128.load(target), top));
  v128.store(target, f64x2.sub(v128.load(target, 16), bottom), 16);
}

/** One 4 × 4 tile of C −= A Bᵀ, held in eight registers. */
function tile(c: usize, stride: usize, a: usize, b: usize, strip: usize): void {
  let top0 = f64x2.splat(0);
  let top1 = top0;
  let top2 = top0;
  let top3 = top0;
  let bottom0 = top0;
  let bottom1 = top0;
  let bottom2 = top0;
  let bottom3 = top0;
  const end = a + strip;
  do {
    const top = v128.load(a);
    const bottom = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    top0 = f64x2.add(top0, f64x2.mul(top, factor));
    bottom0 = f64x2.add(bottom0, f64x2.mul(bottom, factor));
    factor = v128.load64_splat(b, 8);
    top1 = f64x2.add(top1, f64x2.mul(top, factor));
    bottom1 = f64x2.add(bottom1, f64x2.mul(bottom, factor));
    factor = v128.load64_splat(b, 16);
    top2 = f64x2.add(top2, f64x2.mul(top, factor));
    bottom2 = f64x2.add(bottom2, f64x2.mul(bottom, factor));
    factor = v128.load64_splat(b, 24);
    top3 = f64x2.add(top3, f64x2.mul(top, factor));
    bottom3 = f64x2.add(bottom3, f64x2.mul(bottom, factor));
    a += 32;
    b += 32;
  } while (a < end);
  subtractFour(c, top0, bottom0);
  subtractFour(c + stride, top1, bottom1);
  subtractFour(c + 2 * stride, top2, bottom2);
  subtractFour(c + 3 * stride, top3, bottom3);
}

export function update(c: i32, a: i32, b: i32, stride: i32, rows: i32, columns: i32, depth: i32, scratch: i32): void {
  const packedA = address(scratch);
  const packedB = a === b ? packedA : packedA + address((rows + 4) * depth);
  pack(address(a), address(stride), rows, depth, packedA);
  if (a !== b) pack(address(b), address(stride), columns, depth, packedB);
  for (let j = 0; j < columns; j += 4) {
    const stripB = packedB + address(j * depth);
    for (let i = j; i < rows; i += 4) {
      tile(address(c + j * stride + i), address(stride), packedA + address(i * depth), stripB, address(4 * depth));
    }
  }
}

export function subtractMultiple(y: i32, x: i32, length: i32, factor: f64): void {
  const factors = f64x2.splat(factor);
  let to = address(y);
  let from = address(x);
  let left = length;
  for (; left >= 4; left -= 4) {
    subtractFour(to, f64x2.mul(v128.load(from), factors), f64x2.mul(v128.load(from, 16), factors));
    to += 32;
    from += 32;
  }
  for (; left > 0; left--) {
    store<f64>(to, load<f64>(to) - load<f64>(from) * factor);
    to += 8;
    from += 8;
  }
}
