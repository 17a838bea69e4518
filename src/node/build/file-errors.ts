import { messageOf } from '../../builder/message-of.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'its name is too long',
};

export const codeOf = (error: unknown) => (error as NodeJS.ErrnoException | undefined)?.code;

/** Such as `Cannot read fonts.json: there is no such file`. */
export const fileError = (action: string, path: string, cause: unknown) =>
  new Error(`Cannot ${action} ${path}: ${CAUSES[codeOf(cause) ?? ''] ?? messageOf(cause)}`, { cause });
