// A worker that answers /card.png?title=Hello. `node examples/edge-card/serve.js` runs it under workerd.

import font from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';
import { addFontFace } from 'bitmaptext/font-face';
import { drawCard } from './card.js';

const MAX_TITLE_LENGTH = 300;

await addFontFace('Card', font);

export default {
  async fetch(request) {
    const { pathname, searchParams } = new URL(request.url);
    const title = searchParams.get('title') ?? 'Hello';
    if (pathname !== '/card.png') return new Response('Try /card.png?title=Hello', { status: 404 });
    if (title.length > MAX_TITLE_LENGTH) {
      return new Response(`A title may have ${MAX_TITLE_LENGTH} characters`, { status: 400 });
    }
    return new Response(drawCard(title), { headers: { 'content-type': 'image/png' } });
  },
};
