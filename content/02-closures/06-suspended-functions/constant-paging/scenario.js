import { summarize } from "./solution.js";

async function fetchPage(number = 1) {
  if (number === 5) {
    await gc(); // Look at memory while the job is still running.
    return { orders: [], next: null };
  }
  const page = { orders: [{ id: number, amount: number }], next: number + 1 };
  return number === 1 ? track(page, "a page") : page;
}

console.log(await summarize(fetchPage));
