/** Real VS Code with the packaged extension installed, driven from outside: by its page, and by its extension host. */
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchBrowser } from '../../scripts/lib/browser.mjs';
import { startCodeServer, workbenchUrl } from '../../scripts/lib/code-server.mjs';
import { temporaryFolder } from '../../scripts/lib/exit.mjs';
import { packageExtension } from '../../scripts/lib/vsix.mjs';
import { tree } from '../command';
import { eventually } from '../eventually';
import { buildDriver, DriverConnection } from './driver/connection';

export { eventually };

/** Documents stay dirty until a test saves them, and nothing blinks or pops up on its own. */
const STEADY_SETTINGS = {
  'editor.cursorBlinking': 'solid',
  'files.autoSave': 'off',
  'git.enabled': false,
  'window.confirmBeforeClose': 'never',
  'workbench.reduceMotion': 'on',
  'workbench.tips.enabled': false,
};

/** `kind` is the theme's name in `vscode.ColorThemeKind`. */
const THEMES = {
  light: { id: 'Light Modern', kind: 'Light' },
  dark: { id: 'Dark Modern', kind: 'Dark' },
  'high-contrast': { id: 'Default High Contrast', kind: 'HighContrast' },
  'high-contrast-light': { id: 'Default High Contrast Light', kind: 'HighContrastLight' },
};

class Workbench {
  /** The Playwright page. */
  page;
  /** The workspace folder. */
  folder;

  #driver;
  #server;
  #browser;

