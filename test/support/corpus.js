/** The folder of other tools' fonts. It is no part of the repository, so even CI may go without it. */
export const CORPUS = process.env.BITMAPTEXT_CORPUS;

/** For `describe.runIf(hasCorpus())`. A folder that is named but missing fails the tests that read it. */
export function hasCorpus() {
  if (!CORPUS) process.stderr.write('Left out: the tests that need the font corpus (BITMAPTEXT_CORPUS).\n');
  return Boolean(CORPUS);
}
