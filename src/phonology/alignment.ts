import type { Phone } from './phones.ts';

/** One step of an alignment. Without `said` it is an insertion, without `heard` a deletion. */
export interface Edit {
  readonly said?: Phone;
  readonly heard?: Phone;
}

export type EditCost = (said: Phone | undefined, heard: Phone | undefined) => number;

const unitCost: EditCost = (said, heard) => Number(said !== heard);

/** The cheapest way in which `said` can have become `heard`. */
export function align(said: readonly Phone[], heard: readonly Phone[], cost: EditCost = unitCost): Edit[] {
  const width = heard.length + 1;
  const totals = new Float64Array((said.length + 1) * width);
  const paired = (i: number, j: number) =>
    i && j ? totals[(i - 1) * width + j - 1] + cost(said[i - 1], heard[j - 1]) : Infinity;
  const deleted = (i: number, j: number) => (i ? totals[(i - 1) * width + j] + cost(said[i - 1], undefined) : Infinity);
  const inserted = (i: number, j: number) => (j ? totals[i * width + j - 1] + cost(undefined, heard[j - 1]) : Infinity);
  for (let i = 0; i <= said.length; i++)
    for (let j = i ? 0 : 1; j < width; j++)
      totals[i * width + j] = Math.min(paired(i, j), deleted(i, j), inserted(i, j));

  const edits: Edit[] = [];
  for (let i = said.length, j = heard.length; i || j; ) {
    const total = totals[i * width + j];
    if (total === deleted(i, j)) edits.push({ said: said[--i] });
    else if (total === paired(i, j)) edits.push({ said: said[--i], heard: heard[--j] });
    else edits.push({ heard: heard[--j] });
  }
  return edits.reverse();
}

export const editDistance = (a: readonly number[], b: readonly number[]): number =>
  align(a, b).filter((edit) => edit.said !== edit.heard).length;
