export interface Cached<Key, Value> {
  (key: Key): Value;
  /** Takes a value that was built elsewhere. */
  remember(key: Key, value: Value): void;
}

/** Remembers what `build` makes of an object for as long as that lives. Geometry is never changed in place. */
export function cached<Key extends object, Value>(build: (key: Key) => Value): Cached<Key, Value> {
  const known = new WeakMap<Key, Value>();
  const get = (key: Key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = build(key)));
    return value;
  };
  return Object.assign(get, { remember: (key: Key, value: Value) => void known.set(key, value) });
}
