import puppeteer from 'puppeteer-core';
import { findProgram, needs } from './needs.js';
import { launchWebKit } from './webkit.js';

const PROGRAMS = {
  Chromium: findProgram('chromium', 'chromium-browser', 'google-chrome'),
  Firefox: findProgram('firefox-esr', 'firefox'),
  WebKit: findProgram('xvfb-run') && findProgram('WebKitWebDriver'),
};

export const BROWSERS = Object.keys(PROGRAMS);

/** For `describe.runIf(hasBrowser('Firefox'))`. */
export const hasBrowser = (name) => needs(name, PROGRAMS[name]);

/** Flags for Chromium that give it WebGL without a GPU. */
export const SOFTWARE_WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

const CHROMIUM_FLAGS = [
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Flags that make Chromium draw 2D canvases as it does on a GPU, through SwiftShader. */
export const ACCELERATED_CANVAS = [...SOFTWARE_WEBGL, '--ignore-gpu-blocklist', '--enable-gpu-rasterization'];

/** A Puppeteer browser. WebKit's has only `version`, `close` and one page with `goto`, `evaluate` and `close`. */
export function launch(name, flags = [], extraPrefsFirefox = {}) {
  if (name === 'WebKit') return launchWebKit(PROGRAMS.WebKit);
  const gpuFlags = flags.includes('--enable-gpu-rasterization') ? [] : ['--disable-gpu'];
  return puppeteer.launch({
    browser: name === 'Firefox' ? 'firefox' : 'chrome',
    executablePath: PROGRAMS[name],
    args: name === 'Firefox' ? flags : [...CHROMIUM_FLAGS, ...gpuFlags, ...flags],
    extraPrefsFirefox,
    timeout: 120_000,
    protocolTimeout: 280_000,
  });
}

/** A page at `url`. Its `errors` gathers what it throws and logs as an error, except in WebKit. */
export async function openPage(browser, url) {
  const page = await browser.newPage();
  page.errors = [];
  page.on?.('pageerror', (error) => page.errors.push(error.message));
  page.on?.('console', (message) => message.type() === 'error' && page.errors.push(message.text()));
  await page.goto(url, { timeout: 120_000 });
  return page;
}

/** Runs classic scripts in a page, one after another. */
export const addScripts = (page, ...urls) =>
  page.evaluate(async (sources) => {
    for (const src of sources) {
      await new Promise((onload, reject) => {
        const onerror = () => reject(new Error(`${src} did not load`));
        document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
      });
    }
  }, urls);
