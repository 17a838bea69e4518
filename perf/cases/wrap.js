const WORDS =
  `the of and a to in is that it was for on are as with they at be this from have or by one had not
  but what all were when we there can an your which their said if do will each about how up out them then many
  some so these would other into has more two like see time could no make than first been its who now people
  harbour letter morning window garden journey question remember together important government understand
  beautiful experience well-known particular development temperature neighbourhood 1984 (perhaps) “quoted”
  don’t river stone engine measure printer village between through another because against without different
  mountain shoulder language distance possible thousand yesterday afternoon kitchen weather picture silence`.split(
    /\s+/,
  );
const MAX_WIDTH = 600;

/** Sentences in paragraphs of 100 words. A seed gives the same text every time. */
export function article(wordCount, seed) {
  const below = (count) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * count);
  };
  const parts = [];
  for (let i = 1, isFirst = true; i <= wordCount; i++) {
    const word = WORDS[below(WORDS.length)];
    const after = i % 100 ? (['. ', ', '][below(15)] ?? ' ') : '.\n';
    parts.push(isFirst ? word[0].toUpperCase() + word.slice(1) : word, after);
    isFirst = after[0] === '.';
  }
  return parts.join('');
}

/** The usual loop: a line takes words for as long as it measures within the width. */
function wrapNatively(ctx, text) {
  const lines = [];
  for (const paragraph of text.split('\n')) {
    let line = '';
    for (const word of paragraph.split(' ')) {
      const longer = line ? `${line} ${word}` : word;
      if (line && ctx.measureText(longer).width > MAX_WIDTH) {
        lines.push(line);
        line = word;
      } else line = longer;
    }
    lines.push(line);
  }
  return lines;
}

function wrapperOf({ FontProperties, layoutText }) {
  const font = new FontProperties(1, 'DejaVu Sans', 'normal', 'normal', 18);
  return (text) => {
    const { lines, status } = layoutText(text, font, { maxWidth: MAX_WIDTH });
    if (status.code) throw new Error(`The layout failed with code ${status.code}`);
    return lines;
  };
}

const articleCase = (name, goals, articleCount) => ({
  name: `wrap 5,000 words, ${name}`,
  goals,
  scripts: ['bitmaptext-full.min.js'],
  prepare(engine) {
    const articles = Array.from({ length: articleCount }, (_, seed) => article(5000, seed));
    const native = engine.createNativeCanvas(1, 1).getContext('2d');
    native.font = '18px Native';
    const inTurn = (wrap) => {
      let turn = 0;
      return () => wrap(articles[turn++ % articleCount]);
    };
    return [inTurn(wrapperOf(engine)), inTurn((text) => wrapNatively(native, text))];
  },
});

/** Both sides are ours, and wrap as much text. A ratio near 1 means that time is linear. */
const megabyteCase = (name, change) => ({
  name: `wrap 1 MB ${name}: at once, against in 100 parts`,
  goals: { Chromium: null, Node: null },
  scripts: ['bitmaptext-full.min.js'],
  prepare(engine) {
    const wrap = wrapperOf(engine);
    const text = change(article(250_000, 1)).slice(0, 1_000_000);
    const parts = Array.from({ length: 100 }, (_, i) => text.slice(i * 10_000, (i + 1) * 10_000));
    return [() => wrap(text), () => parts.map(wrap)];
  },
});

export const cases = [
  articleCase('changing', { Chromium: 5, Firefox: null, WebKit: null, Node: null }, 40),
  articleCase('repeated', { Chromium: 5, Firefox: null, WebKit: null, Node: null }, 1),
  megabyteCase('in one paragraph', (text) => text.replaceAll('\n', ' ')),
  megabyteCase('with no space', (text) => text.replace(/\s/g, '')),
];
