/** The three text calls, by themselves and in place of a context's own. */
import { wrong } from '../font/checks.js';
import { SURFACE } from '../paint/surface.js';
import { drawText } from './draw-text.js';
import { type CanvasTextMetrics, metricsOf } from './measure-text.js';
import { isPatched, type Layer, type Method, patchMethod } from './patch-method.js';
import { prepareText, textOf } from './prepare-text.js';
import { reportMissing } from './report-missing.js';
import { type InstallOptions, type Settings, settingsOf } from './settings.js';
import type { TextContext } from './text-context.js';

type DrawArguments = [text: unknown, x: number, y: number, maxWidth?: number];

/** `leaveToHost` makes the same call of the host's own method, where there is one. */
type Call = (ctx: TextContext, settings: Settings, args: unknown[], leaveToHost?: () => unknown) => unknown;

const drawCall =
  (isStroke: boolean): Call =>
  (ctx, settings, args, leaveToHost) => {
    const text = textOf(args[0]);
    const x = Number(args[1]);
    const y = Number(args[2]);
    const maxWidth = args[3] === undefined ? undefined : Number(args[3]);
    const hasRoom = maxWidth === undefined || (maxWidth > 0 && maxWidth < Infinity);
    if (!(text && hasRoom && Number.isFinite(x) && Number.isFinite(y))) return;
    drawText(ctx, settings, { text, x, y, maxWidth, isStroke }, leaveToHost);
  };

const measureCall: Call = (ctx, settings, args, leaveToHost) => {
  const line = prepareText(ctx, settings, textOf(args[0]));
  return reportMissing(line, settings) && leaveToHost ? leaveToHost() : metricsOf(line);
};

const CALLS = { fillText: drawCall(false), strokeText: drawCall(true), measureText: measureCall };
type CallName = keyof typeof CALLS;

const CONTEXT_CLASSES = ['CanvasRenderingContext2D', 'OffscreenCanvasRenderingContext2D'];

/** The defaults, and then the settings of each install for the whole realm. The last are in force. */
let realmSettings = [settingsOf({})];

/** Makes a call with the options of the whole realm, and no host to leave it to. */
export const callText = (name: CallName, ctx: TextContext, args: unknown[]) =>
  CALLS[name](ctx, realmSettings[realmSettings.length - 1], args);

/** Makes a call with the options of the install that covers the context. */
function callDirectly(name: CallName, ctx: TextContext, args: unknown[]): unknown {
  if (typeof ctx?.getTransform !== 'function') wrong('ctx', ctx, 'a 2D context');
  const method = (ctx as unknown as Record<CallName, Method>)[name];
  return isPatched(ctx, name) ? Reflect.apply(method, ctx, args) : callText(name, ctx, args);
}

const layerFor =
  (call: Call, settings: Settings): Layer =>
  (self, args, findOwn) => {
    const ctx = self as TextContext;
    const canLeave = settings.missing === 'native' && !ctx[SURFACE];
    return call(ctx, settings, args, canLeave ? () => Reflect.apply(findOwn(), self, args) : undefined);
  };

/** As `ctx.fillText(text, x, y, maxWidth)`, with the loaded fonts. */
export function fillText(ctx: TextContext, ...args: DrawArguments): void {
  callDirectly('fillText', ctx, args);
}

/** As `ctx.strokeText(text, x, y, maxWidth)`, with the loaded fonts. */
export function strokeText(ctx: TextContext, ...args: DrawArguments): void {
  callDirectly('strokeText', ctx, args);
}

/** As `ctx.measureText(text)`, with the loaded fonts. */
export const measureText = (ctx: TextContext, text: unknown) =>
  callDirectly('measureText', ctx, [text]) as CanvasTextMetrics;

function ownersOf(target: unknown): object[] {
  const realm = (target ?? globalThis) as Record<string, { prototype: object } | undefined>;
  const prototypes = CONTEXT_CLASSES.flatMap((name) => realm[name]?.prototype ?? []);
  if (prototypes.length || target == null) return prototypes;
  const owner = typeof target === 'function' ? target.prototype : target;
  const isContext = Object.keys(CALLS).every((name) => typeof owner?.[name] === 'function');
  return isContext
    ? [owner]
    : wrong('target', target, 'a 2D context, its class, a window, or undefined before the options');
}

/**
 * Puts `fillText`, `strokeText` and `measureText` in place of the methods of one context, of a context class, of
 * all 2D contexts in a frame's window, or by default of all those here. Returns a function that undoes it.
 *
 * @example
 * await BitmapText.loadFont(new FontProperties(1, 'Inter', 'normal', 'normal', 16));
 * const uninstall = install(undefined, { families: { 'sans-serif': 'Inter' } });
 */
export function install(target?: object | null, options?: InstallOptions | null): () => void {
  const settings = settingsOf(options ?? {});
  const undos = ownersOf(target).flatMap((owner) =>
    Object.entries(CALLS).map(([name, call]) => patchMethod(owner, name, layerFor(call, settings))),
  );
  if (target == null) realmSettings.push(settings);
  return () => {
    for (const undo of undos.splice(0)) undo();
    realmSettings = realmSettings.filter((each) => each !== settings);
  };
}
