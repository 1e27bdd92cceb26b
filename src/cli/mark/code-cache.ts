/**
 * The name of the code cache that this very build of Node can use. V8 checks only its own version, and crashes on a cache
 * from another Node that shares it.
 */
export function codeCacheName({ statSync }: typeof import('node:fs')): string {
  return `mark-${process.version}-${process.platform}-${process.arch}-${statSync(process.execPath).size}.cache`;
}
