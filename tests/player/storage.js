/** What Progress takes in place of the browser's storage. */
export function storageOf(items = {}) {
  return () => ({ getItem: (key) => items[key] ?? null, setItem: (key, value) => (items[key] = value) });
}
