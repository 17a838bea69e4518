import { computed } from '@preact/signals';
import { freeTypeEngine } from '../engine/server-engine.js';
import { browserEngine } from '../engine/workers.js';
import { rasterizer } from './view.js';

export const engine = computed(() => (rasterizer.value === 'freetype' ? freeTypeEngine : browserEngine));
