import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import sirv from "sirv";
import { button, code, LESSON, openExercise, output, pasteCode, SOLUTION, test, verdict } from "./learner.ts";
import { pagesOf } from "./site-files.ts";

// These need a second build of the site, so `npm run test:pages` runs them.
const SLOW = { tag: "@slow" };
const root = join(tmpdir(), `still-reachable-deploy-${process.pid}`);
const site = join(root, "course");
const read = (path) => readFileSync(join(site, path.replace(/\/$/, "/index.html")), "utf8");

test.beforeAll(() => {
  test.setTimeout(300_000);
  const env = {
    STILL_REACHABLE_BASE: "/course/",
    STILL_REACHABLE_ORIGIN: "https://school.example",
    STILL_REACHABLE_OUT: site,
  };
  execSync("npm run --silent build:site", { env: { ...process.env, ...env } });
});
test.afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A plain file server, with no headers of note, that has the site under /course/. */
async function serve(port = 0) {
  const server = createServer(sirv(root, { dev: true }));
  await once(server.listen(port, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  return { stop, port: server.address().port, base: `http://127.0.0.1:${server.address().port}/course` };
}

test(
  "every page has a policy, a title and a description, is in the sitemap, and has no broken link",
  SLOW,
  () => {
    const sitemap = read("/sitemap-0.xml");
    const titles = new Set();
    for (const path of pagesOf(site)) {
      const html = read(path);
      expect
        .soft(html, path)
        .toMatch(
          /<meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'self' 'wasm-unsafe-eval'( 'sha256-[^']+')*;/,
        );
      expect.soft(html, path).toMatch(/<meta name="description" content="[^"]{20,}"/);
      titles.add(/<title>([^<]+)<\/title>/.exec(html)[1]);
      if (path !== "/404.html")
        expect.soft(sitemap).toContain(`<loc>https://school.example/course${path}</loc>`);

      for (const [, attribute, link] of html.matchAll(/<[a-z][^<>]*? (href|src|component-url)="([^"]*)"/g)) {
        if (attribute === "href" && link.startsWith("https://")) continue;
        const { pathname, hash } = new URL(link, `https://school.example/course${path}`);
        const target = pathname.replace(/^\/course/, "");
        const isThere =
          pathname.startsWith("/course/") && existsSync(join(site, target.replace(/\/$/, "/index.html")));
        // A fragment with = in it is data for the page, not a place in it.
        const hasPlace =
          isThere &&
          (!hash || hash.includes("=") || read(target).includes(`id="${decodeURIComponent(hash.slice(1))}"`));
        if (!hasPlace) expect.soft(link, `a link on ${path}`).toBe("not broken");
      }
    }
    expect(titles.size).toBe(pagesOf(site).length);
  },
);

test(
  "under a sub-path the course is saved, works with its server stopped, and updates whole",
  SLOW,
  async ({ page, context }) => {
    test.setTimeout(240_000);
    let server = await serve();
    const { base, port } = server;
    const strays = [];
    context.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(`${base}/`)) strays.push(request.url());
    });
    page.on(
      "console",
      (message) => /Content Security Policy/.test(message.text()) && strays.push(message.text()),
    );

    await page.goto(`${base}/progress/`);
    await button(page, "Save for offline use").click();
    await expect(page.getByRole("status", { name: "Offline" })).toContainText("works offline", {
      timeout: 90_000,
    });
    server.stop();

    const bench = await openExercise(page, base + LESSON);
    await pasteCode(bench, SOLUTION);
    await expect(code(bench)).toContainText("inspect");
    await button(bench, "Check").click();
    await expect(verdict(bench)).toHaveText("Passed.");
    await button(bench, "Trace").click();
    await expect(bench.getByRole("slider")).toBeVisible();

    await page.getByRole("button", { name: "Search" }).click();
    await page.keyboard.type("classic leaks");
    await page
      .getByRole("dialog")
      .getByRole("link", { name: /^Classic leaks/ })
      .click();
    await expect(page).toHaveURL(`${base}/classic-leaks/`);

    await page.goto(base + readFileSync("tests/fixtures/share-link-v1.txt", "utf8").trim());
    await expect(code(page)).toContainText("greeting");
    await button(page, "Run").click();
    await expect(output(page)).toContainText("héllo");
    await button(page, "Share").click();
    await expect(page.getByLabel("Share link")).toHaveValue(/\/course\/playground\/#code=/);
    expect((await page.goto(`${base}/no-such-page/`)).status()).toBe(404);

    // A deployment that changes two pages. The second arrives late, as it may on a real host.
    const changed = ["/glossary/", "/reference/"].map((path) => [
      path,
      read(path),
      read(path).replace("</h1>", " 2</h1>"),
    ]);
    let worker = read("/sw.js");
    for (const [, before, after] of changed) {
      const [old, fresh] = [before, after].map((text) => createHash("sha256").update(text).digest());
      worker = worker
        .replace(old.toString("base64"), fresh.toString("base64"))
        .replace(old.toString("hex", 0, 8), fresh.toString("hex", 0, 8));
    }
    const upload = ([path, , after]) => writeFileSync(join(site, path, "index.html"), after);
    writeFileSync(join(site, "sw.js"), worker);
    upload(changed[0]);
    server = await serve(port);
    const title = page.getByRole("heading", { level: 1 });
    await page.goto(`${base}/glossary/`);
    const fate = await page.evaluate(async () => {
      const registration = await (await navigator.serviceWorker.ready).update();
      while (registration.installing) await new Promise((resolve) => setTimeout(resolve, 50));
      return registration.waiting ? "installed" : "refused";
    });
    expect(fate).toBe("refused");

    upload(changed[1]);
    await page.reload();
    await expect(button(page, "Update")).toBeVisible({ timeout: 60_000 });
    await expect(title).toHaveText("Glossary");
    const other = await context.newPage();
    // A request that comes while Chromium is stopping the old worker starts it again, and delays the update.
    await other.goto(`${base}/reference/`, { waitUntil: "networkidle" });
    await button(page, "Update").click();
    await expect(title).toHaveText("Glossary 2");
    await expect(other.getByRole("heading", { level: 1 })).toHaveText(/ 2$/);
    server.stop();
    await expect(verdict(await openExercise(page, base + LESSON))).toHaveText("Passed.");
    expect(strays).toEqual([]);
  },
);
