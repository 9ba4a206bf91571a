import { createReadStream, type Dirent, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isGzip } from '../disk/byte-stream';
import { decode } from '../disk/decode';
import { DiskFile } from '../disk/disk-file';
import { explained } from '../disk/errors';
import { SAMPLE_LENGTH } from '../domains/registry';
import { associationsIn, type Detector, knownLanguage } from '../workspace/languages';
import { type LargeFile, uncompressedName } from '../workspace/large-files';
import { decompressed, isCompressedLog } from '../workspace/rotated-logs';
import type { Configuration } from '../workspace/settings';
import type { EntryKind, Workspace } from '../workspace/workspace';
import { holds, Project, projectRoot } from './project';

/** Stands for standard input, wherever a path does. */
export const STANDARD_INPUT = '-';

/** In bytes. A larger file that the user names is not read until its lens is known, since the lens sets the limit. */
const SMALL_FILE = 1 << 20;
/** A path that needs no escaping in a URL. `pathToFileURL` is slow, and a search needs each URL several times. */
const URL_SAFE_PATH = /^\/[\w./@+-]*$/;

/**
 * The files on disk, by their absolute paths. It reads them synchronously, which is several times quicker for many
 * small files, and the command has nothing else to do meanwhile.
 */
export class Disk implements Workspace<string, string | LargeFile> {
  /** Each path that the user named, with the project that it lies in. */
  private readonly starts: { start: string; project: Project; associated: Detector }[] = [];
  private readonly named = new Set<string>();

  /** `language` applies to every file, in place of the one that its name gives. */
  constructor(
    private readonly cwd: string,
    private readonly defaults: Record<string, unknown>,
    private readonly language?: string,
  ) {}

  /** Call this for each path that the user named, before any other method is given that path. */
  open(start: string, isFolder: boolean): Project {
    const root = projectRoot(isFolder ? start : start === STANDARD_INPUT ? this.cwd : path.dirname(start), this.cwd);
    const project = this.starts.find((it) => it.project.root === root)?.project ?? new Project(root, this.defaults);
    this.starts.push({ start, project, associated: associationsIn(project.configuration()) });
    if (!isFolder) this.named.add(start);
    return project;
  }

  join(folder: string, name: string): string {
    return path.join(folder, name);
  }

  uriOf(file: string): string {
    if (file === STANDARD_INPUT) return 'stdin:-';
    return URL_SAFE_PATH.test(file) ? `file://${file}` : pathToFileURL(file).href;
  }

  list(folder: string): Promise<[string, EntryKind][]> {
    return explained(() => readdirSync(folder, { withFileTypes: true }).map((entry) => [entry.name, kindOf(entry)]));
  }

  bytesOf(file: string): Promise<Uint8Array> {
    return explained(() => readFileSync(file));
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

  async read(file: string): Promise<{ content: string | LargeFile; sample: string; languageId: string }> {
    const content = await explained(() => this.contentOf(file));
    const sample = typeof content === 'string' ? content.slice(0, SAMPLE_LENGTH) : await content.sample();
    return { content, sample, languageId: this.languageOf(file, sample) };
  }

  protected textOf(file: string, bytes: Uint8Array): string | Promise<string> {
    const encoding = this.encodingOf(file);
    return isGzip(bytes) && isCompressedLog(withSlashes(file))
      ? decompressed(bytes).then((it) => decode(it, encoding))
      : decode(bytes, encoding);
  }

  private encodingOf(file: string): string | undefined {
    const setting = this.configurationOf(file).get('files.encoding');
    return typeof setting === 'string' ? setting : undefined;
  }

  protected contentOf(file: string): string | LargeFile | Promise<string> {
    const encoding = this.encodingOf(file);
    if (file === STANDARD_INPUT) return new DiskFile(process.stdin, encoding);
    if (!this.named.has(file)) return this.textOf(file, readFileSync(file));
    const stats = statSync(file);
    // A shell's process substitution, `<(…)`, names a pipe.
    if (!stats.isFile()) return new DiskFile(createReadStream(file), encoding);
    const bytes = stats.size <= SMALL_FILE ? readFileSync(file) : undefined;
    return bytes && !isGzip(bytes) ? decode(bytes, encoding) : new DiskFile(file, encoding);
  }

  languageOf(file: string, sample: string): string {
    const slashed = uncompressedName(withSlashes(file));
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
