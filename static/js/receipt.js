// Shows a teammate's withdrawal, or the instructor's decision, on a receipt that is left open.

import { fetchNews, isOfTeam, watch } from "./watch.js";

const { address, news } = document.getElementById("receipt-card").dataset;
const shown = JSON.parse(news);

watch(
  async () => (await fetchNews(address, shown))?.state && location.reload(),
  () => isOfTeam(shown),
);
