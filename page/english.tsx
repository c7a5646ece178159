import type { TurnTrace } from '../src/inspector/trace.ts';
import { Bar, Card } from './parts.tsx';

export function EnglishPanel({ turn }: { turn: TurnTrace }) {
  const translations = turn.sentences.map(({ translation }) => translation);
  const [examples, rules] = [translations.flatMap((each) => each.examples), translations.flatMap((each) => each.rules)];
  return (
    <div class="columns">
      <Card title="By example" hint="the nearer the stored example, the more reliable the pattern">
        {examples.length === 0 && <p class="hint">No noun here modifies another with の.</p>}
        {examples.map(({ phrase, pattern, nearest }) => (
          <div key={phrase} class="zero">
            <h3>
              <span lang="ja">{phrase}</span> is <b class="referent">{pattern}</b>
            </h3>
            {nearest.map(({ example, pattern: own, distance }) => (
              <div key={example} class="level example">
                <span lang="ja">
                  {example} <small>{own}</small>
                </span>
                <Bar share={1 - distance} />
                <small>{distance.toFixed(2)}</small>
              </div>
            ))}
          </div>
        ))}
      </Card>
      <Card title="Transfer rules" hint="those that decided something">
        {rules.map((rule, index) => (
          <code key={index}>{rule}</code>
        ))}
      </Card>
    </div>
  );
}
