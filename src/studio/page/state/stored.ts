import { effect, type Signal, signal } from '@preact/signals';
import { complain } from './messages.js';

/** A signal that survives a reload. Keys that the stored object lacks come from `initial`. */
export function stored<Value extends object>(name: string, initial: Value): Signal<Value> {
  const key = `bitmaptext-studio-${name}`;
  const state = signal(initial);
  try {
    state.value = { ...initial, ...JSON.parse(localStorage.getItem(key) ?? '{}') };
  } catch {
    // What is damaged or out of reach is started afresh. The next write says so if it fails.
  }
  let hasComplained = false;
  effect(() => {
    try {
      localStorage.setItem(key, JSON.stringify(state.value));
    } catch {
      if (!hasComplained)
        complain('This browser does not let the page keep your work. Save the spec before you leave.');
      hasComplained = true;
    }
  });
  return state;
}
