/** How the user looks at the fonts. None of it goes into the spec. */
import { computed, effect, signal } from '@preact/signals';
import type { Size } from '../../../builder/spec/spec-types.js';
import type { FontProperties } from '../../../font/font-properties.js';
import { parseColor } from '../../../paint/color.js';
import type { RasterizerName } from '../../protocol.js';
import { RASTERIZERS } from '../surroundings.js';
import { stored } from './stored.js';

export interface Variant
  extends Pick<FontProperties, 'pixelDensity' | 'fontFamily' | 'fontStyle' | 'fontWeight'> {
  fontSize: Size;
}
export type Tab = 'preview' | 'atlas' | 'spec' | 'export' | 'import';

export interface View {
  tab: Tab;
  setIndex: number;
  /** What the user last chose. The set's nearest font is shown. */
  variant: Partial<Variant>;
  /** The px at which a scalable face is shown and exported. */
  anySize: number;
  text: string;
  zoom: number;
  hasGrid: boolean;
  /** Whether the atlas is shown with its glyphs moved apart. */
  hasGaps: boolean;
  /** The background follows the theme, until the user chooses. */
  colors: { background?: string };
  nudgeScope: 'size' | 'all';
  /** The first that works here, until the user chooses. */
  rasterizer?: RasterizerName;
  /** The system's, until the user chooses. */
  theme?: 'light' | 'dark';
}

export const view = stored<View>('view', {
  tab: 'preview',
  setIndex: 0,
  variant: { fontSize: 16, pixelDensity: devicePixelRatio },
  anySize: 24,
  text: 'Quick zephyrs blow, vexing daft Jim.\nAVATAR Today: 0123456789 €%&@',
  zoom: 3,
  hasGrid: false,
  hasGaps: true,
  colors: {},
  nudgeScope: 'size',
});

export function changeView(changes: Partial<View>): void {
  view.value = { ...view.value, ...changes };
}

export const showVariant = (changes: Partial<Variant>) =>
  changeView({ variant: { ...view.value.variant, ...changes } });

export const rasterizer = computed(
  () => RASTERIZERS.find((each) => each === view.value.rasterizer) ?? RASTERIZERS[0],
);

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

function isDark(css: string): boolean {
  const color = parseColor(css, 'background');
  return 3 * (color & 255) + 6 * ((color >> 8) & 255) + ((color >> 16) & 255) < 10 * 128;
}

/** The background of samples, and colours that stand out on it. */
export const colors = computed(() => {
  const { background = THEME_COLORS[theme.value].background } = view.value.colors;
  return { ...THEME_COLORS[isDark(background) ? 'dark' : 'light'], background };
});

/** CSS px for one of a font's pixels: about life size at zoom 1, and always whole pixels of this screen. */
export const scaleOf = (density: number, zoom: number) =>
  (zoom * Math.max(1, Math.round(devicePixelRatio / density))) / devicePixelRatio;
