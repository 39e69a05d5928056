// The first page.
import { acceptFiles } from "./files.js";
import { ask, byId, on } from "./server.js";

const form = byId("new-case");

function showCodes() {
  for (const label of form.querySelectorAll("[data-country]")) {
    label.hidden = label.dataset.country !== form.elements.country.value;
  }
}

on("change", "[name=country]", showCodes);
addEventListener("pageshow", showCodes);

on("submit", "#new-case", async (_, event) => {
  event.preventDefault();
  const answers = new FormData(form);
  const code = form.querySelector("[data-country]:not([hidden]) select").value;
  location.href = (await ask("create", { title: answers.get("title"), code, methods: answers.getAll("methods") })).open;
});

on("click", "[data-example]", async (button) => {
  location.href = (await ask("example", { name: button.dataset.example })).open;
});

acceptFiles();
