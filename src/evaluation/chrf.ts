const ORDERS = [1, 2, 3, 4, 5, 6];
/** Recall counts this many times as much as precision. */
const BETA = 2;

function gramsOf(text: string, order: number): Map<string, number> {
  const letters = text.replace(/\s/g, '');
  const grams = new Map<string, number>();
  for (let at = 0; at + order <= letters.length; at++) {
    const gram = letters.slice(at, at + order);
    grams.set(gram, (grams.get(gram) ?? 0) + 1);
  }
  return grams;
}

/** Popović's character n-gram F-score, over a whole corpus and without spaces. */
export class ChrF {
  private readonly counts = ORDERS.map(() => ({ shared: 0, said: 0, wanted: 0 }));

  add(reference: string, output: string): void {
    for (const [index, counts] of this.counts.entries()) {
      const wanted = gramsOf(reference, ORDERS[index]);
      for (const count of wanted.values()) counts.wanted += count;
      for (const [gram, count] of gramsOf(output, ORDERS[index])) {
        counts.said += count;
        counts.shared += Math.min(count, wanted.get(gram) ?? 0);
      }
    }
  }

  /** Nothing, if there have been no references. */
  score(): number | undefined {
    const mean = (of: 'said' | 'wanted') =>
      this.counts.reduce((sum, counts) => sum + counts.shared / (counts[of] || 1), 0) / ORDERS.length;
    const [precision, recall] = [mean('said'), mean('wanted')];
    return this.counts[0].wanted
      ? ((1 + BETA ** 2) * precision * recall) / (BETA ** 2 * precision + recall || 1)
      : undefined;
  }
}
