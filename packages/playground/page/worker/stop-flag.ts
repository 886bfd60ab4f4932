/**
 * A solver holds its worker's thread, so the worker hears no message, and shared memory needs headers that a plain
 * web server does not send. But a worker can ask at any time whether an object URL still exists: the page revokes one.
 */
export interface StopFlag {
  readonly url: string;
  raise(): void;
}

export function stopFlag(): StopFlag {
  const url = URL.createObjectURL(new Blob());
  return { url, raise: () => URL.revokeObjectURL(url) };
}

const POLL_MS = 200;

function exists(url: string): boolean {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  try {
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}

/** In the worker: a signal that aborts once the flag is raised. There is none where a server's policy hides the flag. */
export function signalOf(url: string): AbortSignal | undefined {
  if (!exists(url)) return undefined;
  const controller = new AbortController();
  let [raised, asked] = [false, performance.now()];
  const poll = (): boolean => {
    if (raised || performance.now() - asked < POLL_MS) return raised;
    raised = !exists(url);
    asked = performance.now();
    if (raised) controller.abort();
    return raised;
  };
  return Object.defineProperty(controller.signal, "aborted", { get: poll });
}
