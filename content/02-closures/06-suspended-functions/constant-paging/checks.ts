import {
  after,
  deferred,
  defineChecks,
  expect,
  expectAtMostAlive,
  expectPromise,
  fail,
  failAfter,
  flush,
  gc,
  keep,
  reactionsDuring,
  show,
  track,
} from "still-reachable/checks";
import type * as Answer from "./solution.js";

const CURSORS = [undefined, "b", 0, ""];

/** An API with one page for each list of amounts. Orders are numbered from 1. */
function makeApi(...amounts: number[][]) {
  let id = 0;
  const pages = amounts.map((list, index) => ({
    orders: list.map((amount) => ({ id: ++id, amount })),
    next: index + 1 < amounts.length ? (CURSORS[index + 1] as Answer.Cursor) : null,
  }));
  const asked: unknown[] = [];
  function fetchPage(cursor?: Answer.Cursor): Promise<Answer.Page> {
    const page = pages[CURSORS.indexOf(cursor)];
    if (asked.push(cursor) > 10) fail("`fetchPage` was called more than ten times for at most four pages.");
    return page
      ? after(10, page)
      : fail(`\`fetchPage\` was given ${show(cursor)}, which is no page's cursor.`);
  }
  return { pages, asked, fetchPage };
}

function trackedPage(number: number): Answer.Page {
  const order =
    number === 3
      ? track({ id: 3, amount: 100 }, "the largest order")
      : track({ id: number, amount: 1 }, "an order");
  return track({ orders: [order], next: number + 1 }, "a page");
}

/** Starts a run, and leaves it waiting for its last page. The answer may take as long as it likes to get there. */
async function runToLastPage(
  summarize: typeof Answer.summarize,
  pages: number,
  fetchEarlier: (number: number) => Promise<Answer.Page>,
) {
  const [last, asked] = keep([deferred<Answer.Page>(), deferred<void>()] as const);
  let fetched = 0;
  function fetchPage(): Promise<Answer.Page> {
    if (++fetched < pages) return fetchEarlier(fetched);
    asked.resolve();
    return last.promise;
  }
  const result = Promise.resolve(summarize(fetchPage));
  await Promise.race([asked.promise, result]);
  await flush();
  expect(fetched, `Counting the fetches for ${pages} pages, with the last left waiting,`).toBe(pages);
  return { last, result };
}

const emptyPage = async (number: number): Promise<Answer.Page> => ({ orders: [], next: number });

/**
 * How many turns of the microtask queue pass between the end of the last fetch and the end of the run.
 * Gives `undefined` if the run waits for a timer in between, since that says nothing about a chain.
 */
async function turnsToEnd(
  summarize: typeof Answer.summarize,
  pages: number,
  ending: "result" | "error",
): Promise<number | undefined> {
  const { last, result } = await runToLastPage(summarize, pages, emptyPage);
  let isDone = false;
  const finish = (): void => {
    isDone = true;
  };
  void result.then(finish, finish);
  if (ending === "result") last.resolve({ orders: [], next: null });
  else last.reject(new Error("offline"));
  for (let turns = 0; turns < 10_000; turns++) {
    if (isDone) return turns;
    await undefined;
  }
  return undefined;
}

/** How many promises, with something waiting on them at the last page, settle only once that page comes. */
async function countWaiting(summarize: typeof Answer.summarize, pages: number): Promise<number> {
  const starting = runToLastPage(summarize, pages, emptyPage);
  const awaited = await reactionsDuring(() => starting);
  const { last, result } = await starting;
  let settled = 0;
  const count = () => settled++;
  for (const promise of awaited.keys()) if (promise instanceof Promise) void promise.then(count, count);
  await flush();
  const early = settled;
  last.resolve({ orders: [], next: null });
  await result;
  await flush();
  return settled - early;
}

export default defineChecks<typeof Answer>({ exports: ["summarize"] }, ({ core }) => {
  core("adds up the orders", async ({ summarize }) => {
    const cases = [
      [
        [
          [5, 20],
          [20, 1],
        ],
        { count: 4, total: 46, largest: { id: 2, amount: 20 } },
      ],
      [[[-5, -2, -2]], { count: 3, total: -9, largest: { id: 2, amount: -2 } }],
      [[[]], { count: 0, total: 0, largest: null }],
    ] satisfies [number[][], Answer.Summary][];
    for (const [amounts, summary] of cases) {
      await expectPromise(
        () => summarize(makeApi(...amounts).fetchPage),
        `Pages with the amounts ${show(amounts)}`,
      ).toFulfilWith(summary);
    }
  });

  core("follows every cursor to the end", async ({ summarize }) => {
    const { asked, fetchPage } = makeApi([1], [], [2], [3]);
    const { count } = await summarize(fetchPage);
    expect(asked, "Listing the cursors that were asked for, with an empty second page,").toEqual(
      CURSORS,
      "only `null` means the end",
    );
    expect(count, "Reading `count` for those pages").toBe(3);
  });

  core("leaves the pages as they were", async ({ summarize }) => {
    const { pages, fetchPage } = makeApi([1, 3, 2], [4]);
    await summarize(fetchPage);
    expect(pages, "Reading the pages afterwards").toEqual(
      makeApi([1, 3, 2], [4]).pages,
      "they may be in the API's cache",
    );
  });

  core("rejects when a fetch does", async ({ summarize }) => {
    const error = new Error("offline");
    const fetchPage = (cursor?: Answer.Cursor) =>
      cursor ? failAfter(10, error) : after(10, { orders: [], next: "b" });
    await expectPromise(() => summarize(fetchPage), "A run whose second fetch fails").toRejectWith(error);
  });

  core("lets go of the pages that it has read", async ({ summarize }) => {
    // One short of a round number, so that a batch of pages has not just been emptied.
    const { last, result } = await runToLastPage(summarize, 60, async (number) => trackedPage(number));
    await gc();
    expectAtMostAlive("a page", 3, "the job is waiting for page 60, and has no more use for the early ones");
    expectAtMostAlive("an order", 3, "add up each page's orders as it arrives");
    last.resolve({ orders: [], next: null });
    await expectPromise(() => result, "A run of 60 pages, with a collection before the last,").toFulfilWith({
      count: 59,
      total: 158,
      largest: { id: 3, amount: 100 },
    });
  });

  core("builds no chain of waiting promises", async ({ summarize }) => {
    // A chain costs at least one turn for each page. An error passes up it too, and skips any pause after a page.
    for (const ending of ["result", "error"] as const) {
      const [few, many] = [await turnsToEnd(summarize, 2, ending), await turnsToEnd(summarize, 200, ending)];
      if (few !== undefined && many !== undefined && many > few + 100) {
        fail(
          `The ${ending} came back ${few} microtask turns after the last of 2 fetches, but ${many} after the last of 200: it is being passed up a chain with a link for every page.`,
        );
      }
    }
    const waiting = await countWaiting(summarize, 200);
    if (waiting > 100) {
      fail(
        `At the last of 200 pages, ${waiting} promises were still waiting for it: a step that awaits or returns the next step's promise stays until the end.`,
      );
    }
  });
});
