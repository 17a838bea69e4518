// Ordinary uPlot charts. Their legends and titles are text in the DOM, which no canvas call draws, so they are off.
(() => {
  const xs = Array.from({ length: 200 }, (_, i) => i);
  const wave = (step, height) => xs.map((x) => Math.abs(((x * step) % 100) - 50) * height);

  const addPlot = (xValues, options) =>
    new uPlot(
      {
        width: 800,
        height: 300,
        legend: { show: false },
        series: [{}, { stroke: 'crimson' }, { stroke: 'teal', scale: 'load' }],
        ...options,
      },
      [xValues, wave(3, 250), wave(1, 1.7)],
      document.body,
    );

  const percent = (_, ticks) => ticks.map((tick) => `${tick} %`);
  const plots = [
    addPlot(
      xs.map((day) => 1_735_689_600 + day * 86_400),
      {
        tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), 'Etc/UTC'),
        axes: [
          { label: 'Day' },
          { label: 'Requests', size: 60 },
          { label: 'CPU load', scale: 'load', side: 1, stroke: 'teal', values: percent },
        ],
      },
    ),
    addPlot(xs, {
      scales: { x: { time: false } },
      axes: [
        { rotate: -45, size: 70, values: (_, ticks) => ticks.map((tick) => `Batch ${tick}`) },
        { font: 'italic 13px serif', size: 60, label: 'Latency, µs' },
      ],
    }),
  ];

  globalThis.redraw = () => {
    // A batch draws as it ends, and not in a later microtask.
    for (const plot of plots) plot.batch(() => plot.redraw(true, true));
  };
})();
