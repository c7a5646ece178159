// How the net is drawn, for the page and for the exported picture alike.
import type { Activation, Level } from '../memory/activation.ts';
import type { ConceptView, NetView } from './trace.ts';

export const levelIn = (activation: Activation, name: string): Level =>
  Object.hasOwn(activation, name) ? activation[name] : { conceptual: 0, thematic: 0 };

/** Conceptual activation is a disc, and thematic activation a ring around it. Radii are in pixels. */
export function radiiOf({ conceptual, thematic }: Level): { disc: number; ring: number } {
  const disc = 2.5 + 8 * Math.sqrt(conceptual);
  return { disc, ring: thematic ? disc + 1.5 + 6 * thematic : 0 };
}

export function boundsOf({ concepts }: NetView) {
  const [xs, ys] = [concepts.map(({ x }) => x), concepts.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left || 1, height: Math.max(...ys) - top || 1 };
}

export interface Label {
  readonly name: string;
  /** Its middle and its baseline. */
  readonly x: number;
  readonly y: number;
}

const LETTER = { width: 6.8, height: 13 };
/** Labels keep clear of discs larger than this. */
const LARGE = 4;

/** Places labels, the most important first, under or over their concepts. One that fits nowhere is left out. */
export function placeLabels(
  concepts: readonly (Pick<ConceptView, 'name' | 'x' | 'y'> & { readonly radius: number; readonly rank: number })[],
  width = Infinity,
): Label[] {
  const large = concepts.filter(({ radius }) => radius > LARGE);
  const taken = large.map(({ name, x, y, radius }) => ({ x, y: y + 4, half: radius - 3, owner: name }));
  return concepts
    .toSorted((a, b) => b.rank - a.rank)
    .flatMap(({ name, x, y, radius }) => {
      const half = (name.length * LETTER.width) / 2 + 3;
      const places = [
        { x, y: y + radius + LETTER.height - 2 },
        { x, y: y - radius - 4 },
        { x: x + radius + half, y: y + 4 },
        { x: x - radius - half, y: y + 4 },
      ];
      const free = places.find(
        (place) =>
          place.x > half &&
          place.x < width - half &&
          taken.every(
            (other) =>
              other.owner === name ||
              Math.abs(other.x - place.x) > other.half + half ||
              Math.abs(other.y - place.y) > LETTER.height,
          ),
      );
      // An active concept is named even if its label has to cover something.
      const chosen = free ?? (radius > 2 * LARGE ? places[0] : undefined);
      if (!chosen) return [];
      taken.push({ ...chosen, half, owner: name });
      return [{ name, ...chosen }];
    });
}
