// Shows one slide at a time. Every slide is already in the page: nothing is computed here.
"use strict";
document.documentElement.classList.add("stepping");

document.addEventListener("DOMContentLoaded", () => {
  const slides = [...document.querySelectorAll("main > section")];
  const [back, next, keys, slider, position] =
    ["back", "next", "keys", "slider", "position"].map((id) => document.getElementById(id));
  const links = document.querySelectorAll("#links a");
  const last = slides.length - 1;
  let current = 0;

  function show(index) {
    slides[current].classList.remove("current");
    current = Math.min(Math.max(index, 0), last);
    const slide = slides[current];
    slide.classList.add("current");
    back.setAttribute("aria-disabled", current === 0);
    next.setAttribute("aria-disabled", current === last);
    slider.value = current;
    position.value = slide.getAttribute("aria-label");
    slider.setAttribute("aria-valuetext", position.value);
    links.forEach((link, at) => link.setAttribute("aria-current", at === current));
    revealLine(slide);
  }

  // Keeps the current line of a long listing in view, without scrolling the page.
  function revealLine(slide) {
    const line = slide.querySelector(".chosen [aria-current]");
    const listing = line?.closest(".listing");
    listing?.scrollTo(0, line.offsetTop - listing.clientHeight / 2);
  }

  // A stop of a lesson may have several views, and a slider of its own to choose among them.
  function connect(dial) {
    const views = dial.parentElement.querySelectorAll(".view:not(.solved)");
    const input = dial.querySelector("input");
    const choose = () => {
      views.forEach((view, index) => view.classList.toggle("chosen", index === input.valueAsNumber));
      const label = views[input.valueAsNumber].dataset.label;
      dial.querySelector("output").value = label;
      input.setAttribute("aria-valuetext", label);
      revealLine(dial.parentElement);
    };
    input.addEventListener("input", choose);
    for (const button of dial.querySelectorAll("button")) {
      button.addEventListener("click", () => {
        input.valueAsNumber += Number(button.value);
        choose();
      });
    }
    dial.parentElement.addEventListener("click", (event) => {
      const link = event.target.closest("svg a");
      if (!link) return;
      event.preventDefault();
      input.value = link.getAttribute("href").slice(1) - 1;
      choose();
    });
    choose();
  }

  function go(index) {
    show(index);
    const above = slides[current].getBoundingClientRect().top - 8;
    if (above < 0) scrollBy(0, above);
    try {
      history.replaceState(null, "", `#${slides[current].dataset.number}`);
    } catch {
      // Some viewers of attachments keep no history. The page works without it.
    }
  }

  function step(way, every = !keys.checked) {
    let index = current + way;
    while (!every && slides[index] && !("key" in slides[index].dataset)) index += way;
    go(index);
  }

  // "page.html#12" opens at slide 12, or at the next one that the page has.
  function followAddress() {
    const wanted = Number(location.hash.slice(1)) || Number(document.body.dataset.opening);
    const index = slides.findIndex((slide) => Number(slide.dataset.number) >= wanted);
    show(index < 0 ? last : index);
  }

  const commands = {
    ArrowRight: (event) => step(1, event.shiftKey || undefined),
    ArrowLeft: (event) => step(-1, event.shiftKey || undefined),
    PageDown: () => step(1),
    PageUp: () => step(-1),
    " ": () => step(1),
    Home: () => go(0),
    End: () => go(last),
    k: () => keys.click(),
    K: () => keys.click(),
  };

  document.addEventListener("keydown", (event) => {
    const presses = event.key === " " && event.target.matches("button, summary, #keys");
    const slidesDial = event.target.matches(".dial input") && !event.key.startsWith("Page");
    if (event.altKey || event.ctrlKey || event.metaKey || presses || slidesDial) return;
    if (Object.hasOwn(commands, event.key)) {
      event.preventDefault();
      commands[event.key](event);
    }
  });
  back.addEventListener("click", () => step(-1));
  next.addEventListener("click", () => step(1));
  slider.addEventListener("input", () => go(slider.valueAsNumber));
  addEventListener("hashchange", followAddress);
  document.querySelectorAll(".dial").forEach(connect);
  followAddress();
});
