/**
 * HarfBuzz's C interface, one WebAssembly instance to a face. The package's own wrapper keeps all faces in one
 * heap, which never shrinks; an instance goes with its face, and a damaged font harms no other.
 */
import { CALLBACKS, type CallbackName, callbackModuleBytes } from './callback-module.js';

/** A `WebAssembly.Module`. */
export type WasmModule = object;

// Every platform has it, but this layer compiles without a platform's types.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => WasmModule;
  Instance: new (module: WasmModule, imports: object) => { exports: unknown };
};

export interface HarfBuzzModules {
  /** `harfbuzzjs/dist/harfbuzz.wasm`, compiled. */
  harfBuzz: WasmModule;
  /** `callbackModuleBytes()`, compiled. Only a host that forbids compiling at run time has to give it. */
  callbacks?: WasmModule;
}

type Exports = Record<
  `hb_${string}` | 'malloc' | 'free' | '__wasm_call_ctors',
  (...args: number[]) => number
> & {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  __indirect_function_table: { grow(count: number): number; set(index: number, callback: unknown): void };
};

/** Each takes the C callback's arguments, without the leading pointers to HarfBuzz's own state. */
export type Listener = Partial<Record<CallbackName, (...args: number[]) => void>>;

const PAGE_BYTES = 65536;
const SCRATCH_WORDS = 128;

let compiledCallbacks: WasmModule | undefined;

function compileCallbacks(): WasmModule {
  try {
    return new WebAssembly.Module(callbackModuleBytes());
  } catch (cause) {
    throw new Error('this host compiles no WebAssembly, so useHarfBuzz needs harfbuzz-callbacks.wasm too', {
      cause,
    });
  }
}

export const tagOf = (name: string) =>
  (name.charCodeAt(0) << 24) | (name.charCodeAt(1) << 16) | (name.charCodeAt(2) << 8) | name.charCodeAt(3);

export class HarfBuzz {
  readonly exports: Exports;
  /** Room for a call's small arguments and results, as an index into `words`. */
  readonly scratch: number;
  /** The `hb_buffer_t` in which all its text is shaped. */
  readonly buffer: number;
  private heap = new Int32Array(0);
  private funcs?: { draw: number; paint: number };
  private listener: Listener = {};

  constructor(private readonly modules: HarfBuzzModules) {
    const abort = () => {
      throw new Error('HarfBuzz gave up on it');
    };
    const growHeap = (bytes: number) => {
      const { memory } = this.exports;
      return memory.grow(Math.ceil(((bytes >>> 0) - memory.buffer.byteLength) / PAGE_BYTES) + 4);
    };
    this.exports = new WebAssembly.Instance(modules.harfBuzz, {
      wasi_snapshot_preview1: { proc_exit: abort },
      env: {
        _abort_js: abort,
        _setitimer_js: abort,
        _emscripten_runtime_keepalive_clear: abort,
        emscripten_resize_heap: growHeap,
      },
    }).exports as Exports;
    this.exports.__wasm_call_ctors();
    this.scratch = this.exports.malloc(SCRATCH_WORDS * 4) / 4;
    this.buffer = this.exports.hb_buffer_create();
  }

  /** The heap. A view of it empties when it grows, so take one afresh after any call. */
  get words(): Int32Array {
    if (!this.heap.length) this.heap = new Int32Array(this.exports.memory.buffer);
    return this.heap;
  }

  /** The heap as floats, with the indices of `words`. */
  get floats(): Float32Array {
    return new Float32Array(this.exports.memory.buffer);
  }

  /** A part of the heap, good until the next call. */
  view(pointer: number, length: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, pointer, length);
  }

  /** New bytes of the heap, as a view that is good until the next call. */
  allocate(length: number): Uint8Array {
    return this.view(this.exports.malloc(length), length);
  }

  holds(bytes: Uint8Array): boolean {
    return bytes.buffer === this.exports.memory.buffer;
  }

  /** Lends `use` a pointer to some bytes of the heap. */
  withMemory<Result>(byteCount: number, use: (pointer: number) => Result): Result {
    const pointer = this.exports.malloc(byteCount);
    try {
      return use(pointer);
    } finally {
      this.exports.free(pointer);
    }
  }

  /** Lends `use` an ASCII string in the heap. */
  withString<Result>(text: string, use: (pointer: number, length: number) => Result): Result {
    return this.withMemory(text.length, (pointer) => {
      const codes = text.split('').map((unit) => Math.min(unit.charCodeAt(0), 0xff));
      this.view(pointer, text.length).set(codes);
      return use(pointer, text.length);
    });
  }

  /** Runs a call that reports through an `hb_draw_funcs_t` or an `hb_paint_funcs_t`. A listener must not throw. */
  listen(listener: Listener, call: (funcs: { draw: number; paint: number }) => void): void {
    this.funcs ??= this.createFuncs();
    const outer = this.listener;
    this.listener = listener;
    try {
      call(this.funcs);
    } finally {
      this.listener = outer;
    }
  }

  private createFuncs() {
    const { exports } = this;
    const funcs = { draw: exports.hb_draw_funcs_create(), paint: exports.hb_paint_funcs_create() };
    const imports: Listener = {};
    for (const { kind, name } of CALLBACKS) {
      imports[name] =
        kind === 'draw'
          ? (_funcs, _data, _state, ...args) => this.listener[name]?.(...args)
          : (_funcs, _data, ...args) => this.listener[name]?.(...args);
    }
    compiledCallbacks ??= this.modules.callbacks ?? compileCallbacks();
    const callbacks = new WebAssembly.Instance(compiledCallbacks, { js: imports }).exports as Listener;
    const table = exports.__indirect_function_table;
    for (const { kind, name } of CALLBACKS) {
      const pointer = table.grow(1);
      table.set(pointer, callbacks[name]);
      exports[`hb_${kind}_funcs_set_${name}_func`](funcs[kind], pointer, 0, 0);
    }
    return funcs;
  }
}
