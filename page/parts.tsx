import type { ComponentChildren } from 'preact';
import type { Glossed } from '../src/inspector/trace.ts';

export const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** Japanese over its romaji and its gloss. */
export const Japanese = ({ text, romaji, gloss }: Glossed) => (
  <span class="japanese" title={`${romaji}\n${gloss}`}>
    <span lang="ja">{text}</span>
    <span class="gloss romaji">{romaji}</span>
    <span class="gloss">{gloss}</span>
  </span>
);

export const Card = ({ title, hint, children }: { title: string; hint?: string; children: ComponentChildren }) => (
  <section class="card">
    <h2>
      {title} {hint && <small>{hint}</small>}
    </h2>
    {children}
  </section>
);

export const Bar = ({ share, kind = '' }: { share: number; kind?: string }) => (
  <span class="bar">
    <span class={kind} style={{ width: percent(Math.min(1, share)) }} />
  </span>
);
