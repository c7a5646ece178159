export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** Loads each name once in a process. */
export function loadedOnce<T>(load: (name: string) => T): (name: string) => T {
  const loaded = new Map<string, T>();
  return (name) => {
    if (!loaded.has(name)) loaded.set(name, load(name));
    return loaded.get(name) as T;
  };
}
