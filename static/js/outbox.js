// The edits that the server has not confirmed yet, one for each box. They are kept in the browser's
// storage too, so they outlast a reload, a closed tab and a new sign-in.
//
// An edit is { text, seen, run, count }; gearlab/classroom/submissions/drafts.py says how the server orders them.

export class Outbox {
  edits = new Map();

  constructor(address) {
    this.savedKey = `gearlab-saved:${address}`;
    this.prefix = `gearlab:${address}:`;
    withStorage((storage) => {
      for (const key of Object.keys(storage).filter((each) => each.startsWith(this.prefix))) {
        this.edits.set(key.slice(this.prefix.length), JSON.parse(storage.getItem(key)));
      }
    });
  }

  // `seen` is the revision that the page shows. It counts only for the first edit of a run.
  add(name, text, seen) {
    const earlier = this.edits.get(name) ?? { seen, run: Math.random().toString(36).slice(2), count: 0 };
    const edit = { ...earlier, text, count: earlier.count + 1 };
    this.edits.set(name, edit);
    withStorage((storage) => storage.setItem(this.prefix + name, JSON.stringify(edit)));
  }

  // Leaves a later edit of the same box alone, whether it was made here or in another tab.
  remove(name, edit = this.edits.get(name)) {
    if (this.edits.get(name) === edit) this.edits.delete(name);
    withStorage((storage) => {
      if (storage.getItem(this.prefix + name) === JSON.stringify(edit)) storage.removeItem(this.prefix + name);
    });
  }

  // The draft as the server last confirmed it, for a page that is opened with no connection.
  get lastSaved() {
    return withStorage((storage) => JSON.parse(storage.getItem(this.savedKey)));
  }

  set lastSaved(draft) {
    if (navigator.serviceWorker) withStorage((storage) => storage.setItem(this.savedKey, JSON.stringify(draft)));
  }

  get texts() {
    return Object.fromEntries([...this.edits].map(([name, edit]) => [name, edit.text]));
  }
}

function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    // Storage is switched off or full. The edits are still in memory, and are still sent.
  }
}
