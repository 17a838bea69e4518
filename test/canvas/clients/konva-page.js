// An ordinary Konva stage, with each kind of text that Konva has.
(() => {
  const container = document.body.appendChild(document.createElement('div'));
  const stage = new Konva.Stage({ container, width: 800, height: 600 });
  const layer = new Konva.Layer();
  stage.add(layer);
  const addText = (x, y, text, settings) =>
    layer.add(new Konva.Text({ x, y, text, fontSize: 18, ...settings }));
  const STORY =
    'A wizard’s job is to vex chumps quickly in fog, while five boxing jackdaws watch from the quay and wait.';

  layer.add(new Konva.Rect({ x: 400, width: 400, height: 600, fill: '#e8eef7' }));
  addText(20, 20, 'Konva, as it comes', { fontSize: 30, fontStyle: 'bold', fill: '#234' });
  addText(20, 70, STORY, { width: 330, lineHeight: 1.3 });
  addText(420, 70, STORY, { width: 340, align: 'justify', fontFamily: 'Times New Roman', fill: '#502' });
  addText(20, 180, STORY, { width: 330, wrap: 'none', ellipsis: true, fontStyle: 'italic' });
  addText(420, 180, 'const answer = 42;', { fontFamily: 'Courier New', textDecoration: 'underline' });
  addText(20, 220, 'Stroked', {
    fontSize: 56,
    fill: 'gold',
    stroke: '#630',
    strokeWidth: 2,
    lineJoin: 'round',
  });
  addText(420, 220, 'Gradient', {
    fontSize: 56,
    fontStyle: 'bold',
    fillLinearGradientEndPoint: { x: 230, y: 0 },
    fillLinearGradientColorStops: [0, 'crimson', 1, 'royalblue'],
  });
  addText(20, 300, 'A soft shadow', {
    fontSize: 28,
    fill: '#085',
    shadowBlur: 6,
    shadowOffset: { x: 3, y: 4 },
    shadowOpacity: 0.5,
  });
  addText(420, 300, 'Scaled by 2.6', { fontSize: 12, scale: { x: 2.6, y: 2.6 } });
  addText(30, 420, 'Turned and translucent', { rotation: -17, opacity: 0.6 });
  addText(620, 360, 'Mirrored, skewed', { scaleX: -1, skewX: 0.3 });
  addText(420, 400, 'Spaced letters', { letterSpacing: 4 });
  addText(420, 440, 'Ελληνικά, Čeština, 25 °C → ✓');
  const label = new Konva.Label({ x: 300, y: 420 });
  label.add(
    new Konva.Tag({ fill: '#222', pointerDirection: 'down', pointerWidth: 10, pointerHeight: 8 }),
    new Konva.Text({ text: 'A tooltip', fontSize: 14, padding: 6, fill: 'white' }),
  );
  const data = 'M20,540 C120,440 240,620 380,500';
  layer.add(
    label,
    new Konva.TextPath({ data, text: 'Text that follows a winding path', fontSize: 20, fill: '#a30' }),
  );

  globalThis.redraw = () => layer.draw();
  redraw();
})();
