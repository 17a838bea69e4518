import { basename } from 'node:path';
import type { Browser } from 'puppeteer-core';
import { messageOf } from '../../builder/message-of.js';
import { codeOf } from '../build/file-errors.js';
import { findBrowser } from './find-browser.js';

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const START_TIMEOUT_MS = 120_000;

async function importPuppeteer() {
  try {
    return (await import(/* webpackIgnore: true */ 'puppeteer-core')).default;
  } catch (cause) {
    if (codeOf(cause) !== 'ERR_MODULE_NOT_FOUND') throw cause;
    throw new Error(
      'The browser rasterizer needs Puppeteer. Install it with: npm install --save-dev puppeteer-core@24',
      { cause },
    );
  }
}

/** Starts an installed browser, headless and with an empty profile. */
export async function launchBrowser(): Promise<Browser> {
  const puppeteer = await importPuppeteer();
  const executablePath = findBrowser();
  const isFirefox = /firefox/i.test(basename(executablePath));
  // Chromium refuses to start as root with its sandbox. Everyone else keeps it.
  const chromiumFlags = process.getuid?.() === 0 ? [...CHROMIUM_FLAGS, '--no-sandbox'] : CHROMIUM_FLAGS;
  try {
    return await puppeteer.launch({
      executablePath,
      browser: isFirefox ? 'firefox' : 'chrome',
      args: isFirefox ? [] : chromiumFlags,
      // With a pipe no debugging port is open, and the browser ends with this process.
      pipe: !isFirefox,
      timeout: START_TIMEOUT_MS,
      // A large font may take any time to bake. Signals are left to the build, which stops in good order.
      protocolTimeout: 0,
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (cause) {
    throw new Error(`Cannot start the browser ${executablePath}: ${messageOf(cause).trim()}`, { cause });
  }
}
