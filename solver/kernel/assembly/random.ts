let state: u64 = 1;

export function seedRandom(seed: u32): void {
  state = ((<u64>seed) << 1) | 1;
}

/** In [0, 1), from the high bits of a linear congruential generator. */
export function random(): f32 {
  state = state * 6364136223846793005 + 1442695040888963407;
  return <f32>(<i32>(state >> 40)) * (<f32>1 / 16777216);
}

export function randomBelow(count: i32): i32 {
  return <i32>(random() * <f32>count);
}

/** In [−1, 1). */
export function randomSigned(): f32 {
  return 2 * random() - 1;
}
