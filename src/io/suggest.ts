function pairsOf(name: string): Set<string> {
  const padded = `^${name.toLowerCase()}$`;
  return new Set(Array.from({ length: padded.length - 1 }, (_, i) => padded.slice(i, i + 2)));
}

/** A question that names the known name most like `name`, if any is near. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const wanted = pairsOf(name);
  let [best, likeness] = ['', 0.5];
  for (const candidate of known) {
    const pairs = pairsOf(candidate);
    const dice = (2 * [...pairs].filter((pair) => wanted.has(pair)).length) / (pairs.size + wanted.size);
    if (dice >= likeness) [best, likeness] = [candidate, dice];
  }
  return best ? `did you mean "${best}"?` : undefined;
}
