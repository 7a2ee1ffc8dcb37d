import { spawn } from "node:child_process";
import { mkdtempSync, readlinkSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Engine } from "../../course/schemas.ts";
import { UsageError } from "../usage-error.ts";
import { findBrowser, findOnPath } from "./find.ts";

// None of these touches the JavaScript engine: a verdict here must be the one that a learner gets.
const CHROMIUM_FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--disable-dev-shm-usage",
  "--no-first-run",
  "--no-default-browser-check",
  "--no-proxy-server",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-default-apps",
  "--disable-extensions",
  "--disable-sync",
  "--disable-breakpad",
  // Even when headless, it would load its address bar's pop-ups in a process of their own.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup",
  "--password-store=basic",
  "--use-mock-keychain",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  // Nothing is sent on this pipe. Chromium exits when it closes, so even a killed command leaves no browser.
  "--remote-debugging-pipe",
];

const FIREFOX_PREFERENCES = {
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.trr.mode": 5,
  "app.normandy.enabled": false,
  "app.update.auto": false,
  "browser.aboutwelcome.enabled": false,
  "browser.newtabpage.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "termsofuse.bypassNotification": true,
};

export interface BrowserProcess {
  /** Resolves when it has gone, with the end of what it printed. */
  exited: Promise<string>;
  kill(): void;
}

function commandLine(engine: Engine, url: string, profile: string): [string, ...string[]] {
  const program = findBrowser(engine);
  if (engine === "chromium") {
    const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
    return [program, ...CHROMIUM_FLAGS, ...asRoot, `--user-data-dir=${profile}`, url];
  }
  if (engine === "firefox") {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    );
    writeFileSync(join(profile, "user.js"), lines.join("\n"));
    return [program, "--headless", "--no-remote", "--profile", profile, url];
  }
  const xvfb = findOnPath("xvfb-run");
  if (xvfb) return [xvfb, "--auto-servernum", program, url];
  if (process.env.DISPLAY || process.env.WAYLAND_DISPLAY) return [program, url];
  throw new UsageError("WebKit's MiniBrowser needs a display. On Debian: `sudo apt-get install xvfb xauth`.");
}

/** Chromium keeps a socket in a temporary folder of its own, which it has no time to remove when it is killed. */
function removeSocket(profile: string): void {
  try {
    const folder = dirname(readlinkSync(join(profile, "SingletonSocket")));
    for (const name of ["SingletonSocket", "SingletonCookie"]) rmSync(join(folder, name), { force: true });
    rmdirSync(folder);
  } catch {
    // There is none on Windows, or in another engine.
  }
}

/** Opens `url` in a browser with a throw-away profile. The browser ends with this process at the latest. */
export function launchBrowser(engine: Engine, url: string): BrowserProcess {
  findBrowser(engine); // Fails before there is a profile to clear away.
  const profile = mkdtempSync(join(tmpdir(), "still-reachable-"));
  const [program, ...args] = commandLine(engine, url, profile);
  const isWindows = process.platform === "win32";
  const folders = { XDG_CACHE_HOME: profile, XDG_DATA_HOME: profile, TMPDIR: profile };
  const child = spawn(program, args, {
    detached: !isWindows, // A group of its own, so that its helper processes can be ended with it.
    stdio: ["ignore", "ignore", "pipe", "pipe", "pipe"],
    env: { ...process.env, ...(engine === "chromium" ? {} : folders) },
  });

  let output = "";
  child.stderr?.on("data", (chunk) => {
    output = (output + chunk).slice(-1_000);
  });
  const exited = new Promise<string>((resolve) => {
    child.once("error", (error) => resolve(error.message));
    child.once("exit", () => resolve(output.trim()));
  });

  const kill = (): void => {
    process.off("exit", kill);
    try {
      if (isWindows) child.kill();
      // Xvfb clears its lock file away only if it is asked to stop.
      else if (child.pid) process.kill(-child.pid, engine === "webkit" ? "SIGTERM" : "SIGKILL");
    } catch {
      // It has gone already.
    }
    for (const stream of child.stdio) stream?.destroy();
    removeSocket(profile);
    try {
      rmSync(profile, { recursive: true, force: true, maxRetries: 5, retryDelay: 50 });
    } catch {
      // A profile that is still locked is left in the temporary folder.
    }
  };
  process.on("exit", kill);
  return { exited, kill };
}
