/** How the user looks at the fonts. None of it goes into the spec. */
import { computed, effect, signal } from '@preact/signals';
import type { FontProperties } from '../../../font/font-properties.js';
import type { TextOptions } from '../../../runtime/index.js';
import { HAS_SERVER } from '../surroundings.js';
import { stored } from './stored.js';

export type Variant = Pick<
  FontProperties,
  'pixelDensity' | 'fontFamily' | 'fontStyle' | 'fontWeight' | 'fontSize'
>;
export type Tab = 'preview' | 'atlas' | 'spec' | 'export';

export interface View {
  tab: Tab;
  setIndex: number;
  /** What the user last chose. The set's nearest font is shown. */
  variant: Partial<Variant>;
  text: string;
  zoom: number;
  hasGrid: boolean;
  /** Whether the atlas is shown with its glyphs moved apart. */
  hasGaps: boolean;
  /** Those left out follow the theme. */
  colors: { text?: string; background?: string; outline?: string };
  nudgeScope: 'size' | 'all';
  rasterizer: 'freetype' | 'browser';
  /** The system's, until the user chooses. */
  theme?: 'light' | 'dark';
}

export const view = stored<View>('view', {
  tab: 'preview',
  setIndex: 0,
  variant: { fontSize: 16, pixelDensity: devicePixelRatio },
  text: 'Quick zephyrs blow, vexing daft Jim.\nAVATAR Today: 0123456789 €%&@',
  zoom: 3,
  hasGrid: false,
  hasGaps: true,
  colors: {},
  nudgeScope: 'size',
  rasterizer: 'freetype',
});

export function changeView(changes: Partial<View>): void {
  view.value = { ...view.value, ...changes };
}

export const showVariant = (changes: Partial<Variant>) =>
  changeView({ variant: { ...view.value.variant, ...changes } });

export const rasterizer = computed(() => (HAS_SERVER ? view.value.rasterizer : 'browser'));

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const isSystemDark = signal(darkQuery.matches);
darkQuery.addEventListener('change', ({ matches }) => {
  isSystemDark.value = matches;
});

export const theme = computed(() => view.value.theme ?? (isSystemDark.value ? 'dark' : 'light'));
effect(() => {
  document.documentElement.style.colorScheme = theme.value;
});

const THEME_COLORS = {
  light: { text: '#16181d', background: '#ffffff', outline: '#ffc53d' },
  dark: { text: '#f2f3f5', background: '#101114', outline: '#3e63dd' },
};

export const colors = computed(() => ({ ...THEME_COLORS[theme.value], ...view.value.colors }));

export const textOptions = computed(
  (): TextOptions => ({
    textBaseline: 'alphabetic',
    textColor: colors.value.text,
    outlineColor: colors.value.outline,
    missingGlyph: 'box',
  }),
);

/** CSS px for one of a font's pixels: about life size at zoom 1, and always whole pixels of this screen. */
export const scaleOf = (density: number, zoom: number) =>
  (zoom * Math.max(1, Math.round(devicePixelRatio / density))) / devicePixelRatio;
