import type { Preferences } from '../learning/preferences.ts';
import type { Candidate, Gap, Surroundings } from './zero-features.ts';

const ROLE_NAMES: Record<string, string> = {
  ga: 'subject',
  wo: 'object',
  ni: 'indirect object',
  no: 'owner',
  topic: 'topic',
};
const ACT_NAMES: Record<string, string> = {
  'ask-if': 'a question',
  'ask-ref': 'a question',
  request: 'a request',
  offer: 'an offer',
  want: 'a wish',
  yes: 'a reply',
  no: 'a reply',
};

/** A preference for speaker or hearer is named as the reason only if it weighs more than this. */
const CLEAR_PREFERENCE = 0.8;

const withArticle = (noun: string): string => `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun.replaceAll('-', ' ')}`;

function salience({ entity }: Candidate): string {
  if (!entity) return '';
  const role = ROLE_NAMES[entity.role];
  if (entity.role.startsWith('zero')) return `named in line ${entity.line} and still being talked about`;
  return role ? `${role} of line ${entity.line}` : `named in line ${entity.line}`;
}

/** What a family of features says, by the word that its names start with. */
function wording(family: string, { node, role }: Gap, candidate: Candidate): string | undefined {
  const { lemma } = node.phrase;
  switch (family) {
    case 'linked':
    case 'linked-below':
      return 'shared with the clause that it is linked to';
    case 'answering':
      return 'the subject of the question that this answers';
    case 'continued':
      return 'the subject of the sentence before';
    case 'parallel':
      return `was the ${ROLE_NAMES[role]} of ${lemma} before`;
    case 'planned':
      return 'the current plan has it there';
    case 'active':
      return 'active in memory';
    case 'fit':
    case 'typical':
      return candidate.entity && `${withArticle(candidate.entity.concept)} fits ${lemma}`;
    default:
      return undefined;
  }
}

/** Why a referent won, in plain words: the constraint on it, where it was named, and the weightiest preference. */
export function reasonFor(
  gap: Gap,
  candidate: Candidate,
  features: readonly string[],
  around: Surroundings,
  preferences: Preferences,
): string {
  const weights = new Map<string, number>();
  const usual = `the usual ${ROLE_NAMES[gap.role]} of ${gap.node.phrase.lemma} in ${ACT_NAMES[around.act] ?? 'a statement'} of this form`;
  if (!candidate.entity) weights.set(usual, CLEAR_PREFERENCE);
  for (const feature of features) {
    const words = wording(feature.slice(0, `${feature} `.indexOf(' ')), gap, candidate);
    if (words) weights.set(words, (weights.get(words) ?? 0) + preferences.weight('zero', feature));
  }
  const [weightiest] = [...weights].sort((a, b) => b[1] - a[1]).map(([words]) => words);
  const isPerson = !candidate.entity || candidate.entity.third;
  const constraint = isPerson ? gap.node.phrase.reasons[gap.role] : undefined;
  const where = candidate.node ? 'spoken in this sentence' : salience(candidate);
  return [constraint, where, constraint ? '' : weightiest].filter(Boolean).join('; ');
}
