const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of this path is a file, where a folder is needed',
  EEXIST: 'this is a file, where a folder is needed',
  EISDIR: 'this is a folder, where a file is needed',
  EACCES: 'permission is denied',
  EROFS: 'this disk is read-only',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'the name is too long',
};

/** What the operating system refused, in plain words. Undefined for any other error. */
export function describeSystemError(error: unknown): string | undefined {
  if (!(error instanceof Error && 'syscall' in error)) return undefined;
  const { code = '', path, dest = path } = error as NodeJS.ErrnoException & { dest?: string };
  return dest && CAUSES[code] ? `${dest}: ${CAUSES[code]}` : error.message;
}
