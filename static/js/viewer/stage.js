// The viewer's place on the page: its canvas, its messages and its buttons. See templates/site/viewer.html.

const STYLES = new URL("../../css/viewer.css", import.meta.url).href;

export class Stage {
  constructor(container) {
    this.element = container.querySelector(".viewer") ?? container;
    this.element.classList.add("viewer");
    this.canvas = Object.assign(document.createElement("canvas"), { tabIndex: 0, role: "application" });
    this.canvas.ariaLabel = this.element.dataset.label ?? "3D";
    this.listeners = new AbortController();
    // Until now they had no styles.
    for (const button of this.element.querySelectorAll("button")) button.hidden = false;
    this.element.prepend(this.canvas);
  }

  // "loading", "busy", "ready", "lost", "failed", "refused" or "no-webgl". Each but "ready" has a message.
  set state(state) {
    this.element.dataset.state = state;
    const status = this.element.querySelector("[role=status]");
    if (status) status.textContent = status.getAttribute(`data-${state}`) ?? "";
  }

  onButton(name, action) {
    const { signal } = this.listeners;
    this.element.querySelector(`[data-view="${name}"]`)?.addEventListener("click", action, { signal });
  }

  close() {
    this.listeners.abort();
    this.canvas.remove();
  }
}

// A page that never opens the viewer never loads its styles.
export function stylesLoaded() {
  if ([...document.styleSheets].some((sheet) => sheet.href === STYLES)) return Promise.resolve();
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: STYLES });
  return new Promise((resolve) => {
    link.onload = link.onerror = resolve;
    document.head.append(link);
  });
}
