// An ordinary page of Chart.js charts. Like the other clients, it knows nothing of bitmaptext, and has `redraw`.
(() => {
  const MONTHS = 'January February March April May June July August September October November December';
  const labels = MONTHS.split(' ').map((month) => `${month} 2025`);
  const series = (label, step) => ({ label, data: labels.map((_, i) => 1200 + ((i * step) % 17) * 310) });

  function addChart(type, data, options) {
    const canvas = Object.assign(document.createElement('canvas'), { width: 400, height: 300 });
    canvas.style.float = 'left';
    document.body.append(canvas);
    return new Chart(canvas, {
      type,
      data,
      options: { animation: false, responsive: false, locale: 'en-US', ...options },
    });
  }

  const title = (text, font) => ({ display: true, text, font });
  const charts = [
    addChart(
      'bar',
      { labels, datasets: [series('Revenue, €', 5), series('Выручка', 7)] },
      {
        plugins: { title: title('Sales by month'), subtitle: title('Net of VAT', { style: 'italic' }) },
        scales: { y: { title: title('Average Tally (ΔV)') } },
      },
    ),
    addChart(
      'line',
      { labels, datasets: [series('North', 3), { ...series('Struck out', 4), hidden: true }] },
      {
        plugins: { title: title(['Two lines', 'of a serif title'], { family: 'serif', size: 17 }) },
        scales: {
          x: { ticks: { minRotation: 90, maxRotation: 90, font: { family: 'monospace', size: 10 } } },
          y: { position: 'right', ticks: { color: '#c33', textStrokeColor: '#fe9', textStrokeWidth: 3 } },
        },
      },
    ),
    addChart('radar', { labels: labels.slice(0, 6), datasets: [series('Workload', 9)] }),
    addChart(
      'doughnut',
      { labels: labels.slice(0, 5), datasets: [{ data: [5, 3, 8, 2, 6] }] },
      { plugins: { legend: { position: 'right' } } },
    ),
  ];
  const [bars] = charts;
  const hovered = [0, 1].map((datasetIndex) => ({ datasetIndex, index: 4 }));
  bars.tooltip.setActiveElements(hovered, { x: 200, y: 120 });
  bars.update();

  globalThis.redraw = () => {
    for (const chart of charts) chart.update();
  };
})();
