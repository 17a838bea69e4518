import { describe, expect, test } from 'vitest';
import { hasBrowser } from '../support/browsers.js';
import { useDemos } from '../support/demos.js';

describe.runIf(hasBrowser('Chromium') && hasBrowser('Firefox'))('the drop-in demo', () => {
  const openers = [useDemos('Chromium'), useDemos('Firefox')];

  test('shows one hash of exact text in both browsers, and others of native text', async () => {
    const shown = [];
    for (const open of openers) {
      const page = await open('drop-in-demo.html');
      shown.push(await page.$$eval('td:nth-child(2)', (cells) => cells.map((cell) => cell.textContent)));
    }
    const [[exact, native], [otherExact, otherNative]] = shown;
    expect(otherExact).toBe(exact);
    expect([native, otherNative]).not.toContain(exact);
  });
});
