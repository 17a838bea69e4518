import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Canvas, install, measureText } from '../../dist/canvas.js';
import { loadAutoScript } from './auto-script.js';
import { contextWith, registerBlocks } from './blocks-font.js';

beforeAll(() => registerBlocks('Blocks'));

const NAMES = ['fillText', 'strokeText', 'measureText'];
const QUIET = { onMissing() {} };

/** A host whose own methods only say that they were called. Its drawing is the built-in canvas's. */
function createHost() {
  const calls = [];
  class Context {
    font = '10px Blocks';
    canvas = { width: 0, height: 0 };
    getTransform = () => ({ a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 });
    fillText(...args) {
      calls.push(['fillText', ...args]);
    }
    strokeText() {}
    measureText() {
      return { width: 'native' };
    }
  }
  return { Context, calls };
}

const methodsOf = (owner) => NAMES.map((name) => Object.getOwnPropertyDescriptor(owner, name));

describe('undoing', () => {
  test.each([
    [0, 1, 2],
    [2, 1, 0],
    [1, 0, 2],
    [1, 2, 0],
  ])('three installs in the order %i, %i, %i leaves the host as it was', (...order) => {
    const { Context } = createHost();
    const before = methodsOf(Context.prototype);
    const told = [];
    const undos = [0, 1, 2].map((index) => install(Context, { onMissing: () => told.push(index) }));
    const left = [0, 1, 2];
    for (const index of order) {
      new Context().measureText('中');
      expect(told.pop()).toBe(left.at(-1));
      undos[index]();
      undos[index]();
      left.splice(left.indexOf(index), 1);
    }
    expect(methodsOf(Context.prototype)).toEqual(before);
  });

  test('on one context leaves others, and then that one, alone', () => {
    const { Context } = createHost();
    const [ctx, other] = [new Context(), new Context()];
    const keys = Object.keys(ctx);
    const undo = install(ctx);
    expect([ctx, other].map((each) => each.measureText('A').width)).toEqual([3, 'native']);
    expect(Object.keys(ctx)).toEqual(keys);
    undo();
    expect(Object.getOwnPropertyNames(ctx)).toEqual(keys);
  });

  test("a class's install leaves that of one of its contexts in force", () => {
    const { Context } = createHost();
    const ctx = new Context();
    const [undoClass, undoOne] = [install(Context), install(ctx)];
    undoClass();
    expect(ctx.measureText('A').width).toBe(3);
    undoOne();
    expect(ctx.measureText('A').width).toBe('native');
  });

  test('keeps a wrapper that came later, and gives it and any kept method back to the host', () => {
    const { Context } = createHost();
    const undo = install(Context);
    const kept = Context.prototype.measureText;
    function wrapper(text) {
      return kept.call(this, text);
    }
    Context.prototype.measureText = wrapper;
    expect(new Context().measureText('A').width).toBe(3);
    undo();
    expect(Context.prototype.measureText).toBe(wrapper);
    expect(new Context().measureText('A').width).toBe('native');
  });

  test('through a proxy that binds methods leaves the context as it was', () => {
    const ctx = new (createHost().Context)();
    const keys = Object.getOwnPropertyNames(ctx);
    const get = (_, name) => (typeof ctx[name] === 'function' ? ctx[name].bind(ctx) : ctx[name]);
    const proxy = new Proxy(ctx, { get });
    const undo = install(proxy, { ...QUIET, missing: 'native' });
    expect(['A', '中'].map((text) => measureText(proxy, text).width)).toEqual([3, 'native']);
    undo();
    expect(Object.getOwnPropertyNames(ctx)).toEqual(keys);
  });

  test('works across two copies of the library', () => {
    const { Context } = createHost();
    const before = methodsOf(Context.prototype);
    const undos = [install(Context), loadAutoScript().BitmapTextCanvas.install(Context)];
    for (const undo of undos) undo();
    expect(methodsOf(Context.prototype)).toEqual(before);
  });
});

describe('options', () => {
  test("`native` gives the host's own method the calls that lack characters, as they came", () => {
    const { Context, calls } = createHost();
    const ctx = new Context();
    install(Context, QUIET);
    install(ctx, { ...QUIET, missing: 'native' });
    ctx.fillText('A中', '1', 2);
    expect(calls).toEqual([['fillText', 'A中', '1', 2]]);
    expect(['A', 'A中'].map((text) => measureText(ctx, text).width)).toEqual([3, 'native']);
  });

  test('`native` draws boxes on the built-in canvas, which has no text of its own', () => {
    const ctx = contextWith();
    onTestFinished(install(undefined, { ...QUIET, missing: 'native' }));
    const { width } = ctx.measureText('中');
    install(ctx, { ...QUIET, missing: 'native' });
    expect(ctx.measureText('中').width).toBe(width);
    expect(width).toBeGreaterThan(0);
  });

  test.each([
    [[{ missing: 'skip' }], 'undefined before the options'],
    [[new Canvas()], 'Invalid target'],
    [[undefined, { missing: 'fail' }], 'Invalid missing: "fail"; expected one of box, skip, throw, native'],
    [[undefined, { family: 'Inter' }], 'Invalid option: "family"'],
    [[undefined, { families: { serif: 3 } }], 'Invalid fontFamily'],
    [[undefined, { onMissing: true }], 'Invalid onMissing'],
  ])('%j is refused', (args, message) => expect(() => install(...args)).toThrow(message));
});
