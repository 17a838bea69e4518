import { describe, expect, test } from 'vitest';
import { hasBrowser } from '../support/browsers.js';
import { useDemos } from '../support/demos.js';

for (const browserName of ['Chromium', 'Firefox']) {
  describe.runIf(hasBrowser(browserName))(`the text field in ${browserName}`, () => {
    const open = useDemos(browserName);

    /** The page, with `text` in its field and the caret at the start, by a click. */
    async function fieldWith(text) {
      const page = await open('paragraphs-demo.html');
      await page.$eval('textarea', (area, value) => Object.assign(area, { value }), text);
      await page.click('#field', { offset: { x: 2, y: 10 } });
      const state = () =>
        page.$eval('textarea', ({ value, selectionStart: start, selectionEnd: end }) => {
          const selected = start < end ? `[${value.slice(start, end)}]` : '|';
          return value.slice(0, start) + selected + value.slice(end);
        });
      const press = async (...keys) => {
        for (const key of keys) await page.keyboard.press(key);
        return state();
      };
      return { page, state, press };
    }

    test('takes keys: over a cluster, through Hebrew as it is seen, and down a column', async () => {
      const { page, press } = await fieldWith('a👨‍👩‍👧b אבג c\n\nmmmm');
      const right = (count) => press(...Array(count).fill('ArrowRight'));
      expect(await right(2)).toBe('a👨‍👩‍👧|b אבג c\n\nmmmm');
      expect(await right(3)).toBe('a👨‍👩‍👧b אב|ג c\n\nmmmm');
      expect(await press('End', 'ArrowDown', 'ArrowDown')).toBe('a👨‍👩‍👧b אבג c\n\nmmmm|');
      await page.keyboard.down('Shift');
      expect(await press('ArrowLeft', 'ArrowLeft')).toMatch(/mm\[mm\]$/);
      await page.keyboard.up('Shift');
      expect(await press('x', 'y', 'Backspace')).toMatch(/\nmmx\|$/);
      expect(page.errors).toEqual([]);
    });

    test('selects by dragging and by a double click', async () => {
      const { page, state } = await fieldWith('one two\nthree');
      const { x, y } = await (await page.$('#field')).boundingBox();
      await page.mouse.move(x + 300, y + 40);
      await page.mouse.down();
      await page.mouse.move(x + 300, y + 10);
      await page.mouse.up();
      expect(await state()).toBe('one two[\nthree]');
      await page.mouse.click(x + 50, y + 10, { count: 2 });
      expect(await state()).toBe('one [two]\nthree');
    });
  });
}
