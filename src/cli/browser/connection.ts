import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { type WebSocket, WebSocketServer } from "ws";
import type { Engine } from "../../course/schemas.ts";
import { PATHS } from "../paths.ts";
import { UsageError } from "../usage-error.ts";
import { type BrowserProcess, launchBrowser } from "./launch.ts";
import { createEncoder } from "./wire.ts";

const START_MS = 60_000;
const PAGE =
  '<!doctype html><meta charset="utf-8"><title>Still Reachable</title><body><script src="page.js"></script>';

export interface Connection {
  socket: WebSocket;
  encode(request: unknown): string;
  close(): void;
}

/**
 * Opens the driver page in a browser and waits for it to call back. A page and a socket work in every
 * engine, and unlike a debugging protocol they keep none of the learner's objects alive.
 */
export async function connect(engine: Engine): Promise<Connection> {
  // Unguessable, so that no other page on this machine can take the browser's place.
  const base = `/${randomUUID()}/`;
  const server = createServer(async ({ url = "" }, response) => {
    if (url === base) return response.writeHead(200, { "content-type": "text/html" }).end(PAGE);
    const name = url.startsWith(base) && /^[a-z-]+\.js$/.exec(url.slice(base.length))?.[0];
    const script = name && (await readFile(join(PATHS.browser, name)).catch(() => undefined));
    if (!script) return response.writeHead(404).end();
    return response.writeHead(200, { "content-type": "text/javascript; charset=utf-8" }).end(script);
  });
  const sockets = new WebSocketServer({ server, path: base });
  await once(server.listen(0, "127.0.0.1"), "listening");

  let browser: BrowserProcess | undefined;
  let timer: NodeJS.Timeout | undefined;
  const close = (): void => {
    browser?.kill();
    for (const client of sockets.clients) client.terminate();
    server.close();
    server.closeAllConnections();
  };
  try {
    const launched = launchBrowser(
      engine,
      `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    );
    browser = launched;
    const socket = await new Promise<WebSocket>((resolve, reject) => {
      sockets.once("connection", resolve);
      launched.exited.then((output) =>
        reject(new UsageError(`The ${engine} browser did not start.\n${output}`)),
      );
      timer = setTimeout(
        reject,
        START_MS,
        new UsageError(`The ${engine} browser did not open a page in time.`),
      );
    });
    return { socket, encode: createEncoder(), close };
  } catch (error) {
    close();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
