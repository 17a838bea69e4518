demo.start(async () => {
  const { hashOf, render, suites } = conformance;
  const scenes = [...conformance.scenes, ...suites.exact.scenes];
  const hashes = { ...conformance.hashes, ...suites.exact.hashes };
  await conformance.loadFonts('conformance/fonts/');

  /** Privacy modes change what a page reads back from a canvas, though not what it shows. */
  function isReadbackTrue() {
    const ctx = demo.element('canvas', { width: 256, height: 64 }).getContext('2d');
    const image = ctx.createImageData(256, 64);
    image.data.set(image.data.map((_, at) => (at % 4 === 3 ? 255 : (at * 7) % 251)));
    ctx.putImageData(image, 0, 0);
    return hashOf(ctx.getImageData(0, 0, 256, 64).data) === hashOf(image.data);
  }

  const canCheck = isReadbackTrue();
  let differing = 0;
  for (const scene of scenes) {
    const { name, width, height } = scene;
    const canvas = demo.element('canvas', { width, height, role: 'img', ariaLabel: name });
    Object.assign(canvas.style, { maxWidth: '100%', background: 'white', imageRendering: 'auto' });
    const hash = hashOf(render(scene, canvas));
    const matches = hash === hashes[name];
    if (!matches) differing++;
    const result = matches ? `✔ ${name}` : `✘ ${name}: ${hash}, not ${hashes[name]}`;
    const caption = canCheck
      ? { className: matches ? 'good' : 'bad', textContent: result }
      : { textContent: name };
    document
      .getElementById('scenes')
      .append(demo.element('figure', {}, demo.element('figcaption', caption), canvas));
  }

  const verdict = document.getElementById('verdict');
  if (canCheck) {
    verdict.classList.add(differing ? 'bad' : 'good');
    verdict.textContent = differing
      ? `This browser differs in ${differing} of ${scenes.length} scenes.`
      : `This browser matches all ${scenes.length} scenes, byte for byte.`;
  } else {
    verdict.textContent =
      'This browser adds noise to the pixels that a page reads, so it cannot be checked. ' +
      'Drawing never reads pixels, and is not affected. To check, allow canvas access for this page.';
  }
});
