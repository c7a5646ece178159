import { expect, test } from 'vitest';
import { equipAgents } from '../src/agents/equipment.ts';
import { prepare } from '../src/pipeline/options.ts';

test('a spelling settles a name that sounds like a surname and a given name run together', () => {
  const { domain } = prepare({});
  const spelled = { heard: 'n a b e m i', before: [''], after: [''], clear: true };
  const { guesses } = equipAgents(domain, 0).listener.weigh(domain.plans.values.get('name'), [spelled]);
  expect(guesses.map(({ kana, p }) => [kana.replaceAll(' ', ''), p])).toEqual([['なべみ', 1]]);
});
