"use strict";
// A link to #vC-E opens the derivation of element E of column C. All markup here was escaped when it was written.
const panel = document.getElementById("panel");
const content = document.getElementById("step");
const back = document.getElementById("back");
const columns = new Map();
let trail = []; // the addresses followed since the panel was opened
let origin = null; // the link in the report that opened it

function column(number) {
  if (!columns.has(number)) {
    const bytes = Uint8Array.from(atob(document.getElementById(`c${number}`).textContent), (c) => c.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    columns.set(number, new Response(stream).json());
  }
  return columns.get(number);
}

function element(tag, markup, text = "") {
  const node = document.createElement(tag);
  node.innerHTML = markup;
  node.append(text);
  return node;
}

async function usedRow(number, index, place) {
  const used = await column(number);
  const link = element("a", used.values[index]);
  link.href = `#v${number}-${index}`;
  const [name, value, row] = [element("td", used.title), element("td", ""), element("tr", "")];
  const here = used.places[index].split(", ").every((part) => place.split(", ").includes(part));
  const asides = [used.name.includes(".") ? used.from : "", here ? "" : used.places[index]];
  name.append(element("small", "", asides.filter(Boolean).join(" ")));
  value.append(link);
  row.dataset.name = used.name;
  row.append(name, value);
  return row;
}

async function describe(address) {
  const [number, index] = address.slice(2).split("-").map(Number);
  const own = await column(number);
  const pairs = own.uses[index];
  const rows = [];
  for (let i = 0; i < pairs.length; i += 2) rows.push(usedRow(pairs[i], index + pairs[i + 1], own.places[index]));
  const parts = [
    element("h2", `${own.title}<span>${own.values[index]}</span>`),
    element("small", "", [own.places[index], own.from, own.name].filter(Boolean).join(" / ")),
    element("div", own.steps[index].map((block) => own.blocks[block]).join("")),
  ];
  if (rows.length) {
    const table = element("table", "");
    table.className = "uses";
    table.append(...(await Promise.all(rows)));
    parts.push(element("h3", "", panel.dataset.where), table);
  }
  return parts;
}

async function show() {
  const address = trail.at(-1);
  const parts = await describe(address).catch(() => [element("p", "", panel.dataset.unable)]);
  if (address !== trail.at(-1)) return;
  content.replaceChildren(...parts);
  back.disabled = trail.length < 2;
  panel.hidden = false;
  panel.scrollTop = 0;
  panel.focus({ preventScroll: true });
}

function close() {
  panel.hidden = true;
  trail = [];
  origin?.classList.remove("open");
  origin?.focus();
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#v']");
  if (!link) return;
  event.preventDefault();
  if (!panel.contains(link)) {
    origin?.classList.remove("open");
    (origin = link).classList.add("open");
    trail = [];
  }
  trail.push(link.getAttribute("href"));
  show();
});
back.addEventListener("click", () => trail.pop() && show());
document.getElementById("close").addEventListener("click", close);

const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape" && !panel.hidden) close();
  const [cell, move] = [event.target.closest?.("td"), ARROWS[event.key]];
  if (!cell || !move || event.altKey) return;
  const row = cell.closest("table").rows[cell.parentElement.rowIndex + move[0]];
  const link = row?.cells[cell.cellIndex + move[1]]?.querySelector("a");
  if (link) {
    event.preventDefault();
    link.focus();
  }
});

if (/^#v\d+-\d+$/.test(location.hash)) {
  trail = [location.hash];
  show();
}
