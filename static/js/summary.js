// Says so when the summary no longer shows the whole draft. The server would stop the hand-in in any case.

import { Outbox } from "./outbox.js";
import { fetchNews, isOfTeam, watch } from "./watch.js";

const form = document.getElementById("confirm");
const outdated = document.getElementById("outdated");
const shown = JSON.parse(form.dataset.news);

document.getElementById("unsent").hidden = !new Outbox(form.dataset.save).edits.size;

watch(
  async () => {
    const news = outdated.hidden && (await fetchNews(form.dataset.address, shown));
    if (!news?.state) return;
    // A move on the virtual bench changes nothing that is shown here.
    outdated.hidden = news.edited <= shown.revision && news.state === shown.state && news.setup === shown.setup;
    shown.revision = news.revision;
  },
  () => isOfTeam(shown),
);
