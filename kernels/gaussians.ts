// AssemblyScript. Scores mixtures of diagonal Gaussians, four at a time; src/acoustic/simd-scorer.ts lays out the memory.

/** e to the power of each lane, for lanes that are not positive. Below -80 it is all but zero. */
function exponential(x: v128): v128 {
  const scaled = f32x4.mul(f32x4.pmax(x, f32x4.splat(-80)), f32x4.splat(Mathf.LOG2E));
  const whole = f32x4.nearest(scaled);
  const rest = f32x4.sub(scaled, whole);
  // The series of 2^rest, which for a rest within a half is good to four parts in a hundred thousand.
  let sum = f32x4.splat(0.0096181);
  sum = f32x4.add(f32x4.mul(sum, rest), f32x4.splat(0.0555041));
  sum = f32x4.add(f32x4.mul(sum, rest), f32x4.splat(0.2402265));
  sum = f32x4.add(f32x4.mul(sum, rest), f32x4.splat(Mathf.LN2));
  sum = f32x4.add(f32x4.mul(sum, rest), f32x4.splat(1));
  return i32x4.add(sum, i32x4.shl(i32x4.trunc_sat_f32x4_s(whole), 23));
}

/**
 * Writes each Gaussian's density at `densities`, as a share of the largest, and returns the log of that largest.
 * A block of `parameters` is eight constants, then for each dimension eight scales and eight scaled means.
 * `frame` has each value four times over.
 */
export function scoreCodebook(parameters: usize, blocks: i32, frame: usize, dimensions: i32, densities: usize): f32 {
  let at = parameters;
  let largest = f32x4.splat(-Infinity);
  const end = densities + blocks * 32;
  const frameEnd = frame + dimensions * 16;
  for (let out = densities; out < end; out += 32) {
    let first = v128.load(at);
    let second = v128.load(at, 16);
    at += 32;
    for (let value = frame; value < frameEnd; value += 16) {
      const x = v128.load(value);
      const a = f32x4.sub(f32x4.mul(x, v128.load(at)), v128.load(at, 32));
      const b = f32x4.sub(f32x4.mul(x, v128.load(at, 16)), v128.load(at, 48));
      first = f32x4.sub(first, f32x4.mul(a, a));
      second = f32x4.sub(second, f32x4.mul(b, b));
      at += 64;
    }
    v128.store(out, first);
    v128.store(out, second, 16);
    largest = f32x4.pmax(largest, f32x4.pmax(first, second));
  }
  largest = f32x4.pmax(largest, v128.shuffle<f32>(largest, largest, 2, 3, 0, 1));
  largest = f32x4.pmax(largest, v128.shuffle<f32>(largest, largest, 1, 0, 3, 2));
  for (let out = densities; out < end; out += 16) v128.store(out, exponential(f32x4.sub(v128.load(out), largest)));
  return f32x4.extract_lane(largest, 0);
}

/** The log of the weighted sum of a codebook's densities. */
export function mix(weights: usize, densities: usize, blocks: i32): f32 {
  let sum = f32x4.splat(1e-36);
  for (let offset = 0; offset < blocks * 32; offset += 16)
    sum = f32x4.add(sum, f32x4.mul(v128.load(weights + offset), v128.load(densities + offset)));
  sum = f32x4.add(sum, v128.shuffle<f32>(sum, sum, 2, 3, 0, 1));
  return logarithm(f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1));
}

/** Without the library's tables, which would need memory of their own. */
function logarithm(x: f32): f32 {
  const bits = reinterpret<i32>(x);
  const power = (bits - 0x3f3504f3) >> 23;
  const mantissa = reinterpret<f32>(bits - (power << 23));
  const z = (mantissa - 1) / (mantissa + 1);
  return f32(power) * Mathf.LN2 + 2 * z * (1 + z * z * (f32(1 / 3.0) + z * z * 0.2));
}
