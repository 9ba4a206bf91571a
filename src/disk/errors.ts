import { Unreadable } from '../workspace/workspace';

const REASONS: Record<string, string> = {
  ENOENT: 'vanished',
  EACCES: 'unreadable: no permission',
  EPERM: 'unreadable: no permission',
  EISDIR: 'unreadable: it is a folder',
  ELOOP: 'unreadable: a loop of symbolic links',
  ERR_FS_FILE_TOO_LARGE: 'too large',
  ERR_STRING_TOO_LONG: 'too large',
};

/** Runs a file operation, and turns Node's error codes into reasons for the user. */
export async function explained<T>(work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw code in REASONS ? new Unreadable(REASONS[code]) : error;
  }
}
