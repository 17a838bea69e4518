/** The flags that describe fonts in place of a spec. `specFromCommandLine` reads them. */
import type { Command } from 'commander';

type Values = string | string[];

export interface FontFlags {
  font?: Values;
  size?: Values;
  density?: Values;
  style?: Values;
  weight?: Values;
  characters?: Values;
  antialias?: string;
  hinting?: string;
  opticalSize?: string;
  icons?: string;
  fallback?: string[];
}

/** With `isOneFont`, each flag takes one value, so that the command's argument may follow it. */
export function addFontFlags(command: Command, { isOneFont = false } = {}): Command {
  const more = isOneFont ? '' : '...';
  const collect = (value: string, earlier: string[] = []) => [...earlier, value];
  return command
    .option(
      `--font <family|file${more}>`,
      `a family's name, a font file, a style sheet, a package, a folder or a glob${isOneFont ? ' (default: DejaVu Sans)' : ''}`,
    )
    .option(
      `--size <px${more}>`,
      isOneFont
        ? 'CSS px, or any (default: 16)'
        : 'CSS px; 12:24:2 is a range, and any builds a scalable font',
    )
    .option(`--density <ratio${more}>`, 'device pixels to a CSS pixel (default: 1)')
    .option(`--style <style${more}>`, 'normal, italic or oblique (default: normal)')
    .option(`--weight <weight${more}>`, 'normal, bold, bolder, lighter or a number (default: normal)')
    .option(
      `--characters <set${more}>`,
      'a name such as ascii, a range such as U+0400-04FF, a text file, or text',
    )
    .option('--icons <names>', "an icon font's ligatures, such as home,search")
    .option('--antialias <levels>', 'none, gray or a number of levels (default: none, and gray for any size)')
    .option('--hinting <mode>', 'font, auto, light or none')
    .option('--optical-size <mode>', "auto sets a variable font's opsz axis to the size (default: none)")
    .option('--fallback <family|file>', 'a font for what the first lacks; may be repeated', collect);
}
