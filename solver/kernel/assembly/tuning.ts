export const tuning = memory.data(128, 16);
export function T(i: i32): f32 {
  return load<f32>(tuning + ((<usize>i) << 2));
}