  /**
   * Packages the current build, installs it into a clean profile, and resolves once it is active.
   * `roots` names subfolders to open as a multi-root workspace, in place of the folder itself.
   * `files` maps names to the content that they have when the window opens.
   */
  async launch({ settings = {}, viewport = { width: 1400, height: 900 }, restricted = false, roots, files = {} } = {}) {
    this.folder = path.join(temporaryFolder(), 'workspace');
    mkdirSync(this.folder);
    tree(files, this.folder);
    const opened = roots ? writeWorkspace(this.folder, roots) : this.folder;
    this.#driver = new DriverConnection();
    try {
      const vsix = path.join(temporaryFolder(), 'repeat-lens.vsix');
      this.#server = await startCodeServer({
        password: null,
        extensions: await Promise.all([buildDriver(), packageExtension(vsix)]),
        settings: { ...STEADY_SETTINGS, ...settings },
        env: this.#driver.env,
        restricted,
      });
      this.#browser = await launchBrowser();
      this.page = await this.#browser.newPage({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
      await this.#load(() => this.page.goto(workbenchUrl(this.#server.origin, opened)));
    } catch (error) {
      await this.close();
      throw error;
    }
    return this;
  }

  /**
   * Runs `fn(vscode, arg)` in the extension host. It travels as source text, so it sees none of the test's variables.
   * The argument and the result travel as JSON.
   */
  evaluate(fn, arg) {
    return this.#driver.evaluate(fn, arg);
  }

  /** Resolves when the command does, which for one that prompts is after the answer. */
  command(id, ...args) {
    return this.evaluate((vscode, call) => vscode.commands.executeCommand(...call), [id, ...args]);
  }

  /** Opens a file in the first column, writing it first if there is `content`, and returns its full path. */
  async open(name, content) {
    const file = path.resolve(this.folder, name);
    if (content !== undefined) tree({ [path.basename(file)]: content }, path.dirname(file));
    await this.evaluate(
      async (vscode, { file, rewritten }) => {
        const uri = vscode.Uri.file(file);
        const known = vscode.workspace.textDocuments.some((document) => document.uri.fsPath === uri.fsPath);
        // Unlike showTextDocument, this also opens a file that is too large for extensions.
        await vscode.commands.executeCommand('vscode.open', uri, { viewColumn: vscode.ViewColumn.One, preview: false });
        // VS Code holds on to a document's text for a while after its editor closes.
        if (known && rewritten) await vscode.commands.executeCommand('workbench.action.files.revert');
      },
      { file, rewritten: content !== undefined },
    );
    return file;
  }

  /** Discards every edit, and closes every editor, prompt and notification. */
  async closeAll() {
    await this.command('workbench.action.closeQuickOpen');
    const closing = this.evaluate(async (vscode) => {
      const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
      // Closing an edited document in any other way asks whether to save it.
      for (let left = tabs.length; left > 0; left--) {
        await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      }
      await vscode.commands.executeCommand('workbench.action.closeAllGroups');
    });
    // An edited document is missed now and then, and the question about it would block every later test.
    const discard = this.page.getByRole('button', { name: "Don't Save" });
    while (await Promise.race([closing.then(() => false), sleep(500, true)])) {
      if (await discard.isVisible()) await discard.click();
    }
    await this.command('notifications.clearAll');
  }

  /** Sets a user setting. `undefined` restores its default. */
  setSetting(key, value) {
    return this.evaluate((vscode, { key, value }) => vscode.workspace.getConfiguration().update(key, value, true), {
      key,
      value,
    });
  }

  /** Takes a key of `THEMES`, and resolves once that theme is applied. */
  async setTheme(name) {
    assert.ok(name in THEMES, `There is no theme "${name}".`);
    await this.setSetting('workbench.colorTheme', THEMES[name].id);
    await eventually(async () => {
      const kind = await this.evaluate((vscode) => vscode.ColorThemeKind[vscode.window.activeColorTheme.kind]);
      assert.equal(kind, THEMES[name].kind);
    });
  }

  /** Waits for a visible webview that contains `selector`, and returns its Playwright frame. */
  webview(selector, timeout = 30_000) {
    return eventually(async () => {
      for (const frame of this.page.frames()) {
        if ((await isVisibleWebview(frame)) && (await frame.locator(selector).count()) > 0) return frame;
      }
      throw new Error(`No visible webview contains ${selector}`);
    }, timeout);
  }

  /** The text of the extension's status bar item, which is empty while the item is hidden. */
  async statusText() {
    const texts = await this.page.locator('.statusbar-item[id*="repeat-lens"]:visible').allTextContents();
    return texts.join(' ').trim();
  }

  /** The messages of the notifications on screen. */
  notifications() {
    return this.page.locator('.notification-list-item-message:visible').allTextContents();
  }

  /** Reloads the window, and resolves once the extension is active again. */
  reload() {
    return this.#load(() =>
      // The command ends the extension host, which therefore cannot wait for it.
      this.evaluate((vscode) => void setTimeout(() => vscode.commands.executeCommand('workbench.action.reloadWindow'))),
    );
  }

  /** Closes the window, runs `work` on an empty page of its origin, and opens the window again. */
  async whileClosed(work) {
    const url = this.page.url();
    await this.page.goto(new URL('/healthz', url).href);
    await work(this.page);
    await this.#load(() => this.page.goto(url));
  }

  async screenshot(file) {
    await this.page.screenshot({ path: file });
  }

  async close() {
    await this.#browser?.close();
    this.#server?.stop();
    this.#driver?.close();
  }

  async #load(navigate) {
    await Promise.all([this.#driver.nextHost(), navigate()]);
    // A command activates the extension in whichever host it runs.
    await eventually(() => this.command('repeatLens.clearHighlights'), 60_000);
  }
}

function writeWorkspace(folder, roots) {
  for (const root of roots) mkdirSync(path.join(folder, root), { recursive: true });
  const file = path.join(folder, 'roots.code-workspace');
  writeFileSync(file, JSON.stringify({ folders: roots.map((root) => ({ path: root })) }));
  return file;
}

/** A webview's content is the frame `#active-frame`, inside a frame that the workbench shows and hides. */
async function isVisibleWebview(frame) {
  const outer = frame.parentFrame();
  if (!outer?.parentFrame()) return false;
  const [content, container] = await Promise.all([frame.frameElement(), outer.frameElement()]);
  return (await content.getAttribute('id')) === 'active-frame' && container.isVisible();
}

/** The instance that the UI tests share. ./hooks.ts launches and closes it. */
export const workbench = new Workbench();

/** An instance of the caller's own, which the caller closes. */
export function launchWorkbench(options) {
  return new Workbench().launch(options);
}
