/**
 * Requests as text. An exercise's checks are most of a request and the same for a whole class, so each
 * bundle is sent once and by number afterwards. Use one encoder and one decoder for each connection.
 */

export function createEncoder(): (request: unknown) => string {
  const sent = new Map<string, number>();
  const shorten = (bundle: string): string | number => {
    const number = sent.get(bundle);
    if (number === undefined) sent.set(bundle, sent.size);
    return number ?? bundle;
  };
  return (request) =>
    JSON.stringify(request, (key, value) => (key === "checks" ? value.map(shorten) : value));
}

export function createDecoder(): (text: string) => unknown {
  const received: string[] = [];
  const restore = (bundle: string | number): string | undefined => {
    if (typeof bundle === "number") return received[bundle];
    received.push(bundle);
    return bundle;
  };
  return (text) => JSON.parse(text, (key, value) => (key === "checks" ? value.map(restore) : value));
}
