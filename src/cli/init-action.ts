import { existsSync, writeFileSync } from 'node:fs';
import { FontSetGenerator } from '../builder/spec/font-set-generator.js';
import { fileError } from '../node/build/file-errors.js';
import { readSpecFile } from '../node/build/spec-file.js';
import { dependencyNames, findProjectFonts, kindOfProject, SPEC_FILE, specFor } from './init-project.js';
import { nextSteps } from './init-steps.js';
import { notice, print } from './output.js';

/** JSON with each list of plain values on one line. */
const formatSpec = (spec: unknown) =>
  `${JSON.stringify(spec, null, 2).replace(/\[\n\s*([^{]*?)\n\s*\]/g, (_, items) => `[${items.replace(/\n\s*/g, ' ')}]`)}\n`;

/** Returns what it did, as a sentence. */
async function writeSpec(dependencies: string[]): Promise<string> {
  if (existsSync(SPEC_FILE)) return `${SPEC_FILE} is there already, and was left as it is.`;
  const fonts = await findProjectFonts(dependencies, notice);
  const text = formatSpec(await specFor(fonts));
  try {
    writeFileSync(SPEC_FILE, text, { flag: 'wx' });
  } catch (error) {
    throw fileError('write', SPEC_FILE, error);
  }
  const found = Array.from(fonts, ([family, path]) => `${family} from ${path}`).join(', ');
  const bundled =
    'the bundled DejaVu Sans. For another, install one such as @fontsource/inter and name it under "fonts"';
  return `Wrote ${SPEC_FILE}, with ${found || bundled}.`;
}

export async function init(): Promise<void> {
  const dependencies = dependencyNames();
  const done = await writeSpec(dependencies);
  const [font] = new FontSetGenerator((await readSpecFile(SPEC_FILE)).spec).iterator();
  print([done, ...nextSteps(kindOfProject(dependencies), font)]);
}
