import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const VARIABLES = ['BITMAPTEXT_BROWSER', 'PUPPETEER_EXECUTABLE_PATH', 'CHROME_PATH'];
const PROGRAMS = [
  ...['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
  ...['microsoft-edge', 'msedge', 'firefox', 'firefox-esr'],
];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(program: string): string[] {
  const name = process.platform === 'win32' ? program.replace(/(\.exe)?$/i, '.exe') : program;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name));
}

/** Installers on macOS and Windows do not add to PATH. */
function usualPlaces(): string[] {
  if (process.platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].map(
      (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
    );
  }
  const roots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap(
    (name) => process.env[name] ?? [],
  );
  const programs = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
  return programs.flatMap((program) => roots.map((root) => join(root, program)));
}

/** The path of the browser that an environment variable names, or else of the first that is installed. */
export function findBrowser(): string {
  const variable = VARIABLES.find((name) => process.env[name]);
  if (variable) {
    const named = process.env[variable] as string;
    const found = [named, ...onPath(named)].find(isFile);
    if (!found) throw new Error(`${variable} names ${named}, and there is no such program`);
    return found;
  }
  const found = [...PROGRAMS.flatMap(onPath), ...usualPlaces()].find(isFile);
  if (found) return found;
  throw new Error(
    'The browser rasterizer found no Chromium, Chrome, Edge or Firefox. Put one on PATH, or set BITMAPTEXT_BROWSER to its path.',
  );
}
