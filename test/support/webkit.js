// WebKitGTK over plain WebDriver, in a virtual display: it has no headless mode.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function launchWebKit(driverPath) {
  const port = await freePort();
  // In a process group of its own, so that closing ends the display and the browser too.
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1400x1000x24', driverPath, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    // Under C.UTF-8, WebKit gives pages the language "C", which Intl refuses. Under C it gives en-US.
    env: { ...process.env, LC_ALL: 'C' },
  });
  const stop = () => driver.exitCode === null && process.kill(-driver.pid);
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  };

  let session;
  try {
    for (let tries = 0; tries < 600 && !(await send('GET', '/status').catch(() => false)); tries++)
      await sleep(100);
    session = await send('POST', '/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 280_000 } } },
    });
  } catch (error) {
    stop();
    throw error;
  }
  const command = (path, body) => send('POST', `/session/${session.sessionId}${path}`, body);
  const page = {
    goto: (url) => command('/url', { url }),
    evaluate: (task, ...args) => command('/execute/sync', { script: `return (${task})(...arguments)`, args }),
    close: () => page.goto('about:blank'),
  };
  return {
    version: async () => `WebKitGTK/${session.capabilities.browserVersion}`,
    newPage: async () => page,
    async close() {
      await send('DELETE', `/session/${session.sessionId}`).finally(stop);
    },
  };
}
