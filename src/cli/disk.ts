import { type Dirent, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { SAMPLE_LENGTH } from '../lenses/auto';
import { associationsIn, type Detector, knownLanguage } from '../workspace/languages';
import type { Configuration } from '../workspace/settings';
import { type EntryKind, Unreadable, type Workspace } from '../workspace/workspace';
import { decode } from './decode';
import { unpacked } from './gzip';
import { holds, Project, projectRoot } from './project';

/** Stands for standard input, wherever a path does. */
export const STANDARD_INPUT = '-';

const REASONS: Record<string, string> = {
  ENOENT: 'vanished',
  EACCES: 'unreadable: no permission',
  EPERM: 'unreadable: no permission',
  ELOOP: 'unreadable: a loop of symbolic links',
  ERR_FS_FILE_TOO_LARGE: 'too large',
  ERR_STRING_TOO_LONG: 'too large',
};

/**
 * The files on disk, by their absolute paths. It reads them synchronously, which is several times quicker for many
 * small files, and the command has nothing else to do meanwhile.
 */
export class Disk implements Workspace<string> {
  /** Each path that the user named, with the project that it lies in. */
  private readonly starts: { start: string; project: Project; associated: Detector }[] = [];

  /** `language` holds for every file, in place of the one that its name gives. */
  constructor(
    private readonly cwd: string,
    private readonly defaults: Record<string, unknown>,
    private readonly language?: string,
  ) {}

  /** Call this for each path that the user named, before any question about it. */
  open(start: string, isFolder: boolean): Project {
    const root = projectRoot(isFolder ? start : start === STANDARD_INPUT ? this.cwd : path.dirname(start), this.cwd);
    const project = this.starts.find((it) => it.project.root === root)?.project ?? new Project(root, this.defaults);
    this.starts.push({ start, project, associated: associationsIn(project.configuration()) });
    return project;
  }

  join(folder: string, name: string): string {
    return path.join(folder, name);
  }

  uriOf(file: string): string {
    return file === STANDARD_INPUT ? 'stdin:-' : pathToFileURL(file).href;
  }

  list(folder: string): Promise<[string, EntryKind][]> {
    return explained(() => readdirSync(folder, { withFileTypes: true }).map((entry) => [entry.name, kindOf(entry)]));
  }

  async bytesOf(file: string): Promise<Uint8Array> {
    if (file !== STANDARD_INPUT) return explained(() => readFileSync(file));
    const chunks: Buffer[] = [];
    for await (const chunk of process.stdin) chunks.push(chunk as Buffer);
    return Buffer.concat(chunks);
  }

  locate(file: string): { root: string; path: string } {
    const { root } = this.startOf(file).project;
    return { root, path: withSlashes(path.relative(root, file)) };
  }

  nameOf(file: string): string {
    return file === STANDARD_INPUT ? file : withSlashes(path.relative(this.cwd, file));
  }

  configurationOf(file: string, languageId?: string): Configuration {
    return this.startOf(file).project.configuration(languageId);
  }

  sizeOf(file: string): Promise<number> {
    return explained(() => statSync(file).size);
  }

  async read(file: string): Promise<{ content: string; sample: string; languageId: string }> {
    const bytes = unpacked(await this.bytesOf(file));
    const encoding = this.configurationOf(file).get('files.encoding');
    const content = await explained(() => decode(bytes, typeof encoding === 'string' ? encoding : undefined));
    const sample = content.slice(0, SAMPLE_LENGTH);
    return { content, sample, languageId: this.languageOf(file, sample) };
  }

  languageOf(file: string, sample: string): string {
    const slashed = withSlashes(file).replace(/\.gz$/i, '');
    return this.language ?? this.startOf(file).associated(slashed, sample) ?? knownLanguage(slashed, sample);
  }

  private startOf(file: string): Disk['starts'][0] {
    return this.starts.find(({ start, project }) => file === project.root || holds(start, file))!;
  }
}

export function withSlashes(file: string): string {
  return file.replaceAll(path.sep, '/');
}

function kindOf(entry: Dirent): EntryKind {
  return entry.isSymbolicLink() ? 'link' : entry.isDirectory() ? 'directory' : entry.isFile() ? 'file' : 'other';
}

function explained<T>(work: () => T): Promise<T> {
  return new Promise<T>((resolve) => resolve(work())).catch((error: NodeJS.ErrnoException) => {
    throw error.code && error.code in REASONS ? new Unreadable(REASONS[error.code]) : error;
  });
}
