// `bitmaptext/vite`
export { bitmaptext as default, type PluginOptions } from '../node/vite/plugin.js';
