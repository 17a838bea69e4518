demo.start(async () => {
  const [LABELS, ROUNDS, SAMPLE_MS, WRAP_WIDTH] = [400, 9, 50, 600];
  const font = new FontProperties(1, 'Arial', 'normal', 'normal', 18);
  await demo.load('../font-assets/', [font]);

  const WORDS =
    'north south river stone engine window garden journey of the and a in to remember together'.split(' ');
  const article = Array.from({ length: 5000 }, () => WORDS[Math.floor(Math.random() * WORDS.length)]).join(
    ' ',
  );
  let serial = 0;
  const sameLabel = (i) => `${WORDS[i % 8]} ${1000 + i}`;
  const newLabel = (i) => `${WORDS[i % 8]} ${++serial}`;

  function createContext() {
    // Said outright, so that the reads do not make the browser give up its GPU half way.
    const ctx = demo
      .element('canvas', { width: 1200, height: 800 })
      .getContext('2d', { willReadFrequently: false });
    return Object.assign(ctx, { font: '18px Arial, sans-serif', textBaseline: 'bottom' });
  }
  const [ours, native] = [createContext(), createContext()];

  function eachLabel(labelAt, visit) {
    for (let i = 0; i < LABELS; i++) visit(labelAt(i), (i % 10) * 120, 20 + Math.floor(i / 10) * 20);
  }
  const drawOurs = (ctx, labelAt, style) =>
    eachLabel(labelAt, (text, x, y) => BitmapText.drawTextFromAtlas(ctx, text, x, y, font, style));

  const frame = (ctx, draw) => () => {
    ctx.clearRect(0, 0, 1200, 800);
    draw();
    ctx.getImageData(0, 0, 1, 1);
  };
  const nativeFrame = (labelAt) =>
    frame(native, () => eachLabel(labelAt, (text, x, y) => native.fillText(text, x, y)));
  const batchedFrame = (labelAt) => frame(ours, () => BitmapText.batch(ours, () => drawOurs(ours, labelAt)));

  function wrapNatively() {
    const lines = [''];
    for (const word of article.split(' ')) {
      const longer = `${lines.at(-1)} ${word}`;
      if (native.measureText(longer).width > WRAP_WIDTH) lines.push(word);
      else lines[lines.length - 1] = longer;
    }
    return lines;
  }

  const races = Object.entries({
    'Frame in a batch, new labels': [batchedFrame(newLabel), nativeFrame(newLabel)],
    'Frame in a batch, same labels': [batchedFrame(sameLabel), nativeFrame(sameLabel)],
    'Frame by separate calls, new labels': [
      frame(ours, () => drawOurs(ours, newLabel)),
      nativeFrame(newLabel),
    ],
    'Frame by separate calls, same labels': [
      frame(ours, () => drawOurs(ours, sameLabel)),
      nativeFrame(sameLabel),
    ],
    'Measure 400 new labels': [
      () => eachLabel(newLabel, (text) => BitmapText.measureText(text, font)),
      () => eachLabel(newLabel, (text) => native.measureText(text)),
    ],
    'Wrap 5,000 words': [() => layoutText(article, font, { maxWidth: WRAP_WIDTH }), wrapNatively],
  }).map(([name, works]) => {
    const cells = [0, 1, 2].map(() => demo.element('td', {}, '–'));
    document.querySelector('tbody').append(demo.element('tr', {}, demo.element('td', {}, name), ...cells));
    return { works, cells };
  });

  /** Milliseconds a call, over enough calls for a coarse clock. */
  async function sample(work) {
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < SAMPLE_MS || !calls; calls++) work();
    return (performance.now() - start) / calls;
  }

  async function race({ works, cells }) {
    const times = works.map(() => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [side, work] of works.entries()) times[side].push(await sample(work));
    }
    const [ourTime, nativeTime] = times.map((each) => each.sort((a, b) => a - b)[ROUNDS >> 1]);
    cells[0].textContent = ourTime.toFixed(2);
    cells[1].textContent = nativeTime.toFixed(2);
    cells[2].textContent = `${(nativeTime / ourTime).toFixed(1)}×`;
    cells[2].className = ourTime <= nativeTime ? 'good' : 'bad';
  }

  const button = document.querySelector('button');
  button.addEventListener('click', async () => {
    button.disabled = true;
    for (const cell of races.flatMap(({ cells }) => cells))
      Object.assign(cell, { textContent: '…', className: '' });
    for (const each of races) await race(each);
    button.disabled = false;
  });

  demo.keepDrawn(() => {
    const ctx = demo.paper(document.getElementById('frame'), { height: 200, density: 1 });
    const style = new TextProperties({ textColor: demo.color('ink') });
    BitmapText.batch(ctx, () => drawOurs(ctx, sameLabel, style));
  });
});
