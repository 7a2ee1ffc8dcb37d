const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob: data:; worker-src blob:";

/**
 * The frame only starts and ends workers. Its opaque origin and its policy, which workers inherit,
 * are what keep learner code from the network, the page and stored data.
 */
const FRAME_SCRIPT = `
addEventListener("message", function setUp({ source, data, ports: [control] }) {
  if (source !== parent && source !== parent.parent) return;
  removeEventListener("message", setUp);
  const url = URL.createObjectURL(new Blob([data], { type: "text/javascript" }));
  const workers = new Map();
  control.onmessage = ({ data: { order, id }, ports }) => {
    if (order === "ping") control.postMessage("pong");
    if (order === "start") {
      const worker = new Worker(url);
      worker.onerror = (event) => event.preventDefault();
      worker.postMessage(null, ports);
      workers.set(id, worker);
    }
    if (order === "end") {
      workers.get(id).terminate();
      workers.delete(id);
    }
  };
});`;

/** Chromium keeps some 80 KB for each worker that has ended, for as long as its frame lasts. */
const WORKERS_A_FRAME = 40;

export interface SandboxWorker {
  /** Leads straight to the worker. Learner code holds no reference to the other end. */
  port: MessagePort;
  end(): void;
}

/** A hidden frame that starts workers from one script. Orders given while it loads are queued. */
export class Frame {
  readonly #element = document.createElement("iframe");
  readonly #control: MessagePort;
  #lastId = 0;

  constructor(workerSource: string, home: Document) {
    const { port1, port2 } = new MessageChannel();
    this.#control = port1;
    const element = this.#element;
    element.setAttribute("sandbox", "allow-scripts");
    element.hidden = true;
    element.title = "Sandbox";
    element.srcdoc = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${FRAME_SCRIPT}</script>`;
    // The source goes by message because a service worker does not serve an opaque origin.
    element.addEventListener("load", () => element.contentWindow?.postMessage(workerSource, "*", [port2]), {
      once: true,
    });
    home.body.append(element);
  }

  /** Whether it has started so many workers that it should be replaced. */
  get isWorn(): boolean {
    return this.#lastId > WORKERS_A_FRAME;
  }

  startWorker(): SandboxWorker {
    const id = ++this.#lastId;
    const { port1, port2 } = new MessageChannel();
    this.#control.postMessage({ order: "start", id }, [port2]);
    return {
      port: port1,
      end: () => {
        port1.onmessage = null;
        port1.close();
        this.#control.postMessage({ order: "end", id });
      },
    };
  }

  /** False when the frame's process has died, which is how Chromium ends a worker that fills its heap. */
  responds(withinMs: number): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, withinMs, false);
      this.#control.onmessage = () => {
        clearTimeout(timer);
        resolve(true);
      };
      this.#control.postMessage({ order: "ping" });
    });
  }

  /** Ends every worker that the frame started. */
  remove(): void {
    this.#control.close();
    this.#element.remove();
  }
}
