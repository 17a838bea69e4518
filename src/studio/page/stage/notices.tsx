/** One box for all, since an export often has several. */
export function Notices({ notices }: { notices: string[] }) {
  if (!notices.length) return null;
  return <p class="callout lines">{notices.join('\n')}</p>;
}
