import type { Avm, BunsetsuTrace, SentenceTrace, TurnTrace, ZeroTrace } from '../src/inspector/trace.ts';
import { Bar, Card, Japanese, percent } from './parts.tsx';

const ROLES: Record<string, string> = { ga: 'subject', wo: 'object', ni: 'goal or recipient', no: 'owner' };
/** Losers that no constraint ruled out are listed down to this chance. */
const WORTH_LISTING = 0.005;

function Dependencies({ bunsetsu }: { bunsetsu: readonly BunsetsuTrace[] }) {
  const widths = bunsetsu.map(
    ({ text, romaji, gloss }) =>
      Math.max([...text].length * 19, romaji.length * 7, Math.min(gloss.length, 26) * 6.4) + 28,
  );
  const middles = widths.map((width, index) => widths.slice(0, index).reduce((sum, each) => sum + each, width / 2));
  const depthOf = (index: number): number => {
    const [low, high] = [index, bunsetsu[index].head].sort((a, b) => a - b);
    const under = bunsetsu.flatMap(({ head }, other) =>
      other !== index &&
      head >= 0 &&
      Math.min(other, head) >= low &&
      Math.max(other, head) <= high &&
      Math.abs(other - head) < high - low
        ? [depths[other]]
        : [],
    );
    return 1 + Math.max(0, ...under);
  };
  const depths: number[] = [];
  const arcs = [...bunsetsu.keys()].filter((index) => bunsetsu[index].head >= 0);
  for (const index of arcs.toSorted((a, b) => Math.abs(a - bunsetsu[a].head) - Math.abs(b - bunsetsu[b].head)))
    depths[index] = depthOf(index);
  const height = 26 * Math.max(0, ...arcs.map((index) => depths[index])) + 12;
  const total = widths.reduce((sum, width) => sum + width, 0);
  return (
    <div class="wide">
      <svg class="arcs" width={total} height={height} role="img" aria-label="Dependency arcs">
        {arcs.map((index) => {
          const { head, relation } = bunsetsu[index];
          const way = Math.sign(head - index);
          const [from, to, top] = [
            middles[index] + 8 * way,
            middles[head] - way * (22 - 6 * Math.min(3, depths[index])),
            height - 26 * depths[index],
          ];
          return (
            <g key={index}>
              <path
                d={`M${from} ${height}V${top + 8}q0 -8 ${8 * way} -8H${to - 8 * way}q${8 * way} 0 ${8 * way} 8V${height - 1}m-4 -6l4 6l4 -6`}
              />
              <text x={(from + to) / 2} y={top + 4}>
                {relation}
              </text>
            </g>
          );
        })}
      </svg>
      <div class="arc-words" style={{ gridTemplateColumns: widths.map((width) => `${width}px`).join(' ') }}>
        {bunsetsu.map((phrase, index) => (
          <div key={index}>
            <Japanese {...phrase} />
            {phrase.concept !== 'entity' && <span class="chip">{phrase.concept}</span>}
          </div>
        ))}
      </div>
    </div>
  );
}

function Matrix({ type, tag, features }: Avm) {
  return (
    <span class="avm">
      {tag && <span class="tag">{tag}</span>}
      {features.length === 0 ? (
        <i>{type}</i>
      ) : (
        <span class="matrix">
          {type && <i class="type">{type}</i>}
          {features.flatMap(([name, value]) => [<b key={name}>{name}</b>, <Matrix key={`${name} value`} {...value} />])}
        </span>
      )}
    </span>
  );
}

function ZeroPronoun({ zero, word }: { zero: ZeroTrace; word: string }) {
  const listed = zero.candidates.filter(
    ({ ruledOut, probability, referent }) => !ruledOut && (probability >= WORTH_LISTING || referent === zero.referent),
  );
  const constraints = [...new Set(zero.candidates.flatMap(({ ruledOut }) => ruledOut ?? []))];
  const unlikely = zero.candidates.filter((candidate) => !candidate.ruledOut && !listed.includes(candidate));
  const names = (some: ZeroTrace['candidates']) => some.map(({ referent }) => referent || 'nobody').join(', ');
  return (
    <div class="zero" data-role={zero.role}>
      <h3>
        The {ROLES[zero.role]} ({zero.role}) of <span lang="ja">{word}</span> is{' '}
        <b class="referent">{zero.referent || 'left open'}</b>
      </h3>
      <p class="hint">{zero.reason || 'Nothing supports a referent.'}</p>
      {listed
        .toSorted((a, b) => b.probability - a.probability)
        .map(({ referent, probability }, index) => (
          <div key={index} class="level">
            <span>{referent || 'nobody'}</span>
            <Bar share={probability} kind={referent === zero.referent ? 'conceptual' : ''} />
            <small>{percent(probability)}</small>
          </div>
        ))}
      {constraints.map((constraint) => (
        <p key={constraint} class="ruled-out">
          <s>{names(zero.candidates.filter(({ ruledOut }) => ruledOut === constraint))}</s> ruled out: {constraint}
        </p>
      ))}
      {unlikely.length > 0 && <p class="hint">Allowed but unlikely: {names(unlikely)}</p>}
    </div>
  );
}

function Sentence({ bunsetsu, zeros, honours, meaning, surfaceAct }: SentenceTrace) {
  const wordAt = (index: number) => bunsetsu[index].text.replace(/[\p{P}\s]+$/u, '');
  return (
    <div class="cards">
      <Card title="Dependencies" hint="each bunsetsu is unified into the case frame of its head">
        <Dependencies bunsetsu={bunsetsu} />
      </Card>
      <div class="columns">
        <div class="cards">
          <Card title="Zero pronouns">
            {zeros.length === 0 && <p class="hint">No argument is left unspoken.</p>}
            {zeros.map((zero, index) => (
              <ZeroPronoun key={index} zero={zero} word={wordAt(zero.bunsetsu)} />
            ))}
          </Card>
          <Card title="Who is honoured">
            {honours.length === 0 && <p class="hint">Nobody: the sentence is plain.</p>}
            {honours.map(({ bunsetsu: index, kind, words, honoured }) => (
              <p key={index + kind} class="honour">
                <span class="chip">{kind}</span> <b lang="ja">{words}</b> in <span lang="ja">{wordAt(index)}</span>{' '}
                {kind === 'polite' ? 'is courteous to' : 'honours'} <b>{honoured}</b>
              </p>
            ))}
          </Card>
        </div>
        <Card title="Feature structure" hint="equal tags share one value">
          <div class="wide">
            <Matrix {...meaning} />
          </div>
          <details>
            <summary>The surface speech act</summary>
            <Matrix {...surfaceAct} />
          </details>
        </Card>
      </div>
    </div>
  );
}

export const MeaningPanel = ({ turn }: { turn: TurnTrace }) => (
  <>
    {turn.sentences.map((sentence, index) => (
      <Sentence key={index} {...sentence} />
    ))}
  </>
);
