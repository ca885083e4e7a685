// Fetches a model, and asks again while the server is busy.

const BUSY = [429, 502, 503, 504];
const PATIENCE_MS = 10 * 60 * 1000;
const USUAL_WAIT_SECONDS = 5;

// `reason` is "refused" if these sizes make no parts, and "failed" if another try may help.
export class DownloadError extends Error {
  constructor(reason) {
    super(`The model was not loaded: ${reason}.`);
    this.reason = reason;
  }
}

export async function download(url, { signal, onBusy }) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    const response = await fetch(url, { signal });
    // A redirect leads to the sign-in page.
    if (response.ok && !response.redirected) return response.arrayBuffer();
    if (response.status === 422) throw new DownloadError("refused");
    if (!BUSY.includes(response.status) || Date.now() > deadline) throw new DownloadError("failed");
    onBusy();
    // A class that was turned away together must not come back together.
    const seconds = (Number(response.headers.get("Retry-After")) || USUAL_WAIT_SECONDS) * (1 + Math.random() / 2);
    await new Promise((resolve) => setTimeout(resolve, 1000 * seconds));
  }
}
