import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { promisify } from 'node:util';

/** Maximised windows without borders, the focus by click, and no shortcuts that would take keys from the browser. */
const OPENBOX = `<openbox_config xmlns="http://openbox.org/3.4/rc">
  <focus><focusNew>yes</focusNew></focus>
  <desktops><number>1</number></desktops>
  <keyboard></keyboard>
  <mouse><context name="Client">
    <mousebind button="Left" action="Press"><action name="Focus"/><action name="Raise"/></mousebind>
  </context></mouse>
  <applications>
    <application type="normal"><decor>no</decor><maximized>yes</maximized></application>
    <application class="Xmessage"><maximized>no</maximized></application>
  </applications>
</openbox_config>`;

/** The ms after which a held key repeats. */
export const REPEAT_DELAY = 250;
export const SCREEN = { width: 1100, height: 800 };

/** An X server with a window manager, and the programs that run on it. */
export class Display {
  home = mkdtempSync(`${tmpdir()}/rx-input-desktop-`);
  #children = [];
  #env = {
    PATH: process.env.PATH,
    HOME: this.home,
    LANG: 'C.UTF-8',
    NO_AT_BRIDGE: '1',
    DBUS_SESSION_BUS_ADDRESS: 'disabled:',
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };

  async start() {
    const screen = ['-screen', '0', `${SCREEN.width}x${SCREEN.height}x24`, '-dpi', '96'];
    // What is left is the abstract socket, which belongs to our network namespace.
    const sockets = ['-nolisten', 'tcp', '-nolisten', 'unix'];
    const repeat = ['-ardelay', String(REPEAT_DELAY), '-arinterval', '40'];
    // Servers with one number share a file of key maps, also across namespaces.
    const name = `:${100 + (process.pid % 50_000)}`;
    const server = this.launch(
      ['Xvfb', name, '-displayfd', '1', '-noreset', ...screen, ...sockets, ...repeat],
      'pipe',
    );
    await once(server.stdout, 'data');
    this.#env.DISPLAY = name;
    writeFileSync(`${this.home}/openbox.xml`, OPENBOX);
    const manager = ['openbox', '--config-file', `${this.home}/openbox.xml`, '--startup', 'echo ready'];
    await once(this.launch(manager, 'pipe').stdout, 'data');
  }

  /** Starts a program that runs until the display stops. */
  launch(command, output = 'ignore') {
    const stdio = ['ignore', output, 'ignore'];
    // It must not outlive a test run that is interrupted.
    const child = spawn('setpriv', ['--pdeathsig', 'KILL', ...command], {
      env: this.#env,
      stdio,
      detached: true,
    });
    this.#children.push(child);
    return child;
  }

  /** Runs a program to its end, and gives what it printed. */
  async run(command, ...args) {
    const { stdout } = await promisify(execFile)(command, args.map(String), {
      env: this.#env,
      timeout: 30_000,
    });
    return stdout.trim();
  }

  async stop() {
    for (const child of this.#children.reverse()) {
      if (child.exitCode !== null || child.signalCode) continue;
      const ended = once(child, 'exit');
      // Each leads a group of its own, which holds a browser's other processes.
      process.kill(-child.pid, 'SIGKILL');
      await ended;
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }
}
