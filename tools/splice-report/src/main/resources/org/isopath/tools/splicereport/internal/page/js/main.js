// Starts the page. The overview is there already.
import { readBlock } from "./data.js";
import { showQuality } from "./quality.js";
import { showResults } from "./results.js";

readBlock("index").then(async (index) => {
  await showResults(index);
  showQuality(index);
  document.getElementById("pending").remove();
});
