export const summarize = (fetchPage) =>
  new Promise((resolve, reject) => {
    const summary = { count: 0, total: 0, largest: null };
    async function step(cursor) {
      const { orders, next } = await fetchPage(cursor);
      for (const order of orders) {
        summary.count++;
        summary.total += order.amount;
        if (!summary.largest || order.amount > summary.largest.amount)
          summary.largest = order;
      }
      if (next === null) resolve(summary);
      else step(next).catch(reject);
    }
    step().catch(reject);
  });
