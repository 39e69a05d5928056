// Files that come in by a drop or a dialog, and long work that hands one back.
import { ask, byId, element, on, showError, toast, upload } from "./server.js";

// Returns the outcome, or nothing if the user cancels.
export async function follow(job) {
  const label = element("span", {}, "Working…");
  const bar = element("progress", { ariaLabel: "Progress" });
  const cancel = element("button", { textContent: "Cancel", onclick: () => ask("cancel", { job }).catch(showError) });
  const shown = element("div", { className: "toast" }, label, bar, cancel);
  byId("toasts").append(shown);
  try {
    for (;;) {
      const answer = await ask("job", { job });
      if (answer.state === "done") return answer;
      if (answer.state === "cancelled") return toast("Cancelled.");
      label.textContent = answer.label;
      showFraction(bar, answer.fraction);
    }
  } finally {
    shown.remove();
  }
}

export function showFraction(bar, fraction) {
  if (fraction === null) bar.removeAttribute("value");
  else bar.value = fraction;
}

export async function download(kind) {
  const { job } = await ask("download", { kind });
  const outcome = await follow(job);
  if (!outcome) return;
  element("a", { href: `/product?job=${job}`, download: outcome.name }).click();
  toast(`${outcome.name} is in your downloads. ${outcome.warning}`, { stays: Boolean(outcome.warning) });
}

// `use` is given the name of each file that is neither a case nor a report, and the place where it was dropped.
export function acceptFiles(use = () => {}) {
  async function receive(files, place) {
    for (const file of files) {
      if (document.body.dataset.case && !place && !/\.(pdf|ya?ml)$/i.test(file.name)) {
        throw new Error("Drop the file on the table or the field that it should fill.");
      }
      const answer = await upload(file);
      if (answer.open) location.href = answer.open;
      else if (answer.job) await verify(answer.job);
      else use(answer.file, JSON.parse(place));
    }
  }

  let picking = "";
  on("click", "[data-pick]", (button) => {
    picking = button.dataset.pick;
    byId("chooser").value = "";
    byId("chooser").click();
  });
  on("change", "#chooser", (chooser) => receive([...chooser.files], picking));

  const unmark = () => document.querySelector(".is-over")?.classList.remove("is-over");
  on("dragover", "body", (_, event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    unmark();
    event.target.closest("[data-drop]")?.classList.add("is-over");
  });
  on("dragleave", "body", unmark);
  on("drop", "body", (_, event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    unmark();
    return receive([...event.dataTransfer.files], event.target.closest("[data-drop]")?.dataset.drop);
  });
  on("click", "[data-open-report]", async (button) => {
    byId("verification").close();
    location.href = (await ask("open_report", { job: button.dataset.openReport })).open;
  });
}

async function verify(job) {
  const outcome = await follow(job);
  if (!outcome) return;
  byId("verification").innerHTML = outcome.html;
  byId("verification").showModal();
}
