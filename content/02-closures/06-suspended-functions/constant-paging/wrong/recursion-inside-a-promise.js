// fails: builds no chain of waiting promises
export const summarize = (fetchPage) =>
  new Promise((resolve, reject) => {
    const summary = { count: 0, total: 0, largest: null };
    function add({ orders, next }) {
      for (const order of orders) {
        summary.count++;
        summary.total += order.amount;
        if (!summary.largest || order.amount > summary.largest.amount)
          summary.largest = order;
      }
      return next;
    }
    async function step(cursor) {
      try {
        const next = add(await fetchPage(cursor));
        if (next === null) resolve(summary);
        else await step(next);
      } catch (error) {
        reject(error);
      }
    }
    step();
  });
