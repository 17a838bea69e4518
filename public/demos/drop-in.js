demo.start(() => {
  const [WIDTH, HEIGHT] = [720, 360];
  const MONTHS = 'January February March April May June July August September October November December';
  /** Sample figures. */
  const RAINFALL = {
    Αθήνα: [57, 47, 41, 31, 23, 11, 6, 6, 14, 53, 58, 69],
    Київ: [38, 40, 40, 42, 65, 73, 68, 56, 57, 46, 46, 47],
  };

  /** Fills the paper, so that a hash does not depend on how a browser reads back translucent pixels. */
  const paper = {
    id: 'paper',
    beforeDraw({ ctx }) {
      ctx.save();
      ctx.fillStyle = '#fff';
      ctx.fillRect(0, 0, WIDTH, HEIGHT);
      ctx.restore();
    },
  };

  /** With `isTextOnly`, all else is drawn in no colour. */
  function createChart(canvas, { family, angle, title }, devicePixelRatio, isTextOnly) {
    const colorOf = (color) => (isTextOnly ? 'transparent' : color);
    const lines = { grid: { color: colorOf('#e4e4e4') }, border: { color: colorOf('#999') } };
    Chart.defaults.font.family = family;
    return new Chart(Object.assign(canvas, { width: WIDTH, height: HEIGHT }), {
      type: 'bar',
      plugins: [paper],
      data: {
        labels: MONTHS.split(' '),
        datasets: Object.entries(RAINFALL).map(([label, data], i) => ({
          label,
          data,
          backgroundColor: colorOf(i ? '#2450d6' : '#f2a03d'),
        })),
      },
      options: {
        animation: false,
        responsive: false,
        devicePixelRatio,
        locale: 'en-US',
        plugins: { title: { display: true, text: title, font: { size: 18 } } },
        scales: {
          x: { ...lines, ticks: { minRotation: angle, maxRotation: angle } },
          y: { ...lines, title: { display: true, text: 'mm a month' } },
        },
      },
    });
  }

  /** Of a copy at density 1, so that screens do not differ. */
  function hashOf(values, isTextOnly) {
    const chart = createChart(document.createElement('canvas'), values, 1, isTextOnly);
    const { data } = chart.ctx.getImageData(0, 0, WIDTH, HEIGHT);
    chart.destroy();
    return conformance.hashOf(data);
  }

  let { uninstall } = BitmapTextCanvas;
  function useText(kind) {
    uninstall();
    if (kind === 'exact') uninstall = BitmapTextCanvas.install();
  }

  let shown;
  demo.keepDrawn(() => {
    const values = demo.valuesOf(document.forms[0]);
    const rows = ['exact', 'native'].map((kind) => {
      useText(kind);
      const hashes = [true, false].map((isTextOnly) => demo.element('code', {}, hashOf(values, isTextOnly)));
      const cells = [kind, ...hashes].map((content) => demo.element('td', {}, content));
      return demo.element('tr', { className: kind === values.text ? 'good' : '' }, ...cells);
    });
    document.querySelector('tbody').replaceChildren(...rows);
    useText(values.text);
    shown?.destroy();
    shown = createChart(document.querySelector('canvas'), values, devicePixelRatio, false);
  });
});
