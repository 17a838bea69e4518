// dist/studio.js: the builder page. The page starts this same script as its worker.
import '../studio/page/styles/index.css';

if (globalThis.document) import('../studio/page/app.js').then(({ mount }) => mount());
else import('../studio/page/engine/tasks.js').then(({ answerTasks }) => answerTasks());
