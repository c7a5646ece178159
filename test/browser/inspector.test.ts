import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { scratch, startInspector, toJsonLines } from '../support.ts';

const onPath = (name) =>
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
const executablePath =
  process.env.CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].map(onPath).find(Boolean);
const PATIENT = { timeout: 60_000 };
// SLOWDOWN=6 throttles the page's processor, which brings out races that a fast machine hides.
const SLOWDOWN = Number(process.env.SLOWDOWN ?? 1);
const ATTACK = '</script><script>window.attacked=1</script><img src=x onerror="window.attacked=1">';

let browser: Awaited<ReturnType<typeof chromium.launch>>;
let inspector: Awaited<ReturnType<typeof startInspector>>;
beforeAll(async () => {
  if (!executablePath) throw new Error('install Chromium, or set CHROMIUM to its path');
  [browser, inspector] = await Promise.all([chromium.launch({ executablePath }), startInspector()]);
});
afterAll(async () => {
  inspector?.stop();
  await browser?.close();
});

/** A page on which any console error fails the test. */
async function visit(url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const errors = [];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  page.setDefaultTimeout(PATIENT.timeout);
  if (SLOWDOWN > 1) {
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  }
  await page.goto(url);
  await page.locator('.summary').waitFor();
  return page;
}

const level = async (page, concept, kind = 'conceptual') =>
  Number(await page.locator(`[data-concept="${concept}"]`).getAttribute(`data-${kind}`));
const lit = (page, concept) => expect.poll(() => level(page, concept), PATIENT);
const shown = (page, selector) => expect.poll(() => page.locator(selector).allTextContents().then(String), PATIENT);

async function type(page, speaker, sentence) {
  const count = await page.locator('.transcript li').count();
  await page.getByLabel('Speaker').selectOption(speaker);
  await page.getByLabel('Sentence').fill(sentence);
  await page.getByRole('button', { name: 'Add' }).click();
  await page.locator('.transcript li').nth(count).waitFor();
}

test('it opens on a call, and steps through turns and unifications by keyboard', async () => {
  const page = await visit(inspector.url);
  const place = () => page.locator('[data-concept="registration-form"]').getAttribute('transform');
  await lit(page, 'conference').toBe(1);

  const before = await place();
  await page.keyboard.press('ArrowDown');
  await lit(page, 'registration-form').toBe(1);
  expect(await level(page, 'address', 'thematic')).toBeGreaterThan(0.5);
  expect(await place()).toBe(before);

  await page.keyboard.press('ArrowRight');
  await lit(page, 'registration-form').toBe(0);
  await page.keyboard.press('ArrowRight');
  await lit(page, 'registration-form').toBe(1);
  await page.locator('[data-concept="registration-form"]').click();
  await shown(page, '.causes').toContain('登録用紙は');
});

test('no key is lost when several come before the next paint', async () => {
  const page = await visit(inspector.url);
  await page.evaluate(async () => {
    const press = (key) => document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    press('ArrowDown');
    await new Promise((rendered) => setTimeout(rendered));
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) press(key);
  });
  await shown(page, '.stepper output').toMatch(/^1\/\d.*登録用紙は/);
});

test('a typed sentence lights its concept and has its pronouns filled', async () => {
  const page = await visit(inspector.url);
  await page.getByRole('button', { name: 'New call' }).click();
  await page.getByText('Type a sentence to begin').waitFor();
  await type(page, 'caller', '領収書をなくしてしまいました。');
  await lit(page, 'receipt').toBe(1);
  await type(page, 'office', 'では、もう一度お送りいたします。');
  await page.getByRole('tab', { name: 'Meaning' }).click();
  await shown(page, '.zero .referent').toBe('speaker,領収書,hearer');
  await shown(page, '.zero[data-role=ga] .ruled-out').toMatch(/hearer ruled out: humble/);
  await shown(page, '.english').toMatch(/will send it to you again/);
  const [speech] = await Promise.all([page.waitForResponse(/api\/say/), page.getByLabel('Play the English').click()]);
  expect(speech.headers()['content-type']).toBe('audio/wav');
  await page.getByRole('tab', { name: 'Plans' }).click();
  await shown(page, '.tree .current').toContain('offer');

  await page.getByLabel('Noise').fill('0.2');
  await page.getByRole('tab', { name: 'Hearing' }).click();
  await page.locator('.phone.right').first().waitFor();
  await page.getByLabel('without context').check();
  await shown(page, '.comparison').toContain('hypotheses');
});

test('it runs a simulation, opens a file, and reports a bad line', async () => {
  const page = await visit(inspector.url);
  await page.getByRole('button', { name: 'Simulate' }).click();
  await shown(page, '.transcript').toContain('ほかに何かございますか');
  const path = scratch({ 'own.txt': 'caller: 駐車場はありますか\n' });
  await page.locator('input[type=file]').setInputFiles(path('own.txt'));
  await lit(page, 'car-park').toBe(1);
  await page.getByLabel('Input').selectOption('phonemes');
  await type(page, 'caller', 'k a x i');
  await shown(page, 'main .problems').toContain('unknown phone "x"');
});

test('markup stays text, edits reload the results, and a mistake shows as check reports it', async () => {
  const concepts = (parent) => `version: 1\nconcepts:\n  ${JSON.stringify(ATTACK)}: {is: ${parent}}\n`;
  const path = scratch({
    'own/knowledge/concepts.yaml': concepts('food'),
    'own/grammars/lexicon.yaml': `version: 1\nnoun:\n  - {word: 柿, kana: かき, is: ${JSON.stringify(ATTACK)}}\n`,
    'call.jsonl': toJsonLines([{ speaker: ATTACK, text: `柿を食べました${ATTACK}` }]),
  });
  const own = await startInspector([path('call.jsonl'), '--domain', path('own')]);
  const page = await visit(own.url);
  const expectText = async (each) => {
    await shown(each, '.transcript').toContain(ATTACK);
    await shown(each, '.net-side').toContain(ATTACK);
    expect(await each.evaluate('window.attacked')).toBeUndefined();
  };
  try {
    await expectText(page);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByLabel('Export').selectOption('html'),
    ]);
    await download.saveAs(path('call.html'));
    await expectText(await visit(pathToFileURL(path('call.html')).href));

    expect(await level(page, 'vehicle')).toBe(0);
    writeFileSync(path('own/knowledge/concepts.yaml'), concepts('vehicle'));
    await lit(page, 'vehicle').toBeGreaterThan(0);
    writeFileSync(path('own/knowledge/concepts.yaml'), concepts('vehicel'));
    await shown(page, '[role=alert]').toMatch(/concepts\.yaml:3: unknown concept "vehicel".*vehicle/);
  } finally {
    await page.close();
    own.stop();
  }
});
